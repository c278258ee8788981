// Interference and clearance, in all the ways that people give them.
import { toBase } from "../../answer/units.js";
import type { MemberName } from "../../commands/shared/members.js";
import { type Range, rangeOf, tidy } from "../../core/numbers.js";
import type { Findings } from "./findings.js";
import { SIZE_OF } from "./fit-sizes.js";
import { couldBeLength, type Mention } from "./mentions.js";
import { headAfter } from "./neighbours.js";
import type { NamedPart } from "./parts.js";
import type { Scale } from "./scale.js";

export type AllowanceKey = "i" | "clearance";

export function diameterSoFar({ given }: Findings): number | undefined {
  return (
    given.d ??
    [given.shaftSize, given.hole, given.limits].find((size) => size && !size.relative)?.max ??
    given.readings?.[0]
  );
}

/** The numbers of an allowance in mm. A bare one too large for mm or inches is in µm or thou. */
export function allowanceMm(mention: Mention, scale: Scale, findings: Findings): number[] {
  const { figure } = mention;
  const diameter = diameterSoFar(findings);
  const greatest = Math.max(...figure.values.map(({ value }) => Math.abs(value)));
  const bare = figure.values.every(({ unit }) => !unit);
  const asInch = scale.bare === "inch";
  const inSmallUnit = bare && (asInch ? greatest >= 0.5 : greatest >= 1 && greatest > (diameter ?? 0) / 50);
  // `.002` on a 50 mm shaft is no metric press fit.
  const thouByHabit =
    bare && !asInch && figure.values.every(({ digits }) => /^\.00/.test(digits)) && greatest < (diameter ?? 0) * 1.5e-4;
  const unit = inSmallUnit ? (asInch ? "thou" : "um") : thouByHabit ? "in" : undefined;
  if (unit) {
    const typed = figure.values.map(({ digits }) => digits).join("..");
    findings.note(findings.words.readAs(typed, `${typed} ${unit === "um" ? "µm" : unit}`));
  }
  const rate = figure.shape === "single" && figure.per ? (diameter ?? figure.per) / figure.per : 1;
  return figure.values.map((quantity) => tidy(rate * (unit ? toBase(quantity.value, unit) : scale.mm(quantity))));
}

export function setAllowance(key: AllowanceKey, mentions: readonly Mention[], scale: Scale, findings: Findings): void {
  const [first, second] = mentions;
  if (!first) return;
  const bounded = mentions.length === 2 && first.bound !== second?.bound;
  for (const group of bounded ? [mentions] : mentions.map((mention) => [mention])) {
    const span = { start: group[0]?.start ?? 0, end: group.at(-1)?.end ?? 0 };
    const written = group.flatMap((mention) => allowanceMm(mention, scale, findings));
    // Textbooks write interference as a negative clearance.
    const negative = key === "i" && written.every((mm) => mm <= 0) && written.some((mm) => mm < 0);
    const factor = (negative ? -1 : 1) * (findings.has("perSide") ? 2 : 1);
    const range: Range = rangeOf(written.map((mm) => mm * factor + 0));
    if (findings.has("perSide")) findings.note(findings.words.doubled(findings.typed(span)));
    if (negative && findings.language === "en") findings.noteRole(span, "i");
    if (first.figure.shape === "range" && !negative && (written[0] ?? 0) > (written[1] ?? 0))
      findings.note(findings.words.reversed(findings.typed(span)));
    findings.set(key, range, span);
  }
  if (mentions.length === 1 && first.bound && first.figure.shape === "single")
    findings.openEnded = findings.openEnded ? undefined : key;
}

/** `.002 under` is interference on a hole and clearance on a shaft. */
function relativeKey(mention: Mention, parts: readonly NamedPart[], findings: Findings): AllowanceKey | undefined {
  const end = Math.max(mention.at, mention.labelAt ?? 0);
  // Nobody presses, heats or chills a clearance fit.
  if (findings.has("force", "howHot", "howCold", "heating", "cooling", "torque") && !findings.asksFor("clearance"))
    return "i";
  const than = parts.find(
    ({ at }) =>
      at > end &&
      at <= end + 3 &&
      findings.phrases.slice(end + 1, at).every((phrase) => /^(than|the)$/i.test(phrase.token.text)) &&
      at > end + 1,
  );
  if (than) return (mention.label === "over") === (than.side === "hub") ? "i" : "clearance";
  const following =
    headAfter(findings.phrases, end)?.senses.noun && /size/i.test(findings.phrases[end]?.token.text ?? "");
  const before = parts.filter(({ at }) => at < mention.at);
  // In `孔比轴小`, the part described comes before the one it is compared with.
  const compared = findings.text.slice(0, mention.start).slice(-8).includes("比") ? before.at(-2) : undefined;
  const part = following ? parts.find(({ at }) => at > end) : (compared ?? before.at(-1));
  if (!part) return undefined;
  return (mention.label === "under") === (part.side === "hub") ? "i" : "clearance";
}

/** `ES=+0.025 EI=0 es=-0.009 ei=-0.025` */
function placeDeviations(part: MemberName, names: readonly string[], scale: Scale, findings: Findings): void {
  const mentions = findings.loose.filter((mention) => names.includes(mention.label ?? "") && couldBeLength(mention));
  const [first, second] = mentions;
  if (!first || !second || mentions.length > 2) return;
  findings.takeLoose((mention) => mentions.includes(mention));
  const values = mentions.flatMap((mention) => allowanceMm(mention, scale, findings));
  findings.set(SIZE_OF[part], { ...rangeOf(values), relative: true }, { start: first.start, end: second.end });
}

export function placeAllowances(parts: readonly NamedPart[], scale: Scale, findings: Findings): void {
  placeDeviations("hub", ["ES", "EI"], scale, findings);
  placeDeviations("shaft", ["es", "ei"], scale, findings);
  for (const mention of findings.loose.filter(({ label }) => label === "under" || label === "over").slice(0, 4)) {
    mention.label = relativeKey(mention, parts, findings);
    if (mention.label)
      findings.noteRole(
        { start: mention.start, end: Math.max(mention.end, findings.phrases[mention.labelAt ?? 0]?.end ?? 0) },
        mention.label,
      );
  }
  for (const key of ["i", "clearance"] as const) {
    setAllowance(
      key,
      findings.takeLoose((mention) => mention.label === key && couldBeLength(mention)),
      scale,
      findings,
    );
  }
}
