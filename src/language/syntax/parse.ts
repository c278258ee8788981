import nearley from "nearley";
import compiled from "./grammar.generated.js";
import type { Parsed, Phrase } from "./phrases.js";
import type { Token } from "./tokens.js";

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

class PhraseParser extends nearley.Parser {
  // Running off the end of a phrase is the normal case, and nearley's own report of it is costly.
  reportError(): string {
    return "end of phrase";
  }
}

/** Every parse of the longest phrase that starts at a token. The grammar allows at most one. */
export function longestParses(first: Token): { parses: readonly Parsed[]; last: Token } {
  let longest: { parses: readonly Parsed[]; last: Token } = { parses: [], last: first };
  if (!OPENING_TESTS.some((test) => test(first))) return longest;
  const queue: Token[] = [];
  const lexer = { reset() {}, next: () => queue.pop(), save: () => ({}), formatError: () => "" };
  const parser = new PhraseParser(grammar, { lexer });
  for (let token: Token | undefined = first; token; token = token.next) {
    queue.push(token);
    try {
      parser.feed("");
    } catch (error) {
      if (error instanceof Error && "token" in error) break;
      throw error;
    }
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
    phrases.push({ ...parsed, token, start: token.start, end: last.end, at: phrases.length, sentence });
    if (/^[.。?!\n]$/.test(last.text)) sentence++;
    token = last.next;
  }
  return phrases;
}
