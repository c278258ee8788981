import { catalogue } from "../language.js";

/** Each command's slash name and what it answers. */
export const COMMAND_WORDS = catalogue(
  {
    fit: { name: "fit", summary: "Limits and clearance of a class or a fit" },
    press: { name: "press", summary: "Force to press a joint together or apart" },
    joint: { name: "joint", summary: "Torque, stress and grip of an interference joint" },
    design: { name: "design", summary: "The interference and the fit that carry a load" },
    heat: { name: "heat", summary: "How hot to get a hub, or how much it grows" },
    cool: { name: "cool", summary: "How cold to get a shaft, or how much it shrinks" },
    cone: { name: "cone", summary: "Drive-up and forces of a tapered seat" },
    choose: { name: "choose", summary: "The standard fit for a required clearance or interference" },
    advise: { name: "advise", summary: "The fit for an application, and why" },
    size: { name: "size", summary: "What to bore or turn to, from the mating part" },
    measure: { name: "measure", summary: "Pass, rework or scrap; or what two measured sizes make" },
    identify: { name: "identify", summary: "The class behind a drawing's deviations" },
    groups: { name: "groups", summary: "A sorting table for selective assembly" },
    convert: { name: "convert", summary: "OST, GB 159-59 and ANSI fits to ISO, and back" },
    bearing: { name: "bearing", summary: "Shaft and housing limits for a rolling bearing" },
    key: { name: "key", summary: "A parallel key and its slots, for a shaft" },
    general: { name: "general", summary: "ISO 2768 tolerances for sizes that have none" },
    geometric: { name: "geometric", summary: "A geometric tolerance by size and grade, and its datum" },
    finish: { name: "finish", summary: "A suitable Ra for a class, and how to machine it" },
    thread: { name: "thread", summary: "Limits of a metric thread" },
    gear: { name: "gear", summary: "ISO 1328-1 flank tolerances of a gear" },
    preferred: { name: "preferred", summary: "The nearest preferred sizes to a diameter" },
    material: { name: "material", summary: "A material's properties" },
    explain: { name: "explain", summary: "What a term means, with an example" },
    help: { name: "help", summary: "What I answer, with examples" },
  },
  {
    zh: {
      fit: { name: "配合", summary: "查公差带或配合的极限尺寸与间隙、过盈" },
      press: { name: "压装", summary: "计算压入力和压出力" },
      joint: { name: "校核", summary: "校核过盈联接的承载能力和强度" },
      design: { name: "设计", summary: "按载荷确定过盈量并选择配合" },
      heat: { name: "加热", summary: "热装的加热温度和胀大量" },
      cool: { name: "冷却", summary: "冷装的冷却温度和收缩量" },
      cone: { name: "圆锥", summary: "圆锥过盈联接的推进量和装拆力" },
      choose: { name: "选配合", summary: "按要求的间隙或过盈选择标准配合" },
      advise: { name: "推荐", summary: "按用途推荐配合并说明理由" },
      size: { name: "配作", summary: "按配合件的实测尺寸确定加工尺寸" },
      measure: { name: "检验", summary: "判断合格、返修或报废，或两个实测尺寸的松紧" },
      identify: { name: "反查", summary: "由极限偏差反查公差带代号" },
      groups: { name: "分组", summary: "分组装配的分组表" },
      convert: { name: "换算", summary: "苏联 OST、旧国标、ANSI 配合与新国标互换" },
      bearing: { name: "轴承", summary: "滚动轴承的轴和座孔公差" },
      key: { name: "平键", summary: "按轴径查平键和键槽" },
      general: { name: "一般公差", summary: "未注公差尺寸的极限偏差（GB/T 1804）" },
      geometric: { name: "几何公差", summary: "按尺寸和等级查几何公差值，并建议基准" },
      finish: { name: "粗糙度", summary: "公差带适用的 Ra 值和加工方法" },
      thread: { name: "螺纹", summary: "普通螺纹的极限尺寸" },
      gear: { name: "齿轮", summary: "齿轮的齿面公差（ISO 1328-1）" },
      preferred: { name: "标准尺寸", summary: "与直径最接近的标准尺寸" },
      material: { name: "材料", summary: "查材料的性能" },
      explain: { name: "解释", summary: "术语的含义和示例" },
      help: { name: "帮助", summary: "我能回答什么，附示例" },
    },
  },
);

export type CommandName = keyof typeof COMMAND_WORDS.en;

export const isCommandName = (name: string): name is CommandName => Object.hasOwn(COMMAND_WORDS.en, name);

export const COMMAND_NAMES = Object.keys(COMMAND_WORDS.en).filter(isCommandName);
