import type { Assumption, Warning, WarningCode } from "../../answer/answer.js";
import type { Catalogue, Language } from "../../answer/language.js";
import { Show } from "../../answer/show.js";
import type { UnitSystem } from "../../answer/units.js";
import type { Values } from "../../answer/values.js";
import type { Step } from "../../core/step.js";
import type { Attachment } from "../batch/attachment.js";
import { type InputKey, symbolOf } from "./inputs.js";

/** Collects what a command finds on its way to an answer. */
export class Draft {
  readonly show: Show;
  readonly warnings: Warning[] = [];
  readonly assumptions: Assumption[] = [];
  readonly values: Values = {};
  readonly steps: Step[] = [];

  constructor(
    readonly language: Language,
    readonly units: UnitSystem,
    readonly attachment?: Attachment,
  ) {
    this.show = new Show(units, language);
  }

  words<Words>(catalogue: Catalogue<Words>): Words {
    return catalogue[this.language];
  }

  warn(code: WarningCode, text: string): void {
    if (!this.warnings.some((warning) => warning.text === text)) this.warnings.push({ code, text });
  }

  assume(keys: readonly InputKey[], text: string, hint?: string): void {
    if (this.assumptions.some((assumption) => assumption.text === text)) return;
    const inputs = keys.map((key) => symbolOf(key) || key);
    this.assumptions.push({ inputs, text, hint: hint ?? inputs.map((name) => `${name}=`).join(" ") });
  }

  record(values: Values, steps: readonly Step[] = []): void {
    Object.assign(this.values, values);
    this.steps.push(...steps);
  }

  /** A draft whose findings are thrown away, for trying an alternative. */
  scratch(): Draft {
    return new Draft(this.language, this.units);
  }
}
