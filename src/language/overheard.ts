import type { CommandName } from "../answer/wording/commands.js";
import { hasBothParts } from "../commands/shared/pair.js";
import { unknownWords } from "./leftovers.js";
import type { Findings } from "./roles/findings.js";

export function isMeantForUs(findings: Findings, commands: readonly CommandName[]): boolean {
  const { given } = findings;
  const anchored =
    given.d !== undefined &&
    (hasBothParts(given) || given.i !== undefined || (given.fit !== undefined && findings.has("limits")));
  return commands.length > 0 && anchored && (unknownWords(findings).length === 0 || findings.has("limits", "force"));
}
