import { cues } from "../syntax/token.js";

// Numbers whose label or unit says what they are.

import { type Dimension, toBase } from "../../answer/units.js";
import { INPUTS, isInputKey, isNumberKey, type NumberKey } from "../../commands/framework/inputs.js";
import type { MemberName } from "../../commands/shared/members.js";
import { tidy } from "../../core/numbers.js";
import type { Phrase, Quantity } from "../syntax/phrases.js";
import { diameterSoFar } from "./allowances.js";
import type { Findings } from "./findings.js";
import {
  dimensionOf,
  fitsLabel,
  hasSmallUnit,
  labelDimension,
  leadingQuantity,
  type Mention,
  magnitude,
} from "./mentions.js";
import { closeness, type NamedPart } from "./parts.js";
import type { Scale } from "./scale.js";

function inBaseUnit(key: NumberKey, quantity: Quantity, scale: Scale): number {
  const { dimension = "number", bare } = INPUTS[key];
  const value = scale.value(quantity, dimension, bare);
  // Each of these has two customary units, orders of magnitude apart.
  if (dimension === "expansion") return value < 1e-3 ? tidy(value * 1e6) : value;
  if (quantity.unit) return value;
  if (/^E(_|$)/.test(key))
    return value < 1000 ? toBase(value, "GPa") : value > 2e6 ? toBase(value, value > 2e9 ? "Pa" : "psi") : value;
  if (dimension === "density" && value < 25) return toBase(value, "gPerCm3");
  return key === "taper" && value > 1 ? 1 / value : value;
}

export function setQuantity(key: NumberKey, mention: Mention, scale: Scale, findings: Findings): void {
  const { words } = findings;
  if (mention.figure.shape === "single" || mention.figure.shape === "ratio") {
    findings.set(key, inBaseUnit(key, leadingQuantity(mention), scale), mention);
  } else {
    const fixes = mention.figure.values.map((quantity) => ({ [key]: inBaseUnit(key, quantity, scale) }));
    findings.askBack({ title: words.oneValue(findings.nameOf(key)), at: mention, missing: key, fixes });
  }
}

/** `l=100kg`: points at it, and offers the number in the input's own unit. */
export function checkUnits(findings: Findings): void {
  const { words } = findings;
  for (const mention of findings.takeLoose(
    (candidate) => candidate.label !== undefined && !fitsLabel(candidate, candidate.label),
  )) {
    const key = mention.label && isInputKey(mention.label) ? mention.label : "d";
    const { value } = leadingQuantity(mention);
    findings.askBack({
      title: words.wrongUnit(findings.nameOf(key), words.dimension[labelDimension(key)]),
      lines: [
        words.wrongUnitWhy(
          findings.typed(mention).replace(/^.*[=:]\s*/, ""),
          words.dimension[dimensionOf(mention) ?? "other"],
        ),
      ],
      at: mention,
      missing: key,
      fixes: [{ [key]: isNumberKey(key) ? value : key === "readings" ? [value] : { min: value, max: value } }],
    });
  }
}

/** The part that a property or a temperature is said of. */
export function ownerOf(
  mention: Mention,
  parts: readonly NamedPart[],
  findings: Findings,
): { side: MemberName; adjacent: boolean } | undefined {
  const [start, end] = [Math.min(mention.at, mention.labelAt ?? Infinity), Math.max(mention.at, mention.labelAt ?? 0)];
  const after = parts.find(({ at }) => at > end);
  const within = parts.find(({ at }) => at > start && at < end);
  const before = parts.findLast(({ at }) => at < start);
  if (within) return { side: within.side, adjacent: true };
  if (before && before.at === start - 1 && !mention.name) return { side: before.side, adjacent: true };
  const next = after && closeness(end, after, findings.phrases);
  if (after && next === 2) return { side: after.side, adjacent: true };
  const owner =
    before?.sentence === mention.sentence && !(next === 8 && findings.phrases[start - 1]?.token.senses.links.length)
      ? before
      : next
        ? after
        : undefined;
  return owner && { side: owner.side, adjacent: false };
}

