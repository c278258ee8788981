import type { NumberKey } from "../../commands/framework/inputs.js";
import type { Characteristic } from "../../core/elements/geometric.js";
import { couldBeLength, isCount, type Mention } from "../roles/mentions.js";
import { linksAny } from "../roles/neighbours.js";
import { setQuantity } from "../roles/quantities.js";
import type { Roles } from "../roles/read-roles.js";
import { type Phrase, wordOf } from "../syntax/phrases.js";
import type { LabelId } from "../vocabulary/meaning.js";

// The few plain sizes that a question about an element holds.

const isSingleLength = (mention: Mention): boolean => couldBeLength(mention) && mention.figure.shape === "single";

/** Gives an input the first number that has one of these labels. */
export function takeLabelled({ findings, scale }: Roles, key: NumberKey, ...labels: LabelId[]): void {
  const wanted = [key, ...labels];
  for (const mention of findings.takeLoose(({ label }) => label !== undefined && wanted.includes(label))) {
    setQuantity(key, mention, scale, findings);
  }
}

export const unnamedSizes = ({ findings }: Roles): Mention[] =>
  findings.loose.filter((mention) => !mention.label && isSingleLength(mention) && !isCount(mention, findings.phrases));

export function take({ findings, scale }: Roles, key: NumberKey, mention: Mention | undefined): void {
  if (!mention) return;
  findings.takeLoose((candidate) => candidate === mention);
  setQuantity(key, mention, scale, findings);
}

/** The one size that has no name. Two different ones are a question back. */
export function takeUnnamed(roles: Roles, key: NumberKey): void {
  if (roles.findings.given[key] !== undefined) return;
  const sizes = unnamedSizes(roles);
  const beside = (mention: Mention) =>
    [-1, 1].some((step) => roles.findings.phrases[mention.at + step]?.token.senses.noun === "shaft");
  const ofShaft = sizes.filter(beside);
  for (const mention of ofShaft.length === 1 ? ofShaft : sizes.slice(0, 2)) take(roles, key, mention);
}

/** Everyday adjectives, which name a characteristic only beside a grade. */
export const characteristicSaid = (phrases: readonly Phrase[]): Characteristic | undefined =>
  phrases.map((phrase) => ADJECTIVES.get(wordOf(phrase)?.text.toLowerCase() ?? "")).find(Boolean);

const ADJECTIVES = new Map<string, Characteristic>([
  ["straight", "straightness"],
  ["flat", "flatness"],
  ["round", "roundness"],
  ["parallel", "parallelism"],
  ["perpendicular", "perpendicularity"],
  ["square", "perpendicularity"],
  ["concentric", "coaxiality"],
  ["coaxial", "coaxiality"],
  ["symmetrical", "symmetry"],
]);

/** `25 x 52 x 15`: the numbers of the first product. */
export function productOf({ findings }: Roles): Mention[] {
  const sizes = findings.loose.filter(isSingleLength);
  const joined = (a: Mention | undefined, b: Mention | undefined) =>
    a && b?.at === a.at + 2 && linksAny(findings.phrases[a.at + 1], "times");
  const first = sizes.findIndex((mention, index) => joined(mention, sizes[index + 1]));
  return first < 0 ? [] : sizes.slice(first, first + (joined(sizes[first + 1], sizes[first + 2]) ? 3 : 2));
}

/** The first of some patterns that the question's text holds, word for word. */
export function saidAs<Value extends string>(
  { findings }: Roles,
  words: readonly (readonly [Value, RegExp])[],
): Value | undefined {
  const plain = findings.phrases
    .map((phrase) => wordOf(phrase)?.text ?? "·")
    .join(" ")
    .replace(/(?<=\p{Script=Han}) | (?=\p{Script=Han})/gu, "");
  return words.find(([, pattern]) => pattern.test(plain))?.[0];
}
