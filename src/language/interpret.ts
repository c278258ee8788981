import type { Language } from "../answer/language.js";
import type { UnitSystem } from "../answer/units.js";
import type { CommandName } from "../answer/wording/commands.js";
import type { Question } from "../commands/framework/command.js";
import { halvesOf } from "./halves.js";
import { intentOf } from "./intent/choose-command.js";
import { factsOf } from "./intent/facts.js";
import { finishFor } from "./intent/finish.js";
import { settleLeftovers, unknownWords } from "./leftovers.js";
import type { Manner } from "./manner.js";
import { mannerOf } from "./manner.js";
import { isMeantForUs } from "./overheard.js";
import { readRoles } from "./roles/read-roles.js";
import { atomsOf } from "./syntax/lexer.js";
import { withTyposMended } from "./syntax/lexicon.js";
import { normalise } from "./syntax/normalise.js";
import { phrasesOf } from "./syntax/parse.js";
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
  /** Whether words named the command. */
  readonly asked: boolean;
  /** Whether it is a question in its own right, and not a stretch of a longer story. */
  readonly standsAlone: boolean;
  /** How it might bear on the answer before it. */
  readonly manner: () => Manner;
  /** The ways to cut the text in two, where it may hold two separate questions. */
  readonly halves: () => (readonly [string, string])[];
}

/** `carried` is the command of the question before, for text that names none of its own or, if `binding`, for any. */
export function interpret(
  typed: string,
  context: Context = {},
  carried?: readonly CommandName[],
  binding = false,
): Interpretation {
  const text = normalise(typed);
  const atoms = withTyposMended(atomsOf(text));
  const tokens = tokensOf(text, atoms);
  const language = tokens.some((token) => isHan(token.text) && !token.senses.material)
    ? "zh"
    : (context.language ?? "en");
  const roles = readRoles(text, phrasesOf(tokens), language, context.units);
  const { findings, scale } = roles;
  for (const { text, meant } of atoms) if (meant) findings.note(findings.words.readAs(text, meant));
  const facts = factsOf(roles);
  const intent = intentOf(findings, facts);
  const commands = intent.asked && !binding ? intent.commands : (carried ?? intent.commands);
  const clearlyOurs = isMeantForUs(findings, facts, intent);
  for (const command of commands) finishFor(command, roles, facts);
  settleLeftovers(roles, commands);
  const { given, spans, notes, trouble, phrases } = findings;
  const units = scale.reply;
  return {
    language,
    questions: commands
      .map((command, index) => ({
        command,
        given,
        text,
        spans,
        language,
        units,
        notes: index === 0 ? notes : [],
        trouble,
      }))
      .slice(0, trouble ? 1 : undefined),
    clearlyOurs,
    asked: intent.asked,
    standsAlone: intent.asked || unknownWords(findings).length === 0,
    manner: () => mannerOf(roles),
    halves: () => halvesOf(text, phrases),
  };
}
