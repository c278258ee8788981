import type { Language } from "../answer/language.js";
import type { UnitSystem } from "../answer/units.js";
import type { CommandName } from "../answer/wording/commands.js";
import type { Question } from "../commands/framework/command.js";
import { COMMANDS } from "../commands/registry.js";
import { isElementForUs } from "./elements/overheard-element.js";
import { readElement } from "./elements/read-element.js";
import { type Element, elementAsked, isElement } from "./elements/which-element.js";
import { halvesOf } from "./halves.js";
import { type Intent, intentOf } from "./intent/choose-command.js";
import { factsOf } from "./intent/facts.js";
import { finishFor } from "./intent/finish.js";
import { nameUnused, settleLeftovers, unknownWords } from "./leftovers.js";
import type { Manner } from "./manner.js";
import { mannerOf } from "./manner.js";
import { isMeantForUs } from "./overheard.js";
import { type Roles, readRoles } from "./roles/read-roles.js";
import { atomsOf } from "./syntax/lexer.js";
import { withTyposMended } from "./syntax/lexicon.js";
import { normalise } from "./syntax/normalise.js";
import { phrasesOf } from "./syntax/parse.js";
import { isHan } from "./syntax/token.js";
import { tokensOf } from "./syntax/tokenise.js";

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

interface Reading extends Intent {
  readonly roles: Roles;
  readonly clearlyOurs: boolean;
}

function aboutJoint(roles: Roles, carried: readonly CommandName[] | undefined, binding: boolean): Reading {
  const facts = factsOf(roles);
  const intent = intentOf(roles.findings, facts);
  const commands = intent.asked && !binding ? intent.commands : (carried ?? intent.commands);
  const clearlyOurs = isMeantForUs(roles.findings, facts, intent);
  for (const command of commands) finishFor(command, roles, facts);
  settleLeftovers(roles, commands);
  return { roles, commands, asked: intent.asked, clearlyOurs };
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
  const parsed = phrasesOf(tokens);
  const [before] = carried ?? [];
  const asked = binding ? undefined : elementAsked(parsed);
  const aboutElement = (element: Element): Reading => {
    const roles = readElement(element, text, parsed, language, context.units);
    const clearlyOurs = isElementForUs(element, roles.findings);
    nameUnused(roles.findings, (key) => COMMANDS[element].inputs.includes(key));
    return { roles, commands: [element], asked: asked !== undefined, clearlyOurs };
  };
  const first = asked
    ? aboutElement(asked)
    : aboutJoint(readRoles(text, parsed, language, context.units), carried, binding);
  const reading = !asked && isElement(before) && (binding || !first.asked) ? aboutElement(before) : first;
  const { roles, commands, clearlyOurs } = reading;
  const { findings, scale } = roles;
  for (const { text, meant } of atoms) if (meant) findings.note(findings.words.readAs(text, meant));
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
    asked: reading.asked,
    standsAlone: reading.asked || unknownWords(findings).length === 0,
    manner: () => mannerOf(roles),
    halves: () => halvesOf(text, phrases),
  };
}
