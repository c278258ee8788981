import { catalogue } from "../language.js";

/** Each command's slash name and what it answers. */
export const COMMAND_WORDS = catalogue(
  {
    fit: { name: "fit", summary: "Limits and clearance of a class or a fit" },
    press: { name: "press", summary: "Force to press a joint together or apart" },
    help: { name: "help", summary: "What I answer, with examples" },
  },
  {
    zh: {
      fit: { name: "配合", summary: "查公差带或配合的极限尺寸与间隙、过盈" },
      press: { name: "压装", summary: "计算压入力和压出力" },
      help: { name: "帮助", summary: "我能回答什么，附示例" },
    },
  },
);

export type CommandName = keyof typeof COMMAND_WORDS.en;

export const isCommandName = (name: string): name is CommandName => Object.hasOwn(COMMAND_WORDS.en, name);

export const COMMAND_NAMES = Object.keys(COMMAND_WORDS.en).filter(isCommandName);
