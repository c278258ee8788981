import { isoZone } from "./iso286.js";
import type { ClassCode, Undefined, Zone } from "./zone.js";

/** The classes of a pair of parts; either may be unknown. */
export interface FitCode {
  readonly hole?: ClassCode | undefined;
  readonly shaft?: ClassCode | undefined;
}

export function zoneOf(sizeMm: number, code: ClassCode): Zone | Undefined {
  return isoZone(sizeMm, code);
}

export function className(code: ClassCode): string {
  return code.symbol + code.grade;
}

export function fitName({ hole, shaft }: FitCode): string {
  return [hole, shaft].flatMap((code) => (code ? className(code) : [])).join("/");
}
