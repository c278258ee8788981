import { COMMAND_NAMES, COMMAND_WORDS } from "../../answer/wording/commands.js";
import { ELEMENT_WORDS } from "./elements.js";
import { LABELS } from "./en/labels.js";
import { LINKS } from "./en/links.js";
import { MATERIAL_WORDS } from "./en/materials.js";
import { PART_NAMES } from "./en/parts.js";
import { QUESTION_WORDS } from "./en/questions.js";
import { SUBJECTS } from "./en/subjects.js";
import { UNIT_WORDS } from "./en/units.js";
import { MATERIAL_NAMES } from "./materials.js";
import type { Vocabulary } from "./meaning.js";
import { SYSTEM_NAMES } from "./systems.js";
import { UNIT_SYMBOLS } from "./units.js";
import { PARTS_AND_LINKS } from "./zh/parts.js";
import { QUANTITIES } from "./zh/quantities.js";
import { CHINESE_QUESTION_WORDS } from "./zh/questions.js";
import { CHINESE_SUBJECTS } from "./zh/subjects.js";

const COMMAND_WORD_ENTRIES: Vocabulary = COMMAND_NAMES.map((command) => [
  { command },
  Object.values(COMMAND_WORDS)
    .map((words) => words[command].name)
    .join(", "),
]);

const ENGLISH: Vocabulary = [
  ...UNIT_WORDS,
  ...LABELS,
  ...PART_NAMES,
  ...LINKS,
  ...QUESTION_WORDS,
  ...MATERIAL_WORDS,
  ...SUBJECTS,
];

const CHINESE: Vocabulary = [...QUANTITIES, ...PARTS_AND_LINKS, ...CHINESE_QUESTION_WORDS, ...CHINESE_SUBJECTS];

/** All languages at once, since people mix them. */
export const VOCABULARY: Vocabulary = [
  ...UNIT_SYMBOLS,
  ...COMMAND_WORD_ENTRIES,
  ...MATERIAL_NAMES,
  ...SYSTEM_NAMES,
  ...ELEMENT_WORDS,
  ...ENGLISH,
  ...CHINESE,
];
