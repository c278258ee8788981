import { sortedBy } from "../core/numbers.js";
import { linksAny } from "./roles/neighbours.js";
import type { Phrase } from "./syntax/phrases.js";
import { isBreak, wordOf } from "./syntax/phrases.js";

const MOST_CUTS = 6;

function strengthOfCut(phrase: Phrase): number {
  const text = wordOf(phrase)?.text ?? "";
  if (/^[?\n;]$/.test(text) || /^(also|另外|还有)$/i.test(text)) return 3;
  if (/^[.。!]$/.test(text) || /^(vs|versus|or|还是|或)$/i.test(text)) return 2;
  return linksAny(phrase, "and") ? 1.5 : isBreak(phrase) ? 1 : 0;
}

/** The text cut in two at each of its likeliest breaks. Each half has a number in it. */
export function halvesOf(text: string, phrases: readonly Phrase[]): (readonly [string, string])[] {
  const numbered = phrases.filter(({ type }) => type !== "word");
  const inside = phrases.slice(numbered[0]?.at ?? 0, numbered.at(-1)?.at ?? 0).filter(strengthOfCut);
  return sortedBy(inside, (phrase) => -strengthOfCut(phrase))
    .slice(0, MOST_CUTS)
    .map(
      ({ start, end }) =>
        [
          text.slice(0, isBreak(phrases.find((phrase) => phrase.start === start)) ? end : start),
          text.slice(end),
        ] as const,
    );
}
