import { INPUTS } from "../commands/framework/inputs.js";
import { isElement } from "../language/elements/which-element.js";

// A reply carries its own state in its footer, so a follow-up needs nothing else and survives a restart.

import type { Answer, Warning } from "../answer/answer.js";
import type { Language } from "../answer/language.js";
import type { CommandName } from "../answer/wording/commands.js";
import { INPUT_NAMES } from "../answer/wording/inputs.js";
import { READING } from "../answer/wording/reading.js";
import { named } from "../commands/framework/canonical.js";
import type { Question } from "../commands/framework/command.js";
import type { InputKey } from "../commands/framework/inputs.js";
import { isInputKey, keysOf, symbolOf } from "../commands/framework/inputs.js";
import { COMMANDS } from "../commands/registry.js";
import type { Interpretation } from "../language/interpret.js";
import { interpret } from "../language/interpret.js";
import type { Manner } from "../language/manner.js";
import { usualSide } from "../language/roles/parts.js";
import { handedOn, merged } from "./merge.js";
import type { Situation } from "./respond.js";
import { answerTo, LONGEST_QUESTION, MOST_QUESTIONS, respond } from "./respond.js";

const AWAITED = / (\w+)=\?$/;

/** The canonical question, and the input that a question back waits for. */
export const footerOf = ({ read, awaits }: Answer): string => (read && awaits ? `${read} ${awaits}=?` : read);

export function awaitedIn(footer: string): InputKey | undefined {
  const key = AWAITED.exec(footer)?.[1] ?? "";
  return isInputKey(key) ? key : undefined;
}

/** Read with no preference of units: the footer states its own. */
export const questionIn = (footer: string, language: Language | undefined): Question | undefined =>
  interpret(footer.replace(AWAITED, ""), { language }).questions[0];

export interface Earlier {
  readonly footers: readonly string[];
  readonly language: Language;
  /** True where the text was sent as a reply; false where it merely came next. */
  readonly repliedTo: boolean;
}

/** What the next message may follow on from, where it is not a reply to any in particular. */
export function earlierFrom(answers: readonly Answer[]): Earlier | undefined {
  const [footers, language] = [answers.map(footerOf).filter(Boolean), answers[0]?.language];
  return language && footers.length > 0 ? { footers, language, repliedTo: false } : undefined;
}

/** A bare value goes to the input that was asked for; after a check it is the next reading. */
function spelledOut(text: string, footer: string, base: Question, manner: Manner): string {
  const awaited = awaitedIn(footer) ?? (base.given.readings && "readings");
  if (!awaited) return text;
  if (awaited === "part" && manner.barePart) return `part=${usualSide(manner.barePart) === "hub" ? "hole" : "shaft"}`;
  if (awaited === "readings" && manner.bareValue)
    return manner.bareValue
      .split(/[\s,;、]+(?=[\d.]+)/)
      .map((value) => `readings=${value}`)
      .join(" ");
  return manner.bareValue && symbolOf(awaited) ? named([awaited, manner.bareValue]) : text;
}

function isNewQuestion(
  { questions, asked }: Interpretation,
  base: Question,
  manner: Manner,
  repliedTo: boolean,
): boolean {
  const [question] = questions;
  if (!question) return false;
  const { command, given } = question;
  const takes = (key: InputKey) => COMMANDS[base.command].inputs.includes(key);
  if (command === "explain" && given.topic === "grade" && takes("grade")) return false;
  // A bearing or a thread that is asked about by name owes nothing to the question before.
  const hasOwnSubject = keysOf(given).some((key) => !INPUTS[key].quiet);
  if (
    asked &&
    isElement(command) &&
    hasOwnSubject &&
    !manner.continues &&
    (command !== base.command || manner.commanded)
  )
    return true;
  if (
    command === "help" ||
    (command === "explain" && !manner.continues && keysOf(given).every((key) => key === "topic" || !takes(key)))
  )
    return true;
  if (command === "material") return asked || !takes("hub");
  if (manner.continues) return false;
  const sized = (given.d ?? given.hole ?? given.shaftSize ?? given.limits) !== undefined;
  if (sized)
    return (
      asked ||
      (base.given.d !== undefined &&
        (given.fit !== undefined || (!repliedTo && keysOf(given).length > 1 && !question.text.includes("="))))
    );
  return !repliedTo && asked && (given.i ?? given.clearance ?? given.fit) !== undefined;
}

function notesOn(change: Question, base: Question, manner: Manner): Warning[] {
  const [words, { given }] = [READING[change.language], change];
  const bothParts =
    given.hub !== undefined && given.hub === given.shaft && COMMANDS[change.command].inputs.includes("mu");
  const guessedSize =
    !isElement(change.command) &&
    manner.bareValue !== undefined &&
    given.d !== undefined &&
    base.given.d !== undefined &&
    !change.text.includes("=");
  const texts = [
    bothParts && words.forBothParts(given.hub ?? ""),
    guessedSize && words.readAs(manner.bareValue ?? "", words.the(INPUT_NAMES[change.language].d)),
  ];
  return [...change.notes, ...texts.flatMap((text) => (text ? { code: "reading" as const, text } : []))];
}

/** The earlier question as a text changes it: `new` if the text is a question of its own, nothing if it changes nothing. */
function changed(footer: string, typed: string, earlier: Earlier): Question[] | "new" {
  const base = questionIn(footer, earlier.language);
  if (!base) return "new";
  if (base.command === "help") return earlier.repliedTo ? [] : "new";
  const context = { language: earlier.language, units: base.units };
  const alone = interpret(typed, context);
  const manner = alone.manner();
  if (manner.isRemark) return [];
  const text = spelledOut(typed, footer, base, manner);
  if (
    text === typed &&
    !(AWAITED.test(footer) && !alone.asked && !alone.clearlyOurs) &&
    isNewQuestion(alone, base, manner, earlier.repliedTo)
  )
    return "new";

  const { questions, asked } = interpret(text, context, [base.command], text !== typed);
  return questions.flatMap((change): Question[] => {
    const keys = keysOf(change.given);
    const taken = (command: CommandName) => keys.some((key) => COMMANDS[command].inputs.includes(key));
    if (text === typed && !asked && !change.trouble && !manner.units && !taken(change.command) && !/\d/.test(text))
      return [];
    // A fit has no length and no material, so naming one asks what pressing it takes.
    const command = text === typed && !asked && !taken(change.command) && taken("press") ? "press" : change.command;
    const notes =
      command === change.command
        ? notesOn(change, base, manner)
        : (interpret(text, context, [command]).questions[0]?.notes ?? []);
    const given = merged(command, command === base.command ? base.given : handedOn(base), change.given);
    return [{ ...change, command, given, notes, units: manner.units ?? base.units }];
  });
}

/** Answers a text that follows an earlier reply. A remark on that reply gets silence. */
export function followUp(text: string, earlier: Earlier, situation: Situation = {}): Answer[] {
  const changes = text.length > LONGEST_QUESTION ? [] : earlier.footers.map((footer) => changed(footer, text, earlier));
  if (changes.length === 0 || changes.includes("new")) return respond(text, situation);
  const questions = changes.flatMap((change) => (change === "new" ? [] : change));
  if (questions.length === 0)
    return respond(text, { ...situation, overheard: earlier.repliedTo || situation.overheard });
  const answers = questions.map((question) => answerTo(question, situation));
  return [...new Map(answers.map((answer) => [answer.read, answer])).values()].slice(0, MOST_QUESTIONS);
}
