import { hasBothParts } from "../../commands/shared/pair.js";
import { systemOfFit } from "../../core/limits/classes.js";
import { isElement } from "../elements/which-element.js";

// The command follows from what is asked and what is given.

import type { CommandName } from "../../answer/wording/commands.js";
import type { Application } from "../../core/limits/advice.js";
import { unknownWords } from "../leftovers.js";
import type { Findings } from "../roles/findings.js";
import { isRound } from "../roles/fit-sizes.js";
import { MATERIAL_PROPERTIES } from "../roles/materials.js";
import { linksAny } from "../roles/neighbours.js";
import type { Phrase } from "../syntax/phrases.js";
import { isBreak, wordOf } from "../syntax/phrases.js";
import type { Facts } from "./facts.js";
import { jointAsks } from "./joint-asks.js";
import { topicOf } from "./topic.js";

export interface Intent {
  readonly commands: readonly CommandName[];
  /** Whether words asked for it, as against the inputs merely allowing it. */
  readonly asked: boolean;
}

const asked = (...commands: CommandName[]): Intent => ({ commands, asked: true });
const implied = (...commands: CommandName[]): Intent => ({ commands, asked: false });

/** `how much interference`, `过盈取多少`: the amount is what is wanted. */
const asksHowTight = (findings: Findings): boolean =>
  findings
    .asking("howMuch", "whatSize")
    .some(({ at }) =>
      [at - 1, at + 1, at + 2].some((near) =>
        wordOf(findings.phrases[near])?.senses.labels.some(({ id }) => ["i", "over", "under"].includes(id)),
      ),
    );

const namesPart = ({ phrases }: Findings): boolean => phrases.some((phrase) => wordOf(phrase)?.senses.noun);

/** A command's name at the start is the command, unless a sentence merely begins with that word. */
function leadingCommand(findings: Findings, facts: Facts): CommandName | undefined {
  const { phrases, given } = findings;
  const command = wordOf(phrases[0])?.senses.command;
  const named = phrases.some((phrase) => phrase.type !== "word" && phrase.name?.next?.text === "=");
  const questioning = findings
    .asking("question", "force", "howHot", "howCold", "whatSize", "whichFit", "torque", "closure")
    .some(({ at }) => at > 0);
  if (isElement(command)) return undefined;
  if (command === "help") return facts.size || facts.seat || unknownWords(findings).length > 3 ? undefined : command;
  if (command === "convert") return given.fit || !facts.explicitZones ? command : "identify";
  if (command === "material" && (facts.size || facts.seat)) return undefined;
  if (command === "fit" && (facts.allowance || facts.reading || facts.load || (facts.application && !given.fit)))
    return undefined;
  if (command === "size" && facts.load) return undefined;
  if (command === "size" && !named && given.fit && !facts.pair) return undefined;
  if (command === "explain" && (given.fit || facts.size)) return undefined;
  if (command === "choose" && !facts.allowance && (facts.load || facts.application)) return undefined;
  if (command === "design" && !named && !facts.load && facts.range) return undefined;
  return !questioning && (named || unknownWords(findings).length <= 2 || command === "advise") ? command : undefined;
}

function wantsConversion(findings: Findings): boolean {
  const { fit, to } = findings.given;
  // `in ISO?`, after an answer.
  if (
    findings.phrases.every(({ type }) => type === "word") &&
    !findings.has("define") &&
    unknownWords(findings).length === 0 &&
    !fit
  )
    return (
      (to !== undefined && findings.phrases.length > 1) || (findings.has("convert") && /\biso\b/i.test(findings.text))
    );
  if (
    !fit ||
    findings.has("force", "howHot", "howCold", "torque", "groups", "judge", "stress") ||
    findings.given.readings
  )
    return false;
  const isIso = systemOfFit(fit) === "iso";
  if (isIso)
    return (
      to !== undefined &&
      (hasBothParts(findings.given) || !findings.asksFor("i", "clearance")) &&
      !findings.given.i &&
      !findings.given.clearance &&
      !findings.given.T
    );
  return to !== undefined || findings.has("convert") || /\biso\b/i.test(findings.text);
}

