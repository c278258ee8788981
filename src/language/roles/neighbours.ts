import { isBreak, type Phrase, wordOf } from "../syntax/phrases.js";
import { links, type Token } from "../syntax/token.js";
import type { Link } from "../vocabulary/meaning.js";

/** Words further apart than this do not describe each other. */
export const REACH = 7;

export const linksAny = (phrase: Phrase | undefined, ...kinds: Link[]): boolean =>
  kinds.some((kind) => links(wordOf(phrase), kind));

/** The phrases between two places, or none if they are out of reach or in different clauses. */
export function gapBetween(phrases: readonly Phrase[], a: number, b: number): readonly Phrase[] | undefined {
  if (Math.abs(a - b) > REACH) return undefined;
  const gap = phrases.slice(Math.min(a, b) + 1, Math.max(a, b));
  return gap.some(isBreak) ? undefined : gap;
}

/** Whether the words end in a verb that ties them to what follows: `the bore in the head is about`. */
export const endsInCopula = (gap: readonly Phrase[]): boolean =>
  linksAny(
    gap.findLast((phrase) => linksAny(phrase, "is") || !linksAny(phrase, "at", "to", "article")),
    "is",
  );

/** The first word after a place that is not a material: the `shaft` of `80 steel shaft`. */
export function headAfter(phrases: readonly Phrase[], at: number): Token | undefined {
  const following = phrases.slice(at + 1, at + 4);
  return wordOf(following.find((phrase) => !wordOf(phrase)?.senses.material || wordOf(phrase)?.senses.noun));
}

export const wordsWhere = (phrases: readonly Phrase[], test: (token: Token) => unknown): Phrase[] =>
  phrases.filter((phrase) => phrase.type === "word" && test(phrase.token));
