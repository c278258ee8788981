// What a number without a unit is in. The message is judged as a whole, and a guess is stated.
import { type Dimension, toBase, type UnitId, type UnitSystem, unitOf } from "../../answer/units.js";
import { LARGEST_INCH_GUESS } from "../../commands/framework/canonical.js";
import { MM_PER_INCH, tidy } from "../../core/numbers.js";
import { hasDoubtfulComma } from "../syntax/figures.js";
import { type Quantity, quantitiesOf, wordOf } from "../syntax/phrases.js";
import { links } from "../syntax/token.js";
import type { Findings } from "./findings.js";
import { DIAMETER_LABELS } from "./labels.js";
import { couldBeLength, hasSmallUnit, labelDimension, leadingQuantity, type Mention } from "./mentions.js";
import { isAnsiCode, namedSystems } from "./systems.js";

const LARGEST_ANSI_INCHES = 20;

const systemOf = ({ unit }: Quantity): UnitSystem | undefined => unit && unitOf(unit).system;
const decimalsOf = ({ digits }: Quantity): number => /[.,](\d+)$/.exec(digits)?.[1]?.length ?? 0;
const largest = (quantities: readonly Quantity[]): number =>
  quantities.reduce((most, { value }) => Math.max(most, Math.abs(value)), 0);

export class Scale {
  constructor(
    private readonly findings: Findings,
    /** The unit system of bare lengths. */
    readonly bare: UnitSystem,
    /** The system that the asker works in, which settles `ton` and bare degrees. */
    readonly working: UnitSystem,
    /** The system of the reply. */
    readonly reply: UnitSystem,
    /** Whether the question named that system outright. */
    readonly requested: boolean,
    private readonly inchSizesMm: readonly number[],
  ) {}

