import type { CommandName } from "../answer/wording/commands.js";
import { keysOf } from "../commands/framework/inputs.js";
import type { Findings } from "./roles/findings.js";
import { wordOf } from "./syntax/phrases.js";

export function chooseCommands(findings: Findings): CommandName[] {
  const { given, phrases } = findings;
  const leading = wordOf(phrases[0])?.senses.command;
  if (leading) return [leading];
  if (findings.has("torque")) return ["joint"];
  if (findings.has("force", "pressing") || given.i) return ["press"];
  return keysOf(given).length > 0 ? ["fit"] : [];
}
