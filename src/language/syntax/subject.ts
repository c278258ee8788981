import { cues, links, type Token } from "./token.js";

/** What a whole message is about, where that changes how a few letters are read. */
export interface Subject {
  /** OST or GB 159-59 is named, so a Latin letter alone may be a class. */
  readonly oldSystem: boolean;
  /** `M10` is a thread and `6g` its class. */
  readonly thread: boolean;
  /** `m3`, `z40` and `b30` are a module, teeth and a face width. */
  readonly gear: boolean;
}

export const NO_SUBJECT: Subject = { oldSystem: false, thread: false, gear: false };

const gluedNumberAfter = ({ next }: Token): Token | undefined =>
  next?.kind === "number" && !next.spaced ? next : undefined;

/** The `6` of `6g` or `5g6g`, but not of `6h7`. */
function startsThreadClass(token: Token | undefined): boolean {
  const letter = token?.next;
  if (!token || !letter || letter.spaced || !/^\d$/.test(token.text)) return false;
  // After a thread's dash any letter is meant as a position, and a wrong one is refused.
  const followsSize =
    /^[-/]$/.test(token.previous?.text ?? "") && /^(m|x|[GH])$/i.test(token.previous?.previous?.previous?.text ?? "");
  if (!(followsSize ? /^[A-Za-z]$/ : /^[efghGH]$/).test(letter.text)) return false;
  const following = gluedNumberAfter(letter);
  return following === undefined || /^[efghGH]$/.test(following.next?.spaced ? "" : (following.next?.text ?? ""));
}

function speaksOfThreads(tokens: readonly Token[]): boolean {
  const numbers = tokens.filter(({ kind }) => kind === "number");
  const [cued, classed] = [
    tokens.some((token) => cues(token, "thread") || cues(token, "threadLimits")),
    numbers.some(startsThreadClass),
  ];
  if (classed && (cued || numbers.every(startsThreadClass))) return true;
  return tokens.some((token) => {
    const size = /^m$/i.test(token.text) ? gluedNumberAfter(token) : undefined;
    if (!size) return false;
    const [diameter, pitched] = [Number(size.text), links(size.next, "times") && Number(size.next?.next?.text) <= 8];
    const couldBeClass = Number.isInteger(diameter) && diameter <= 18;
    // M6 to M8 are everyday hole classes, so they need more to be a thread.
    const alone =
      numbers.length === 1 && (tokens[0]?.senses.command ?? "thread") === "thread" && (diameter < 6 || diameter > 8);
    return (
      classed ||
      pitched ||
      (token.text === "M" && (!couldBeClass || alone)) ||
      (cued && token.previous?.kind !== "number" && size.next?.text !== "/")
    );
  });
}

function speaksOfGears(tokens: readonly Token[]): boolean {
  const graded = tokens.some(({ senses }) => senses.labels.some(({ id }) => id === "grade"));
  const hasSymbol = (letter: RegExp) =>
    tokens.some((token) => letter.test(token.text) && (token.next?.kind === "number" || token.next?.text === "="));
  const named = tokens.some(({ senses }) => senses.sets.some((given) => given.for?.includes("gear")));
  return (
    tokens.some((token) => cues(token, "gear")) || (hasSymbol(/^mn?$/i) && (hasSymbol(/^z$/i) || (named && graded)))
  );
}

export function subjectOf(tokens: readonly Token[]): Subject {
  const gear = speaksOfGears(tokens);
  return {
    oldSystem: tokens.some(({ senses }) => senses.system === "ost" || senses.system === "gb59"),
    thread: !gear && speaksOfThreads(tokens),
    gear,
  };
}

export const isThreadGrade = (token: Token | undefined): boolean =>
  Boolean(token?.subject.thread) && startsThreadClass(token);

export const isThreadLetter = (token: Token | undefined): boolean =>
  token?.subject.thread === true && /^m$/i.test(token.text) && gluedNumberAfter(token) !== undefined;

export const isGearSymbol = ({ subject, text, next }: Token): boolean =>
  subject.gear && /^(mn?|z|b)$/i.test(text) && next?.kind === "number";
