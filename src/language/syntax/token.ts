import type { Cue, Link } from "../vocabulary/meaning.js";
import type { Atom } from "./lexer.js";
import { NO_SENSES, type Senses } from "./lexicon.js";
import type { Subject } from "./subject.js";

/** A number, a mark, or a word or phrase of the vocabulary with its senses. */
export interface Token extends Atom {
  /** The same as `text`; nearley asks for it. */
  readonly value: string;
  readonly senses: Senses;
  readonly subject: Subject;
  previous?: Token | undefined;
  next?: Token | undefined;
}

export const isKnown = (token: Token): boolean => token.senses !== NO_SENSES;
export const links = (token: Token | undefined, link: Link): boolean => token?.senses.links.includes(link) ?? false;
export const cues = (token: Token | undefined, cue: Cue): boolean => token?.senses.cues.includes(cue) ?? false;
export const isHan = (text: string): boolean => /\p{Script=Han}/u.test(text);
