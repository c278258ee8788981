import { type Dimension, fromBase, type UnitId, type UnitSystem, unitOf } from "../../answer/units.js";
import type { Command } from "./command.js";
import type { Pen } from "./input-kinds.js";
import { type Given, INPUTS, type InputKey, type InputValues, symbolOf } from "./inputs.js";

/** Bare sizes below this may be inches, so a canonical question spells their unit out. */
export const LARGEST_INCH_GUESS = 15;

const WRITTEN_UNITS: Partial<Record<Dimension, Record<UnitSystem, readonly UnitId[]>>> = {
  length: { mm: ["mm", "in"], inch: ["in", "mm"] },
  force: { mm: ["kN", "t", "lbf", "USton"], inch: ["USton", "lbf", "kN", "t"] },
  torque: { mm: ["Nm", "lbft", "lbin"], inch: ["lbft", "lbin", "Nm"] },
  stress: { mm: ["MPa", "ksi"], inch: ["ksi", "MPa"] },
  temperature: { mm: ["C", "F"], inch: ["F", "C"] },
  power: { mm: ["kW", "hp"], inch: ["hp", "kW"] },
};

function digits(value: number): string {
  const rounded = Number(value.toPrecision(10));
  return Math.abs(rounded) < 1e-6 ? String(Number(rounded.toFixed(6)) + 0) : String(rounded);
}

const isShort = (value: number): boolean => Number(value.toPrecision(7)) === Number(value.toPrecision(10));

function penFor(units: UnitSystem, plainMillimetres: boolean): Pen {
  function amount(value: number, dimension: Dimension, bare?: UnitId): string {
    const own = bare === "um" ? (["um"] as const) : bare === "ton" && units === "mm" ? (["t"] as const) : [];
    const candidates = [...own, ...(WRITTEN_UNITS[dimension]?.[units] ?? [])];
    // The unit in which the number is short is the one it was typed in.
    const unit = candidates.find((id) => isShort(fromBase(value, id))) ?? candidates[0];
    if (!unit) return digits(value);
    const implied = unit === "mm" ? plainMillimetres : unit === bare;
    return digits(fromBase(value, unit)) + (implied ? "" : unit);
  }
  function gap(mm: number): string {
    const written = amount(mm, "length");
    return Math.abs(mm) >= 1 && /\d$/.test(written) ? `${written}mm` : written;
  }
  return { amount, gap };
}

function writeValue<Key extends InputKey>(key: Key, value: InputValues[Key], pen: Pen): string {
  const symbol = symbolOf(key);
  return (symbol && `${symbol}=`) + INPUTS[key].write(value, pen);
}

function inputsWritten(keys: readonly InputKey[], given: Given, pen: Pen): string[] {
  return keys.flatMap((key) => {
    const value = given[key];
    return value === undefined ? [] : writeValue(key, value, pen);
  });
}

const hasUnitOf = (system: UnitSystem, written: string): boolean =>
  Object.values(WRITTEN_UNITS)
    .flatMap((bySystem) => bySystem[system])
    .some((id) => unitOf(id).system === system && new RegExp(`\\d${id}\\b`).test(written));

/** The question in one fixed form that reads back to the same command, inputs and units. */
export function canonical(command: Command, given: Given, units: UnitSystem): string {
  const size = given.d ?? [given.hole, given.shaftSize, given.limits].find((part) => part && !part.relative)?.max ?? 0;
  const write = (plain: boolean) => inputsWritten(command.inputs, given, penFor(units, plain)).join(" ");
  const explicit = write(false);
  const anyInch = hasUnitOf("inch", explicit);
  const inputs = units === "mm" && !anyInch && size >= LARGEST_INCH_GUESS ? write(true) : explicit;
  const evident = units === "mm" ? !anyInch : /\din\b/.test(inputs) && !hasUnitOf("mm", inputs);
  return [command.name, inputs, evident ? "" : `units=${units}`].filter(Boolean).join(" ");
}
