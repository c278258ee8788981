import type { CommandName } from "../answer/wording/commands.js";
import { fit } from "./fit.js";
import type { Command } from "./framework/command.js";
import { helpFor } from "./help.js";
import { press } from "./press.js";

const CALCULATORS = { fit, press };

export const COMMANDS: Readonly<Record<CommandName, Command>> = {
  ...CALCULATORS,
  help: helpFor(Object.values(CALCULATORS)),
};
