import type { Warning, WarningCode } from "../../answer/answer.js";
import type { Language } from "../../answer/language.js";
import { INPUT_NAMES } from "../../answer/wording/inputs.js";
import { READING } from "../../answer/wording/reading.js";
import type { Span } from "../../commands/framework/command.js";
import { type Given, INPUTS, type InputKey, type InputValues, keysOf } from "../../commands/framework/inputs.js";
import type { Trouble } from "../../commands/framework/problem.js";
import type { MemberName } from "../../commands/shared/members.js";
import { type Phrase, wordOf } from "../syntax/phrases.js";
import { cues } from "../syntax/token.js";
import type { Cue, LabelId } from "../vocabulary/meaning.js";
import type { Mention } from "./mentions.js";

const LONGEST_QUOTATION = 40;
const MOST_NOTES = 8;

/** What has been made of a question so far. Each step of the reading adds to it. */
export class Findings {
  readonly given: Given = {};
  readonly spans: Partial<Record<InputKey, Span>> = {};
  readonly notes: Warning[] = [];
  readonly cues: ReadonlySet<Cue>;
  /** Numbers still without a role. Those left at the end are named as unused. */
  loose: Mention[] = [];
  readonly unused: Span[] = [];
  /** Where the words stand that name a number, and so ask nothing: `torque` in `torque 400 Nm`. */
  readonly labelling = new Set<number>();
  /** The part whose size became `d`, if the question named one. */
  partOfD: MemberName | undefined;
  /** Set when an interference or clearance came with only its least or its greatest value. */
  openEnded: "i" | "clearance" | undefined;
  trouble: Trouble | undefined;
  readonly words;

  constructor(
    readonly text: string,
    readonly phrases: readonly Phrase[],
    readonly language: Language,
  ) {
    this.words = READING[language];
    const found = new Set<Cue>();
    for (const phrase of phrases) for (const cue of wordOf(phrase)?.senses.cues ?? []) found.add(cue);
    this.cues = found;
  }

  has(...cues: Cue[]): boolean {
    return cues.some((cue) => this.cues.has(cue));
  }

  /** The words with one of these cues that do not merely name a number. */
  asking(...wanted: Cue[]): Phrase[] {
    if (!this.has(...wanted)) return [];
    return this.phrases.filter(
      (phrase) => !this.labelling.has(phrase.at) && wanted.some((cue) => cues(wordOf(phrase), cue)),
    );
  }

  asks(...wanted: Cue[]): boolean {
    return this.asking(...wanted).length > 0;
  }

  /** Whether a quantity is named with no number, as in `how much interference`. */
  asksFor(...ids: LabelId[]): boolean {
    return this.phrases.some(
      (phrase) => !this.labelling.has(phrase.at) && wordOf(phrase)?.senses.labels.some(({ id }) => ids.includes(id)),
    );
  }

  typed({ start, end }: Span): string {
    const text = this.text.slice(start, end).replaceAll("\n", " ");
    return text.length > LONGEST_QUOTATION ? `${text.slice(0, LONGEST_QUOTATION)}…` : text;
  }

  nameOf(key: InputKey): string {
    return INPUT_NAMES[this.language][key];
  }

  /** Gives an input its value. A second, different value is a question back. */
  set<Key extends InputKey>(key: Key, value: InputValues[Key], span: Span): void {
    const [earlier, earlierSpan] = [this.given[key], this.spans[key]];
    if (earlier === undefined) this.replace(key, value, span);
    else if (JSON.stringify(earlier) !== JSON.stringify(value)) {
      this.askBack({
        title: this.words.twice(this.nameOf(key)),
        lines: [this.words.twiceWhy(this.typed(earlierSpan ?? span), this.typed(span))],
        at: span,
        fixes: [{}, { [key]: value }],
      });
    }
  }

  replace<Key extends InputKey>(key: Key, value: InputValues[Key], span: Span): void {
    this.given[key] = value;
    this.spans[key] = span;
  }

  /** Takes inputs from a word. Lists grow; otherwise the first word stands, since prose repeats itself loosely. */
  adopt(given: Given, span: Span): void {
    const take = <Key extends InputKey>(key: Key) => {
      const [earlier, value] = [this.given[key], given[key]];
      const merged =
        Array.isArray(earlier) && Array.isArray(value) ? [...new Set([...earlier, ...value])] : (earlier ?? value);
      this.replace(key, INPUTS[key].schema.parse(merged), this.spans[key] ?? span);
    };
    for (const key of keysOf(given)) take(key);
  }

  remove(key: InputKey): void {
    delete this.given[key];
    delete this.spans[key];
  }

  /** Removes and returns the loose numbers that pass a test. */
  takeLoose(test: (mention: Mention) => boolean): Mention[] {
    const taken = new Set(this.loose.filter(test));
    this.loose = this.loose.filter((mention) => !taken.has(mention));
    return [...taken];
  }

  note(text: string, code: WarningCode = "reading"): void {
    const full = code !== "unused-input" && this.notes.length >= MOST_NOTES;
    if (!full && !this.notes.some((note) => note.text === text)) this.notes.push({ code, text });
  }

  noteRole(span: Span, key: InputKey): void {
    this.note(this.words.readAs(this.typed(span), this.words.the(this.nameOf(key))));
  }

  /** Only the first is asked: one short question back. */
  askBack(trouble: Omit<Trouble, "status">): void {
    this.trouble ??= { status: "ask", ...trouble };
  }
}
