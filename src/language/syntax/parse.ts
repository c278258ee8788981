import nearley from "nearley";
import compiled from "./grammar.generated.js";
import type { Parsed, Phrase } from "./phrases.js";
import type { Token } from "./token.js";

interface Terminal {
  test?: (token: Token) => boolean;
  literal?: string;
}

/** The part of nearley's chart that says which tokens could come next. */
declare module "nearley" {
  interface Parser {
    table: {
      scannable: { dot: number; rule: { symbols: Terminal[] } }[];
    }[];
  }
}

const queue: Token[] = [];
const parser = new nearley.Parser(nearley.Grammar.fromCompiled(compiled), {
  lexer: { reset() {}, next: () => queue.pop(), save: () => ({}), formatError: () => "" },
});
/** Going back to the first column is much quicker than predicting it again in a new parser. */
const START = parser.save();

const awaitingToken = () => parser.table[parser.current]?.scannable ?? [];
const matches = (terminal: Terminal | undefined, token: Token): boolean =>
  terminal?.test ? terminal.test(token) : terminal?.literal === token.value;

/** Most words open no phrase, and need no parser. */
const OPENERS = [...new Set(awaitingToken().map(({ dot, rule }) => rule.symbols[dot]))];

/** Running off the end of a phrase is the normal case, and the error that nearley would throw for it is costly. */
const canTake = (token: Token): boolean => awaitingToken().some(({ dot, rule }) => matches(rule.symbols[dot], token));

/** Every parse of the longest phrase that starts at a token. The grammar allows at most one. */
export function longestParses(first: Token): { parses: readonly Parsed[]; last: Token } {
  let longest: { parses: readonly Parsed[]; last: Token } = { parses: [], last: first };
  if (!OPENERS.some((terminal) => matches(terminal, first))) return longest;
  parser.restore(START);
  for (let token: Token | undefined = first; token && (token === first || canTake(token)); token = token.next) {
    queue.push(token);
    parser.feed("");
    if (parser.results.length > 0) longest = { parses: parser.results, last: token };
  }
  return longest;
}

/**
 * Reads a message as the longest phrase at each point; a token that starts none is a word.
 * A phrase is a few tokens long, so the work grows as the text does.
 */
export function phrasesOf(tokens: readonly Token[]): Phrase[] {
  const phrases: Phrase[] = [];
  let sentence = 0;
  for (let token = tokens[0]; token; ) {
    const { parses, last } = longestParses(token);
    const parsed = parses[0] ?? { type: "word" };
    phrases.push({ token, start: token.start, end: last.end, at: phrases.length, sentence, ...parsed });
    if (/^[.。?!\n]$/.test(last.text)) sentence++;
    token = last.next;
  }
  return phrases;
}
