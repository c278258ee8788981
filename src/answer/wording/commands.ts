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
    material: { name: "material", summary: "A material's properties" },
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
      material: { name: "材料", summary: "查材料的性能" },
      help: { name: "帮助", summary: "我能回答什么，附示例" },
    },
  },
);

export type CommandName = keyof typeof COMMAND_WORDS.en;

export const isCommandName = (name: string): name is CommandName => Object.hasOwn(COMMAND_WORDS.en, name);

export const COMMAND_NAMES = Object.keys(COMMAND_WORDS.en).filter(isCommandName);
