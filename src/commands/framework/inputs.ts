import { COMMAND_NAMES } from "../../answer/wording/commands.js";
import { TOPICS } from "../../answer/wording/glossary.js";
import { BEARING_LOADS, BEARING_TYPES, PRECISIONS, ROTATIONS } from "../../core/elements/bearings.js";
import { FORM_FEATURES, GENERAL_CLASSES, SIZE_FEATURES } from "../../core/elements/general.js";
import { CHARACTERISTICS } from "../../core/elements/geometric.js";
import { KEY_FITS } from "../../core/elements/keys.js";
import { JOININGS } from "../../core/joint/friction.js";
import { METHODS } from "../../core/joint/joint.js";
import { ABSOLUTE_ZERO_C, COOLANTS } from "../../core/joint/shrinking.js";
import { APPLICATIONS, CONDITIONS } from "../../core/limits/advice.js";
import { MOST_GROUPS } from "../../core/limits/groups.js";
import { PARTS, SYSTEMS } from "../../core/limits/zone.js";
import {
  choice,
  choices,
  count,
  designation,
  fitCode,
  gapRange,
  type Input,
  material,
  partSize,
  quantity,
  SIZE_BOUNDS,
  sizeList,
  threadCode,
} from "./input-kinds.js";

const size = (option: string, sample: string) =>
  quantity("length", SIZE_BOUNDS.min, SIZE_BOUNDS.max, { option, sample });
const temperature = (option?: string) =>
  quantity("temperature", ABSOLUTE_ZERO_C, 1500, option ? { option, sample: "150C | 300F" } : {});
const modulus = quantity("stress", 10, 1.2e6);
const poisson = quantity("number", 0, 0.5);
const strength = quantity("stress", 1, 10_000);
const roughness = quantity("length", 0, 0.5, { bare: "um" });
const expansion = quantity("expansion", 0.1, 400);
const density = quantity("density", 100, 25_000);
const safety = quantity("number", 0.5, 20);

