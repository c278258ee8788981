import { type Answer, section } from "./answer/answer.js";
import type { Language } from "./answer/language.js";
import { notice } from "./answer/notice.js";
import { HELP } from "./answer/wording/help.js";
import { READING } from "./answer/wording/reading.js";
import { runCommand } from "./commands/framework/run.js";
import { COMMANDS } from "./commands/registry.js";
import { type Context, interpret } from "./language/interpret.js";

/** Discord's own limit on a message. */
export const LONGEST_QUESTION = 4000;

export interface Situation extends Context {
  /** The text was not addressed to us, so only a clear question of ours gets a reply, and never an error. */
  readonly overheard?: boolean | undefined;
}

function notUnderstood(language: Language): Answer {
  const words = HELP[language];
  return notice("ask", language, {
    title: words.notUnderstood,
    sections: [section([words.whatIAnswer])],
    examples: words.examples,
  });
}

/** The one way from text to replies: an answer for each question in it, or none to stay silent. */
export function respond(text: string, situation: Situation = {}): Answer[] {
  if (text.length > LONGEST_QUESTION) {
    const language = situation.language ?? "en";
    return situation.overheard
      ? []
      : [notice("refuse", language, { title: READING[language].tooLong(LONGEST_QUESTION), sections: [] })];
  }
  const { language, questions, clearlyOurs } = interpret(text, situation);
  if (situation.overheard && !clearlyOurs) return [];
  const answers = questions.map((question) => runCommand(COMMANDS[question.command], question));
  if (situation.overheard) return answers.filter(({ status }) => status === "answer");
  return answers.length > 0 ? answers : [notUnderstood(language)];
}