  #withComma({ value, digits, unit }: Quantity, dimension: Dimension): number {
    if (!hasDoubtfulComma(digits) || dimension === "number" || dimension === "expansion") return value;
    const isSize = dimension === "length" && unit !== "um";
    const couldBeLarge = Math.abs(value) < 4 && (unit ?? this.bare) === "mm";
    const meant = !isSize || (couldBeLarge && digits.endsWith("0")) ? tidy(value * 1000) : value;
    if (isSize ? couldBeLarge : !digits.endsWith("00"))
      this.findings.note(this.findings.words.readAs(digits, String(Math.abs(meant))));
    return meant;
  }

  #bareLengthUnit(value: number): UnitId {
    const restatesInMm = this.inchSizesMm.some((mm) => Math.abs(value - mm) < 0.1 * mm);
    return this.bare === "inch" && !restatesInMm ? "in" : "mm";
  }

  unitFor(quantity: Quantity, dimension: Dimension, bare?: UnitId): UnitId | undefined {
    const unit = quantity.unit ?? bare;
    const inch = this.working === "inch";
    if (unit === "ton") return inch ? "USton" : "t";
    if (unit === "degree" || (!unit && dimension === "temperature")) return inch ? "F" : "C";
    return unit ?? (dimension === "length" ? this.#bareLengthUnit(quantity.value) : undefined);
  }

  /** In the dimension's base unit. */
  value(quantity: Quantity, dimension: Dimension, bare?: UnitId): number {
    const [value, unit] = [this.#withComma(quantity, dimension), this.unitFor(quantity, dimension, bare)];
    if (unit === "F" && quantity.unit !== "F")
      this.findings.note(this.findings.words.readAs(`${value}°`, `${value} °F`));
    return unit ? toBase(value, unit) : value;
  }

  mm(quantity: Quantity): number {
    return this.value(quantity, "length");
  }
}

/** Fractions, `.002` and `1.2505` are how inches are written. */
function writtenLikeInches(bare: readonly Quantity[], prose: boolean, hasClass: boolean): boolean {
  const size = largest(bare);
  return bare.some((quantity) => {
    const [decimals, isSize] = [decimalsOf(quantity), Math.abs(quantity.value) > size / 4];
    if (quantity.digits.includes("/")) return true;
    if (quantity.digits.startsWith(".")) return hasClass ? isSize && decimals >= 3 : decimals >= 3 || size < 5;
    if (hasClass) return false;
    return (
      prose &&
      (decimals >= 4 ? isSize || size < 5 : decimals === 3 && size < 5 && (isSize || Math.abs(quantity.value) < 0.01))
    );
  });
}

/** A unit named without a number, as in `all in mm` or `answer in inches`, or set with `units=`. */
function unitsAskedFor({ phrases, text }: Findings): { system: UnitSystem; setting: boolean } | undefined {
  for (const phrase of phrases) {
    if (phrase.type === "setting" && /^units?$/i.test(phrase.name.text)) {
      return { system: /^(in|imp)/i.test(text.slice(phrase.value.start)) ? "inch" : "mm", setting: true };
    }
    const word = wordOf(phrase);
    const unit =
      word?.senses.unit && word.kind === "word" && word.text.length > 1 && !links(word, "into")
        ? unitOf(word.senses.unit)
        : undefined;
    if (unit?.dimension === "length" && unit.system) return { system: unit.system, setting: false };
  }
  return undefined;
}

export function judgeScale(
  findings: Findings,
  mentions: readonly Mention[],
  preferred: UnitSystem | undefined,
  metric = false,
): Scale {
  const isRoughness = ({ label }: Mention) => /^R[az]/.test(label ?? "");
  const lengths = mentions.filter(
    (m) => couldBeLength(m) && (!m.label || labelDimension(m.label) === "length") && !isRoughness(m),
  );
  const quantities = lengths.flatMap(({ figure }) => quantitiesOf(figure));
  const bare = quantities.filter(({ unit, value }) => !unit && value !== 0);
  const sizes = lengths
    .filter((m) => !hasSmallUnit(m) && (!m.label || DIAMETER_LABELS.includes(m.label)))
    .map(leadingQuantity);
  const mainSize = sizes.find(({ value, unit }) => (unit ? toBase(value, unit) >= 0.5 : value >= 0.06));
  const inchSizesMm = sizes.flatMap(({ value, unit }) => (unit === "in" ? toBase(value, unit) : [])).slice(0, 8);
  const stated = (mainSize && systemOf(mainSize)) ?? quantities.map(systemOf).find(Boolean);
  const asked = unitsAskedFor(findings);
  const isAnsi =
    findings.phrases.some(isAnsiCode) || (namedSystems(findings).sources.includes("ansi") && !findings.given.fit);
  const hasClass = metric || (!isAnsi && findings.phrases.some((phrase) => phrase.type === "code"));
  const prose = !mentions.some(({ name }) => name?.next?.text === "=");

  const reach = Math.max(
    isAnsi ? LARGEST_ANSI_INCHES : LARGEST_INCH_GUESS,
    ...inchSizesMm.map((mm) => (4 * mm) / MM_PER_INCH),
  );
  const restated = ({ value }: Quantity) => inchSizesMm.some((mm) => Math.abs(value - mm) < 0.1 * mm);
  const smallEnough = largest(bare.filter((quantity) => !restated(quantity))) < reach;
  const otherInchUnits = mentions.some(
    (mention) => !couldBeLength(mention) && systemOf(leadingQuantity(mention)) === "inch",
  );
  const saidInWords = asked && !asked.setting && !hasClass ? asked.system : undefined;
  const guessed =
    findings.language === "en" && writtenLikeInches(bare, prose, hasClass)
      ? "inch"
      : !hasClass && (otherInchUnits || isAnsi || preferred === "inch")
        ? "inch"
        : "mm";
  const classSizeIsBare =
    hasClass && mainSize !== undefined && !mainSize.unit && stated === "inch" && Number.isInteger(mainSize.value);
  const bareSystem = smallEnough && !classSizeIsBare ? (stated ?? saidInWords ?? guessed) : "mm";

  if (bare.length > 0 && !saidInWords) {
    const mixed = (stated === "inch" || (isAnsi && !stated)) && bareSystem === "mm";
    const tiny =
      !stated && prose && !hasClass && findings.language === "en" && largest(bare) < 3 && largest(bare) >= 0.1;
    if (bareSystem === "inch" && !isAnsi && !(stated === "inch" && inchSizesMm.length > 0))
      findings.note(findings.words.inches);
    else if (bareSystem === "mm" && (mixed || tiny)) findings.note(findings.words.millimetres);
  }
  const working =
    (mainSize && systemOf(mainSize)) ??
    (bare.length > 0 ? bareSystem : (stated ?? (otherInchUnits || isAnsi ? "inch" : (preferred ?? "mm"))));
  return new Scale(
    findings,
    bareSystem,
    working,
    asked?.system ?? (working === "inch" ? "inch" : (preferred ?? "mm")),
    asked !== undefined,
    inchSizesMm,
  );
}
