import { distance } from "fastest-levenshtein";

/** The words that decide a reading, and so are worth mending. */
const MENDABLE = `interference clearance tolerance diameter pressure temperature transition deviation aluminium aluminum
  stainless bearing bushing housing torque shaft length shrink nitrogen freezer microns friction coupling sprocket pulley
  bronze steel brass force press thousandth millimeter millimetre inches maximum minimum measure measured expansion
  assembly selective titanium flywheel sleeve dowel keyway cylindricity roundness parallelism perpendicularity
  concentricity thread tonnage degrees celsius fahrenheit oversize undersize limits nominal recommend material engagement equivalent roughness flatness module symmetry straightness coaxiality`.split(
  /\s+/,
);

/** Ordinary words within reach of one of those. */
const REAL_WORDS = new Set(
  `inference interfere interface interfering tolerant tolerate beating bearer baring boring bashing busting brushing hosing
  shift shalt shank shrine shrank shriek fiction fraction pulled pullet puller steep steer steal stool brash brats bless
  farce forge fore forced dress prest sleeved towel threat tread thread measures coupled cooling minimal maximal
  translation transaction transmission deviating temperate pleasure pressures breeze frozen freeze freezes assemble
  assembled selection selected elective expansive tonight decrees limbs normal national pressed presses inched itches
  braking breaking bringing burning beaming bursting blushing hoisting hosting housings shafted materially micros modulo nodule flatbed toughness`.split(
    /\s+/,
  ),
);

const SHORTEST_MENDABLE = 5;
const LONG_WORD = 9;

const sortedLetters = (word: string): string => [...word].sort().join("");

function isSlipFor(typed: string, word: string): boolean {
  if (typed[0] !== word[0] || Math.abs(typed.length - word.length) > 2) return false;
  const edits = distance(typed, word);
  // Two letters swapped are one slip of the fingers.
  return edits === 1 || (edits === 2 && (word.length >= LONG_WORD || sortedLetters(typed) === sortedLetters(word)));
}

/** The word that an unknown one is a typo for. */
export function mended(text: string): string | undefined {
  const typed = text.toLowerCase();
  if (typed.length < SHORTEST_MENDABLE || !/^[a-z]+$/.test(typed) || REAL_WORDS.has(typed)) return undefined;
  return MENDABLE.find((word) => isSlipFor(typed, word));
}
