import { type Answer, section } from "../answer/answer.js";
import type { Language } from "../answer/language.js";
import { notice } from "../answer/notice.js";
import type { CommandName } from "../answer/wording/commands.js";
import { HELP } from "../answer/wording/help.js";
import { READING } from "../answer/wording/reading.js";
import type { Question } from "../commands/framework/command.js";
import { runCommand } from "../commands/framework/run.js";
import { COMMANDS } from "../commands/registry.js";
import type { Interpretation } from "../language/interpret.js";
import { type Context, interpret } from "../language/interpret.js";
import type { Shop } from "./preferences.js";
import { withShop } from "./preferences.js";

/** Discord's own limit on a message. */
export const LONGEST_QUESTION = 4000;

export interface Situation extends Context {
  /** The text was not addressed to us, so only a clear question of ours gets a reply, and never an error. */
  readonly overheard?: boolean | undefined;
  readonly shop?: Shop | undefined;
}

function notUnderstood(language: Language): Answer {
  const words = HELP[language];
  return notice("ask", language, {
    title: words.notUnderstood,
    sections: [section([words.whatIAnswer])],
    examples: words.examples,
  });
}

export const MOST_QUESTIONS = 3;
/** A longer text is not tried in halves, so that the work stays in step with its length. */
const LONGEST_DIVISIBLE = 600;

export const answerTo = (question: Question, { shop }: Situation): Answer =>
  runCommand(COMMANDS[question.command], withShop(question, shop));

const answersTo = ({ questions }: Interpretation, situation: Situation): Answer[] =>
  questions.map((question) => answerTo(question, situation));

const isWhole = (answers: readonly Answer[]): boolean =>
  answers.length > 0 &&
  answers.every(({ status, warnings }) => status === "answer" && !warnings.some(({ code }) => code === "unused-input"));

/** Answers to the halves of a message, if each half is a whole question. A lone fit borrows the other half's size. */
function answersInHalves(whole: Interpretation, context: Situation, room: number): Answer[] | undefined {
  const d = whole.questions[0]?.given.d;
  const read = (text: string, carried?: readonly CommandName[]) => {
    const half = interpret(text, context, carried);
    const borrows = ({ given }: Question) =>
      given.fit && given.d === undefined && !given.hole && !given.shaftSize && !given.readings;
    return {
      ...half,
      questions: half.questions.map((question) =>
        borrows(question) ? { ...question, given: { ...question.given, d } } : question,
      ),
    };
  };
  for (const [head, tail] of room > 1 ? whole.halves() : []) {
    const first = read(head);
    const answers = answersTo(first, context);
    if (
      !first.standsAlone ||
      !isWhole(answers) ||
      first.questions.some(({ given }) => given.d === undefined && !given.hole)
    )
      continue;
    const second = read(tail, first.asked ? first.questions.map(({ command }) => command) : undefined);
    const rest = answersTo(second, context);
    const more = isWhole(rest) && second.standsAlone ? rest : answersInHalves(second, context, room - 1);
    if (more && !more.some(({ read }) => /^(explain|material)/.test(read))) return [...answers, ...more];
  }
  return undefined;
}

/** The one way from text to replies: an answer for each question in it, or none to stay silent. */
export function respond(text: string, situation: Situation = {}): Answer[] {
  if (text.length > LONGEST_QUESTION) {
    const language = situation.language ?? "en";
    return situation.overheard
      ? []
      : [notice("refuse", language, { title: READING[language].tooLong(LONGEST_QUESTION), sections: [] })];
  }
  const whole = interpret(text, situation);
  const { language } = whole;
  if (situation.overheard && !whole.clearlyOurs) return [];
  const asOne = answersTo(whole, situation);
  const divisible = !isWhole(asOne) && text.length <= LONGEST_DIVISIBLE;
  const answers = (divisible && answersInHalves(whole, { ...situation, language }, MOST_QUESTIONS)) || asOne;
  if (situation.overheard) return answers.filter(({ status }) => status === "answer");
  return answers.length > 0 ? answers : [notUnderstood(language)];
}
