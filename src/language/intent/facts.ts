import type { PartSize } from "../../commands/framework/input-kinds.js";
import { hasBothParts, statedClearance } from "../../commands/shared/pair.js";
import { SIZE_KEY } from "../../commands/shared/zones.js";
import { APPLICATIONS } from "../../core/limits/advice.js";
import { PARTS } from "../../core/limits/zone.js";
import { diameterSoFar } from "../roles/allowances.js";
import { isRound } from "../roles/fit-sizes.js";
import type { Mention } from "../roles/mentions.js";
import { dimensionOf, leadingQuantity } from "../roles/mentions.js";
import type { Roles } from "../roles/read-roles.js";

const isMeasured = (size: PartSize | undefined): boolean =>
  size !== undefined && !size.relative && size.min === size.max;

export const isTemperature = (mention: Mention): boolean =>
  mention.label === "t" || mention.label === "delta" || dimensionOf(mention) === "temperature";

export const inTons = (mention: Mention): boolean =>
  ["t", "ton", "USton"].includes(leadingQuantity(mention).unit ?? "");

/** What a question gives, in the terms that decide its command. */
export function factsOf({ findings, isAllowance }: Roles) {
  const { given, loose } = findings;
  const stated = statedClearance(given);
  const forces = loose.filter((mention) => dimensionOf(mention) === "force");
  const pair = hasBothParts(given) || given.bearing !== undefined;
  const allowance = stated !== undefined || loose.some((mention) => !mention.label && isAllowance(mention));
  const explicit = [given.hole, given.shaftSize, given.limits].filter((size) => size && !isMeasured(size));
  const measuredAgainstLimits = PARTS.some(
    (part) => isMeasured(given[SIZE_KEY[part]]) && (given.fit?.[part] || given.limits),
  );
  return {
    size: diameterSoFar(findings) !== undefined || given.bearing !== undefined,
    pair,
    allowance,
    /** How tight the parts are is known, one way or another. */
    seat: pair || allowance,
    range:
      stated !== undefined && (stated.clearanceMinUm !== stated.clearanceMaxUm || findings.openEnded !== undefined),
    measuredPair:
      Boolean(given.hole && given.shaftSize) &&
      (explicit.length === 0 || (explicit.length === 1 && findings.has("measured", "judge"))),
    explicitZones: explicit.length,
    reading:
      given.readings !== undefined ||
      (given.bearing !== undefined &&
        diameterSoFar(findings) !== undefined &&
        !isRound(diameterSoFar(findings) ?? 0)) ||
      measuredAgainstLimits,
    load:
      Boolean(given.T ?? given.F ?? given.P) ||
      (forces.some((force) => !inTons(force)) && !findings.has("pressing", "force")) ||
      (forces.length > 0 && findings.has("hold")),
    press: given.press !== undefined || (forces.length > 0 && findings.has("pressing") && !findings.has("hold")),
    temperature: loose.some(isTemperature) || (given.t ?? given.t_hub ?? given.t_shaft) !== undefined,
    application: APPLICATIONS.some((name) => given.for?.includes(name)),
    material: (given.hub ?? given.shaft) !== undefined,
  };
}

export type Facts = ReturnType<typeof factsOf>;
