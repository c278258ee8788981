import { unknownWords } from "./leftovers.js";
import { linksAny } from "./roles/neighbours.js";
import type { Roles } from "./roles/read-roles.js";
import type { Phrase } from "./syntax/phrases.js";
import { wordOf } from "./syntax/phrases.js";

const MOST_UNKNOWN_WORDS = 3;

/** How a text is put, as far as that tells a follow-up from a new question or a remark. */
export function mannerOf({ findings, scale }: Roles) {
  const { phrases } = findings;
  const telling = (phrase: Phrase) => {
    const senses = wordOf(phrase)?.senses;
    return senses
      ? senses.labels.length > 0 || senses.noun !== undefined || senses.command !== undefined
      : "name" in phrase && phrase.name !== undefined;
  };
  const values = phrases.filter(({ type }) => type === "amount");
  const [first, last] = [values[0], values.at(-1)];
  const continues = findings.has("instead") || linksAny(phrases[0], "and");
  const prose = unknownWords(findings).length > MOST_UNKNOWN_WORDS;
  return {
    /** `what about`, `换成` */
    continues,
    /** It opens with a command's name. */
    commanded: wordOf(phrases[0])?.senses.command !== undefined,
    /** Chat, as against something put to us. */
    isRemark: prose && !continues && !findings.has("question", "request"),
    /** The numbers as typed, if no word says what they are: `80`, `about 2 thou`. */
    bareValue:
      first && last && !prose && !phrases.some((phrase) => telling(phrase) || phrase.type === "code")
        ? findings.text.slice(first.start, last.end)
        : undefined,
    /** The one part that the text names, if it names nothing else. */
    barePart: values.length === 0 ? phrases.map((phrase) => wordOf(phrase)?.senses.noun).find(Boolean) : undefined,
    units: scale.requested ? scale.reply : undefined,
  };
}

export type Manner = ReturnType<typeof mannerOf>;