/** Every input of every command, in base units. A name means the same wherever it is used. */
// biome-ignore format: the three forms of a property read best side by side
const DECLARED = {
  d: size("diameter", "80 | 1.5in"),
  l: size("length", "100 | 2in"),
  D: size("hub_outside", "160 | 3in"),
  di: quantity("length", 0, SIZE_BOUNDS.max, { option: "shaft_bore", sample: "30" }),
  i: gapRange({ option: "interference", sample: "0.06 | 18..59um | 2thou" }),
  clearance: gapRange({ option: "clearance", sample: "10..52um | 0.001in" }),
  fit: fitCode({ symbol: "", option: "fit", sample: "H7/g6 | k6" }),
  hole: partSize({ option: "hole", sample: "40.012 | +0.025/0 | H7" }),
  shaftSize: partSize({ symbol: "shaft", option: "shaft", sample: "40.045 | -0.009/-0.025 | k6" }),
  limits: partSize({ option: "limits", sample: "+0.025/0 | 39.98..40.02" }),
  readings: sizeList({ option: "readings", sample: "40.012 40.031" }),
  hub: material({ option: "hub_material", sample: "steel | 6061 | HT200" }),
  shaft: material({ option: "shaft_material", sample: "C45 | 4140 | bronze" }),
  joining: choice(JOININGS, { symbol: "", option: "joining" }),
  mu: quantity("number", 0.001, 1.5, { option: "friction", sample: "0.1" }),
  E: modulus, E_hub: modulus, E_shaft: modulus,
  nu: poisson, nu_hub: poisson, nu_shaft: poisson,
  Re: strength, Re_hub: strength, Re_shaft: strength,
  Rm: strength, Rm_hub: strength, Rm_shaft: strength,
  Rz: roughness, Rz_hub: roughness, Rz_shaft: roughness,
  Ra: roughness, Ra_hub: roughness, Ra_shaft: roughness,
  alpha: expansion, alpha_hub: expansion, alpha_shaft: expansion,
  rho: density, rho_hub: density, rho_shaft: density,
  t: temperature("temperature"), t_hub: temperature(), t_shaft: temperature(),
  S: { ...safety, option: "safety", sample: "1.5" }, S_hub: safety, S_shaft: safety,
  T: quantity("torque", 0, 1e9, { option: "torque", sample: "1200Nm | 300lbft" }),
  F: quantity("force", 0, 1e10, { option: "axial_force", sample: "30kN" }),
  n: quantity("speed", 0, 1e6, { option: "speed", sample: "3000rpm" }),
  P: quantity("power", 0, 1e6, { option: "power", sample: "15kW" }),
  p: quantity("stress", 0.001, 5000, { option: "pressure", sample: "60MPa" }),
  press: quantity("force", 1, 1e10, { bare: "ton", option: "press", sample: "20t" }),
  ambient: quantity("temperature", -60, 80, { option: "ambient", sample: "25C | 70F" }),
  oven: temperature("oven"),
  gap: quantity("length", 0, 20, { option: "gap", sample: "0.05" }),
  coolant: choice(COOLANTS, { option: "coolant" }),
  drive: quantity("length", 0.001, 500, { option: "drive_up", sample: "5" }),
  injection: choice(["yes", "no"], { option: "oil_injection" }),
  find: choice(["torque", "pressure", "stress", "closure", "growth", "release", "speed"], { option: "find" }),
  material: material({ symbol: "", option: "material", sample: "4140 | HT200 | brass" }),
  taper: { ...quantity("number", 0.001, 1, { option: "taper", sample: "1:50" }), write: (taper: number) => `1:${Number((1 / taper).toPrecision(10))}` },
  method: choice(METHODS, { option: "method" }),
  plastic: choice(["yes", "no"], { option: "plastic" }),
  basis: choice(["hole", "shaft"], { option: "basis" }),
  part: choice(PARTS, { option: "part" }),
  grip: choice(["light", "medium", "heavy"], { option: "grip" }),
  surface: choice(["smooth", "rough"], { option: "surface" }),
  for: choices([...APPLICATIONS, ...CONDITIONS], { option: "application", sample: "keyed gear, shock" }),
  topic: choice(TOPICS, { option: "topic", sample: "hole basis" }),
  direction: choice(["in", "out"]),
  command: choice(COMMAND_NAMES, { option: "command" }),
  groups: count(1, MOST_GROUPS, { option: "groups", sample: "3" }),
  column: count(1, 1000),
  system: choice(SYSTEMS, { option: "system" }),
  to: choice(SYSTEMS, { option: "to" }),
  grade: count(1, 18, { option: "grade", sample: "7" }),
  bearing: designation({ option: "bearing", sample: "6205 | 6205-2RS | 30310" }),
  type: choice(BEARING_TYPES, { option: "type" }),
  rotating: choice(ROTATIONS, { option: "rotating" }),
  load: choice(BEARING_LOADS, { option: "load" }),
  precision: choice(PRECISIONS),
  seat: choice(["shaft", "housing"]),
  slot: choice(KEY_FITS, { option: "slot" }),
  b: size("width", "14"),
  h: quantity("length", SIZE_BOUNDS.min, SIZE_BOUNDS.max),
  m: { ...quantity("length", 0.01, 200, { option: "module", sample: "3" }), write: (module: number) => String(module) },
  z: count(3, 10_000, { option: "teeth", sample: "40" }),
  class: choice(GENERAL_CLASSES, { option: "class" }),
  feature: choice([...SIZE_FEATURES, ...FORM_FEATURES], { option: "feature" }),
  characteristic: choice(CHARACTERISTICS, { symbol: "", option: "characteristic" }),
  thread: threadCode({ symbol: "", option: "thread", sample: "M10-6g | M10x1.25-6H/6g" }),
  pitch: { ...quantity("length", 0.01, 50), write: (pitch: number) => String(pitch) },
};

export type InputKey = keyof typeof DECLARED;

export type InputValues = { [Key in InputKey]: (typeof DECLARED)[Key] extends Input<infer Value> ? Value : never };

/** What the asker said. What was assumed never goes in here. */
export type Given = { [Key in InputKey]?: InputValues[Key] | undefined };

export type NumberKey = { [Key in InputKey]: InputValues[Key] extends number ? Key : never }[InputKey];

export const INPUTS: { readonly [Key in InputKey]: Input<InputValues[Key]> } = DECLARED;

export const isInputKey = (name: string): name is InputKey => Object.hasOwn(INPUTS, name);

export const isNumberKey = (name: string): name is NumberKey =>
  isInputKey(name) && INPUTS[name].schema.def.type === "number";

export const keysOf = (given: Given): InputKey[] =>
  Object.keys(given)
    .filter(isInputKey)
    .filter((key) => given[key] !== undefined);

export const symbolOf = (key: InputKey): string => INPUTS[key].symbol ?? key;

export function pick(given: Given, keys: readonly InputKey[]): Given {
  const picked: Given = {};
  const copy = <Key extends InputKey>(key: Key) => {
    picked[key] = given[key];
  };
  for (const key of keysOf(given)) if (keys.includes(key)) copy(key);
  return picked;
}

/** A property that may be given for both parts or for one. */
export const perPart = <Name extends string>(...names: Name[]) =>
  names.flatMap((name) => [name, `${name}_hub` as const, `${name}_shaft` as const]);
