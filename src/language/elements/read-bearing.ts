import { BEARING } from "../../answer/wording/bearing.js";
import { PRECISION_MARKS, type Precision, type Rotation } from "../../core/elements/bearings.js";
import { leadingQuantity, type Mention } from "../roles/mentions.js";
import { gapBetween, linksAny, wordsWhere } from "../roles/neighbours.js";
import { pairUp } from "../roles/pairing.js";
import type { Roles } from "../roles/read-roles.js";
import type { Phrase, PhraseOf } from "../syntax/phrases.js";
import { cues } from "../syntax/token.js";
import { productOf, saidAs, take, takeLabelled, takeUnnamed, unnamedSizes } from "./element-sizes.js";

/** Not `turn`, which a lathe does to the seat. */
const TURNS = /^(turns|revolves?|revolving|转)$/i;

/** `outer ring rotates`, `stationary shaft`, `外圈旋转`: which ring turns, from the part that a word of motion is beside. */
function rotationOf({ findings, parts }: Roles): Rotation | undefined {
  const { phrases } = findings;
  const sideOf = ({ token }: Phrase) => {
    if (
      cues(token, "outerRing") ||
      token.senses.noun === "outer" ||
      /^(outer|wheel|roller|tube|shell|sleeve|筒|滚筒)s?$/i.test(token.text)
    )
      return "outer";
    return cues(token, "innerRing") || token.senses.noun === "shaft" || /^inner$/i.test(token.text)
      ? "inner"
      : undefined;
  };
  const rings = wordsWhere(phrases, () => true).filter(sideOf);
  const motions = wordsWhere(
    phrases,
    (token) => cues(token, "running") || cues(token, "stationary") || TURNS.test(token.text),
  );
  const pairs = pairUp(motions, rings, (motion, ring) => {
    const gap = gapBetween(phrases, motion.at, ring.at);
    return gap?.every((phrase) => !linksAny(phrase, "onto", "into", "and", "apart")) ? 4 - gap.length : 0;
  });
  const [found] = [...pairs].reverse();
  if (found) return (sideOf(found[1]) === "outer") === cues(found[0].token, "stationary") ? "inner" : "outer";
  // An idler runs on a dead shaft.
  const idler = parts.find(({ at }) => phrases[at]?.token.senses.sets.some((given) => given.for?.includes("idler")));
  if (idler) findings.note(findings.words.readAs(idler.word, BEARING[findings.language].rotation.outer.toLowerCase()));
  return idler && "outer";
}

/** `P5` beside a bearing is its class, unless the question has a housing that it could be for. */
export function precisionIn(code: PhraseOf<"code">, { parts }: Roles): Precision | undefined {
  const [written, second] = code.classes;
  const ofHousing =
    code.name?.senses.noun ??
    parts.find(({ at, noun }) => Math.abs(at - code.at) <= 2 && (noun === "outer" || noun === "hole"));
  return written?.letters !== "P" || second || ofHousing ? undefined : PRECISION_MARKS[`P${written.grade}`];
}

export function readBearing(roles: Roles): void {
  const { findings } = roles;
  const { given, phrases } = findings;
  const [bore, outside, width] = productOf(roles);
  for (const [key, mention] of [
    ["d", bore],
    ["D", outside],
    ["l", width],
  ] as const)
    take(roles, key, mention);
  takeLabelled(roles, "d", "ID");
  takeLabelled(roles, "D", "OD");
  takeLabelled(roles, "l", "b");
  const inHousing = (mention: Mention) =>
    [-1, 1].some((step) => phrases[mention.at + step]?.token.senses.noun === "outer") || mention.noun === "outer";
  take(roles, "D", unnamedSizes(roles).find(inHousing));
  takeUnnamed(roles, given.d === undefined ? "d" : "D");
  const grade = findings.takeLoose(
    (mention) => mention.label === "grade" && [0, 5, 6].includes(leadingQuantity(mention).value),
  )[0];
  if (grade) given.precision ??= PRECISION_MARKS[`P${leadingQuantity(grade).value}`];
  given.type ??= given.bearing ? undefined : saidAs(roles, [["cylindrical", /(^|, )roller( ,|$)/i]] as const);
  given.rotating ??= rotationOf(roles);
  given.load ??= saidAs(roles, [
    ["light", /\b(light|lightly|low load)\b|轻(载|负荷)/i],
    ["shock", /(?<!no |without )\b(shock|impact)|(?<!无)冲击/i],
    ["heavy", /\b(heavy|heavily|high load)\b|重(载|负荷)/i],
    ["normal", /\b(normal|moderate|medium) load|正常(载荷|负荷)/i],
  ] as const);
}

/** Which of its seats a question about pressing, heating or checking a bearing means. */
export function finishBearingSeat(roles: Roles): void {
  const { findings, parts } = roles;
  const { given } = findings;
  if (given.bearing === undefined) return;
  const [inHousing, onShaft] = [
    parts.some(({ noun }) => noun === "outer") || findings.has("outerRing"),
    parts.some(({ noun }) => noun === "shaft") || findings.has("innerRing"),
  ];
  if (inHousing !== onShaft) given.seat ??= inHousing ? "housing" : "shaft";
}
