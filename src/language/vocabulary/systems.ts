import type { Vocabulary } from "./meaning.js";

/** The systems of fits, and asking to go from one to another, in every language. */
export const SYSTEM_NAMES: Vocabulary = [
  [{ system: "iso" }, "iso, iso 286, iso286, 新国标, 新标准, 现行(国标|标准), gb(/t|) 1800"],
  [{ system: "ost", topic: "ost" }, "ost, ост, gost, гост, soviet, russian, ussr, 苏联, 苏制, 苏标, 俄标, 俄罗斯"],
  [{ system: "gb59", topic: "gb59" }, "gb 59, gb 159, gb 159-59, gb-59, old (gb|chinese), (旧|老)国标"],
  [{ system: "ansi", topic: "ansi" }, "ansi, ansi b 4.1, b 4.1, american, 美标, 美制, 美国标准"],
  [{ cue: "oldDrawing" }, "old (drawing|print|blueprint|standard|system), (旧|老)(图|图纸|标准)"],
  [
    { cue: "convert" },
    "convert, converted, conversion, translate, equivalent, equiv, correspond, replace, replacement, modern, today, nowadays, in iso, (closest|nearest) iso",
  ],
  [{ cue: "convert" }, "换算, 转换, 转成, 换成, 改成, 对应, 相当于, 代替, 替代, 对照"],
  [
    { label: { id: "grade", only: "before" } },
    "grade, class, quality, it, (accuracy|tolerance|quality) (grade|class), (精度|公差|)等级, 精度",
  ],
  [{ label: { id: "grade", only: "after" } }, "级, 级精度"],
];
