import moo from "moo";

/** The smallest piece of text: a number, a run of letters, one Chinese character or one mark. */
export interface Atom {
  readonly kind: "number" | "word" | "mark";
  readonly text: string;
  readonly start: number;
  readonly end: number;
  /** Whether space comes before it. */
  readonly spaced: boolean;
  /** The word that this one is a typo for. */
  readonly meant?: string | undefined;
}

const EXPONENT = /(?:[eE][-+]\d{1,2}(?![\d.]))?/u.source;
const number = (digits: RegExp) => new RegExp(digits.source + EXPONENT, "u");

const lexer = moo.compile({
  // A hyphen between words is as good as a space: press-fit, run-out.
  space: /[ \t]+|(?<=[A-Za-z]{2})-(?=[A-Za-z]{2})/u,
  number: [
    number(/(?<![A-Za-z])[1-9]\d{0,2}(?:,\d{3})+\.\d+|(?<![A-Za-z])[1-9]\d{0,2}(?:,\d{3}){2,}(?!\d)/u),
    number(/(?:(?<![A-Za-z,])\d+|0),\d+(?!\d|[.,]\d)/u),
    number(/\d+\.\d+|(?<![.\d])\.\d+|\d+/u),
  ],
  word: [/[A-Za-zÀ-ÖÙ-öù-ÿ\p{Script=Cyrillic}]+(?:_[A-Za-z]+|'[A-Za-z]{1,2}(?![A-Za-z]))?/u, /\p{L}/u],
  mark: { match: /\.\.|[^ \t]/u, lineBreaks: true },
});

export function atomsOf(text: string): Atom[] {
  const atoms: Atom[] = [];
  let spaced = true;
  for (const { type, text: piece, offset } of lexer.reset(text)) {
    if (type === "number" || type === "word" || type === "mark") {
      atoms.push({ kind: type, text: piece, start: offset, end: offset + piece.length, spaced });
    }
    spaced = type === "space";
  }
  return atoms;
}
