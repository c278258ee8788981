import type { Token } from "./tokens.js";

/** What a whole message is about, where that changes how a few letters are read. */
export interface Subject {
  /** OST or GB 159-59 is named, so a Latin letter alone may be a class. */
  readonly oldSystem: boolean;
}

export const NO_SUBJECT: Subject = { oldSystem: false };

export function subjectOf(tokens: readonly Token[]): Subject {
  return { oldSystem: tokens.some(({ senses }) => senses.system === "ost" || senses.system === "gb59") };
}
