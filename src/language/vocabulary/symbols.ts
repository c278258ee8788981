import { isNumberKey } from "../../commands/framework/inputs.js";
import type { Label, LabelId } from "./meaning.js";

/** Names as formulas write them. Case matters: `d` and `D`, `t` and `T`, `p` and `P`, `es` and `ES`. */
// biome-ignore format: a row for each quantity
const CASED = new Map<string, LabelId>([
  ["d", "d"], ["Ø", "d"], ["D", "D"],
  ["t", "t"], ["T", "T"], ["p", "p"], ["P", "P"], ["F", "F"], ["f", "mu"],
  ["ES", "ES"], ["EI", "EI"], ["es", "es"], ["ei", "ei"],
]);

// biome-ignore format: a row for each quantity
const CASELESS = new Map<string, LabelId>([
  ["l", "l"], ["di", "di"], ["da", "D"], ["r", "radius"],
  ["i", "i"], ["δ", "i"],
  ["mu", "mu"], ["μ", "mu"],
  ["e", "E"], ["nu", "nu"], ["ν", "nu"], ["alpha", "alpha"], ["α", "alpha"], ["rho", "rho"], ["ρ", "rho"],
  ["re", "Re"], ["sy", "Re"], ["rm", "Rm"], ["sut", "Rm"], ["rz", "Rz"], ["ra", "Ra"],
  ["n", "n"], ["s", "S"], ["fa", "F"], ["mt", "T"],
]);

const EXTREMES = new Map<string, Label>([
  ["xmax", { id: "clearance", bound: "max" }],
  ["xmin", { id: "clearance", bound: "min" }],
  ["ymax", { id: "i", bound: "max" }],
  ["ymin", { id: "i", bound: "min" }],
]);

/** The symbol that a word is, such as `Rz` or `E_hub`. */
export function symbolLabel(word: string): Label | undefined {
  const [stem = "", part] = word.split("_");
  const id = CASED.get(stem) ?? CASELESS.get(stem.toLowerCase());
  if (part === undefined) return id ? { id } : EXTREMES.get(word.toLowerCase());
  const key = `${id === "T" ? "t" : id}_${part.toLowerCase()}`;
  return isNumberKey(key) ? { id: key } : undefined;
}
