import type { Vocabulary } from "../meaning.js";

export const PART_NAMES: Vocabulary = [
  [
    { noun: "hole" },
    "hole, bore, bored, reamed, honed, (small|big|little) end (of the rod|), pocket, socket, recess, counterbore, opening, eye",
  ],
  [{ noun: "hole", cue: "drill" }, "drill, drill bit, reamer, drilled"],
  [{ noun: "outer" }, "hub, outer (part|member|cylinder|tube|piece), female, housing, block, head, case, casing"],
  [{ noun: "outer" }, "gear, pinion, pulley, sheave, sprocket, flywheel, coupling, impeller, rotor, fan, cam, rim"],
  [{ noun: "outer" }, "tyre, tire, collar, flange, plate, frame, body, casting, boss, bracket, arm, lever, disc, disk"],
  [
    { noun: "outer" },
    "crankcase, knuckle, drum, jacket, hoop, band, web, holder, fixture, jig, con rod, connecting rod",
  ],
  [{ noun: "shaft" }, "shaft, pin, dowel, axle, journal, spindle, crankshaft, camshaft, crankpin"],
  [{ noun: "inner" }, "inner (part|member|cylinder|tube|piece), male, rod, guide, plug, stud, stem, arbor, mandrel"],
  [{ noun: "inner" }, "spigot, shank, piston, insert, stock, peg, post, trunnion, core"],
  [
    { noun: "usuallyInner" },
    "bush, bushes, bushing, liner, tube, tubing, pipe, seat, cup, bar, cover, cap, crank, seal",
  ],
  [{ noun: "usuallyOuter" }, "ring, sleeve, wheel, spacer, roller, race, cylinder, washer"],
  [{ noun: "usuallyOuter", cue: "bearing" }, "bearing, (ball|roller) bearing"],
];
