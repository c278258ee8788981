import { MATERIAL_ALIASES } from "../../core/joint/material-aliases.js";
import { MATERIALS } from "../../core/joint/materials.js";
import type { Vocabulary } from "./meaning.js";

/** Designations that are also a class or a grade, and count as materials only where one is expected. */
export const AMBIGUOUS_ALIASES: Readonly<Record<string, string>> = {
  a3: "S235",
  t2: "Cu-ETP",
  lc9: "7075-T6",
  "45": "C45",
  "grade 5": "Ti-6Al-4V",
  "class 20": "GJL-150",
  "class 30": "GJL-200",
  "class 35": "GJL-250",
};

/** As people also write them: `GJL250`, `EN-GJL-250`, `AISI 4140`. */
function spellings(name: string): string[] {
  if (/^\d{3,5}$/.test(name)) return [name, `AISI ${name}`, `SAE ${name}`];
  return /^GJ[LS]-/.test(name) ? [name, name.replace("-", ""), `EN ${name}`] : [name];
}

export const MATERIAL_NAMES: Vocabulary = MATERIALS.map(({ id }) => [
  { material: { id } },
  [id, ...(MATERIAL_ALIASES[id]?.split(", ") ?? [])].flatMap(spellings).join(", "),
]);
