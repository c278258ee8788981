import type { CommandName } from "../../answer/wording/commands.js";
import { APPLICATIONS } from "../../core/limits/advice.js";
import { MM_PER_INCH } from "../../core/numbers.js";
import { isRound } from "../roles/fit-sizes.js";
import { labelsOfName } from "../roles/mentions.js";
import { type Phrase, type Quantity, quantitiesOf, wordOf } from "../syntax/phrases.js";
import { cues, isKnown, type Token } from "../syntax/token.js";
import type { Cue, LabelId } from "../vocabulary/meaning.js";
import { characteristicSaid } from "./element-sizes.js";

// Whether a question is about a bearing, a key, a thread, a gear or a note on a drawing, and not about a joint that has one.

const ELEMENT_COMMANDS = ["general", "geometric", "thread", "gear", "finish", "preferred", "key", "bearing"] as const;
export type Element = (typeof ELEMENT_COMMANDS)[number];

export const isElement = (name: string | undefined): name is Element =>
  ELEMENT_COMMANDS.some((element) => element === name);

/** Commands whose names also open ordinary questions. */
const LOOSE_COMMANDS: readonly (CommandName | undefined)[] = [undefined, "fit", "size", "choose", "explain"];

const OF_JOINTS: readonly Cue[] = [
  "force",
  "howHot",
  "howCold",
  "heating",
  "cooling",
  "whatTemperature",
  "torque",
  "pressure",
  "stress",
  "closure",
  "release",
  "groups",
];

function sceneOf(phrases: readonly Phrase[]) {
  const words = phrases.flatMap((phrase) => wordOf(phrase) ?? []);
  const sets = words.flatMap(({ senses }) => senses.sets);
  const amounts = phrases.filter((phrase) => phrase.type === "amount");
  const has = (...wanted: Cue[]) => words.some((word) => wanted.some((cue) => cues(word, cue)));
  const labelled = (...ids: LabelId[]) =>
    [
      ...words.flatMap(({ senses }) => senses.labels),
      ...amounts.flatMap(({ name }) => (name ? labelsOfName(name) : [])),
    ].some(({ id }) => ids.includes(id));
  const values = amounts.flatMap(({ figure }) => quantitiesOf(figure));
  const isFine = ({ value, unit }: Quantity) =>
    (unit === undefined || unit === "mm" || unit === "in") && !isRound(unit === "in" ? value * MM_PER_INCH : value);
  const hasAllowance =
    labelled("i", "clearance", "under", "over") &&
    values.some(({ value, unit }) => value < 1 || unit === "um" || unit === "thou" || unit === "hundredth");
  return {
    phrases,
    words,
    sets,
    amounts,
    has,
    labelled,
    leading: words[0] === phrases[0]?.token ? words[0]?.senses.command : undefined,
    codes: phrases.filter((phrase) => phrase.type === "code"),
    designated: phrases.some(({ token }) =>
      (token.next?.text === "=" ? token.next.next : token)?.senses.sets.some(({ bearing }) => bearing),
    ),
    uses: APPLICATIONS.filter((name) => sets.some((given) => given.for?.includes(name))),
    measured: values.some(isFine) || amounts.some(({ figure }) => figure.shape !== "single"),
    aboutJoint: has(...OF_JOINTS) || hasAllowance,
  };
}

type Scene = ReturnType<typeof sceneOf>;

/** `what key`, `keyway depth`, `键槽尺寸`: the thing itself is what is asked about. */
const isAskedAbout = (word: Token): boolean =>
  [word.previous, word.previous?.previous].some(
    (near) => near?.kind === "word" && (cues(near, "question") || cues(near, "whatSize")),
  ) ||
  Boolean(word.next?.senses.labels.length) ||
  cues(word.next, "limits") ||
  /size$/i.test(word.text);

