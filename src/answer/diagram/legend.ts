import { MM_PER_INCH } from "../../core/numbers.js";
import type { Language } from "../language.js";
import { signed, trimmed } from "../rounding.js";
import { Show } from "../show.js";
import type { UnitSystem } from "../units.js";
import { DIAGRAM } from "../wording/diagram.js";

/** How a diagram writes its figures and words. Inch deviations are in thou, which keeps them short. */
export function legendFor(units: UnitSystem, language: Language) {
  const show = new Show(units, language);
  const amount = (um: number) =>
    show.inch ? trimmed(um / MM_PER_INCH, 2) : trimmed(um, Math.abs(um) < 10 ? 2 : Math.abs(um) < 1000 ? 1 : 0);
  return {
    show,
    words: DIAGRAM[language],
    unit: show.inch ? "0.001 in" : "µm",
    amount,
    deviation: (um: number) => signed(amount(um)),
  };
}

export type Legend = ReturnType<typeof legendFor>;
