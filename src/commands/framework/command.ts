import type { Body, Warning } from "../../answer/answer.js";
import type { Language } from "../../answer/language.js";
import type { UnitSystem } from "../../answer/units.js";
import type { CommandName } from "../../answer/wording/commands.js";
import type { Attachment } from "../batch/attachment.js";
import type { Draft } from "./draft.js";
import type { Given, InputKey } from "./inputs.js";
import type { Trouble } from "./problem.js";

export interface Command<Key extends InputKey = InputKey> {
  readonly name: CommandName;
  /** In the order of the canonical question and of the slash options. */
  readonly inputs: readonly Key[];
  readonly examples: readonly string[];
  readonly readsFiles?: boolean;
  /** Throws a Problem to ask back or refuse. */
  run(given: Pick<Given, Key>, draft: Draft): Body;
}

export const defineCommand = <Key extends InputKey>(command: Command<Key>): Command => command;

export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A question as read: which command, what was given, and where in the text each input stood. */
export interface Question {
  readonly command: CommandName;
  readonly given: Given;
  readonly text: string;
  readonly spans: Partial<Record<InputKey, Span>>;
  readonly language: Language;
  readonly units: UnitSystem;
  /** How doubtful words were read, and which were not used. */
  readonly notes: readonly Warning[];
  /** Set when the text could not be read without asking back. */
  readonly trouble?: Trouble | undefined;
  readonly attachment?: Attachment;
}
