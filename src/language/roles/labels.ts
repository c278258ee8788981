// Which word names which number: `length 100`, `100 long`, `0.06 of interference`.
import { MM_PER_INCH, rangeOf } from "../../core/numbers.js";
import { isBreak, type Phrase, wordOf } from "../syntax/phrases.js";
import { cues, isKnown } from "../syntax/token.js";
import type { Label, LabelId } from "../vocabulary/meaning.js";
import {
  couldBeLength,
  dimensionOf,
  fitsLabel,
  hasSmallUnit,
  leadingQuantity,
  type Mention,
  magnitude,
} from "./mentions.js";
import { endsInCopula, gapBetween, headAfter, linksAny, wordsWhere } from "./neighbours.js";
import { pairUp } from "./pairing.js";

export const DIAMETER_LABELS: readonly (LabelId | undefined)[] = ["d", "D", "OD", "ID", "radius"];
const ALLOWANCE_LABELS: readonly LabelId[] = ["i", "clearance", "gap", "under", "over"];
/** These words are as often the question as a name, so a bare number beside them is not theirs. */
const NEED_A_UNIT: readonly LabelId[] = ["press", "F", "p", "P"];
const ADJACENT = 10;

/** Tells an allowance from a size, by the largest length in the question. */
export function allowanceTest(mentions: readonly Mention[]): (mention: Mention) => boolean {
  const sizes = mentions.filter((mention) => couldBeLength(mention) && !hasSmallUnit(mention));
  const isInches = (mention: Mention) =>
    leadingQuantity(mention).unit === "in" || leadingQuantity(mention).digits.includes("/");
  const largestMm = rangeOf([0, ...sizes.map(magnitude)]).max;
  // A bare number beside inch sizes is in inches too.
  const largestAsTyped = rangeOf([0, ...sizes.map((size) => magnitude(size) / (isInches(size) ? MM_PER_INCH : 1))]).max;
  return (mention) => {
    const largest = dimensionOf(mention) || isInches(mention) ? largestMm : largestAsTyped;
    if (!couldBeLength(mention)) return false;
    if (hasSmallUnit(mention) || (mention.figure.shape === "single" && mention.figure.per)) return true;
    const size = magnitude(mention);
    return (
      size < (dimensionOf(mention) ? 0.5 : 0.06) ||
      (size < 1 && size < largest / 12) ||
      (size < 5 && size < largest / 100)
    );
  };
}

interface Scene {
  readonly phrases: readonly Phrase[];
  readonly isAllowance: (mention: Mention) => boolean;
  readonly sizeCount: number;
}

/** `grade 7`, `IT7`, `7级`; but not `make it 8`. */
function isGradeBeside(mention: Mention, word: Phrase, phrases: readonly Phrase[]): boolean {
  const { value, digits } = leadingQuantity(mention);
  const isPronoun = /^[Ii]t$/.test(word.token.text) && word.token.next?.spaced;
  const adjacent = gapBetween(phrases, word.at, mention.at)?.every((phrase) => linksAny(phrase, "is", "of"));
  return /^\d+$/.test(digits) && value <= 18 && mention.figure.shape === "single" && !isPronoun && Boolean(adjacent);
}

function accepts({ id, only }: Label, mention: Mention, word: Phrase, scene: Scene): boolean {
  const { phrases, isAllowance, sizeCount } = scene;
  const before = word.at < mention.at;
  if (only === (before ? "after" : "before") || !fitsLabel(mention, id)) return false;
  const { shape } = mention.figure;
  if (id === "grade") return isGradeBeside(mention, word, phrases);
  if (id === "limits") return before && shape !== "single";
  if (DIAMETER_LABELS.includes(id))
    return !isAllowance(mention) && (id !== "d" || !mention.name || cues(word.token, "nominal"));
  if (mention.name || shape === "deviations" || phrases[mention.at + 1]?.type === "code") return false;
  const namesAPart = headAfter(phrases, mention.at)?.senses.noun !== undefined && before;
  if (ALLOWANCE_LABELS.includes(id)) {
    // `interference 60` may be micrometres, if some other number can be the diameter.
    const near =
      Math.abs(word.at - mention.at) <=
      (before && endsInCopula([word, ...phrases.slice(word.at + 1, mention.at)]) ? 2 : 1);
    const tooSmallForSize = magnitude(mention) < 0.2;
    return isAllowance(mention) || (!only && near && !namesAPart && (sizeCount > 1 || tooSmallForSize));
  }
  if (id === "l") return !isAllowance(mention) || magnitude(mention) === 0;
  if (id === "taper") return leadingQuantity(mention).value < 1;
  if (id === "groups") return leadingQuantity(mention).value <= 12 && shape === "single";
  return (
    dimensionOf(mention) !== undefined ||
    (!NEED_A_UNIT.includes(id) && !namesAPart && Math.abs(word.at - mention.at) <= 3)
  );
}

