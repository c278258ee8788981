import { isKnown } from "./syntax/token.js";

// Numbers whose role depends on what is asked, and the naming of those that have none.

import type { CommandName } from "../answer/wording/commands.js";
import { COMMON } from "../answer/wording/common.js";
import { SETUP } from "../answer/wording/setup.js";
import type { Span } from "../commands/framework/command.js";
import { INPUTS, type InputKey, keysOf } from "../commands/framework/inputs.js";
import { COMMANDS } from "../commands/registry.js";
import { hasBothParts } from "../commands/shared/pair.js";
import { SIZE_KEY } from "../commands/shared/zones.js";
import { PARTS } from "../core/limits/zone.js";
import { rangeOf } from "../core/numbers.js";
import { inTons } from "./intent/facts.js";
import { allowanceMm, diameterSoFar, setAllowance } from "./roles/allowances.js";
import type { Findings } from "./roles/findings.js";
import { couldBeLength, dimensionOf, leadingQuantity, type Mention } from "./roles/mentions.js";
import { gapBetween, linksAny, REACH } from "./roles/neighbours.js";
import { setQuantity } from "./roles/quantities.js";
import type { Roles } from "./roles/read-roles.js";
import { wordOf } from "./syntax/phrases.js";

type Takes = (key: InputKey) => boolean;

const MOST_NAMED = 6;
const RESTS_ON_LENGTH: readonly CommandName[] = ["press", "joint", "design", "cone"];

const isPlain = (mention: Mention): boolean => !mention.label && !mention.name;

/** Words outside the vocabulary, which make a message prose. */
export const unknownWords = ({ phrases }: Findings) =>
  phrases.filter((phrase) => wordOf(phrase)?.kind === "word" && !isKnown(phrase.token));

function placeForces({ findings, scale }: Roles, takes: Takes): void {
  for (const mention of findings.takeLoose((loose) => isPlain(loose) && dimensionOf(loose) === "force")) {
    const isPress = inTons(mention) ? !findings.has("hold") : findings.has("pressing") && !findings.has("hold");
    const key = takes("press") && (isPress || !takes("F")) ? "press" : "F";
    setQuantity(key, mention, scale, findings);
  }
}

/** A plain ratio goes to the name before it in its clause, however far: `safety factor against slipping 2`. */
function placeRatios({ findings, scale }: Roles, takes: Takes): void {
  for (const mention of findings.loose.filter((loose) => isPlain(loose) && !dimensionOf(loose)).slice(0, MOST_NAMED)) {
    const nearby = findings.phrases.slice(Math.max(0, mention.at - REACH), mention.at);
    const named = nearby.filter(
      ({ at }) => !findings.labelling.has(at) && gapBetween(findings.phrases, at, mention.at),
    );
    const key = (["S", "mu", "nu", "groups"] as const).find(
      (id) =>
        takes(id) &&
        findings.given[id] === undefined &&
        named.some((phrase) => wordOf(phrase)?.senses.labels.some((label) => label.id === id)),
    );
    if (!key || !INPUTS[key].schema.safeParse(leadingQuantity(mention).value).success) continue;
    findings.takeLoose((loose) => loose === mention);
    setQuantity(key, mention, scale, findings);
  }
}

/** A small number with no name of its own is the kind that the message speaks of, or else an interference. */
function placeAllowance({ findings, scale, isAllowance }: Roles, takes: Takes, commands: readonly CommandName[]): void {
  const { given, words } = findings;
  const unnamed = findings.loose.filter((mention) => isPlain(mention) && isAllowance(mention));
  const [first, second] = unnamed;
  if (!first || !takes("i") || given.i || given.clearance || (hasBothParts(given) && !commands.includes("groups")))
    return;
  const [tight, loose] = [findings.asksFor("i"), findings.asksFor("clearance")];
  const key = loose && !tight ? "clearance" : "i";
  const bothEnds = second?.bound !== undefined && second.bound !== first.bound;
  const value = rangeOf(allowanceMm(first, scale, findings).map(Math.abs));
  if ((second && !bothEnds) || (commands.includes("choose") && tight === loose)) {
    findings.askBack({
      title: words.whatIsNumber(findings.typed(first)),
      lines: [words.labelIt],
      at: first,
      fixes: [{ i: value }, { clearance: value }],
    });
  } else if (tight || loose || !hasBothParts(given)) {
    setAllowance(
      key,
      findings.takeLoose((mention) => mention === first || mention === second),
      scale,
      findings,
    );
    if (tight === loose) findings.noteRole(first, key);
  }
}

