import type { CommandName } from "../answer/wording/commands.js";
import { coneCommand } from "./cone.js";
import { cool } from "./cool.js";
import { design } from "./design.js";
import { fit } from "./fit.js";
import type { Command } from "./framework/command.js";
import { heat } from "./heat.js";
import { helpFor } from "./help.js";
import { jointCommand } from "./joint.js";
import { materialCommand } from "./material.js";
import { press } from "./press.js";

const CALCULATORS = {
  fit,
  press,
  joint: jointCommand,
  design,
  heat,
  cool,
  cone: coneCommand,
  material: materialCommand,
};

export const COMMANDS: Readonly<Record<CommandName, Command>> = {
  ...CALCULATORS,
  help: helpFor(Object.values(CALCULATORS)),
};
