import type { Part } from "../core/limits/zone.js";
import { inspectedFileBody } from "./batch/inspect-file.js";
import { defineCommand } from "./framework/command.js";
import type { PartSize } from "./framework/input-kinds.js";
import { keysOf, perPart } from "./framework/inputs.js";
import { JOINT_INPUTS } from "./shared/joint-setup.js";
import { measuredPairBody } from "./shared/measured-pair.js";
import { PAIR_INPUTS } from "./shared/pair.js";
import { correction, featureOf, readingsBody } from "./shared/readings.js";
import { SIZE_KEY } from "./shared/zones.js";

export const measure = defineCommand({
  name: "measure",
  inputs: [
    "d",
    ...PAIR_INPUTS,
    "limits",
    "readings",
    "part",
    "column",
    "i",
    "clearance",
    "l",
    "press",
    ...perPart("t", "alpha"),
    ...JOINT_INPUTS,
  ],
  examples: ["measure 40 H7 40.031", "measure hole=40.010 shaft=40.045"],
  readsFiles: true,
  run(given, draft) {
    if (draft.attachment) return inspectedFileBody(draft.attachment, featureOf(given, draft), given, draft);
    if (given.readings) return readingsBody(given.readings, featureOf(given, draft), given, draft);
    const warm = keysOf(given).filter((key) => /^t(_|$)/.test(key));
    const at20 = (part: Part): PartSize | undefined => {
      const [size, correct] = [given[SIZE_KEY[part]], correction(part, given, draft)];
      return size && correct && !size.relative
        ? { min: correct(size.min).result, max: correct(size.max).result }
        : size;
    };
    return measuredPairBody(
      warm.length > 0 ? { ...given, hole: at20("hole"), shaftSize: at20("shaft") } : given,
      draft,
    );
  },
});
