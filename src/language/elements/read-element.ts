import type { Language } from "../../answer/language.js";
import type { UnitSystem } from "../../answer/units.js";
import { COMMAND_WORDS } from "../../answer/wording/commands.js";
import { COMMON } from "../../answer/wording/common.js";
import { ELEMENTS } from "../../answer/wording/elements.js";
import { FORM_FEATURES, GENERAL_CLASSES, SIZE_FEATURES } from "../../core/elements/general.js";
import { goesByLength } from "../../core/elements/geometric.js";
import { PARALLEL_KEYS } from "../../core/elements/keys.js";
import { classesIn } from "../../core/limits/classes.js";
import { diameterFromClass, readCodes } from "../roles/codes.js";
import { Findings } from "../roles/findings.js";
import { bindLabels } from "../roles/labels.js";
import { takeNumberedMaterials } from "../roles/materials.js";
import { dimensionOf, leadingQuantity, type Mention, mentionsOf } from "../roles/mentions.js";
import { namedParts, onlyPart } from "../roles/parts.js";
import { checkUnits } from "../roles/quantities.js";
import type { Roles } from "../roles/read-roles.js";
import { judgeScale } from "../roles/scale.js";
import { readSettings } from "../roles/settings.js";
import { single } from "../syntax/figures.js";
import type { Phrase, PhraseOf } from "../syntax/phrases.js";
import { cues } from "../syntax/token.js";
import { characteristicSaid, productOf, saidAs, take, takeLabelled, takeUnnamed } from "./element-sizes.js";
import { precisionIn, readBearing } from "./read-bearing.js";
import type { Element } from "./which-element.js";

// The roles of the numbers in a question about an element. There is no joint, so no hub, length or interference.

function readKey(roles: Roles): void {
  const { findings } = roles;
  const { given, phrases } = findings;
  const [width, height] = productOf(roles);
  take(roles, "b", width);
  take(roles, "h", height);
  takeLabelled(roles, "d", "ID", "OD");
  takeLabelled(roles, "b");
  takeLabelled(roles, "h");
  // `8 mm key`, `10 wide`: the key's own width.
  const isWidth = (mention: Mention) =>
    /^(wide|width|宽|宽度)$/i.test(phrases[mention.labelAt ?? -1]?.token.text ?? "") ||
    (!mention.label &&
      cues(phrases[mention.at + 1]?.token, "key") &&
      phrases[mention.at - 1]?.token.senses.noun === undefined &&
      PARALLEL_KEYS.some(({ width }) => width === leadingQuantity(mention).value && width < 20));
  take(roles, "b", given.b === undefined ? findings.loose.find(isWidth) : undefined);
  // In `keyway depth 30 mm shaft` the word before the number is the question.
  for (const mention of findings.loose) {
    if (
      mention.label === "i" ||
      mention.label === "clearance" ||
      phrases[mention.at + 1]?.token.senses.noun === "shaft"
    )
      mention.label = undefined;
  }
  takeUnnamed(roles, "d");
  given.slot ??= saidAs(roles, [
    ["loose", /\b(loose|free|slid(e|es|ing))\b|松|导向|滑/i],
    ["tight", /\b(tight|close|interference|shock|reversing)\b|紧|冲击/i],
    ["normal", /\bnormal\b|正常|一般/i],
  ] as const);
}

const CLASS_WORDS = [
  ["v", /\bvery coarse\b|最粗|\bclass v\b|\bv级/i],
  ["f", /\bfine\b|精密|\bclass f\b|\bf级/i],
  ["m", /\bmedium\b|中等|\bclass m\b|\bm级/i],
  ["c", /\bcoarse\b|粗糙级|\bclass c\b|\bc级/i],
  ...GENERAL_CLASSES.map((name) => [name, new RegExp(`(^| )${name}( |$|级)`)] as const),
] as const;

function readGeneral(roles: Roles): void {
  const { findings } = roles;
  const { given } = findings;
  const characteristic = given.characteristic === "straightness" ? "flatness" : given.characteristic;
  const isAngle = findings.loose.some(
    (mention) => leadingQuantity(mention).unit === "degree" || /度$/.test(findings.typed(mention)),
  );
  given.class ??= saidAs(roles, CLASS_WORDS);
  given.feature ??=
    FORM_FEATURES.find((feature) => feature === characteristic) ??
    (findings.loose.some(({ label }) => label === "radius") ? "radius" : undefined) ??
    saidAs(roles, [
      ["radius", /\b(radius|radii|chamfers?|fillets?)\b|倒角|倒圆|圆角|半径/i],
      ["angle", /\b(angles?|angular)\b|角度/i],
    ] as const) ??
    (isAngle ? "angle" : undefined);
  if (given.characteristic && !given.feature && findings.spans.characteristic) {
    findings.askBack({
      title: findings.words.unknownChoice(findings.nameOf("feature"), findings.typed(findings.spans.characteristic)),
      lines: [findings.words.choices([...SIZE_FEATURES, ...FORM_FEATURES].join(", "))],
    });
  }
  // An angle's own size does not enter the table, nor does the 45° of a chamfer.
  findings.takeLoose((mention) => dimensionOf(mention) === "temperature");
  for (const mention of findings.loose) if (mention.label === "limits") mention.label = undefined;
  takeLabelled(roles, "d", "l", "radius", "ID", "OD", "D");
  takeUnnamed(roles, "d");
}

