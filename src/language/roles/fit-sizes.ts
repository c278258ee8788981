// The sizes at the joint: which is nominal, which are limits, and which were measured.
import type { Span } from "../../commands/framework/command.js";
import type { PartSize } from "../../commands/framework/input-kinds.js";
import { MEMBERS, type MemberName } from "../../commands/shared/members.js";
import { MM_PER_INCH, rangeOf, tidy } from "../../core/numbers.js";
import type { Findings } from "./findings.js";
import { leadingQuantity } from "./mentions.js";
import { opposite } from "./parts.js";
import type { Size } from "./sizes.js";

export const SIZE_OF = { hub: "hole", shaft: "shaftSize" } as const;

const decimals = ({ mention }: Size): number => /[.,](\d+)$/.exec(leadingQuantity(mention).digits)?.[1]?.length ?? 0;
const isMultiple = (mm: number, step: number): boolean => Math.abs(mm / step - Math.round(mm / step)) < 1e-6;
export const isRound = (mm: number): boolean => isMultiple(mm, 0.5) || isMultiple(mm, MM_PER_INCH / 64);
const isAssigned = ({ mention }: Size): boolean =>
  mention.name?.senses.noun !== undefined && mention.name.next?.text === "=";

const spanOf = (sizes: readonly Size[]): Span => ({
  start: sizes[0]?.mention.start ?? 0,
  end: sizes.at(-1)?.mention.end ?? 0,
});

/** The plain size that only names the diameter, as the 40 of `40 H7, measures 40.03`. */
function nominalAmong(plain: readonly Size[], all: readonly Size[], findings: Findings): Size | undefined {
  const beforeCode = ({ mention }: Size) => findings.phrases[mention.at + 1]?.type === "code";
  const named = plain.find(
    (size) => !size.part && size.mention.label === "d" && (size.mention.name?.text !== "Ø" || isRound(size.mm ?? 0)),
  );
  const coded = plain.find(
    (size) => beforeCode(size) && !isAssigned(size) && (isRound(size.mm ?? 0) || plain.length === 1),
  );
  const rounder = plain.find((size) => {
    const company = all.filter((other) => other !== size && (other.part === size.part || !size.part)).slice(0, 8);
    const finer = (other: Size) => other.zone !== undefined || decimals(other) > decimals(size);
    return (
      !isAssigned(size) &&
      isRound(size.mm ?? 0) &&
      company.length > 0 &&
      company.every(finer) &&
      (decimals(size) < 2 || company.length === 1)
    );
  });
  return named ?? coded ?? (plain.length < 50 ? rounder : undefined);
}

function placeZones(zones: readonly Size[], findings: Findings): void {
  const [first, second] = zones;
  if (
    first &&
    second &&
    zones.length === 2 &&
    (!first.part || !second.part || (first.part === second.part && !second.mention.noun))
  ) {
    if (!first.part && !second.part) findings.note(findings.words.holeFirst);
    first.part ??= second.part ? opposite(second.part) : "hub";
    second.part = opposite(first.part);
  }
  // In `0/-0.062 on a 40 mm shaft`, the deviations are those of the one part named.
  if (first && !second && first.mm === undefined && !findings.given.fit) first.part ??= findings.partOfD;
  for (const { mention, mm, zone, part } of zones) {
    if (!zone) continue;
    if (zone.relative && mm !== undefined && findings.given.d === undefined) findings.set("d", mm, mention);
    const offset = zone.relative && mm !== undefined && mm !== findings.given.d ? mm : undefined;
    const size: PartSize = offset === undefined ? zone : { min: tidy(offset + zone.min), max: tidy(offset + zone.max) };
    findings.set(part ? SIZE_OF[part] : "limits", size, mention);
  }
}

/** Two sizes of differently named parts are a pair: in `pin .9272, rod .9260` the rod is the outer part. */
function separateMates(plain: readonly Size[], findings: Findings): void {
  const [first, second, third] = plain;
  if (!first?.part || first.part !== second?.part || third || findings.given[SIZE_OF[opposite(first.part)]]) return;
  const nouns = [first.mention.noun, second.mention.noun];
  const other = nouns.includes("shaft")
    ? [first, second].find(({ mention }) => mention.noun && mention.noun !== "shaft")
    : undefined;
  if (!other) return;
  other.part = "hub";
  findings.noteRole(other.mention, "hole");
}

function placeMeasured(plain: readonly Size[], findings: Findings): void {
  separateMates(plain, findings);
  const { given } = findings;
  const ofPart = (part: MemberName | undefined) => plain.filter((size) => size.part === part);
  const valuesOf = (sizes: readonly Size[]) => sizes.flatMap(({ mm }) => mm ?? []);
  const [unnamed, sides] = [ofPart(undefined), MEMBERS.filter((part) => ofPart(part).length > 0)];
  const hasLimits = (part: MemberName) => Boolean(given[SIZE_OF[part]] ?? given.limits);
  for (const part of sides) {
    const sizes = ofPart(part);
    const againstLimits =
      sides.length === 1 && unnamed.length === 0 && (hasLimits(part) || (given.fit && sizes.length > 1));
    if (againstLimits) {
      findings.set("readings", valuesOf(sizes), spanOf(sizes));
      findings.partOfD = part;
    } else findings.set(SIZE_OF[part], rangeOf(valuesOf(sizes)), spanOf(sizes));
  }
  if (unnamed.length > 0) findings.set("readings", valuesOf(unnamed), spanOf(unnamed));
}

export function placeFitSizes(sizes: readonly Size[], findings: Findings): void {
  const zones = sizes.filter(({ zone }) => zone);
  let plain = sizes.filter(({ zone }) => !zone);
  const [first] = plain;
  const allSame = plain.every(({ mm }) => mm === first?.mm) && !plain.some(isAssigned);
  const measuredAlike = plain.length > 1 && plain.every((size) => decimals(size) >= 2) && !findings.given.fit;
  const hasOwnSize = zones.some(({ mm }) => mm !== undefined);
  const nominal = allSame && !measuredAlike && !hasOwnSize ? first : nominalAmong(plain, sizes, findings);
  if (nominal?.mm !== undefined) {
    findings.set("d", nominal.mm, nominal.mention);
    findings.partOfD = plain.every((size) => size === nominal || size.part === nominal.part || !allSame)
      ? nominal.part
      : undefined;
    plain = plain.filter((size) => size !== nominal && !(allSame && size.mm === nominal.mm));
  }
  placeZones(zones, findings);
  placeMeasured(plain, findings);
}
