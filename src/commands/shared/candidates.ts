import type { Fit } from "../../core/limits/fit.js";
import { isoCodeNamed, LARGEST_ISO_SIZE_MM } from "../../core/limits/iso286.js";
import { isoCandidates } from "../../core/limits/selection.js";
import type { Part, Zone } from "../../core/limits/zone.js";
import { PARTS } from "../../core/limits/zone.js";
import type { Draft } from "../framework/draft.js";
import type { Given } from "../framework/inputs.js";
import { partZone, undefinedClass } from "./zones.js";

/** The part that is bought or already drawn, if the question fixes exactly one. */
export function fixedPart(size: number, given: Given, draft: Draft): { part: Part; zone: Zone } | undefined {
  const fixed = PARTS.flatMap((part) => {
    const zone = partZone(part, size, given, draft);
    return zone ? { part, zone } : [];
  });
  return fixed.length === 1 ? fixed[0] : undefined;
}

/** The standard fits that the question leaves open. */
export function candidateFits(size: number, given: Given, coarsestGrade: number, draft: Draft): Fit[] {
  if (size > LARGEST_ISO_SIZE_MM) throw undefinedClass(size, isoCodeNamed("H7"), { reason: "size" }, given, draft);
  const fixed = fixedPart(size, given, draft);
  return isoCandidates(size, { basis: fixed?.part ?? given.basis ?? "hole", fixed: fixed?.zone, coarsestGrade });
}
