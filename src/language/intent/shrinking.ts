import { THERMAL } from "../../answer/wording/thermal.js";
import type { MemberName } from "../../commands/shared/members.js";
import { gapBetween, linksAny } from "../roles/neighbours.js";
import type { NamedPart } from "../roles/parts.js";
import type { Roles } from "../roles/read-roles.js";
import type { Phrase } from "../syntax/phrases.js";
import { wordOf } from "../syntax/phrases.js";
import { cues } from "../syntax/token.js";
import type { Cue } from "../vocabulary/meaning.js";
import type { Facts } from "./facts.js";

/** The part that a verb of heating or cooling is said of: `heat the steel shaft`, `把轴加热`. */
function treatedPart(verb: Phrase, { findings, parts }: Roles): NamedPart | undefined {
  const { phrases, language } = findings;
  const describes = (phrase: Phrase) =>
    phrase.type !== "word" || linksAny(phrase, "article") || phrase.token.senses.material || phrase.token.text === "up";
  const object = parts.find(({ at }) => at > verb.at);
  const bare = verb.token.senses.labels.length === 0 && verb.token.senses.sets.length === 0;
  if (object && bare && gapBetween(phrases, verb.at, object.at)?.every(describes)) {
    return parts.find(({ at }) => at === object.at + 1) ?? object;
  }
  const before = parts.findLast(({ at }) => at < verb.at);
  const placedIn = gapBetween(phrases, before?.at ?? -9, verb.at)?.every((phrase) =>
    linksAny(phrase, "into", "article"),
  );
  return (language === "zh" ? before?.at === verb.at - 1 : placedIn && !bare) ? before : undefined;
}

function warnOfWrongPart(roles: Roles): void {
  const { findings } = roles;
  const words = THERMAL[findings.language];
  const treated = (cue: Cue) =>
    findings.phrases
      .filter((phrase) => cues(wordOf(phrase), cue))
      .slice(0, 4)
      .flatMap((verb) => treatedPart(verb, roles) ?? []);
  const only = (found: readonly NamedPart[], side: MemberName) =>
    found.length > 0 && found.every((part) => part.side === side);
  if (only(treated("heating"), "shaft")) findings.note(words.heatOuter, "wrong-part");
  if (only(treated("cooling"), "hub")) findings.note(words.coolInner, "wrong-part");
}

export function finishShrinking(roles: Roles, facts: Facts): void {
  const { findings, parts } = roles;
  const { given, spans, phrases } = findings;
  if (given.clearance && spans.clearance && (given.i || facts.pair) && given.clearance.min === given.clearance.max) {
    findings.set("gap", given.clearance.max, spans.clearance);
    findings.remove("clearance");
  }
  const bearing = parts.find(({ at, side }) => side === "hub" && cues(phrases[at]?.token, "bearing"));
  if (bearing && !given.hub && findings.has("heating", "howHot", "whatTemperature")) given.hub = "100Cr6";
  if (facts.seat) {
    warnOfWrongPart(roles);
    return;
  }
  if (findings.has("growth", "closure") || (given.joining === "shrink" && findings.has("cooling")))
    given.find ??= "growth";
  // With one part in the question, that is the one that grows, whichever way it is taken.
  const [side, other] = new Set(parts.map((part) => part.side));
  const usual = findings.has("cooling", "howCold") ? "shaft" : "hub";
  if (side && !other && (side !== usual || facts.temperature)) given.part ??= side === "hub" ? "hole" : "shaft";
}
