// Which diameter is which: the joint's, the hole's, the shaft's, the hub's outside or the shaft's bore.
import type { PartSize } from "../../commands/framework/input-kinds.js";
import type { MemberName } from "../../commands/shared/members.js";
import { rangeOf, tidy } from "../../core/numbers.js";
import { cues } from "../syntax/token.js";
import type { Findings } from "./findings.js";
import { placeFitSizes } from "./fit-sizes.js";
import { leadingQuantity, type Mention } from "./mentions.js";
import { linksAny } from "./neighbours.js";
import type { Scale } from "./scale.js";

export interface Size {
  readonly mention: Mention;
  /** The size itself, the nominal of a toleranced one, or the lower of two limits. None for deviations alone. */
  readonly mm: number | undefined;
  /** Set for limits and deviations. */
  readonly zone: PartSize | undefined;
  part: MemberName | undefined;
}

/** Bare deviations too large for millimetres are micrometres: `40 +25/0`. */
function deviationsMm(mention: Mention, nominal: number | undefined, scale: Scale, findings: Findings): number[] {
  const { figure } = mention;
  const sizeUnit = figure.shape === "deviations" ? figure.size?.unit : undefined;
  const greatest = Math.max(...figure.values.map(({ value }) => Math.abs(value)));
  const bare = figure.values.every(({ unit }) => !unit);
  const micrometres = bare && scale.bare === "mm" && greatest >= 3 && greatest > (nominal ?? 0) / 50;
  if (micrometres) findings.note(findings.words.readAs(findings.typed(mention), "µm"));
  const inherited = micrometres ? "um" : sizeUnit === "in" ? "in" : undefined;
  return figure.values.map((quantity) => scale.mm({ ...quantity, unit: quantity.unit ?? inherited }));
}

export const isSignedRange = ({ figure }: Mention): boolean =>
  figure.shape === "range" && figure.values.some(({ signed }) => signed);

function sizeOf(mention: Mention, scale: Scale, findings: Findings): Size {
  const { figure, part } = mention;
  if (figure.shape === "deviations" || isSignedRange(mention)) {
    const size = figure.shape === "deviations" ? figure.size : undefined;
    // In `40 +0.025/0 mm` the unit is the size's too, but in `40 +25/0 µm` it is not.
    const shared = figure.values[0].unit === "in" || figure.values[0].unit === "mm" ? figure.values[0].unit : undefined;
    const mm = size && scale.mm({ ...size, unit: size.unit ?? shared });
    return { mention, part, mm, zone: { ...rangeOf(deviationsMm(mention, mm, scale, findings)), relative: true } };
  }
  const factor = mention.label === "radius" ? 2 : 1;
  if (factor === 2) findings.note(findings.words.doubled(findings.typed(mention)));
  const range = rangeOf(figure.values.map((quantity) => tidy(factor * scale.mm(quantity))));
  return { mention, part, mm: range.min, zone: figure.shape === "range" ? range : undefined };
}

const isOutside = ({ mention, part }: Size): boolean =>
  (mention.label === "OD" || mention.label === "D") && part !== "shaft";
const isBore = ({ mention, part }: Size): boolean => mention.label === "ID" && part !== "hub";
const isOwnDiameter = ({ mention, part }: Size): boolean => mention.label === "d" && !part;

function standsBeforeCode({ mention }: Size, { phrases }: Findings): boolean {
  const next = phrases[mention.at + 1];
  return next?.type === "code" && !next.name;
}

/** Whether two sizes are close enough to be the same diameter of one fit. */
function areNear(size: Size, anchor: number): boolean {
  if (size.mm === undefined) return true;
  const fitsFreely = size.mention.noun === "hole" || size.mention.label === "ID" || size.part === "shaft";
  const reach = Math.min(0.12 * anchor, fitsFreely ? Infinity : Math.max(0.03 * anchor, 0.6));
  return Math.abs(size.mm - anchor) <= reach;
}

/** The size at which the parts meet, by falling strength of evidence. */
function jointSize(sizes: readonly Size[], findings: Findings): Size | undefined {
  const inner = (size: Size) => size.part === "shaft" && !isBore(size);
  const outer = (size: Size) => size.part === "hub" && !isOutside(size);
  const mates = sizes.filter(outer).slice(0, 8);
  const tests: ((size: Size) => boolean)[] = [
    (size) => isOwnDiameter(size) && size.mention.name !== undefined && size.mention.name.text !== "Ø",
    (size) => standsBeforeCode(size, findings) && !isBore(size),
    (size) => inner(size) && mates.some((mate) => areNear(mate, size.mm ?? 0)),
    isOwnDiameter,
    (size) => inner(size) && size.mention.label === "OD" && !sizes.some(({ mention }) => mention.noun === "shaft"),
    inner,
    (size) => outer(size) && (size.mention.noun === "hole" || size.mention.label === "ID"),
    outer,
    (size) => !size.mention.label && leadingQuantity(size.mention).unit !== undefined,
    (size) => !size.mention.label || size.mention.label === "limits" || size.mention.label === "radius",
    (size) => size.mention.label === "ID",
    (size) => size.mention.noun !== "outer" || size.mention.label === "D",
  ];
  const measured = sizes.filter(({ mm }) => mm !== undefined);
  return tests.map((test) => measured.find(test)).find(Boolean);
}

