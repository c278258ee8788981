import type { Part } from "../../core/limits/zone.js";
import { cues, isKnown } from "../syntax/token.js";

// Which part is inside which, and which part each size belongs to.

import type { MemberName } from "../../commands/shared/members.js";
import { singular } from "../syntax/lexicon.js";
import { type Phrase, wordOf } from "../syntax/phrases.js";
import type { Cue, Noun } from "../vocabulary/meaning.js";
import { leadingQuantity, type Mention } from "./mentions.js";
import { endsInCopula, gapBetween, linksAny } from "./neighbours.js";
import { pairUp } from "./pairing.js";

export interface NamedPart {
  readonly at: number;
  readonly sentence: number;
  readonly noun: Noun;
  readonly word: string;
  side: MemberName;
}

export const opposite = (side: MemberName): MemberName => (side === "hub" ? "shaft" : "hub");

export const usualSide = (noun: Noun): MemberName =>
  noun === "hole" || noun === "outer" || noun === "usuallyOuter" ? "hub" : "shaft";

const isEither = ({ noun }: NamedPart): boolean => noun === "usuallyInner" || noun === "usuallyOuter";

function nounAt(phrase: Phrase): Noun | undefined {
  const word = wordOf(phrase);
  // `a steel one` repeats an earlier noun.
  return word?.text.toLowerCase() === "one" && word.previous?.senses.material ? "usuallyOuter" : word?.senses.noun;
}

/** The side of the thing that follows `into` or `onto` somewhere between two places. */
export function sideAfterLink(phrases: readonly Phrase[], from: number, to: number): MemberName | undefined {
  const between = phrases.slice(Math.max(from + 1, to - 9), to);
  const link = between.findLast(
    (phrase) => linksAny(phrase, "into", "onto") && phrase.sentence === phrases[to]?.sentence,
  );
  return link && (linksAny(link, "into") ? "hub" : "shaft");
}

function settleEitherParts(parts: readonly NamedPart[], phrases: readonly Phrase[]): void {
  const settled = new Map<NamedPart, MemberName>();
  parts.forEach((part, index) => {
    const next = parts[index + 1];
    const side = next && next.sentence === part.sentence && sideAfterLink(phrases, part.at, next.at);
    // `the hole in the ring` places the hole in the ring, not one part in another.
    if (!next || !side || (!isEither(next) && next.side !== side)) return;
    const belongs = !isEither(part) && part.side === side;
    if (!settled.has(part) && isEither(part)) settled.set(part, opposite(side));
    if (isEither(next)) settled.set(next, belongs ? part.side : side);
  });
  const sideOfWord = new Map([...settled].reverse().map(([part, side]) => [part.word, side]));
  const fixed = parts.filter((part) => !isEither(part));
  const hasInner = fixed.some(({ side }) => side === "shaft");
  const hasOuter = fixed.some(({ noun }) => noun === "outer");
  const has = (cue: Cue) => phrases.some((phrase) => cues(wordOf(phrase), cue));
  const [heated, chilled] = [has("heating") || has("howHot"), has("cooling") || has("howCold") || has("closure")];
  // It is the outer part that is heated, and the inner that is chilled or closes in.
  const byTreatment = heated === chilled ? undefined : heated ? "hub" : "shaft";
  for (const part of parts.filter(isEither)) {
    const byCompany =
      hasInner === hasOuter
        ? (parts.every((other) => other.word === part.word || other.noun === "hole") && byTreatment) || part.side
        : hasInner
          ? "hub"
          : "shaft";
    part.side = settled.get(part) ?? sideOfWord.get(part.word) ?? byCompany;
  }
}

export function namedParts(phrases: readonly Phrase[]): NamedPart[] {
  const parts = phrases.flatMap((phrase): NamedPart[] => {
    const noun = nounAt(phrase);
    const word = singular(phrase.token.text.toLowerCase());
    return noun ? [{ at: phrase.at, sentence: phrase.sentence, noun, word, side: usualSide(noun) }] : [];
  });
  settleEitherParts(parts, phrases);
  return parts;
}

