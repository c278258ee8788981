import nearley from "nearley";
import compiled from "./grammar.generated.js";
import type { Parsed, Phrase } from "./phrases.js";
import type { Token } from "./token.js";

const grammar = nearley.Grammar.fromCompiled(compiled);

/** The terminals that can open a phrase. Most words open none, and need no parser. */
function openingTests(): ((token: Token) => boolean)[] {
  const tests = new Set<(token: Token) => boolean>();
  const names = new Set([compiled.ParserStart]);
  for (const name of names) {
    for (const { symbols } of compiled.ParserRules.filter((rule) => rule.name === name)) {
      const [first] = symbols;
      if (typeof first === "string") names.add(first);
      else if (first && "test" in first) tests.add(first.test);
    }
  }
  return [...tests];
}

const OPENING_TESTS = openingTests();

/** The part of nearley's chart that says which tokens could come next. */
declare module "nearley" {
  interface Parser {
    table: {
      scannable: { dot: number; rule: { symbols: { test?: (token: Token) => boolean; literal?: string }[] } }[];
    }[];
  }
}

/** Running off the end of a phrase is the normal case, and the error that nearley would throw for it is costly. */
function canTake(parser: nearley.Parser, token: Token): boolean {
  return (parser.table[parser.current]?.scannable ?? []).some(({ dot, rule }) => {
    const expected = rule.symbols[dot];
    return expected?.test ? expected.test(token) : expected?.literal === token.value;
  });
}

/** Every parse of the longest phrase that starts at a token. The grammar allows at most one. */
export function longestParses(first: Token): { parses: readonly Parsed[]; last: Token } {
  let longest: { parses: readonly Parsed[]; last: Token } = { parses: [], last: first };
  if (!OPENING_TESTS.some((test) => test(first))) return longest;
  const queue: Token[] = [];
  const lexer = { reset() {}, next: () => queue.pop(), save: () => ({}), formatError: () => "" };
  const parser = new nearley.Parser(grammar, { lexer });
  for (let token: Token | undefined = first; token && canTake(parser, token); token = token.next) {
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
