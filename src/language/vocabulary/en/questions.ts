import type { Vocabulary } from "../meaning.js";

/** Words that tell what is asked. */
export const QUESTION_WORDS: Vocabulary = [
  [{ cue: "question" }, "what, whats, how, which, why, anyone (know|), anybody (know|), wondering, any idea"],
  [{ cue: "define" }, "what is, what are, whats, mean, meaning, define, definition, explain, stand for, difference"],
  [
    { cue: "limits" },
    "limit, tolerance, tol, deviation, dimension, upper, lower, range, max and min, min and max, band",
  ],
  [{ cue: "whatType" }, "(what|which) (type|kind|sort) (of fit|), (type|kind) of fit, fit type, type"],
  [{ cue: "whatType" }, "(what|which) fit (is|do i get|does|will|did)"],
  [{ cue: "force" }, "force, tonnage, (press|pressing|push|insertion|assembly) (in|on|) (force|load), axial force"],
  [{ cue: "force" }, "how many (ton|tonne|kn|pound|lb|newton), how hard, (what|which) (size|) press, how big a press"],
  [{ cue: "pressing" }, "press, pressed, pressing, push, pushed, pushing, (arbor|hydraulic|shop|fly) press"],
  [
    { cue: "pressing", set: { direction: "out" } },
    "(press|pressing|push|pushing|pull|pulling) (it|them|) (out|off|apart)",
  ],
  [
    { set: { direction: "out" } },
    "back (out|off), out of, remove, removing, removal, extract, extraction, puller, dismantle",
  ],
  [{ set: { joining: "dry" } }, "dry, no (oil|lube), without (oil|lube), unlubricated, degreased"],
  [{ set: { joining: "oiled" } }, "oiled, lubricated, lubed, with (oil|lube|grease), greased"],
  [{ set: { joining: "shrink" } }, "shrink, shrunk, shrinking, shrink (fit|fitted|fitting), sweat"],
  [{ set: { coolant: "freezer" } }, "freezer, deep freeze, fridge, icebox"],
  [{ set: { coolant: "dry-ice" } }, "dry ice, cardice"],
  [{ set: { coolant: "nitrogen" } }, "(liquid|) nitrogen, ln2, liquid n2"],
  [{ set: { basis: "hole" } }, "hole (basis|based), basic hole"],
  [{ set: { basis: "shaft" } }, "shaft (basis|based), basic shaft"],
  [{ set: { method: "din" } }, "din, din 7190"],
  [{ set: { method: "gb" } }, "gb(/t|) 5371"],
  [{ namedFit: "looseRunning" }, "loose running (fit|)"],
  [{ namedFit: "freeRunning" }, "free running (fit|)"],
  [{ namedFit: "closeRunning" }, "close running (fit|)"],
  [{ namedFit: "sliding" }, "sliding (fit|)"],
  [{ namedFit: "locationalClearance" }, "(locational|location) clearance (fit|)"],
  [{ namedFit: "locationalTransition" }, "(locational|location) transition (fit|)"],
  [{ namedFit: "locationalInterference" }, "(locational|location) interference (fit|)"],
  [{ namedFit: "mediumDrive" }, "medium drive (fit|), drive fit"],
  [{ namedFit: "force" }, "force fit, heavy drive (fit|)"],
  [{ command: "help" }, "help, usage, commands, what can you do"],
];