function wantsSize(findings: Findings, facts: Facts): boolean {
  const { given } = findings;
  if (given.hole && given.shaftSize) return false;
  const endsClause = (next: Phrase | undefined) =>
    !next || isBreak(next) || linksAny(next, "apart") || /^what$/i.test(next.token.text);
  const toWhat = findings.phrases.some(
    (phrase) => linksAny(phrase, "to") && endsClause(findings.phrases[phrase.at + 1]),
  );
  const whatDoICut = findings
    .asking("machining", "turning", "boring")
    .some(
      ({ at }) =>
        /^what$/i.test(findings.phrases[at - 3]?.token.text ?? "") &&
        /^(i|we)$/i.test(findings.phrases[at - 1]?.token.text ?? ""),
    );
  const cutting =
    findings.has("machining", "turning", "boring") &&
    findings.has("question") &&
    (toWhat || whatDoICut) &&
    !findings.has("whatTemperature");
  // One part is measured and the fit is known: only the other part is left to ask about.
  const mateIsLeft =
    facts.pair &&
    findings.partOfD !== undefined &&
    !isRound(given.d ?? 0) &&
    findings.has("question") &&
    !findings.has("judge", "limits", "force", "howHot", "howCold", "torque", "enough");
  if (!findings.has("whatSize") && !cutting && !mateIsLeft) return false;
  // With a class and a round size the answer is its limits; only a measured mate calls for one size.
  const mate = given.hole ?? given.shaftSize ?? given.readings;
  const coded = given.fit !== undefined && findings.phrases.some(({ type }) => type === "code");
  return !coded || (facts.pair && (mate !== undefined || (given.d !== undefined && !isRound(given.d))));
}

function wantsAdvice(findings: Findings, facts: Facts): boolean {
  const { given } = findings;
  const uses = (name: Application) => given.for?.includes(name) ?? false;
  const coded = findings.phrases.some((phrase) => phrase.type === "code" && phrase.classes.length > 1);
  if (facts.allowance || coded || facts.reading || facts.explicitZones > 0 || (given.hole && given.shaftSize))
    return false;
  const roundMetric = given.d === undefined ? !facts.size : given.d % 0.5 === 0;
  if (given.fit?.hole && !given.fit.shaft && findings.has("limits") && !findings.has("whichFit") && uses("dowel"))
    return false;
  if (uses("dowel"))
    return roundMetric && (given.fit !== undefined || findings.has("whichFit", "whatSize", "limits", "question"));
  const runs = findings.asksFor("clearance") && !findings.asksFor("i") && !facts.pair;
  const open =
    findings.has("whichFit") ||
    (findings.has("limits") && !given.fit && !findings.has("whatSize")) ||
    (given.fit !== undefined && (uses("spacer") || uses("cover")));
  return (
    (runs && !given.fit && (facts.application || findings.has("running")) && !findings.has("whatSize")) ||
    (open && (facts.application || findings.has("running")))
  );
}

/** Questions that are about no particular parts. */
function generalIntent(findings: Findings, facts: Facts): Intent {
  const topic = topicOf(findings);
  const bare = findings.phrases.filter((phrase) => !isBreak(phrase)).length === 1;
  if (findings.phrases.some(({ token }) => token.senses.command === "help" && token.text.includes(" ")))
    return implied("help");
  if (facts.material && (!topic || findings.asksFor(...MATERIAL_PROPERTIES))) return implied("material");
  if (topic && (bare || findings.given.grade || findings.has("define", "question"))) return implied("explain");
  if (facts.application && findings.has("question", "request")) return implied("advise");
  return implied();
}

