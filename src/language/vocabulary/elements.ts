import { BEARING_TYPES } from "../../core/elements/bearings.js";
import { GENERAL_CLASSES } from "../../core/elements/general.js";
import { CHARACTERISTICS } from "../../core/elements/geometric.js";
import type { Meaning, Vocabulary } from "./meaning.js";

const each = <Value extends string>(
  words: Record<Value, string>,
  meaning: (value: Value) => Meaning,
  values: readonly Value[],
): Vocabulary => values.map((value) => [meaning(value), words[value]]);

/** Kinds that the tables lack, which must not be answered as the kind that they have. */
const uncovered = (meaning: Meaning, spellings: string): Vocabulary => [
  [meaning, spellings],
  [{ cue: "uncovered" }, spellings],
];

const GENERAL_STANDARDS = "(din|) (en|) (iso|) 2768(-1|-2|), gb(/t|) 1804(-2000|), gbt 1804";

/** `ISO 2768-mK`, `2768 m`, `GB/T 1804-m`: each note is a spelling of its own. */
const GENERAL_NOTES: Vocabulary = GENERAL_CLASSES.map((name) => [
  { cue: "general", set: { class: name } },
  [
    ...GENERAL_STANDARDS.split(", ").map((standard) => `${standard} (-|) ${name}`),
    ...(name.length === 1 && name === name.toUpperCase() ? [`gb(/t|) 1184 (-|) ${name}`] : []),
  ].join(", "),
]);

/** Bearings, keys, threads, gears and the notes on a drawing, in every language. */
export const ELEMENT_WORDS: Vocabulary = [
  [
    { cue: "general" },
    `${GENERAL_STANDARDS}, general tolerance, untoleranced, (unspecified|default|title block|free) tolerance`,
  ],
  [{ cue: "general" }, "一般公差, 未注(尺寸|)公差, 自由公差"],
  ...GENERAL_NOTES,
  ...each(
    {
      straightness: "straightness, 直线度",
      flatness: "flatness, 平面度",
      roundness: "roundness, circularity, 圆度, 真圆度",
      cylindricity: "cylindricity, 圆柱度",
      parallelism: "parallelism, 平行度",
      perpendicularity: "perpendicularity, squareness, 垂直度",
      angularity: "angularity, 倾斜度",
      coaxiality: "coaxiality, concentricity, 同轴度, 同心度",
      symmetry: "symmetry, 对称度",
      runout: "(radial|axial|total|circular|face|) (runout|run out), tir, (径向|轴向|端面|)(圆|全|)跳动",
    },
    (characteristic) => ({ set: { characteristic } }),
    CHARACTERISTICS,
  ),
  [
    { cue: "geometric" },
    "geometric(al|) (tolerance|tolerancing), form tolerance, gd&t, datum, gb(/t|) 1184, 几何公差, 形位公差",
  ],
  [
    { cue: "finish" },
    "surface (finish|roughness|quality), roughness, (what|which) (process|processes), how smooth, (表面|)粗糙度, 光洁度",
  ],
  [
    { cue: "preferred" },
    "(preferred|standard|normal) (shaft|) (size|diameter|number), renard, 优先(数|数系|尺寸), 标准(直径|尺寸|轴径), 圆整",
  ],
  [{ cue: "key" }, "key, keyway, keyseat, key (way|seat|slot|size), (parallel|feather) key, 键, 平键, 键槽"],
  [
    { cue: "thread" },
    "thread, threaded, bolt, screw, nut, tapped, tap drill, 螺纹, 螺栓, 螺钉, 螺母, 螺孔, 丝锥, 底孔",
  ],
  [{ cue: "threadLimits" }, "(effective|major|minor) (diameter|dia), 中径, 大径, 小径"],
  [{ cue: "threadLimits", label: { id: "d" } }, "pitch (diameter|dia), pd"],
  [{ cue: "internal" }, "internal (thread|), nut, tapped, tap drill, 内螺纹, 螺母, 螺孔, 底孔"],
  [{ cue: "external" }, "external (thread|), bolt, screw, 外螺纹, 螺栓, 螺钉"],
  [{ cue: "finePitch" }, "fine, fine (pitch|thread), 细牙"],
  ...uncovered({ cue: "inchThread" }, "unc, unf, unef, npt, bsp, bspp, bspt, bsw, acme, tpi"),
  ...uncovered(
    { cue: "bearing", noun: "usuallyOuter" },
    "(needle|thrust|self aligning) (roller|ball|) bearing, pillow block, (滚针|推力|推力球|调心球)轴承",
  ),
  ...uncovered({ cue: "key" }, "woodruff (key|), (gib|gib head|taper) key, 半圆键, 楔键, 花键"),
  ...uncovered({ cue: "gear" }, "agma, dp, diametral pitch, 径节"),
  ...uncovered({ cue: "geometric" }, "true position, position tolerance, 位置度, 轮廓度"),
  [{ label: { id: "pitch" } }, "pitch, 螺距"],
  [
    { cue: "gear" },
    "module, mod, (iso|) 1328(-1|), gb(/t|) 10095, flank, (single|total|cumulative) pitch, 模数, 齿距, 齿廓, 齿轮精度",
  ],
  [{ label: { id: "m" } }, "(normal|) module, mod, (法向|法面|)模数"],
  [{ label: { id: "z" } }, "(number|no) of teeth, tooth count, 齿数"],
  [{ label: { id: "z", only: "before" } }, "teeth"],
  [{ label: { id: "b" } }, "facewidth, 齿宽, 键宽"],
  [{ label: { id: "d" } }, "(reference|pitch circle) (diameter|dia|), pcd, 分度圆(直径|)"],
  [{ cue: "seat" }, "(bearing|) seat, bearing journal, 轴承(位|档|挡)"],
  [{ cue: "bearing" }, "brg, bearing (seat|journal), rolling bearing, 轴承(位|档|挡|座|室), 滚动轴承"],
  [{ noun: "shaft" }, "bearing journal, 轴承(位|档|挡)"],
  [{ noun: "usuallyInner" }, "bearing seat"],
  ...each(
    {
      ball: "(deep groove|) ball bearing, deep groove (ball|), (深沟|)球轴承",
      angular: "angular contact (ball|) (bearing|), 角接触(球|)(轴承|)",
      cylindrical: "(cylindrical|) roller bearing, cylindrical roller, 圆柱滚子(轴承|)",
      tapered: "taper(ed|) roller (bearing|), taper(ed|) bearing, 圆锥滚子(轴承|)",
      spherical: "spherical roller (bearing|), 调心滚子(轴承|)",
    },
    (type) => ({ set: { type }, cue: "bearing", noun: "usuallyOuter" }),
    BEARING_TYPES,
  ),
  [{ cue: "innerRing" }, "inner (ring|race), 内圈"],
  [{ cue: "outerRing" }, "outer (ring|race), 外圈"],
  [{ noun: "usuallyOuter" }, "(inner|outer) (ring|race), (内|外)圈"],
  [
    { cue: "stationary" },
    "stationary, fixed, static, dead, (stays|stay|stands|is|held) (still|put), (doesnt|does not|not) (turn|rotate|rotating|spin), 固定, 静止, 不转, 不动",
  ],
  [{ set: { rotating: "both" } }, "indeterminate, unbalanced, out of balance, 方向不定, 摆动载荷"],
  [{ set: { rotating: "axial" } }, "(thrust|axial|axial load) only, (pure|purely|only) (thrust|axial), 纯轴向"],
];