function costBefore(phrase: Phrase): number {
  const word = wordOf(phrase);
  if (!word) return 3;
  if (
    linksAny(phrase, "is", "of", "at", "to") ||
    word.senses.bound ||
    cues(word, "perSide") ||
    /^[(-]$/.test(word.text)
  )
    return 1;
  if (linksAny(phrase, "apart", "and", "into", "onto")) return ADJACENT;
  return isKnown(word) && !linksAny(phrase, "article") ? 2 : 3;
}

function costAfter(phrase: Phrase): number {
  const word = wordOf(phrase);
  if (!word) return 2;
  if (linksAny(phrase, "of") || word.senses.bound || cues(word, "perSide") || /^(in|\(|-)$/.test(word.text)) return 1;
  const separates =
    linksAny(phrase, "apart", "and", "into", "onto", "is", "at", "to", "article") || cues(word, "question");
  return separates ? ADJACENT : 3.5;
}

function score(mention: Mention, word: Phrase, scene: Scene): number {
  const label = word.token.senses.labels.find((candidate) => accepts(candidate, mention, word, scene));
  const gap = gapBetween(scene.phrases, mention.at, word.at);
  if (!label || !gap) return 0;
  const before = word.at < mention.at;
  const spent = gap.reduce((sum, phrase) => sum + (before ? costBefore : costAfter)(phrase), 0);
  const closeness = ADJACENT - (before && endsInCopula(gap) ? Math.min(spent, 3) : spent);
  if (closeness < 4) return 0;
  // In `100 OD 50 shaft`, the 50 has its own word.
  const claimed = before && headAfter(scene.phrases, mention.at)?.senses.noun ? 1 : 0;
  const suits = ALLOWANCE_LABELS.includes(label.id) && scene.isAllowance(mention) ? 6 : 0;
  return closeness + suits + (before ? 0.5 : 0) - claimed;
}

/** `max` and `min` go to the nearest allowance, and carry its label on: `clearance min 0.02, max 0.07`. */
function bindBounds(mentions: readonly Mention[], { phrases, isAllowance }: Scene): void {
  const allowances = mentions.filter(
    (mention) => isAllowance(mention) || mention.label === "i" || mention.label === "clearance",
  );
  const closeness = (mention: Mention, word: Phrase) =>
    4.5 - (gapBetween(phrases, mention.at, word.at)?.length ?? 5) - (word.at > mention.at ? 0.4 : 0);
  const bounds = pairUp(
    allowances,
    wordsWhere(phrases, ({ senses }) => senses.bound),
    closeness,
  );
  allowances.forEach((mention, index) => {
    mention.bound ??= bounds.get(mention)?.token.senses.bound;
    const sibling = [allowances[index - 1], allowances[index + 1]].find((other) => other?.label && bounds.has(other));
    if (bounds.has(mention)) mention.label ??= sibling?.label;
  });
}

export function bindLabels(mentions: readonly Mention[], phrases: readonly Phrase[]): void {
  const isAllowance = allowanceTest(mentions);
  const sizeCount = mentions.filter((mention) => couldBeLength(mention) && !isAllowance(mention)).length;
  const scene = { phrases, isAllowance, sizeCount };
  const words = wordsWhere(phrases, ({ senses }) => senses.labels.length > 0);
  // A diameter sign yields to a word that says which diameter: `外径Ø70`.
  const open = (mention: Mention) => !mention.name || mention.name.text === "Ø";
  for (const [mention, word] of pairUp(mentions, words, (mention, word) =>
    open(mention) ? score(mention, word, scene) : 0,
  )) {
    mention.label = word.token.senses.labels.find((label) => accepts(label, mention, word, scene))?.id;
    mention.labelAt = word.at;
  }
  // `our oven only reaches 110C`: the temperature is the oven's.
  for (const mention of mentions.filter(({ label }) => label === "t")) {
    const before = phrases.slice(Math.max(0, (mention.labelAt ?? 0) - 3), mention.labelAt ?? 0);
    if (!before.some(isBreak) && before.some(({ token }) => token.senses.labels.some(({ id }) => id === "oven")))
      mention.label = "oven";
  }
  bindBounds(mentions, scene);
}