function intentOfGiven(findings: Findings, facts: Facts): Intent {
  const { given } = findings;
  const judged = findings.has("judge");
  if (given.bearing && !facts.reading && !facts.measuredPair)
    return implied(findings.has("pressing") ? "press" : facts.allowance || judged ? "measure" : "bearing");
  if (facts.reading || facts.measuredPair) {
    return {
      commands: ["measure"],
      asked: judged || findings.has("whatType", "whichFit") || findings.asksFor("i", "clearance"),
    };
  }
  if (
    facts.explicitZones > 0 &&
    !given.fit &&
    (findings.has("identify") || (facts.explicitZones === 1 && findings.has("whichFit", "whatType")))
  )
    return asked("identify");
  if (
    given.fit &&
    !facts.pair &&
    facts.size &&
    (judged || findings.has("measured")) &&
    (facts.allowance || !isRound(given.d ?? 0))
  )
    return asked("measure");
  if (facts.allowance && !facts.pair) {
    if (judged || findings.has("whatType")) return asked("measure");
    if (given.joining === "shrink") return implied("heat");
    return implied(
      given.l !== undefined || findings.has("pressing") || findings.loose.length > 1 ? "press" : "measure",
    );
  }
  if (given.fit || facts.pair || facts.explicitZones > 0) {
    return {
      commands: ["fit"],
      asked:
        findings.has("limits", "whatType", "whichFit", "define", "whatSize") ||
        findings.asksFor("i", "clearance") ||
        findings.phrases.some((phrase) => wordOf(phrase)?.senses.bound),
    };
  }
  if (facts.temperature) return implied("heat");
  const wantsGrip = findings.asksFor("i", "over", "under") || given.grip !== undefined || given.joining === "shrink";
  if (
    wantsGrip &&
    (facts.size || findings.has("rule") || (findings.has("question") && !findings.has("define") && namesPart(findings)))
  ) {
    return { commands: ["size"], asked: asksHowTight(findings) || findings.has("rule") };
  }
  if (facts.size)
    return implied(
      facts.application || findings.has("whichFit") || findings.asksFor("clearance")
        ? "advise"
        : findings.has("pressing")
          ? "press"
          : judged
            ? "measure"
            : "fit",
    );
  return generalIntent(findings, facts);
}

export function intentOf(findings: Findings, facts: Facts): Intent {
  const { given } = findings;
  const leading = leadingCommand(findings, facts);
  if (leading) return asked(leading);
  if (wantsConversion(findings)) return asked("convert");

  const abstract = !facts.size && !given.fit && !facts.load && !given.i && !given.clearance && !facts.temperature;
  const topic = abstract ? topicOf(findings) : undefined;
  const defining =
    findings.has("define") &&
    !findings.has("rule", "force", "whichFit", "howHot") &&
    !facts.application &&
    !facts.material;
  if (topic && (defining || topic === "expansion" || topic === "basis" || (topic === "si" && !findings.asksFor("i"))))
    return implied("explain");
  if (
    abstract &&
    facts.material &&
    (findings.asksFor(...MATERIAL_PROPERTIES) ||
      findings.has("property") ||
      (findings.has("growth") && !namesPart(findings)) ||
      (findings.has("howHot") && !facts.allowance && !namesPart(findings)))
  )
    return asked("material");
  if (given.groups !== undefined || (findings.has("groups") && (facts.pair || facts.explicitZones > 0)))
    return asked("groups");
  if (given.taper !== undefined || (findings.has("cone") && (facts.allowance || given.drive !== undefined)))
    return asked("cone");
  const keyed = given.for?.includes("keyed") && facts.application;
  if ((facts.load || given.p !== undefined) && !facts.seat && !keyed) return asked("design");
  if (facts.range && !facts.pair && findings.has("whichFit", "identify") && !facts.load) return asked("choose");
  if (
    wantsAdvice(findings, facts) &&
    !findings.has("force", "howHot", "howCold") &&
    (!findings.has("torque") || (findings.has("whichFit") && !facts.seat))
  )
    return asked("advise");
  if (
    facts.reading &&
    !facts.seat &&
    findings.has("measured") &&
    (findings.has("judge") || (facts.temperature && given.fit))
  )
    return asked("measure");

  const asks = jointAsks(findings, facts);
  const growthOnly = findings.has("growth", "closure") || (findings.has("cooling") && !facts.seat);
  if (!given.bearing && wantsSize(findings, facts) && !(growthOnly && asks.length > 0))
    return asked("size", ...(given.i && !facts.range ? asks : []));
  // A size with no interference yet: the rule of thumb supplies one, and says how hot or how hard.
  if (
    !facts.seat &&
    facts.size &&
    !growthOnly &&
    !facts.temperature &&
    findings.asksFor("i") &&
    asks.length > 0 &&
    asksHowTight(findings)
  )
    return asked("size");
  if (asks.length > 0) return asked(...asks);
  if (
    facts.allowance &&
    !facts.pair &&
    !findings.has("judge") &&
    (findings.has("whichFit") || (facts.range && !findings.has("pressing") && given.l === undefined))
  ) {
    return { commands: ["choose"], asked: findings.has("whichFit", "limits") };
  }
  return intentOfGiven(findings, facts);
}
