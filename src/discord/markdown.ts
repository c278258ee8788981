import type { Style } from "../answer/plain-text.js";

/** Users' words appear in replies, so nothing in plain text may act as formatting, a link or a mention. */
export const escaped = (text: string): string =>
  text
    .replace(/[\\*_~`|[\]<]/g, "\\$&")
    .replace(/^(\s*)([#>-])/gm, "$1\\$2")
    .replace(/@|:(?=\/\/)/g, "$&\u200b");

export const MARKDOWN: Style = {
  title: (text) => `**${escaped(text)}**`,
  heading: (text) => `**${escaped(text)}**`,
  warning: escaped,
  faint: (text) => `-# ${escaped(text)}`,
  code: (text) => `\`${text.replaceAll("`", "'")}\``,
  text: escaped,
  quote: ({ before, word, after }) => `> ${escaped(before)}__**${escaped(word)}**__${escaped(after)}`,
};

export function clipped(text: string, most: number): string {
  if (text.length <= most) return text;
  // Never end on half a character or on the backslash of an escape.
  return `${text.slice(0, most - 1).replace(/[\ud800-\udbff\\]+$/, "")}…`;
}
