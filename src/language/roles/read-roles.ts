import type { Language } from "../../answer/language.js";
import type { UnitSystem } from "../../answer/units.js";
import type { Phrase, PhraseOf } from "../syntax/phrases.js";
import { placeAllowances } from "./allowances.js";
import { diameterFromClass, readCodes, readNamedFit } from "./codes.js";
import { Findings } from "./findings.js";
import { allowanceTest, bindLabels, DIAMETER_LABELS } from "./labels.js";
import { materialCalled, type NamedMaterial, placeMaterials, takeNumberedMaterials } from "./materials.js";
import {
  couldBeLength,
  isCount,
  isModelNumber,
  leadingQuantity,
  type Mention,
  magnitude,
  mentionsOf,
} from "./mentions.js";
import { bindParts, type NamedPart, namedParts, usualSide } from "./parts.js";
import { checkUnits, labelEvidentNumbers, placeQuantities } from "./quantities.js";
import { judgeScale, type Scale } from "./scale.js";
import { readSettings } from "./settings.js";
import { isSignedRange, placeSizes } from "./sizes.js";
import { ansiFromNitrogen, placeSystems } from "./systems.js";

/** A question with every role settled that does not depend on its command. */
export interface Roles {
  readonly findings: Findings;
  readonly scale: Scale;
  readonly parts: readonly NamedPart[];
  readonly isAllowance: (mention: Mention) => boolean;
}

/** `hub=A3` is a steel, though A3 could be a class. */
function materialInCode(code: PhraseOf<"code">, findings: Findings): NamedMaterial | undefined {
  const noun = code.name?.senses.noun;
  const word = noun && noun !== "hole" && materialCalled(findings.typed(code).replace(/^.*[=:]\s*/, ""));
  return noun && word ? { at: code.at, start: code.start, end: code.end, word, side: usualSide(noun) } : undefined;
}

function isSize(mention: Mention, isAllowance: Roles["isAllowance"]): boolean {
  const { label, name, noun, figure } = mention;
  if (!couldBeLength(mention) || (name && !label && !noun)) return false;
  if (label) return DIAMETER_LABELS.includes(label) || label === "limits";
  if (noun || figure.shape === "deviations" || isSignedRange(mention)) return true;
  return !isAllowance(mention) && !leadingQuantity(mention).signed;
}

export function readRoles(
  text: string,
  parsed: readonly Phrase[],
  language: Language,
  preferred: UnitSystem | undefined,
): Roles {
  const phrases = diameterFromClass(ansiFromNitrogen(parsed));
  const findings = new Findings(text, phrases, language);
  const parts = namedParts(phrases);
  findings.loose = mentionsOf(phrases);
  checkUnits(findings);
  const materials = [...readSettings(findings), ...takeNumberedMaterials(findings)];
  bindLabels(findings.loose, phrases);
  for (const { labelAt } of findings.loose) if (labelAt !== undefined) findings.labelling.add(labelAt);
  labelEvidentNumbers(findings.loose, phrases);
  findings.unused.push(...findings.takeLoose((mention) => !mention.label && isCount(mention, phrases)));

  const hasTrueSize = findings.loose.some(
    (mention) => couldBeLength(mention) && !isModelNumber(mention, phrases) && magnitude(mention) >= 0.1,
  );
  if (hasTrueSize) findings.unused.push(...findings.takeLoose((mention) => isModelNumber(mention, phrases)));

  const codes = phrases.filter((phrase) => phrase.type === "code");
  readCodes(
    codes.filter((code) => !materialInCode(code, findings)),
    parts,
    findings,
  );
  placeMaterials([...materials, ...codes.flatMap((code) => materialInCode(code, findings) ?? [])], parts, findings);

  const scale = judgeScale(findings, findings.loose, preferred);
  const isAllowance = allowanceTest(findings.loose);
  const sizes = findings.takeLoose((mention) => isSize(mention, isAllowance));
  bindParts(sizes, parts, phrases);
  placeSizes(sizes, scale, findings);
  placeAllowances(parts, scale, findings);
  placeQuantities(parts, scale, findings);
  readNamedFit(findings);
  placeSystems(findings);
  return { findings, scale, parts, isAllowance };
}