const TESTS: Record<Element, (scene: Scene) => boolean> = {
  general: ({ has, leading, words }) => has("general") || (leading === "general" && words.every(isKnown)),
  geometric: ({ phrases, codes, labelled, has, sets, leading, aboutJoint }) =>
    !aboutJoint &&
    (leading === "geometric" ||
      has("geometric") ||
      (labelled("grade") &&
        codes.length === 0 &&
        phrases.some(({ token }) => /^(be|is|are)$/i.test(token.text)) &&
        characteristicSaid(phrases) !== undefined) ||
      sets.some((given) => given.characteristic)) &&
    !has("gear"),
  thread: ({ phrases, has, leading, aboutJoint, codes }) =>
    !aboutJoint &&
    codes.length === 0 &&
    (leading === "thread" || has("inchThread") || phrases.some(({ type }) => type === "thread")),
  gear: ({ phrases, leading, aboutJoint, codes, labelled, uses, has }) => {
    const flanks =
      phrases[0]?.token.subject.gear ||
      (uses.includes("gear") && labelled("grade", "z")) ||
      (leading === "gear" && (phrases.length === 1 || labelled("m")));
    return flanks && !aboutJoint && codes.length === 0 && (labelled("grade") || !(has("whichFit") || has("key")));
  },
  finish: ({ has, leading, aboutJoint, words, measured, labelled }) => {
    const named = words.some(
      (word) =>
        word.senses.command === "finish" &&
        (isAskedAbout(word) || word.previous?.text === "a" || /^(for|on)$/i.test(word.next?.text ?? "")),
    );
    const asksRa = words.some((word) => /^ra$/i.test(word.text));
    return (
      !aboutJoint &&
      !labelled("Rz") &&
      (has("finish") ||
        asksRa ||
        (labelled("Ra") && has("judge") && !labelled("l")) ||
        named ||
        (leading === "finish" && (!measured || labelled("Ra"))))
    );
  },
  preferred: ({ has, leading, codes, aboutJoint, designated }) =>
    (has("preferred") || leading === "preferred") &&
    codes.length === 0 &&
    !aboutJoint &&
    !designated &&
    !has("key", "whichFit"),
  key: ({ words, leading, aboutJoint, codes, uses, sets, has }) => {
    const asksSlotSize =
      !has("whichFit") && words.some((word) => word.senses.labels.some(({ id }) => id === "l") && isAskedAbout(word));
    const keys = words.filter((word) => cues(word, "key"));
    if (keys.length === 0 || aboutJoint || codes.some(({ classes }) => classes.length > 1)) return false;
    const ofHub = uses.some((use) => use !== "hub" && use !== "slide") || (has("whichFit") && uses.length > 0);
    return (
      leading === "key" ||
      keys.some(isAskedAbout) ||
      (keys.length > 1 && has("limits")) ||
      asksSlotSize ||
      (!ofHub && !sets.some((given) => given.for?.includes("keyless")))
    );
  },
  bearing: ({ words, has, leading, aboutJoint, measured, designated, uses, amounts, codes, labelled }) => {
    const isSpelledOut =
      leading === "bearing" && !designated && amounts.every(({ name }) => /^[dDl]$/.test(name?.text ?? ""));
    if (aboutJoint || (measured && !isSpelledOut) || (has("judge") && codes.length === 0 && amounts.length > 0))
      return false;
    // A spacer or a cover that is named first is what the question is about.
    const [first] = words
      .flatMap(({ senses }) => senses.sets)
      .filter((given) => given.bearing ?? given.for?.some((use) => use === "spacer" || use === "cover"));
    if (designated) return !first?.for && !(has("pressing") && !has("whichFit", "limits", "whatSize"));
    const isRolling =
      has("bearing") && uses.every((use) => use === "pulley" || use === "idler" || use === "hub") && !has("define");
    return (
      isRolling &&
      (leading === "bearing"
        ? !labelled("i")
        : has("whichFit", "limits", "seat") ||
          (has("uncovered") && !has("pressing", "whatSize")) ||
          (has("whatSize") && !labelled("i")) ||
          amounts.length >= 3)
    );
  },
};

const ELEMENT_CUES: readonly Cue[] = ["general", "geometric", "finish", "preferred", "key", "bearing", "inchThread"];

/** Most questions have no word that any of the tests looks for. */
function hintsAtElement({ type, token }: Phrase): boolean {
  const { command, cues, sets, labels } = token.senses;
  return (
    type === "thread" ||
    type === "setting" ||
    token.subject.gear ||
    isElement(command) ||
    cues.some((cue) => ELEMENT_CUES.includes(cue)) ||
    sets.some((given) => given.bearing ?? given.characteristic) ||
    labels.some(({ id }) => id === "Ra" || id === "grade" || id === "z")
  );
}

export function elementAsked(phrases: readonly Phrase[]): Element | undefined {
  if (!phrases.some(hintsAtElement)) return undefined;
  const scene = sceneOf(phrases);
  const { leading } = scene;
  if (!isElement(leading) && !LOOSE_COMMANDS.includes(leading)) return undefined;
  // A canonical question starts with its command, whatever else it holds.
  if (
    isElement(leading) &&
    TESTS[leading](scene) &&
    !(leading !== "general" && scene.has("general")) &&
    (leading === "finish" || phrases.some(({ token }) => token.next?.text === "="))
  )
    return leading;
  return ELEMENT_COMMANDS.find((element) => TESTS[element](scene));
}
