/** Discord's limits on application commands and autocomplete choices. */
import { Option } from "./protocol.js";
import { counted, distinct, each, type Problem, rule, size, sized, sum } from "./rules.js";

const COMMAND_NAME = /^[-_'\p{L}\p{N}\p{sc=Deva}\p{sc=Thai}]{1,32}$/u;
const LOCALES = new Set(
  "id da de en-GB en-US es-ES es-419 fr hr it lt hu nl no pl pt-BR ro fi sv-SE vi tr cs el bg ru uk hi th zh-CN ja zh-TW ko".split(
    " ",
  ),
);

/** A name or description in the default language and in every translation. */
const variants = (node, key: string) => [node[key], ...Object.values(node[`${key}_localizations`] ?? {})];

export const checkChoices = (choices, path: string): Problem[] => [
  ...counted(choices, 0, 25, path),
  ...each(choices, path, (choice, at) => [
    ...variants(choice, "name").flatMap((name) => sized(name, 1, 100, `${at}.name`)),
    ...sized(choice.value, 0, 100, `${at}.value`),
  ]),
];

/** A slash command, a subcommand and an option all obey the same rules. */
function checkSlashNode(node, path: string): Problem[] {
  const options = node.options ?? [];
  const locales = Object.keys({ ...node.name_localizations, ...node.description_localizations });
  const nested = options.filter((option) => option.type <= Option.group);
  // A translated name must differ from its siblings' default names and their names in that locale.
  const clashes = (a, b) =>
    a.name === b.name ||
    Object.entries(a.name_localizations ?? {}).some(
      ([locale, name]) => name === b.name || name === b.name_localizations?.[locale],
    );
  return [
    ...variants(node, "name").flatMap((name = "") =>
      rule(
        COMMAND_NAME.test(name) && name === name.toLowerCase(),
        `${path}.name`,
        `"${name}" is not a valid lower-case name`,
      ),
    ),
    ...variants(node, "description").flatMap((text) => sized(text, 1, 100, `${path}.description`)),
    ...locales.flatMap((locale) => rule(LOCALES.has(locale), path, `"${locale}" is not a locale`)),
    ...checkChoices(node.choices, `${path}.choices`),
    ...rule(!(node.autocomplete && node.choices?.length), path, "cannot have both choices and autocomplete"),
    ...counted(options, 0, 25, `${path}.options`),
    ...rule(!options.some((a) => options.some((b) => a !== b && clashes(a, b))), `${path}.options`, "repeats a name"),
    ...rule(
      options.every((o, i) => !o.required || i === 0 || options[i - 1].required),
      `${path}.options`,
      "required options must come first",
    ),
    ...rule(
      nested.length === 0 || nested.length === options.length,
      `${path}.options`,
      "mixes subcommands with plain options",
    ),
    ...each(options, `${path}.options`, checkSlashNode),
  ];
}

/** What counts towards a command's 8000 characters: the longest translation of each text. */
const commandSize = (node) =>
  sum(["name", "description"].map((key) => Math.max(...variants(node, key).map(size)))) +
  size(node.value) +
  sum([...(node.options ?? []), ...(node.choices ?? [])].map(commandSize));

/** Checks the body of a bulk overwrite of application commands. */
export function checkCommands(commands): Problem[] {
  const ofType = (type) => commands.filter((command) => (command.type ?? 1) === type);
  return [
    ...[100, 15, 15].flatMap((max, i) => counted(ofType(i + 1), 0, max, "commands")),
    ...distinct(
      commands.map((command) => `${command.type ?? 1} ${command.name}`),
      "commands",
      "name",
    ),
    ...each(commands, "commands", (command, at) =>
      (command.type ?? 1) === 1
        ? [
            ...checkSlashNode(command, at),
            ...rule(commandSize(command) <= 8000, at, `may total 8000 characters, totals ${commandSize(command)}`),
          ]
        : [...sized(command.name, 1, 32, `${at}.name`), ...sized(command.description, 0, 0, `${at}.description`)],
    ),
  ];
}
