// Words that set an input: `dry`, `method=din`, `hub=C45`.
import { INPUTS, type InputKey, isInputKey } from "../../commands/framework/inputs.js";
import { sensesOf } from "../syntax/lexicon.js";
import { type PhraseOf, wordOf } from "../syntax/phrases.js";
import type { Token } from "../syntax/token.js";
import type { Findings } from "./findings.js";
import { materialCalled, type NamedMaterial } from "./materials.js";
import { labelsOfName } from "./mentions.js";
import { usualSide } from "./parts.js";

const YES_OR_NO: Readonly<Record<string, string>> = {
  true: "yes",
  on: "yes",
  y: "yes",
  false: "no",
  off: "no",
  n: "no",
};

function readChoice(key: InputKey, typed: string, phrase: PhraseOf<"setting">, findings: Findings): void {
  const { schema, choices = [] } = INPUTS[key];
  const lower = typed.toLowerCase();
  const spoken = sensesOf(typed);
  const candidates = [
    choices.find((choice) => choice.toLowerCase() === lower),
    Object.hasOwn(YES_OR_NO, lower) && YES_OR_NO[lower],
    spoken?.command,
    ...(spoken?.sets ?? []).map((given) => given[key]),
    lower.split("+"),
  ];
  const parsed = candidates.map((candidate) => schema.safeParse(candidate)).find(({ success }) => success);
  if (parsed?.data !== undefined) {
    findings.set(key, parsed.data, phrase);
    return;
  }
  const { words } = findings;
  findings.askBack({
    title: words.unknownChoice(findings.nameOf(key), typed),
    lines: [words.choices(choices.join(", "))],
    at: phrase.value,
    fixes: [{}],
  });
}

function inputNamed(name: Token): InputKey | undefined {
  const id = labelsOfName(name)[0]?.id;
  if (id === "OD" || id === "ID") return "d";
  return id && isInputKey(id) ? id : undefined;
}

function readSetting(phrase: PhraseOf<"setting">, findings: Findings): NamedMaterial[] {
  const { name, value, at } = phrase;
  const [key, typed] = [name.text.toLowerCase(), findings.typed(value)];
  const spoken = sensesOf(typed);
  const input = inputNamed(name);
  const designated = name.next?.next?.senses.sets.find((given) => given.bearing);
  if (designated) findings.adopt(designated, value);
  else if (isInputKey(key) && INPUTS[key].choices) readChoice(key, typed, phrase, findings);
  else if (name.senses.noun || key === "material" || key === "材料") {
    const side = name.senses.noun && usualSide(name.senses.noun);
    return [{ at, start: value.start, end: value.end, word: materialCalled(typed) ?? {}, side }];
  } else if (spoken?.sets.some((given) => given.joining)) for (const given of spoken.sets) findings.adopt(given, value);
  else if (input)
    findings.askBack({
      title: findings.words.notANumber(findings.nameOf(input)),
      at: phrase,
      missing: input,
      fixes: [{}],
    });
  else if (!/^units?$/.test(key) && !spoken?.namedFit) findings.unused.push(phrase);
  return [];
}

/** A thread's size and classes add up to one code, unless they contradict each other. */
function addThreadPiece(phrase: PhraseOf<"thread">, findings: Findings): void {
  const [earlier, span] = [findings.given.thread, findings.spans.thread];
  const clashes = (["diameter", "internal", "external"] as const).some(
    (key) => earlier?.[key] && phrase.code[key] && earlier[key] !== phrase.code[key],
  );
  if (clashes) findings.set("thread", { ...earlier, pitch: undefined, ...phrase.code }, phrase);
  else
    findings.replace("thread", { ...earlier, ...phrase.code }, { start: span?.start ?? phrase.start, end: phrase.end });
}

/** `l=` with nothing after it must not fall back on a default in silence. */
function checkEmptyNames(findings: Findings): void {
  for (const phrase of findings.phrases) {
    const [name, next] = [wordOf(phrase), findings.phrases[phrase.at + 1]];
    const key = name && wordOf(next)?.text === "=" && inputNamed(name);
    if (key && next && name.next?.next?.text !== "?") {
      findings.askBack({
        title: findings.words.noValue(findings.nameOf(key)),
        at: { start: phrase.start, end: next.end },
        missing: key,
        fixes: [{}],
      });
    }
  }
}

/** Reads every setting, and returns those that name a material. */
export function readSettings(findings: Findings): NamedMaterial[] {
  const materials = findings.phrases.flatMap((phrase) =>
    phrase.type === "setting" ? readSetting(phrase, findings) : [],
  );
  for (const phrase of findings.phrases) {
    for (const given of wordOf(phrase)?.senses.sets ?? []) {
      if (given.bearing) findings.set("bearing", given.bearing, phrase);
      else if (given.class) findings.set("class", given.class, phrase);
      else if (given.characteristic) findings.set("characteristic", given.characteristic, phrase);
      else findings.adopt(given, phrase);
    }
    if (phrase.type === "thread") addThreadPiece(phrase, findings);
  }
  checkEmptyNames(findings);
  return materials;
}
