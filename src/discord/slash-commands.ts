import {
  type APIApplicationCommandStringOption,
  ApplicationCommandOptionType,
  type ChatInputCommandInteraction,
  type RESTPostAPIChatInputApplicationCommandsJSONBody,
} from "discord.js";
import type { Language } from "../answer/language.js";
import { COMMAND_WORDS, isCommandName } from "../answer/wording/commands.js";
import { DISCORD } from "../answer/wording/discord.js";
import { INPUT_NAMES } from "../answer/wording/inputs.js";
import type { Command } from "../commands/framework/command.js";
import { INPUTS, type InputKey, symbolOf } from "../commands/framework/inputs.js";
import { COMMANDS } from "../commands/registry.js";
import { LONGEST_QUESTION } from "../conversation/respond.js";

type Localised = (language: Language) => string;

const LONGEST_VALUE = 200;
const MOST_CHOICES = 25;

const translations = (text: Localised) => ({ "zh-CN": text("zh"), "zh-TW": text("zh") });

export const described = (name: Localised, description: Localised) => ({
  name: name("en"),
  name_localizations: translations(name),
  description: description("en"),
  description_localizations: translations(description),
});

const textOption = (name: Localised, description: Localised, longest: number): APIApplicationCommandStringOption => ({
  type: ApplicationCommandOptionType.String,
  ...described(name, description),
  max_length: longest,
});

/** Options are strings because Discord's numbers cannot carry a unit. */
function optionFor(key: InputKey, option: string): APIApplicationCommandStringOption {
  const { choices } = INPUTS[key];
  const name: Localised = (language) => (language === "en" ? option : INPUT_NAMES[language][key].toLowerCase());
  const hint: Localised = (language) => DISCORD[language].option(INPUT_NAMES[language][key], INPUTS[key].sample);
  if (!choices || choices.length > MOST_CHOICES) return textOption(name, hint, LONGEST_VALUE);
  return {
    type: ApplicationCommandOptionType.String,
    ...described(name, hint),
    choices: choices.map((value) => ({ name: value, value })),
  };
}

const optionsOf = ({ inputs }: Command) =>
  inputs.flatMap((key) => {
    const { option } = INPUTS[key];
    return option ? { key, option } : [];
  });

function slashCommand(command: Command): RESTPostAPIChatInputApplicationCommandsJSONBody {
  const options = optionsOf(command).map(({ key, option }) => optionFor(key, option));
  const more = textOption(
    (language) => DISCORD[language].more.name,
    (language) => DISCORD[language].more.summary,
    2 * LONGEST_VALUE,
  );
  return {
    ...described(
      (language) => COMMAND_WORDS[language][command.name].name,
      (language) => COMMAND_WORDS[language][command.name].summary,
    ),
    options: options.length < command.inputs.length ? [...options, more] : options,
  };
}

export const slashCommands = (): RESTPostAPIChatInputApplicationCommandsJSONBody[] => [
  {
    ...described(
      (language) => DISCORD[language].ask.name,
      (language) => DISCORD[language].ask.summary,
    ),
    options: [
      {
        ...textOption(
          (language) => DISCORD[language].question.name,
          (language) => DISCORD[language].question.summary,
          LONGEST_QUESTION,
        ),
        required: true,
      },
    ],
  },
  ...Object.values(COMMANDS).map(slashCommand),
];

/** A slash command becomes the text that would ask the same, so there is one reading and one validation. */
export function questionOf({ commandName, options }: ChatInputCommandInteraction): string {
  if (!isCommandName(commandName)) return options.getString("question") ?? "";
  const inputs = optionsOf(COMMANDS[commandName]).flatMap(({ key, option }) => {
    const [value, symbol] = [options.getString(option)?.trim(), symbolOf(key)];
    return value ? (symbol && `${symbol}=`) + value : [];
  });
  // Semicolons keep one option's words from attaching to its neighbour's number.
  return `${commandName} ${[...inputs, options.getString("more") ?? ""].filter(Boolean).join("; ")}`;
}
