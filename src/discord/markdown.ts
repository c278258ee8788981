import type { Style } from "../answer/plain-text.js";

/** Users' words appear in replies, so nothing in plain text may act as formatting, a link or a mention. */
export const escaped = (text: string): string =>
  !/[\\*_~`|[\]<#>@/-]/.test(text)
    ? text
    : text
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
  // Never end on half a number, half a character or the backslash of an escape.
  const kept = text.slice(0, most - 1);
  const lastBreak = Math.max(kept.lastIndexOf("\n"), kept.lastIndexOf(" "));
  return `${lastBreak > most / 2 ? kept.slice(0, lastBreak + 1) : kept.replace(/[\ud800-\udbff\\]+$/, "")}…`;
}

/** Mentions, custom emoji and timestamps hold long numbers that are no part of a question. */
export const withoutMarkup = (content: string): string =>
  content.replace(/<(?:@[!&]?|#|a?:\w+:|t:)\d+(?::\w)?>/g, " ").trim();
