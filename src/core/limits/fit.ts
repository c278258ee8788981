import { normalCdf, wholeNm } from "../numbers.js";
import { formula, type Step } from "../step.js";
import { type FitCode, fitName } from "./classes.js";
import { type Part, type Zone, zoneWidthUm } from "./zone.js";

export type FitType = "clearance" | "transition" | "interference";
export type Basis = "hole" | "shaft" | "both" | "mixed";

/** Hole minus shaft, on the diameter: interference is negative. */
export interface Clearance {
  readonly clearanceMinUm: number;
  readonly clearanceMaxUm: number;
}

export interface Fit extends Clearance {
  readonly hole: Zone;
  readonly shaft: Zone;
}

/** Both zones must be measured from the same nominal size. */
export const fitOf = (hole: Zone, shaft: Zone): Fit => ({
  hole,
  shaft,
  clearanceMinUm: wholeNm(hole.lowerUm - shaft.upperUm),
  clearanceMaxUm: wholeNm(hole.upperUm - shaft.lowerUm),
});

export const exactly = (um: number): Clearance => ({ clearanceMinUm: um, clearanceMaxUm: um });

export const meanClearanceUm = (fit: Clearance): number => wholeNm((fit.clearanceMinUm + fit.clearanceMaxUm) / 2);

export const fitToleranceUm = (fit: Clearance): number => wholeNm(fit.clearanceMaxUm - fit.clearanceMinUm);

export function fitType({ clearanceMinUm, clearanceMaxUm }: Clearance): FitType {
  if (clearanceMinUm >= 0) return "clearance";
  return clearanceMaxUm <= 0 ? "interference" : "transition";
}

export function basisOf({ hole, shaft }: Fit): Basis {
  if (hole.lowerUm === 0) return shaft.upperUm === 0 ? "both" : "hole";
  return shaft.upperUm === 0 ? "shaft" : "mixed";
}

/** Such as `H7/g6`; none unless both parts have a class. */
export const nameOfFit = ({ hole, shaft }: Fit): string | undefined =>
  hole.code && shaft.code && fitName({ hole: hole.code, shaft: shaft.code });

/** The share of random pairs that interfere, each size normal, centred in its zone, with the zone 6σ wide. */
export function interferenceShare(fit: Fit): number {
  const type = fitType(fit);
  if (type !== "transition") return type === "interference" ? 1 : 0;
  const sigma = Math.hypot(zoneWidthUm(fit.hole), zoneWidthUm(fit.shaft)) / 6;
  return normalCdf(-meanClearanceUm(fit) / sigma);
}

export function fitSteps(fit: Fit): Step[] {
  const { hole, shaft, clearanceMinUm: Xmin, clearanceMaxUm: Xmax } = fit;
  return [
    formula("leastClearance", "Xmin = EI − es", "µm", "ISO 286")({ EI: hole.lowerUm, es: shaft.upperUm }, Xmin),
    formula("greatestClearance", "Xmax = ES − ei", "µm", "ISO 286")({ ES: hole.upperUm, ei: shaft.lowerUm }, Xmax),
    formula("fitTolerance", "Tf = Xmax − Xmin", "µm", "ISO 286")({ Xmax, Xmin }, fitToleranceUm(fit)),
  ];
}

export const codesOf = ({ hole, shaft }: Partial<Record<Part, Zone | undefined>>): FitCode => ({
  hole: hole?.code,
  shaft: shaft?.code,
});

/** A fit's name; where one part has limits and no class, the other's class. */
export const labelOfFit = (fit: Fit): string => fitName(codesOf(fit));
