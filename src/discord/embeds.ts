import type { APIEmbed } from "discord.js";
import type { Answer } from "../answer/answer.js";
import { paragraphs } from "../answer/plain-text.js";
import { clipped, escaped, MARKDOWN } from "./markdown.js";

const LIMITS = { title: 256, description: 4096, footer: 2048, message: 6000 };
const COLOURS = { neutral: 0x3b82f6, good: 0x22a559, caution: 0xf0b232, bad: 0xda373c };

/** Phones stack an embed's fields, so everything goes in the description, a line for each fact. */
function embedOf(answer: Answer, room: number): APIEmbed {
  const title = clipped(escaped(answer.title), LIMITS.title);
  // Half a canonical question would read back as another one.
  const footer = answer.read.length <= Math.min(LIMITS.footer, room / 3) ? answer.read : "";
  const body = [...(answer.subtitle ? [escaped(answer.subtitle)] : []), ...paragraphs(answer, MARKDOWN)].join("\n\n");
  return {
    title,
    color: COLOURS[answer.tone],
    ...(body && { description: clipped(body, Math.min(LIMITS.description, room - title.length - footer.length)) }),
    ...(footer && { footer: { text: footer } }),
  };
}

export const embedsOf = (answers: readonly Answer[]): APIEmbed[] =>
  answers.map((answer) => embedOf(answer, Math.floor(LIMITS.message / answers.length)));