function readGeometric(roles: Roles): void {
  takeLabelled(roles, "grade");
  takeLabelled(roles, "d", "ID", "OD", "D");
  takeLabelled(roles, "l", "b");
  roles.findings.given.characteristic ??= characteristicSaid(roles.findings.phrases);
  const { characteristic, d } = roles.findings.given;
  if (characteristic && goesByLength(characteristic)) takeUnnamed(roles, "l");
  else if (d === undefined) takeUnnamed(roles, "d");
}

function readFinish(roles: Roles): void {
  const { findings } = roles;
  const { given } = findings;
  takeLabelled(roles, "grade");
  takeLabelled(roles, "Ra");
  takeLabelled(roles, "d", "ID", "OD", "D");
  takeUnnamed(roles, "d");
  const part =
    onlyPart(roles.parts) ??
    (given.fit && !(given.fit.hole && given.fit.shaft) ? classesIn(given.fit)[0]?.part : undefined);
  if (findings.has("bearing") && (part || !given.bearing)) given.seat ??= part === "hole" ? "housing" : "shaft";
  else if (!given.fit) given.part ??= part;
}

function readThread(roles: Roles): void {
  const { findings } = roles;
  const { given, spans } = findings;

  takeLabelled(roles, "pitch", "P", "p");
  const pitch = given.pitch ?? given.thread?.pitch;
  if (given.thread && spans.thread) {
    const fine = findings.has("finePitch") && pitch === undefined;
    const whole =
      given.thread.diameter === undefined
        ? given.thread
        : { ...given.thread, ...(pitch && { pitch }), ...(fine && { fine }) };
    if (whole !== given.thread && given.thread.pitch === undefined) findings.remove("pitch");
    findings.replace("thread", whole, spans.thread);
  }
  const [internal, external] = [findings.has("internal"), findings.has("external")];
  if (given.thread?.internal || given.thread?.external) return;
  given.part ??= internal === external ? (internal ? undefined : onlyPart(roles.parts)) : internal ? "hole" : "shaft";
}

function readGear(roles: Roles): void {
  const { findings } = roles;
  for (const mention of findings.loose.filter((loose) => /(teeth|tooth|齿|\dt)$/i.test(findings.typed(loose)))) {
    findings.takeLoose((candidate) => candidate === mention);
    findings.set("z", leadingQuantity(mention).value, mention);
  }
  // A module is in millimetres whatever the other sizes are in.
  for (const mention of findings.takeLoose(({ label }) => label === "m"))
    findings.set("m", leadingQuantity(mention).value, mention);
  takeLabelled(roles, "grade");
  takeLabelled(roles, "z");
  takeLabelled(roles, "b", "l");
  takeLabelled(roles, "d", "D");
  if (findings.given.z === undefined) takeUnnamed(roles, "d");
}

const READERS: Record<Element, (roles: Roles) => void> = {
  bearing: readBearing,
  key: readKey,
  general: readGeneral,
  geometric: readGeometric,
  finish: readFinish,
  thread: readThread,
  gear: readGear,
  preferred(roles) {
    takeLabelled(roles, "d", "ID", "OD", "D", "l");
    takeUnnamed(roles, "d");
  },
};

/** On a drawing `R3` is a radius and `C2` a chamfer. */
function radiusFromClass(phrase: Phrase): Phrase {
  const [only, other] = phrase.type === "code" ? phrase.classes : [];
  if (!only || other || !/^[RrC]$/.test(only.letters)) return phrase;
  const figure = single({ value: Number(only.grade), digits: only.grade });
  return { ...phrase, type: "amount", name: { ...phrase.token, text: "r" }, figure };
}

export function readElement(
  element: Element,
  text: string,
  parsed: readonly Phrase[],
  language: Language,
  preferred: UnitSystem | undefined,
): Roles {
  const phrases = element === "general" ? parsed.map(radiusFromClass) : diameterFromClass(parsed);
  const findings = new Findings(text, phrases, language);
  findings.loose = mentionsOf(phrases);
  checkUnits(findings);
  findings.unused.push(...readSettings(findings), ...takeNumberedMaterials(findings));
  bindLabels(findings.loose, phrases);
  for (const { labelAt } of findings.loose) if (labelAt !== undefined) findings.labelling.add(labelAt);
  // These standards are metric, so a small bare number is no hint of inches.
  const scale = judgeScale(findings, findings.loose, preferred, true);
  const roles = { findings, scale, parts: namedParts(phrases), isAllowance: () => false };
  const codes = phrases.filter((phrase) => phrase.type === "code");
  const precisionOf = (code: PhraseOf<"code">) => (element === "bearing" ? precisionIn(code, roles) : undefined);
  findings.given.precision ??= codes.map(precisionOf).find(Boolean);
  readCodes(
    codes.filter((code) => !precisionOf(code)),
    [],
    findings,
  );
  READERS[element](roles);
  const [uncovered] = findings.asking("uncovered");
  if (uncovered) {
    const words = ELEMENTS[language];
    const lines = [COMMON[language].labelled(COMMAND_WORDS[language][element].name, words.covers[element])];
    findings.trouble = { status: "refuse", title: words.notCovered(findings.typed(uncovered)), at: uncovered, lines };
    findings.loose = [];
  }
  return roles;
}