/** A property is one part's if that part is named right beside it, or if each part has its own. */
function placeProperty(
  key: NumberKey,
  mentions: readonly Mention[],
  parts: readonly NamedPart[],
  scale: Scale,
  findings: Findings,
): void {
  const owners = mentions.slice(0, 2).map((mention) => ownerOf(mention, parts, findings));
  const apart = owners[0] && owners[1] && owners[0].side !== owners[1].side;
  mentions.forEach((mention, index) => {
    const owner = owners[index];
    const own = `${key}_${owner?.side}`;
    setQuantity(isNumberKey(own) && (apart || owner?.adjacent) ? own : key, mention, scale, findings);
  });
}

const BY_UNIT: Partial<Record<Dimension, NumberKey>> = {
  torque: "T",
  speed: "n",
  power: "P",
  density: "rho",
  expansion: "alpha",
};

function labelByUnit(mention: Mention): NumberKey | undefined {
  const { unit, value, digits } = leadingQuantity(mention);
  if (mention.name) return undefined;
  if (mention.figure.shape === "ratio") return "taper";
  if (unit === "GPa" || unit === "Mpsi") return "E";
  if (!unit && digits.includes("e-") && value < 2e-4) return "alpha";
  const dimension = dimensionOf(mention);
  return dimension && BY_UNIT[dimension];
}

function placeWall(mention: Mention, parts: readonly NamedPart[], scale: Scale, findings: Findings): void {
  const diameter = diameterSoFar(findings);
  if (diameter === undefined) return void findings.unused.push(mention);
  const both = 2 * scale.mm(leadingQuantity(mention));
  const inner = (ownerOf(mention, parts, findings)?.side ?? findings.partOfD) === "shaft";
  findings.set(inner ? "di" : "D", tidy(inner ? diameter - both : diameter + both), mention);
}

export function labelEvidentNumbers(mentions: readonly Mention[], phrases: readonly Phrase[]): void {
  for (const mention of mentions) mention.label ??= labelByUnit(mention);
  const thermal =
    mentions.some((mention) => dimensionOf(mention) === "temperature") ||
    phrases.some(({ token }) => cues(token, "heating"));
  const sizeIsElsewhere = mentions.some(
    (mention) => dimensionOf(mention) === "length" && !hasSmallUnit(mention) && magnitude(mention) > 1,
  );
  // `at 400°F rather than at 68`
  for (const mention of thermal && sizeIsElsewhere ? mentions : []) {
    const bare = !mention.name && !dimensionOf(mention) && /^\d{2,3}$/.test(leadingQuantity(mention).digits);
    const follows = /^(at|from|to)$/i.test(phrases[mention.at - 1]?.token.text ?? "");
    const size = mentions.some(
      (other) => dimensionOf(other) === "length" && Math.abs(magnitude(other) - magnitude(mention)) < 1,
    );
    if (bare && follows && !size && phrases[mention.at + 1]?.type !== "code") mention.label ??= "t";
  }
}

export function placeQuantities(parts: readonly NamedPart[], scale: Scale, findings: Findings): void {
  for (const key of new Set(findings.loose.map(({ label }) => label))) {
    // A temperature's role depends on the command, unless it was set by name.
    const mentions = findings.takeLoose(
      ({ label, name }) =>
        label === key &&
        key !== undefined &&
        (key === "wall" ||
          key === "readings" ||
          (isNumberKey(key) && key !== "d" && (key !== "t" || name !== undefined))),
    );
    if (key === "wall") for (const mention of mentions) placeWall(mention, parts, scale, findings);
    else if (key === "readings")
      for (const mention of mentions)
        findings.replace(
          key,
          [...mention.figure.values.map((quantity) => scale.mm(quantity)), ...(findings.given.readings ?? [])],
          mention,
        );
    else if (key && isNumberKey(key) && mentions.length > 0) placeProperty(key, mentions, parts, scale, findings);
  }
}
