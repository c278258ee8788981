import { type Dimension, toBase, type UnitId, unitOf } from "../../answer/units.js";
import type { Span } from "../../commands/framework/command.js";
import { INPUTS, isInputKey, isNumberKey } from "../../commands/framework/inputs.js";
import type { MemberName } from "../../commands/shared/members.js";
import { type Figure, type Phrase, type PhraseOf, type Quantity, quantitiesOf, wordOf } from "../syntax/phrases.js";
import type { Token } from "../syntax/token.js";
import { isKnown } from "../syntax/token.js";
import type { Bound, Label, LabelId, Noun } from "../vocabulary/meaning.js";
import { symbolLabel } from "../vocabulary/symbols.js";
import { linksAny } from "./neighbours.js";

/** A number in the question, with what the words around it say about it. */
export interface Mention extends Span {
  readonly at: number;
  readonly sentence: number;
  figure: Figure;
  /** The symbol, or the word before `=`. */
  readonly name: Token | undefined;
  label?: LabelId | undefined;
  /** Where the word that gave the label stands. */
  labelAt?: number;
  bound?: Bound | undefined;
  part?: MemberName | undefined;
  noun?: Noun | undefined;
}

const SMALL_UNITS: readonly (UnitId | undefined)[] = ["um", "thou", "tenth", "hundredth", "uin"];

export const leadingQuantity = ({ figure }: Mention): Quantity =>
  figure.shape === "deviations" && figure.size ? figure.size : figure.values[0];

export function dimensionOf({ figure }: Mention): Dimension | undefined {
  const unit = quantitiesOf(figure).find((quantity) => quantity.unit)?.unit;
  return figure.shape === "ratio" ? "number" : unit && unitOf(unit).dimension;
}

export const couldBeLength = (mention: Mention): boolean => (dimensionOf(mention) ?? "length") === "length";

export const hasSmallUnit = (mention: Mention): boolean => SMALL_UNITS.includes(leadingQuantity(mention).unit);

/** In mm if it has a unit, otherwise as typed: enough to tell a size from an allowance. */
export function magnitude(mention: Mention): number {
  const { figure } = mention;
  const quantities = figure.shape === "deviations" && figure.size ? [figure.size] : figure.values;
  return Math.max(
    ...quantities.map(({ value, unit, digits }) =>
      Math.abs(unit ? toBase(value, unit) : digits.includes("/") ? toBase(value, "in") : value),
    ),
  );
}

export function labelDimension(id: LabelId): Dimension {
  if (id === "delta") return "temperature";
  return (isInputKey(id) ? INPUTS[id].dimension : undefined) ?? "length";
}

export const fitsLabel = (mention: Mention, id: LabelId): boolean =>
  (dimensionOf(mention) ?? labelDimension(id)) === labelDimension(id);

/** Where two names differ only in case, the unit decides before the case does. */
const OTHER_CASE: Partial<Record<LabelId, LabelId>> = { t: "T", T: "t", p: "P", P: "p", mu: "F" };

export function labelsOfName(name: Token): Label[] {
  const key = name.text.toLowerCase().replace(/^mn$/, "m");
  const symbol = symbolLabel(name.text);
  const other = symbol && OTHER_CASE[symbol.id];
  const own: Label[] = isNumberKey(key) || key === "readings" ? [{ id: key }] : [];
  return [...(symbol ? [symbol] : own), ...(other ? [{ id: other }] : []), ...name.senses.labels];
}

function mentionOf(phrase: PhraseOf<"amount">): Mention {
  const { at, sentence, start, end, figure, name } = phrase;
  const mention: Mention = {
    at,
    sentence,
    start,
    end,
    figure,
    name,
    noun: name?.senses.noun,
    label: undefined,
    bound: undefined,
    part: undefined,
  };
  const labels = name ? labelsOfName(name) : [];
  const label = labels.find(({ id }) => fitsLabel(mention, id)) ?? labels[0];
  [mention.label, mention.bound] = [label?.id, label?.bound];
  return mention;
}

/** In `80 x 100 mm`, the unit serves both. */
function shareUnit(mention: Mention, next: Mention | undefined, phrases: readonly Phrase[]): void {
  const joined = next?.at === mention.at + 2 && linksAny(phrases[mention.at + 1], "times", "and");
  if (!next || !joined || next.name || mention.figure.shape !== "single" || mention.figure.values[0].unit) return;
  const { unit } = leadingQuantity(next);
  const alike = Math.abs(Math.log(mention.figure.values[0].value / leadingQuantity(next).value)) < 0.2;
  if (!couldBeLength(next) || !(alike || linksAny(phrases[mention.at + 1], "times"))) return;
  mention.figure = { ...mention.figure, values: [{ ...mention.figure.values[0], unit }] };
}

export function mentionsOf(phrases: readonly Phrase[]): Mention[] {
  const mentions = phrases.filter((phrase) => phrase.type === "amount").map(mentionOf);
  for (let index = mentions.length - 1; index >= 0; index--) {
    const mention = mentions[index];
    if (mention) shareUnit(mention, mentions[index + 1], phrases);
  }
  return mentions;
}

/** The `4` of `4 bushes`, or the `2` of `2x`. */
export function isCount(mention: Mention, phrases: readonly Phrase[]): boolean {
  const { value, unit, digits } = leadingQuantity(mention);
  const next = wordOf(phrases[mention.at + 1]);
  if (mention.name || unit || mention.figure.shape !== "single" || !/^\d+$/.test(digits)) return false;
  const plural = next?.senses.noun !== undefined && /[^s]s$/i.test(next.text);
  const before = phrases
    .slice(Math.max(0, mention.at - 2), mention.at)
    .map(({ token }) => token.text)
    .join(" ");
  return (
    (plural && value <= 12) ||
    (next !== undefined && /^(run|batch|lot|order|box|set) of$/i.test(before)) ||
    /^(off|of|more|times)$/i.test(next?.text ?? "")
  );
}

/** The 650 of `a Triumph 650`, or the year of `a '68`. */
export function isModelNumber(mention: Mention, phrases: readonly Phrase[]): boolean {
  const { unit, digits } = leadingQuantity(mention);
  const [before, after] = [wordOf(phrases[mention.at - 1]), phrases[mention.at + 1]];
  if (!before || mention.label || mention.name || unit || mention.figure.shape !== "single" || !/^\d+$/.test(digits))
    return false;
  if (after?.type === "code" || after?.token.senses.noun) return false;
  const isMake =
    /^[A-Z][a-z]{2,}$/.test(before.text) &&
    !isKnown(before) &&
    before.previous !== undefined &&
    before.previous.kind !== "mark";
  return isMake || (before.text === "'" && before.spaced);
}
