// Which material is the hub's and which the shaft's.

import type { Span } from "../../commands/framework/command.js";
import { MEMBERS, type MemberName } from "../../commands/shared/members.js";
import { materialById } from "../../core/joint/materials.js";
import { sensesOf } from "../syntax/lexicon.js";
import { type Phrase, wordOf } from "../syntax/phrases.js";
import { AMBIGUOUS_ALIASES } from "../vocabulary/materials.js";
import type { LabelId, MaterialWord } from "../vocabulary/meaning.js";
import type { Findings } from "./findings.js";
import { couldBeLength, leadingQuantity, type Mention, magnitude } from "./mentions.js";
import { gapBetween, linksAny } from "./neighbours.js";
import { pairUp } from "./pairing.js";
import { closeness, type NamedPart, opposite, sideAfterLink, usualSide } from "./parts.js";

export interface NamedMaterial extends Span {
  readonly at: number;
  readonly word: MaterialWord;
  side?: MemberName | undefined;
}

export const MATERIAL_PROPERTIES: readonly LabelId[] = ["E", "nu", "Re", "Rm", "alpha", "rho"];

/** A material from text that can only be one, as after `hub=`. */
export function materialCalled(text: string): MaterialWord | undefined {
  const key = text.toLowerCase();
  return (
    sensesOf(text)?.material ?? (Object.hasOwn(AMBIGUOUS_ALIASES, key) ? { id: AMBIGUOUS_ALIASES[key] } : undefined)
  );
}

/** `4140` and `304` are materials beside a material's name, or where another number is the size. */
export function takeNumberedMaterials(findings: Findings): NamedMaterial[] {
  const { phrases } = findings;
  const wordFor = (mention: Mention) => {
    const { digits, unit, signed } = leadingQuantity(mention);
    const plain =
      mention.figure.shape === "single" && !unit && !signed && !mention.label && mention.name?.senses.noun !== "hole";
    return plain && phrases[mention.at + 1]?.type !== "code" ? sensesOf(digits)?.material : undefined;
  };
  const sizes = findings.loose
    .filter((mention) => couldBeLength(mention) && !wordFor(mention) && magnitude(mention) >= 0.1)
    .map(magnitude);
  const isMaterial = (mention: Mention): boolean => {
    if (!wordFor(mention)) return false;
    const { value, digits } = leadingQuantity(mention);
    if (sizes.some((size) => Math.abs(size - value) < 0.05 * value)) return false;
    const besideMaterial = [-1, 1].some((step) => wordOf(phrases[mention.at + step])?.senses.material);
    if (digits.length === 4 && besideMaterial) return true;
    const besidePart = mention.noun !== undefined || wordOf(phrases[mention.at + 1])?.senses.noun !== undefined;
    const decimal = digits.includes(".");
    if (sizes.length === 0) {
      const aboutMaterial =
        findings.has("define", "property") ||
        findings.asksFor(...MATERIAL_PROPERTIES) ||
        phrases[0]?.token.senses.command === "material";
      return (
        (aboutMaterial && !mention.noun && !findings.has("limits")) ||
        (!decimal && (digits.length === 4 || (besideMaterial && !besidePart)))
      );
    }
    return besideMaterial || mention.noun !== undefined || (!decimal && (digits.length > 3 || besidePart));
  };
  return findings.takeLoose(isMaterial).map((mention) => ({
    at: mention.at,
    start: mention.start,
    end: mention.end,
    word: wordFor(mention) ?? {},
    side: mention.noun && usualSide(mention.noun),
  }));
}

const kin = ({ id }: MaterialWord) =>
  id &&
  materialById(id)
    .group.replace(/stainless/, "steel")
    .replace(/.*-iron/, "iron");

/** `1035 steel` and `aluminium 7075` are one material: the grade. */
function mergeGrades(materials: readonly NamedMaterial[], phrases: readonly Phrase[]): NamedMaterial[] {
  const merged: NamedMaterial[] = [];
  for (const material of materials) {
    const last = merged.at(-1);
    const gap = last && gapBetween(phrases, last.at, material.at);
    const adjacent =
      gap &&
      gap.length <= 1 &&
      gap.every(
        (phrase) => phrase.token.senses.links.length === 0 && phrase.type === "word" && !phrase.token.senses.noun,
      );
    const oneIsFamily = last?.word.match === "family" || material.word.match === "family";
    const related = last && (kin(last.word) === kin(material.word) || !last.word.id);
    if (last && adjacent && oneIsFamily && related && !last.side && !material.side) {
      merged[merged.length - 1] = { ...(last.word.match === "family" ? material : last), at: material.at };
    } else merged.push(material);
  }
  return merged;
}