/** `80 x 100` is a diameter and a length; `24 x 30 x 40` a bore, an outside and a length. */
function labelProducts(mentions: readonly Mention[], findings: Findings): void {
  const joined = (a: Mention | undefined, b: Mention | undefined) =>
    a !== undefined &&
    b !== undefined &&
    b.at === (a.labelAt && a.labelAt > a.at ? a.labelAt : a.at) + 2 &&
    linksAny(findings.phrases[b.at - 1], "times");
  mentions.forEach((first, index) => {
    const [second, third] = [mentions[index + 1], mentions[index + 2]];
    if (!second || !joined(first, second) || joined(mentions[index - 1], first)) return;
    const open = (mention: Mention) => !mention.label || mention.name?.text === "Ø";
    const part = first.part ?? second.part ?? third?.part;
    if (third && joined(second, third)) {
      const rising = leadingQuantity(first).value < leadingQuantity(second).value;
      if (open(first)) first.label = rising ? "ID" : "OD";
      if (open(second)) second.label = rising ? "OD" : "ID";
      third.label ??= "l";
      [first.part, second.part] = [part, part];
    } else if (!second.label) [second.label, first.part] = ["l", part];
  });
}

function placeOther(size: Size, joint: Size | undefined, findings: Findings): void {
  const [anchor, hasOutside] = [joint?.mm ?? 0, joint?.mention.label === "OD"];
  const { mention, mm = anchor, part } = size;
  const named = mention.label === "OD" || mention.label === "D" || mention.label === "ID";
  const plain = size.zone === undefined;
  if (isOwnDiameter(size) && mention.name) findings.set("d", mm, mention);
  else if (
    plain &&
    (isOutside(size) ||
      (mention.label === "OD" && mm > anchor) ||
      (mm > anchor && part === "hub" && mention.noun && mention.noun !== "hole"))
  ) {
    findings.set("D", mm, mention);
    if (!named) findings.noteRole(mention, "D");
  } else if (
    plain &&
    (isBore(size) ||
      (mm < anchor &&
        (mention.noun === "hole" ||
          (part === "shaft" && mention.noun === "usuallyInner" && hasOutside) ||
          mention.label === "ID")))
  ) {
    findings.set("di", mm, mention);
    if (!named) findings.noteRole(mention, "di");
  } else findings.loose.push(mention);
}

export function placeSizes(mentions: readonly Mention[], scale: Scale, findings: Findings): void {
  labelProducts(mentions, findings);
  findings.loose.push(...mentions.filter(({ label }) => label === "l"));
  const sizes = mentions.filter(({ label }) => label !== "l").map((mention) => sizeOf(mention, scale, findings));
  const joint = jointSize(sizes, findings);
  const anchor = joint?.mm;
  const atJoint = (size: Size): boolean => {
    if (size === joint || size.mm === undefined) return true;
    if (anchor === undefined) return false;
    const { name, noun, label } = size.mention;
    if (name && (noun === "hole" || noun === "shaft")) return true;
    if (label === "D") return (noun === "hole" || size.zone !== undefined) && areNear(size, anchor);
    const ownFace = (isOutside(size) && size.part) || (isBore(size) && size.part);
    return (
      !ownFace &&
      areNear(size, anchor) &&
      !(joint && isOwnDiameter(joint) && isOwnDiameter(size) && name?.text === "d" && !size.zone)
    );
  };
  const near = new Set(sizes.filter(atJoint));
  // With no part named, a bore meets an outside.
  for (const size of near) {
    if (near.size > 1)
      size.part ??= size.mention.label === "ID" ? "hub" : size.mention.label === "OD" ? "shaft" : undefined;
    const nominalWord =
      size.mention.labelAt !== undefined && cues(findings.phrases[size.mention.labelAt]?.token, "nominal");
    if (nominalWord && near.size > 1) size.part = undefined;
  }
  placeFitSizes([...near], findings);
  for (const size of sizes) if (!near.has(size)) placeOther(size, joint, findings);
}
