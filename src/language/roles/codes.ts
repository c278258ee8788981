// Classes and fits: which part each class is for.
import { className, type FitCode, fitName, systemOfFit } from "../../core/limits/classes.js";
import { ISO_LETTERS, isoCode } from "../../core/limits/iso286.js";
import { isoFitNamed, NAMED_FITS } from "../../core/limits/preferred-fits.js";
import { type ClassCode, PARTS, type Part } from "../../core/limits/zone.js";
import type { WrittenClass } from "../../core/systems/spelling.js";
import { sensesOf } from "../syntax/lexicon.js";
import { type Phrase, type PhraseOf, wordOf } from "../syntax/phrases.js";
import type { Findings } from "./findings.js";
import { pairUp } from "./pairing.js";
import { closeness, type NamedPart, onlyPart, usualSide } from "./parts.js";
import { namedSystems, readOtherSystem } from "./systems.js";

type Code = PhraseOf<"code">;

const writtenPart = ({ letters }: WrittenClass): Part => (/^[A-Z]/.test(letters) ? "hole" : "shaft");
const asPart = (part: Part, { letters, grade }: WrittenClass): ClassCode => isoCode(part, letters, grade);

/** `d10` is a diameter, unless the question has another. */
export function diameterFromClass(phrases: readonly Phrase[]): Phrase[] {
  const hasDiameter = phrases.some(
    (phrase) =>
      phrase.type === "amount" && (!phrase.name || phrase.name.senses.noun || /^[dDØ]$/.test(phrase.name.text)),
  );
  const alone = phrases.filter((phrase) => phrase.type !== "word").length === 1;
  const found =
    hasDiameter || alone
      ? undefined
      : phrases.find(
          (phrase) =>
            phrase.type === "code" &&
            !phrase.name &&
            phrase.classes.length === 1 &&
            phrase.classes[0]?.grade !== "" &&
            /^d$/i.test(phrase.token.text),
        );
  return phrases.map((phrase): Phrase => {
    const digits = phrase === found && phrase.token.next?.text;
    return digits
      ? {
          ...phrase,
          type: "amount",
          name: phrase.token,
          figure: { shape: "single", values: [{ value: Number(digits), digits }] },
        }
      : phrase;
  });
}

function readPair(first: WrittenClass, second: WrittenClass, code: Code, findings: Findings): FitCode {
  const reversed = writtenPart(first) === "shaft" && writtenPart(second) === "hole";
  const [hole, shaft] = reversed ? [second, first] : [first, second];
  const fit = { hole: asPart("hole", hole), shaft: asPart("shaft", shaft) };
  if (writtenPart(first) === writtenPart(second))
    findings.note(findings.words.swappedCase(findings.typed(code), fitName(fit)));
  return fit;
}

/** The part that the words say a class is for, where they leave no doubt. */
function spokenParts(codes: readonly Code[], parts: readonly NamedPart[], phrases: readonly Phrase[]): Map<Code, Part> {
  const pairs = pairUp(codes, parts, (code, part) =>
    code.classes.length === 1 ? closeness(code.at, part, phrases) - 4 : 0,
  );
  const spoken = new Map<Code, Part>();
  for (const code of codes) {
    const part = pairs.get(code);
    const plain = part && (part.noun === "hole" || part.noun === "shaft");
    const contested = codes.length === 1 && parts.some(({ side }) => side !== part?.side);
    const side = code.name?.senses.noun
      ? usualSide(code.name.senses.noun)
      : plain && !contested
        ? part.side
        : undefined;
    if (side) spoken.set(code, side === "hub" ? "hole" : "shaft");
  }
  return spoken;
}

function readClass(written: WrittenClass, spoken: Part | undefined, findings: Findings): FitCode {
  const code = asPart(spoken ?? writtenPart(written), written);
  if (code.part !== writtenPart(written))
    findings.note(findings.words.swappedCase(written.letters + written.grade, className(code)));
  return { [code.part]: code };
}

function addClasses(fit: FitCode, phrase: Phrase, findings: Findings): void {
  const [earlier, span] = [findings.given.fit, findings.spans.fit];
  const clashes = PARTS.some(
    (part) => earlier?.[part] && fit[part] && className(earlier[part]) !== className(fit[part]),
  );
  if (clashes || !earlier || !span) findings.set("fit", fit, phrase);
  else findings.replace("fit", { ...earlier, ...fit, eitherPart: undefined }, { start: span.start, end: phrase.end });
}

/** A named fit stands only where no code or sizes say better. */
export function readNamedFit(findings: Findings): void {
  const { given, phrases } = findings;
  if ((given.fit?.hole && given.fit.shaft) || (systemOfFit(given.fit) ?? "iso") !== "iso") return;
  for (const phrase of phrases) {
    const name = (phrase.type === "setting" ? sensesOf(findings.typed(phrase.value)) : wordOf(phrase)?.senses)
      ?.namedFit;
    if (!name || given.i || given.clearance || (given.hole && given.shaftSize)) continue;
    const fit = isoFitNamed(NAMED_FITS[name][given.basis === "shaft" || given.fit?.shaft?.symbol === "h" ? 1 : 0]);
    const contradicts = PARTS.some(
      (part) => given.fit?.[part] && fit[part] && className(given.fit[part]) !== className(fit[part]),
    );
    if (!contradicts) findings.replace("fit", fit, phrase);
    return;
  }
}

export function readCodes(codes: readonly Code[], parts: readonly NamedPart[], findings: Findings): void {
  const spoken = spokenParts(codes, parts, findings.phrases);
  const sources = codes.length > 0 ? namedSystems(findings).sources : [];
  const exists = ({ letters }: WrittenClass) => ISO_LETTERS.includes(letters.toLowerCase());
  for (const code of codes) {
    const [first, second] = code.classes;
    const followsSize = findings.phrases[code.at - 1]?.type === "amount" && findings.phrases.length <= 4;
    if (!first) continue;
    const other = readOtherSystem(
      code.classes,
      spoken.get(code) ?? (codes.length === 1 ? onlyPart(parts) : undefined),
      sources,
      findings,
    );
    if (other) addClasses(other, code, findings);
    else if (second) addClasses(readPair(first, second, code, findings), code, findings);
    else if (exists(first) || followsSize || findings.phrases.length === 1)
      addClasses(readClass(first, spoken.get(code), findings), code, findings);
    else findings.unused.push(code);
  }
}
