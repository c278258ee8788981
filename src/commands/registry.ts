import type { CommandName } from "../answer/wording/commands.js";
import { advise } from "./advise.js";
import { bearing } from "./bearing.js";
import { choose } from "./choose.js";
import { coneCommand } from "./cone.js";
import { convert } from "./convert.js";
import { cool } from "./cool.js";
import { design } from "./design.js";
import { explain } from "./explain.js";
import { finish } from "./finish.js";
import { fit } from "./fit.js";
import type { Command } from "./framework/command.js";
import { gear } from "./gear.js";
import { general } from "./general.js";
import { geometric } from "./geometric.js";
import { groupsCommand } from "./groups.js";
import { heat } from "./heat.js";
import { helpFor } from "./help.js";
import { identify } from "./identify.js";
import { jointCommand } from "./joint.js";
import { key } from "./key.js";
import { materialCommand } from "./material.js";
import { measure } from "./measure.js";
import { preferred } from "./preferred.js";
import { press } from "./press.js";
import { sizeCommand } from "./size.js";
import { thread } from "./thread.js";

const CALCULATORS = {
  fit,
  press,
  joint: jointCommand,
  design,
  heat,
  cool,
  cone: coneCommand,
  choose,
  advise,
  size: sizeCommand,
  measure,
  identify,
  groups: groupsCommand,
  convert,
  bearing,
  key,
  general,
  geometric,
  finish,
  thread,
  gear,
  preferred,
  material: materialCommand,
  explain,
};

export const COMMANDS: Readonly<Record<CommandName, Command>> = {
  ...CALCULATORS,
  help: helpFor(Object.values(CALCULATORS)),
};
