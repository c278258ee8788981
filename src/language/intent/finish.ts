import { finishBearingSeat } from "../elements/read-bearing.js";

// What can be settled only once the command is known.

import type { CommandName } from "../../answer/wording/commands.js";
import { COMMANDS } from "../../commands/registry.js";
import type { Roles } from "../roles/read-roles.js";
import { wordOf } from "../syntax/phrases.js";
import type { Facts } from "./facts.js";
import { focusOf } from "./joint-asks.js";
import { finishAdvice, finishMeasure, finishSize } from "./making.js";
import { finishShrinking } from "./shrinking.js";
import { placeTemperatures } from "./temperatures.js";
import { topicOf } from "./topic.js";

export function finishFor(command: CommandName, roles: Roles, facts: Facts): void {
  const { findings } = roles;
  const { given, spans } = findings;
  if (COMMANDS[command].inputs.includes("t")) placeTemperatures(roles, command);
  if (COMMANDS[command].inputs.includes("seat")) finishBearingSeat(roles);
  switch (command) {
    case "help":
      given.command ??= wordOf(findings.phrases[1])?.senses.command;
      break;
    case "explain":
      given.topic ??= topicOf(findings);
      findings.loose = [];
      findings.remove("grade");
      break;
    case "material": {
      const [material, span] = [given.hub ?? given.shaft, spans.hub ?? spans.shaft];
      if (material && span) findings.replace("material", material, span);
      break;
    }
    case "joint":
      given.find ??= focusOf(findings, facts);
      break;
    case "heat":
    case "cool":
      finishShrinking(roles, facts);
      break;
    case "size":
      finishSize(roles);
      break;
    case "measure":
      finishMeasure(roles);
      break;
    case "advise":
      finishAdvice(roles);
      break;
  }
}
