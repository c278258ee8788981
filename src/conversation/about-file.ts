import type { Answer } from "../answer/answer.js";
import { BATCH } from "../answer/wording/batch.js";
import type { Attachment } from "../commands/batch/attachment.js";
import type { Question } from "../commands/framework/command.js";
import { interpret } from "../language/interpret.js";
import { answerTo, LONGEST_QUESTION, respond, type Situation } from "./respond.js";

/** A file makes a check of any question that only names limits. */
function fileQuestion(text: string, situation: Situation): Question | undefined {
  const { questions, asked } = interpret(text, situation);
  const command = questions[0]?.command;
  if (command === "groups" || command === "measure") return questions[0];
  return asked && command !== "fit" ? undefined : interpret(text, situation, ["measure"], true).questions[0];
}

/** Whether a message with a file is for us though it was not addressed to us: it asks for a check, and gives limits. */
export function asksAboutFile(text: string, situation: Situation): boolean {
  const {
    questions: [question],
    asked,
  } = interpret(text.slice(0, LONGEST_QUESTION), situation);
  if (!question || !asked || !["measure", "groups"].includes(question.command)) return false;
  const { fit, hole, shaftSize, limits } = question.given;
  return (fit ?? hole ?? shaftSize ?? limits) !== undefined;
}

export function respondToFile(text: string, attachment: Attachment, situation: Situation): Answer[] {
  const question = text.length > LONGEST_QUESTION ? undefined : fileQuestion(text, situation);
  // A follow-up would come without the file, so the reply waits for no input.
  if (question) return [{ ...answerTo({ ...question, attachment }, {}), awaits: undefined, aboutFile: true }];
  return respond(text, situation).map((answer) => ({
    ...answer,
    warnings: [...answer.warnings, { code: "unused-input", text: BATCH[answer.language].notForFiles }],
  }));
}
