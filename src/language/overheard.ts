import { systemOfFit } from "../core/limits/classes.js";
import type { Phrase } from "./syntax/phrases.js";
import { cues } from "./syntax/token.js";
import type { Cue } from "./vocabulary/meaning.js";

// Whether a message that was not addressed to us is clearly a question of ours.

import type { Intent } from "./intent/choose-command.js";
import type { Facts } from "./intent/facts.js";
import { unknownWords } from "./leftovers.js";
import type { Findings } from "./roles/findings.js";
import { linksAny } from "./roles/neighbours.js";
import { isBreak, wordOf } from "./syntax/phrases.js";

/** Classes that are as often a thread, a paper size, a steel or a road. */
const EVERYDAY_CODE = /^([AMDP]\d+|H1[13]|[SRTUVXYZBC]\d+)$/;

/** Whether it holds what only a question on fits would: a size, and how the parts fit or what they carry. */
function isAnchored(findings: Findings, facts: Facts, intent: Intent): boolean {
  const { given, spans, text, phrases } = findings;
  const code = spans.fit ? text.slice(spans.fit.start, spans.fit.end) : "";
  // A/C and A/B are everyday abbreviations.
  if (/^[A-Z]\/[A-Z]$/.test(code) && !phrases[0]?.token.subject.oldSystem && !findings.has("limits", "convert"))
    return false;
  const classed =
    (/\d/.test(code) || systemOfFit(given.fit) !== "iso") &&
    code !== "" &&
    (facts.pair || intent.asked || !EVERYDAY_CODE.test(code));
  const specific = given.i ?? given.clearance ?? given.T ?? given.taper;
  // Gloves and boots have sizes too.
  const namesParts =
    phrases.some(({ token }) => token.senses.noun ?? token.senses.material) ||
    given.joining !== undefined ||
    findings.asksFor("i");
  // An oven and a freezer have other uses: with no fit in sight, the question must be about a change of size.
  const isThermal = intent.commands.some((command) => command === "heat" || command === "cool");
  if (isThermal && !facts.seat && !findings.has("growth", "closure")) return false;
  const byWords =
    intent.asked &&
    (namesParts || isThermal) &&
    intent.commands.some((command) => ["size", "advise", "design", "heat", "cool"].includes(command));
  if (given.bearing) return intent.asked;
  return facts.size && (classed || facts.pair || facts.explicitZones > 0 || specific !== undefined || byWords);
}

export function isMeantForUs(findings: Findings, facts: Facts, intent: Intent): boolean {
  if (intent.commands.length === 0 || findings.has("shopTalk") || !isAnchored(findings, facts, intent)) return false;
  const words = findings.phrases.filter((phrase) => wordOf(phrase)?.kind === "word");
  const named = findings.phrases.filter((phrase) => phrase.type !== "word" && phrase.name?.next?.text === "=");
  if (named.length >= 2 || words.length === 0) return true;
  const terse = isTerse(findings);
  const commanded = words[0]?.at === 0 && words[0].token.senses.command === intent.commands[0];
  if (terse && (commanded || findings.asks("force", "limits", "torque", "howHot", "howCold", "whichFit"))) return true;
  return intent.asked && isQuestioning(findings);
}

/** Only words of ours, and none that make a sentence. */
export const isTerse = (findings: Findings): boolean =>
  unknownWords(findings).length === 0 && !findings.phrases.some((phrase) => linksAny(phrase, "is", "article"));

const QUESTION_CUES: readonly Cue[] = ["question", "howHot", "howCold", "whatSize"];

export function isQuestioning(findings: Findings): boolean {
  const opensAsQuestion = findings.phrases.some(
    ({ at, token }) =>
      /^(is|are|will|would|can|does|do|should)$/i.test(token.text) && (at === 0 || isBreak(findings.phrases[at - 1])),
  );
  // In `that is what the print says`, the word asks nothing.
  const asks = ({ token, at }: Phrase) =>
    (QUESTION_CUES.some((cue) => cues(token, cue)) || /\b(what|which|how)\b|多少|多大|什么|几/i.test(token.text)) &&
    !(/^(wh|how)/i.test(token.text) && linksAny(findings.phrases[at - 1], "is"));
  return opensAsQuestion || findings.phrases.some(asks);
}
