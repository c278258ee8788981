import type { Vocabulary } from "../meaning.js";

export const MATERIAL_WORDS: Vocabulary = [
  [{ material: { id: "C45", match: "family" } }, "steel, carbon steel"],
  [{ material: { id: "GJL-200", match: "family" } }, "iron, cast iron, (grey|gray) (cast|) iron, ci"],
  [{ material: { id: "GJS-500-7", match: "family" } }, "(ductile|nodular|sg) (cast|) iron"],
  [{ material: { id: "6061-T6", match: "family" } }, "aluminium, aluminum, alum, alu, al, ally, ali"],
  [{ material: { id: "CuSn10", match: "family" } }, "bronze, phosphor bronze"],
  [{ material: { id: "CuZn39Pb3", match: "family" } }, "brass"],
  [{ material: { id: "304", match: "family" } }, "stainless, stainless steel, ss"],
  [{ material: { id: "Cu-ETP", match: "family" } }, "copper"],
  [{ material: { id: "Ti-6Al-4V", match: "family" } }, "titanium, ti"],
  [{ material: { id: "AZ31B", match: "family" } }, "magnesium"],
  [{ material: { id: "C20", match: "nearest" } }, "dom, crs, cold rolled (steel|), 12L14, 1026"],
  [{ material: { id: "C45", match: "nearest" } }, "silver steel, tool steel, hardened steel, 1144, 1040"],
  [{ material: { id: "C45", match: "nearest" }, noun: "inner" }, "drill rod"],
  [{ material: { id: "42CrMo4", match: "nearest" } }, "chromoly, alloy steel, 4130"],
  [{ material: { id: "304", match: "nearest" } }, "303"],
  [{ material: { id: "C93200", match: "nearest" } }, "oilite, sintered bronze, sae 841"],
  [{ material: { id: "POM", match: "nearest" } }, "plastic, nylon"],
  [
    { material: {} },
    "ptfe, teflon, peek, pla, abs, petg, pvc, uhmw, hdpe, acrylic, polycarbonate, rubber, wood, wooden",
  ],
  [
    { material: {} },
    "carbide, tungsten, inconel, monel, invar, hastelloy, stellite, zinc, ceramic, glass, graphite, babbitt",
  ],
];
