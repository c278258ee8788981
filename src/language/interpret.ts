import type { Language } from "../answer/language.js";
import type { UnitSystem } from "../answer/units.js";
import type { Question } from "../commands/framework/command.js";
import { chooseCommands } from "./choose-command.js";
import { settleLeftovers } from "./leftovers.js";
import { isMeantForUs } from "./overheard.js";
import { readRoles } from "./roles/read-roles.js";
import { normalise } from "./syntax/normalise.js";
import { phrasesOf } from "./syntax/parse.js";
import { wordOf } from "./syntax/phrases.js";
import { isHan, tokensOf } from "./syntax/tokens.js";

export interface Context {
  /** For text that does not show its language by its script. */
  readonly language?: Language | undefined;
  readonly units?: UnitSystem | undefined;
}

export interface Interpretation {
  readonly language: Language;
  /** None if the text asks nothing that we answer. */
  readonly questions: readonly Question[];
  /** Whether it would be a question for us even if nobody had addressed it to us. */
  readonly clearlyOurs: boolean;
}

export function interpret(typed: string, context: Context = {}): Interpretation {
  const text = normalise(typed);
  const tokens = tokensOf(text);
  const language = tokens.some((token) => isHan(token.text) && !token.senses.material)
    ? "zh"
    : (context.language ?? "en");
  const roles = readRoles(text, phrasesOf(tokens), language, context.units);
  const { findings, scale } = roles;
  const commands = chooseCommands(findings);
  if (commands[0] === "help") findings.given.command ??= wordOf(findings.phrases[1])?.senses.command;
  settleLeftovers(roles, commands);
  const { given, spans, notes, trouble } = findings;
  return {
    language,
    questions: commands.map((command) => ({
      command,
      given,
      text,
      spans,
      language,
      units: scale.reply,
      notes,
      trouble,
    })),
    clearlyOurs: isMeantForUs(findings, commands),
  };
}
