import { unitOf } from "../../answer/units.js";
import { wordOf } from "../syntax/phrases.js";
import { cues } from "../syntax/token.js";

// The questions that can be asked of one joint, of which a message may hold several.

import type { CommandName } from "../../answer/wording/commands.js";
import type { Given } from "../../commands/framework/inputs.js";
import { sortedBy } from "../../core/numbers.js";
import type { Findings } from "../roles/findings.js";
import { MATERIAL_PROPERTIES } from "../roles/materials.js";
import type { Cue } from "../vocabulary/meaning.js";
import type { Facts } from "./facts.js";

/** Where in the message a command is asked for; none if it is not. */
type Ask = (findings: Findings, facts: Facts) => number | undefined;

const placeOf = (findings: Findings, ...cues: Cue[]): number | undefined => findings.asking(...cues)[0]?.at;
/** Asked for by what is given, rather than by a word. */
const IMPLIED = 1e6;

/** Both parts at one temperature, in service or to part them, as against one of them heated to join. */
function isAboutService(findings: Findings, facts: Facts): boolean {
  const joining = findings.has("cooling", "howCold") || findings.given.oven !== undefined;
  const warmingBoth =
    findings.has("together") && findings.has("heating", "howHot") && findings.has("whatTemperature", "howHot");
  const unlike = facts.material && findings.given.hub !== findings.given.shaft;
  if (findings.has("release") || (warmingBoth && unlike && !joining)) return facts.seat;
  return (
    facts.seat &&
    facts.temperature &&
    !joining &&
    !findings.has("howHot") &&
    (findings.has("service") || (!findings.has("heating", "enough") && findings.given.joining !== "shrink"))
  );
}

const press: Ask = (findings, facts) => {
  if (
    findings.has("hold") &&
    !findings.has("pressing") &&
    findings.asking("force").every(({ token }) => !/press|压/i.test(token.text))
  )
    return undefined;
  // `kN to press on?`: a unit of force with no number asks for one.
  const bareUnit = findings.phrases.find((phrase) => {
    const unit = wordOf(phrase)?.senses.unit;
    return unit && unitOf(unit).dimension === "force" && phrase.token.text.length > 1 && findings.has("pressing");
  });
  return (
    placeOf(findings, "force") ??
    bareUnit?.at ??
    (facts.press && facts.seat && !findings.has("whatSize") ? IMPLIED : undefined)
  );
};

const heat: Ask = (findings, facts) => {
  if (isAboutService(findings, facts)) return undefined;
  const cooling = findings.has("cooling", "howCold");
  const warming = findings.has("heating") || (findings.given.joining === "shrink" && !cooling);
  if (findings.has("howHot")) return placeOf(findings, "howHot") ?? IMPLIED;
  if (findings.has("howCold")) return undefined;
  const ofHub = findings
    .asking("whatTemperature")
    .some(({ at }) => [at - 1, at + 2, at + 3].some((near) => findings.phrases[near]?.token.senses.noun === "outer"));
  if (findings.asks("whatTemperature") && (warming || !cooling || ofHub)) return placeOf(findings, "whatTemperature");
  if (!facts.seat && !cooling && findings.has("growth", "closure") && (warming || facts.temperature)) return IMPLIED;
  return warming &&
    (facts.temperature ||
      findings.given.oven !== undefined ||
      (findings.has("heating") && !findings.has("force", "torque") && (facts.pair || !findings.has("whatSize"))))
    ? IMPLIED
    : undefined;
};

const cool: Ask = (findings, facts) => {
  if (isAboutService(findings, facts)) return undefined;
  if (findings.has("howCold")) return placeOf(findings, "howCold") ?? IMPLIED;
  return findings.has("cooling") && heat(findings, facts) === undefined ? IMPLIED : undefined;
};

const joint: Ask = (findings, facts) => {
  const thermal = findings.has("heating", "cooling", "howHot", "howCold") || facts.temperature;
  const deforms = !thermal && findings.has("closure", "growth");
  const asked = placeOf(findings, "torque", "pressure", "stress", "liftOff");
  const holds = findings
    .asking("hold")
    .some(({ token }) => !/^slip$/i.test(token.text) || (facts.seat && !thermal && findings.asksFor("F")));
  if (asked !== undefined && (facts.seat || !findings.asksFor(...MATERIAL_PROPERTIES) || facts.size)) return asked;
  if (deforms || isAboutService(findings, facts)) return IMPLIED;
  return facts.seat &&
    (facts.load ||
      findings.given.n !== undefined ||
      (holds && !findings.has("whichFit", "judge", "whatSize") && !thermal))
    ? IMPLIED
    : undefined;
};

export function jointAsks(findings: Findings, facts: Facts): CommandName[] {
  const asks = [
    ["press", press],
    ["heat", heat],
    ["cool", cool],
    ["joint", joint],
  ] as const;
  const found = asks.flatMap(([command, ask]) => {
    const at = ask(findings, facts);
    return at === undefined ? [] : { command, at };
  });
  return sortedBy(found, ({ at }) => at).map(({ command }) => command);
}

/** The result that a joint's answer should lead with. */
export function focusOf(findings: Findings, facts: Facts): Given["find"] {
  if (findings.has("liftOff")) return "speed";
  if (isAboutService(findings, facts) && (findings.asks("whatTemperature", "howHot", "howCold") || !facts.temperature))
    return "release";
  if (findings.has("closure") && !facts.temperature) return "closure";
  if (findings.has("growth") && !facts.temperature) return "growth";
  const first = findings.asking("torque", "hold", "pressure", "stress")[0]?.token;
  return cues(first, "pressure") ? "pressure" : cues(first, "stress") ? "stress" : undefined;
}