function bindToParts(
  materials: readonly NamedMaterial[],
  parts: readonly NamedPart[],
  phrases: readonly Phrase[],
): void {
  const unplaced = materials.filter(({ side }) => !side);
  const isMadeOf = (part: NamedPart, at: number) =>
    at === part.at + 2 && linksAny(phrases[part.at + 1], "into") && part.noun === "hole";
  const pairs = pairUp(unplaced, parts, ({ at }, part) => {
    if (at === part.at) return 9;
    if (isMadeOf(part, at)) return 7;
    // English puts the material first: `steel shaft aluminium hub`.
    const score = closeness(at, part, phrases);
    return score >= 3 ? score + (at < part.at ? 0.2 : 0) : 0;
  });
  for (const [material, part] of pairs) material.side = part.side;
}

function placeTheRest(materials: readonly NamedMaterial[], findings: Findings): void {
  const { phrases } = findings;
  materials.forEach((material, index) => {
    if (material.side) return;
    const [previous, next] = [materials[index - 1], materials[index + 1]];
    const linkedFrom =
      linksAny(phrases[material.at - 1], "into", "onto") || linksAny(phrases[material.at - 1], "article");
    const own = linkedFrom ? sideAfterLink(phrases, material.at - 3, material.at) : undefined;
    const nextSide = next && next.at - material.at <= 3 ? sideAfterLink(phrases, material.at, next.at) : undefined;
    const other = nextSide ?? previous?.side ?? next?.side;
    // `in steel` alone may only say what the job is in.
    material.side =
      own && (materials.length > 1 || phrases.slice(0, material.at).some((p) => wordOf(p)?.senses.noun))
        ? own
        : other && opposite(other);
  });
}

function give(side: MemberName, { word, ...span }: NamedMaterial, findings: Findings): void {
  const { words } = findings;
  if (word.id) {
    findings.set(side, word.id, span);
    if (word.match === "nearest") findings.note(words.nearestMaterial(findings.typed(span), word.id));
    return;
  }
  const described = findings.loose.some(
    ({ label }) => label === "E" || label === `E_${side}` || label?.startsWith("alpha"),
  );
  if (described) findings.unused.push(span);
  else
    findings.askBack({
      title: words.unknownMaterial(findings.typed(span)),
      lines: [words.unknownMaterialWhy],
      at: span,
      fixes: [{ [side]: "C45" }],
    });
}

export function placeMaterials(found: readonly NamedMaterial[], parts: readonly NamedPart[], findings: Findings): void {
  const { phrases } = findings;
  const spoken = phrases.flatMap((phrase): NamedMaterial[] => {
    const word = wordOf(phrase)?.senses.material;
    return word ? [{ at: phrase.at, start: phrase.start, end: phrase.end, word }] : [];
  });
  const materials = mergeGrades(
    [...found, ...spoken].sort((a, b) => a.at - b.at),
    phrases,
  ).slice(0, 8);
  bindToParts(materials, parts, phrases);
  placeTheRest(materials, findings);
  const [first, second] = materials.filter(({ side }) => !side);
  if (first && second && first.word.id !== second.word.id) {
    const [one, other] = [first.word.id, second.word.id];
    findings.askBack({
      title: findings.words.whichMaterialWhere,
      at: second,
      fixes: [
        { hub: one, shaft: other },
        { hub: other, shaft: one },
      ],
    });
  }
  // A grade comes before its family, which then adds nothing: `steel shaft, 4140`.
  for (const material of materials.toSorted(
    (a, b) => Number(a.word.match === "family") - Number(b.word.match === "family"),
  )) {
    for (const side of material.side ? [material.side] : MEMBERS) {
      const earlier = findings.given[side];
      if (!(earlier && material.word.match === "family" && kin({ id: earlier }) === kin(material.word)))
        give(side, material, findings);
    }
  }
}
