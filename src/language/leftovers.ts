// Numbers whose role depends on what is asked, and the naming of those that have none.
import type { CommandName } from "../answer/wording/commands.js";
import { COMMON } from "../answer/wording/common.js";
import { SETUP } from "../answer/wording/setup.js";
import type { Span } from "../commands/framework/command.js";
import { INPUTS, type InputKey, keysOf } from "../commands/framework/inputs.js";
import { COMMANDS } from "../commands/registry.js";
import { hasBothParts } from "../commands/shared/pair.js";
import { diameterSoFar, setAllowance } from "./roles/allowances.js";
import type { Findings } from "./roles/findings.js";
import { couldBeLength, dimensionOf, leadingQuantity, type Mention } from "./roles/mentions.js";
import { setQuantity } from "./roles/quantities.js";
import type { Roles } from "./roles/read-roles.js";
import { wordOf } from "./syntax/phrases.js";
import { isKnown } from "./syntax/tokens.js";

type Takes = (key: InputKey) => boolean;

const MOST_NAMED = 6;

const isPlain = (mention: Mention): boolean => !mention.label && !mention.name;

/** Words outside the vocabulary, which make a message prose. */
export const unknownWords = ({ phrases }: Findings) =>
  phrases.filter((phrase) => wordOf(phrase)?.kind === "word" && !isKnown(phrase.token));

function placeForces({ findings, scale }: Roles, takes: Takes): void {
  for (const mention of findings.takeLoose((loose) => isPlain(loose) && dimensionOf(loose) === "force")) {
    const inTons = ["t", "ton", "USton"].includes(leadingQuantity(mention).unit ?? "");
    const key = takes("press") && (inTons || !takes("F")) ? "press" : "F";
    setQuantity(key, mention, scale, findings);
  }
}

/** `press force 80 100 0.06`: the small number is the interference and the second size the length. */
function placeLengths({ findings, scale, isAllowance }: Roles, takes: Takes): void {
  const { given } = findings;
  const small = findings.loose.find((mention) => isPlain(mention) && isAllowance(mention));
  if (small && takes("i") && !given.i && !given.clearance && !hasBothParts(given)) {
    findings.takeLoose((mention) => mention === small);
    setAllowance("i", [small], scale, findings);
    findings.noteRole(small, "i");
  }
  const diameter = diameterSoFar(findings);
  if (diameter === undefined || given.l !== undefined || !takes("l") || unknownWords(findings).length > 0) return;
  const length = findings.loose.find((mention) => {
    const plain = isPlain(mention) && couldBeLength(mention) && mention.figure.shape === "single" && !mention.noun;
    const ratio = plain ? scale.mm(leadingQuantity(mention)) / diameter : 0;
    return ratio >= 0.1 && ratio <= 10;
  });
  if (!length) return;
  findings.takeLoose((mention) => mention === length);
  setQuantity("l", length, scale, findings);
  findings.noteRole(length, "l");
}

/** No number is dropped in silence; nor, in a `name=value` question, a word. */
function nameUnused(findings: Findings, takes: Takes): void {
  const { given, spans, phrases, language } = findings;
  const hasDigit = (span: Span) => /\d/.test(findings.text.slice(span.start, span.end));
  const used = new Set(
    keysOf(given)
      .filter(takes)
      .map((key) => spans[key]),
  );
  const surplus = keysOf(given).flatMap((key) => {
    const span = spans[key];
    const harmless = INPUTS[key].quiet || key === "hub" || key === "shaft";
    return span && !used.has(span) && (!harmless || (hasDigit(span) && !INPUTS[key].quiet)) ? span : [];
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
  const { findings } = roles;
  const [material, span] = [findings.given.hub ?? findings.given.shaft, findings.spans.hub ?? findings.spans.shaft];
  if (takes("material") && material && span) findings.replace("material", material, span);
  placeForces(roles, takes);
  placeLengths(roles, takes);
  nameUnused(roles.findings, takes);
}
