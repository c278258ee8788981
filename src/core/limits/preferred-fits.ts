import type { FitCode } from "./classes.js";
import { isoCodeNamed } from "./iso286.js";

/** The named fits of ANSI B4.2: hole basis, then shaft basis. */
export const NAMED_FITS = {
  looseRunning: ["H11/c11", "C11/h11"],
  freeRunning: ["H9/d9", "D9/h9"],
  closeRunning: ["H8/f7", "F8/h7"],
  sliding: ["H7/g6", "G7/h6"],
  locationalClearance: ["H7/h6", "H7/h6"],
  locationalTransition: ["H7/k6", "K7/h6"],
  tightTransition: ["H7/n6", "N7/h6"],
  locationalInterference: ["H7/p6", "P7/h6"],
  mediumDrive: ["H7/s6", "S7/h6"],
  force: ["H7/u6", "U7/h6"],
} as const;

export type NamedFit = keyof typeof NAMED_FITS;

const isNamedFit = (name: string): name is NamedFit => Object.hasOwn(NAMED_FITS, name);

export const namedFitOf = (fit: string): NamedFit | undefined =>
  Object.keys(NAMED_FITS)
    .filter(isNamedFit)
    .find((name) => NAMED_FITS[name].some((code) => code === fit));

/** ISO 286-1:2010, figures 12 and 13: each basic class with its mates. A star marks the first choice. */
const RECOMMENDED = {
  H6: "g5 h5 js5 k5 m5 n5 p5",
  H7: "f6 g6* h6* js6* k6* m6 n6* p6* r6* s6* t6 u6 x6",
  H8: "e7 f7* h7* js7 k7 m7 s7 u7 d8 e8* f8 h8",
  H9: "d8 e8* f8 h8",
  H10: "b9 c9 d9* e9 h9*",
  H11: "b11* c11* d10 h10",
  h5: "G6 H6 JS6 K6 M6 N6 P6",
  h6: "F7 G7* H7* JS7* K7* M7 N7* P7* R7* S7* T7 U7 X7",
  h7: "E8 F8* H8*",
  h8: "D9 E9* F9 H9*",
  h9: "E8 F8* H8* D9 E9* F9 H9* B11* C10 D10* H10",
};

export type Preference = "first" | "recommended";

const PREFERENCES = new Map<string, Preference>();
for (const [basic, mates] of Object.entries(RECOMMENDED)) {
  for (const marked of mates.split(" ")) {
    const mate = marked.replace("*", "");
    const name = basic.startsWith("H") ? `${basic}/${mate}` : `${mate}/${basic}`;
    if (PREFERENCES.get(name) !== "first") PREFERENCES.set(name, marked === mate ? "recommended" : "first");
  }
}

export const RECOMMENDED_FITS = [...PREFERENCES.keys()];

export const preferenceOf = (fit: string): Preference | undefined => PREFERENCES.get(fit);

/** From a name such as `H7/g6`. */
export function isoFitNamed(name: string): FitCode {
  const [hole, shaft] = name.split("/").map(isoCodeNamed);
  return { hole, shaft };
}