/** A second size with no name is the length, unless in a sentence it could as well be the hub's outside. */
function placeLength({ findings, scale }: Roles, takes: Takes, commands: readonly CommandName[]): void {
  const { given, words } = findings;
  const diameter = diameterSoFar(findings);
  const prose = unknownWords(findings).length > 0;
  if (diameter === undefined || !takes("l") || (prose && !commands.some((name) => RESTS_ON_LENGTH.includes(name))))
    return;
  const mention = findings.loose.find((candidate) => {
    const plain = isPlain(candidate) && couldBeLength(candidate) && candidate.figure.shape === "single";
    const ratio = plain ? scale.mm(leadingQuantity(candidate)) / diameter : 0;
    return ratio >= 0.1 && ratio <= 10;
  });
  // A size in an earlier sentence than the joint's own is part of the story.
  const jointAt = findings.phrases.find(({ start }) => start === findings.spans.d?.start)?.sentence ?? 0;
  if (!mention || (mention.sentence < jointAt && !mention.noun && given.l !== undefined)) return;
  const mm = scale.mm(leadingQuantity(mention));
  const open = (["l", "D"] as const).filter(
    (key) => given[key] === undefined && (key === "l" || (prose && mm > 1.15 * diameter)),
  );
  const [key] = open;
  const driven = dimensionOf(mention) !== undefined && linksAny(findings.phrases[mention.at + 1], "into", "onto");
  const sure =
    key === "l" && !mention.noun && (driven || (open.length === 1 && (!prose || dimensionOf(mention) !== undefined)));
  if (sure) {
    findings.takeLoose((candidate) => candidate === mention);
    setQuantity("l", mention, scale, findings);
    findings.noteRole(mention, "l");
  } else if (key) {
    const fixes = open.map((name) => ({ [name]: mm }));
    findings.askBack({
      title: words.whatIsNumber(findings.typed(mention)),
      lines: [words.labelIt],
      at: mention,
      fixes,
    });
  }
}

/** A measured size that belongs to neither part would change the answer, so it is asked about. */
function askAboutStraySize(findings: Findings, takes: Takes): void {
  const { given, spans, words } = findings;
  if (!given.readings || !spans.readings || takes("readings") || !takes("hole")) return;
  const size = rangeOf(given.readings);
  const fixes = PARTS.map((part) => ({ [SIZE_KEY[part]]: size }));
  findings.askBack({ title: words.whichPart(findings.typed(spans.readings)), at: spans.readings, fixes });
}

/** No number is dropped in silence; nor, in a `name=value` question, a word. */
export function nameUnused(findings: Findings, takes: Takes): void {
  const { given, spans, phrases, language } = findings;
  const hasDigit = (span: Span) => /\d/.test(findings.text.slice(span.start, span.end));
  const used = new Set(
    keysOf(given)
      .filter(takes)
      .map((key) => spans[key]?.start),
  );
  const surplus = keysOf(given).flatMap((key) => {
    const span = spans[key];
    const harmless = INPUTS[key].quiet || key === "hub" || key === "shaft";
    return span && !used.has(span.start) && (!harmless || (hasDigit(span) && !INPUTS[key].quiet)) ? span : [];
  });
  const unknown = unknownWords(findings);
  const terse =
    unknown.length <= 2 &&
    phrases.filter((phrase) => phrase.type === "amount" && phrase.name?.next?.text === "=").length >= 2;
  const words = unknown.filter((phrase) => hasDigit(phrase) || (terse && phrase.token.text.length > 3));
  const unused = [...findings.unused, ...findings.loose, ...surplus, ...words].sort((a, b) => a.start - b.start);
  const typed = [...new Set(unused.map((span) => findings.typed(span)))];
  if (typed.length === 0) return;
  const listed =
    typed.length > MOST_NAMED ? [...typed.slice(0, MOST_NAMED), `… (+${typed.length - MOST_NAMED})`] : typed;
  findings.note(SETUP[language].notUsed(COMMON[language].list(listed)), "unused-input");
}

export function settleLeftovers(roles: Roles, commands: readonly CommandName[]): void {
  const takes: Takes = (key) => commands.some((name) => COMMANDS[name].inputs.includes(key));

  placeForces(roles, takes);
  placeRatios(roles, takes);
  placeAllowance(roles, takes, commands);
  placeLength(roles, takes, commands);
  askAboutStraySize(roles.findings, takes);
  nameUnused(roles.findings, takes);
}
