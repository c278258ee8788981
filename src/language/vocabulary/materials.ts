import { MATERIALS } from "../../core/joint/materials.js";
import type { Vocabulary } from "./meaning.js";

/** Each material's other designations. */
export const MATERIAL_ALIASES: Readonly<Record<string, string>> = {
  S235: "Q235, St37, SS400, mild steel, low carbon steel, 低碳钢, A3钢",
  A36: "ASTM A36",
  S355: "Q355, Q345, 16Mn, St52",
  E295: "St50, Q275",
  C20: "1020, 1018, S20C, C22, 20钢, 20号钢, 20#",
  C35: "1035, S35C, 35钢, 35号钢, 35#",
  C45: "1045, S45C, Ck45, 1.0503, EN8, 45钢, 45号钢, 45#",
  "C45-QT": "C45E+QT, 1045 QT, 45钢调质",
  "40Cr": "5140, 41Cr4, SCr440, 1.7035",
  "42CrMo4": "42CrMo, 4140, SCM440, 1.7225, EN19",
  "34CrNiMo6": "4340, 40CrNiMoA, 1.6582, EN24",
  "20MnCr5": "20CrMnTi, 16MnCr5, 8620, 1.7147",
  "100Cr6": "GCr15, 52100, SUJ2, 1.3505, bearing steel, 轴承钢",
  GE300: "ZG310-570, GS-60, cast steel, 铸钢",
  "304": "SUS304, 06Cr19Ni10, 1.4301, 18-8",
  "316": "SUS316, 316L, 06Cr17Ni12Mo2, 1.4401",
  "420": "20Cr13, 2Cr13, 1.4021, SUS420J1",
  "17-4PH": "17-4, 630, 05Cr17Ni4Cu4Nb, 1.4542",
  "GJL-150": "HT150, GG15, FC150, class 20 iron",
  "GJL-200": "HT200, GG20, FC200, class 30 iron",
  "GJL-250": "HT250, GG25, FC250, class 35 iron",
  "GJS-400-15": "QT400-15, QT400, GGG40, 60-40-18",
  "GJS-500-7": "QT500-7, QT500, GGG50, FCD500",
  "GJS-600-3": "QT600-3, QT600, GGG60, 80-55-06",
  "6061-T6": "6061, AlMg1SiCu, LD30",
  "6082-T6": "6082, AlMgSi1, 3.2315",
  "7075-T6": "7075, AlZn5.5MgCu",
  "2024-T4": "2024, 2A12, LY12, AlCuMg2",
  A380: "ADC12, AlSi9Cu3, YL112",
  AZ31B: "AZ31, MgAl3Zn",
  CuSn10: "ZCuSn10P1, CuSn12, C90700, tin bronze, 锡青铜",
  C93200: "SAE 660, C932, 660 bronze, CuSn7Zn4Pb7, RG7, gunmetal, bearing bronze",
  C95400: "CuAl11Fe4, ZCuAl10Fe3, QAl9-4, aluminium bronze, aluminum bronze, 铝青铜",
  CuZn39Pb3: "CW614N, HPb59-1, C36000, C360",
  CuZn30: "C26000, C2600, H70, H68, cartridge brass",
  "Cu-ETP": "C11000, C1100, T2紫铜",
  "Ti-6Al-4V": "TC4, Ti6Al4V, 3.7165, grade 5 titanium",
  POM: "acetal, Delrin, 聚甲醛, 赛钢",
};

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