function gapCost(phrase: Phrase, partFirst: boolean): number {
  const word = wordOf(phrase);
  if (!word) return phrase.type === "code" ? 0.5 : 2.5;
  if (word.senses.material || word.senses.labels.some(({ id }) => id !== "under" && id !== "over") || word.senses.bound)
    return 0.5;
  if (linksAny(phrase, "of") || /^[(-]$/.test(word.text)) return 0.5;
  if (partFirst && linksAny(phrase, "is", "at", "to")) return 0.5;
  if (linksAny(phrase, "apart", "and", "into", "onto", "is", "at", "to")) return 10;
  return isKnown(word) && !linksAny(phrase, "article") ? 1.5 : 2.5;
}

/** How well a part's name describes something at a place: zero or less if it cannot. */
export function closeness(at: number, part: NamedPart, phrases: readonly Phrase[]): number {
  const gap = gapBetween(phrases, at, part.at);
  if (!gap) return 0;
  const partFirst = part.at < at;
  const spent = gap.reduce((sum, phrase) => sum + gapCost(phrase, partFirst), 0);
  // `40.01 on the shaft`, `20 for the bore`
  const assigned =
    !partFirst &&
    gap.length === 2 &&
    /^(on|for)$/i.test(gap[0]?.token.text ?? "") &&
    /^the$/i.test(gap[1]?.token.text ?? "");
  if (assigned) return 2;
  return 8 - (partFirst && endsInCopula(gap) ? Math.min(spent, 0) : spent);
}

/** In `pin hole` and `gear shaft`, the last word is the part. */
function headOf(part: NamedPart, parts: ReadonlyMap<number, NamedPart>, taken: ReadonlySet<NamedPart>): NamedPart {
  let head = part;
  for (
    let next = parts.get(head.at + 1);
    next && !taken.has(next) && next.at - part.at < 3;
    next = parts.get(head.at + 1)
  )
    head = next;
  return head;
}

/** `hole and shaft are 75.02 and 74.95`: parts named together take the sizes after them in order. */
function bindInOrder(sizes: readonly Mention[], parts: readonly NamedPart[], phrases: readonly Phrase[]): boolean {
  const [one, other] = sizes.slice(-2);
  const [first, second] = parts.filter(({ at }) => one && at < one.at).slice(-2);
  if (!one || !other || !first || !second || first.side === second.side || one.name?.senses.noun) return false;
  const together = gapBetween(phrases, first.at, second.at)?.every(
    (phrase) => linksAny(phrase, "and", "article") || phrase.token.text === "/",
  );
  const listed = other.at - one.at <= 2 && !parts.some(({ at }) => at > one.at && at <= other.at + 1);
  if (!together || second.at === first.at + 1 || !listed || sizes.some(({ at }) => at === first.at - 1)) return false;
  [one.part, one.noun, other.part, other.noun] = [first.side, first.noun, second.side, second.noun];
  return true;
}

/** `inner tube 60 bore and 100 OD`: a bore named straight after an inner part is that part's own. */
function bindOwnFaces(sizes: readonly Mention[], parts: readonly NamedPart[]): Mention[] {
  const partAt = new Map(parts.map((part) => [part.at, part]));
  return sizes.flatMap((bore, index) => {
    const [owner, outside] = [partAt.get(bore.at - 1), sizes[index + 1]];
    if (owner?.noun !== "inner" || partAt.get(bore.at + 1)?.noun !== "hole" || outside?.label !== "OD") return [];
    [bore.label, bore.part, outside.part] = ["ID", "shaft", "shaft"];
    return [bore, outside];
  });
}

export function bindParts(sizes: readonly Mention[], parts: readonly NamedPart[], phrases: readonly Phrase[]): void {
  if (bindInOrder(sizes, parts, phrases)) return;
  const faces = bindOwnFaces(sizes, parts);
  if (faces.length > 0) {
    bindParts(
      sizes.filter((size) => !faces.includes(size)),
      parts.filter(({ at }) => !faces.some((face) => Math.abs(face.at - at) === 1)),
      phrases,
    );
    return;
  }
  const named = (mention: Mention) => mention.name?.senses.noun !== undefined;
  // Of `Ø40 shaft 40.02`, the part has the measured size.
  const preference = (mention: Mention) =>
    /[.,]/.test(leadingQuantity(mention).digits) || mention.figure.shape !== "single" ? 0.3 : 0;
  const pairs = pairUp(sizes, parts, (mention, part) => {
    const score = named(mention) ? 0 : closeness(mention.at, part, phrases);
    // In `a 12 mm steel pin 15 mm deep`, the article shows which number describes the pin.
    const describes = part.at > mention.at && score >= 7 && linksAny(phrases[mention.at - 1], "article") ? 1.5 : 0;
    return score > 0 ? score + describes + preference(mention) + (part.at < mention.at ? 0.1 : 0) : 0;
  });
  const [taken, byPlace] = [new Set(pairs.values()), new Map(parts.map((part) => [part.at, part]))];
  sizes.forEach((mention, index) => {
    const paired = pairs.get(mention);
    const part = paired && (paired.at > mention.at ? headOf(paired, byPlace, taken) : paired);
    mention.noun = part?.noun ?? mention.noun;
    mention.part = part?.side ?? (mention.noun && usualSide(mention.noun));

    const ownWall = !mention.part && !mention.name && (mention.label === "OD" || mention.label === "ID");
    const last = ownWall ? parts.findLast(({ at, noun }) => at < mention.at && noun !== "hole") : undefined;
    // `a bushing, 1.25 OD`: a comma does not part a bush from its own sizes.
    const hasBothFaces = sizes[index + 1]?.label === "ID" && mention.label === "OD" && last?.at === mention.at - 2;
    if (last && (isEither(last) || hasBothFaces)) mention.part = last.side;
    const previous = sizes[index - 1];
    const ownDiameter = mention.name !== undefined && mention.name.text !== "Ø" && mention.figure.shape === "single";
    if (mention.part || ownDiameter || !previous?.part || mention.sentence > previous.sentence + 1) return;
    // A size with no part of its own goes on describing the last one, unless it is what that one goes into.
    const lastNamed = phrases
      .slice(previous.at + 1, mention.at)
      .map(({ at }) => byPlace.get(at))
      .findLast((candidate) => candidate && !taken.has(candidate));
    const linked = sideAfterLink(phrases, previous.at, mention.at);
    mention.part = linked && linked !== previous.part ? linked : (lastNamed?.side ?? previous.part);
  });
}

/** `hole` or `shaft`, if the question names parts of only one kind. */
export function onlyPart(parts: readonly NamedPart[]): Part | undefined {
  const [side, other] = new Set(parts.filter((part) => !isEither(part)).map((part) => part.side));
  return other || !side ? undefined : side === "hub" ? "hole" : "shaft";
}
