import { section } from "../answer/answer.js";
import { CHOOSING } from "../answer/wording/choosing.js";
import { FIT } from "../answer/wording/fit.js";
import { SETUP } from "../answer/wording/setup.js";
import { className } from "../core/limits/classes.js";
import { fitOf, fitType } from "../core/limits/fit.js";
import type { Match } from "../core/limits/identify.js";
import { nearestIsoZones } from "../core/limits/identify.js";
import { isoCodeNamed } from "../core/limits/iso286.js";
import type { Part, Zone } from "../core/limits/zone.js";
import { limitSizes, PARTS } from "../core/limits/zone.js";
import { sortedBy } from "../core/numbers.js";
import { defineCommand } from "./framework/command.js";
import { askBack } from "./framework/problem.js";
import { describeClearance, recordFit } from "./shared/pair.js";
import {
  explicitZone,
  needDiameter,
  nominalOf,
  recordZone,
  SIZE_KEY,
  undefinedClass,
  zoneLine,
} from "./shared/zones.js";

const MOST_LISTED = 3;

const nameOf = ({ zone }: Match): string => (zone.code ? className(zone.code) : "");

function matchesFor(drawn: Zone, parts: readonly Part[]): Match[] {
  const all = sortedBy(
    parts.flatMap((part) => nearestIsoZones(drawn, part)),
    ({ offUm }) => offUm,
  );
  const exact = all.filter(({ offUm }) => offUm === 0);
  return exact.length > 0 ? exact : all.slice(0, MOST_LISTED);
}

export const identify = defineCommand({
  name: "identify",
  inputs: ["d", "hole", "shaftSize", "limits"],
  examples: ["identify shaft 40 -0.009/-0.025", "identify hole 25 +0.021/0 shaft 25 +0.015/+0.002"],
  run(given, draft) {
    const [words, { show }] = [draft.words(CHOOSING), draft];
    const nominal = nominalOf(given, draft);
    const sizes = [...PARTS.map((part) => [[part], given[SIZE_KEY[part]]] as const), [PARTS, given.limits] as const];
    if (sizes.every(([, size]) => !size)) {
      throw askBack(words.needLimits, {
        missing: "limits",
        fixes: [{ d: nominal ?? 40, limits: { min: 0, max: 0.025, relative: true } }],
      });
    }
    if (nominal === undefined) throw needDiameter(draft);
    const found = sizes.flatMap(([parts, size]) => {
      const drawn = size && explicitZone(nominal, size, draft);
      return drawn ? { drawn, matches: matchesFor(drawn, parts) } : [];
    });
    const [first, second] = found;
    const [best] = first?.matches ?? [];
    if (!first || !best?.zone.code) throw undefinedClass(nominal, isoCodeNamed("H7"), { reason: "size" }, given, draft);
    const exact = found.every(({ matches }) => matches[0]?.offUm === 0);
    const name = found.flatMap(({ matches }) => matches.slice(0, 1).map(nameOf)).join("/");
    const pair = second && given.hole && given.shaftSize && fitOf(first.drawn, second.drawn);
    if (pair) recordFit(pair, draft);
    else recordZone(first.drawn, draft);
    draft.record(pair ? { fit: name } : { class: nameOf(best) });
    const drawnAs = pair ? show.diameter(nominal) : `${show.nominal(nominal)} ${show.deviations(first.drawn)}`;
    const names = pair ? name : first.matches.map(nameOf).reduce(draft.words(SETUP).or);
    const { part } = best.zone.code;
    return {
      title: exact ? words.is(drawnAs, names) : words.nearestIs(name),
      subtitle: pair ? `${draft.words(FIT).type[fitType(pair)]}, ${describeClearance(pair, draft)}` : undefined,
      sections: found.map(({ drawn, matches }) =>
        section([
          matches[0]?.offUm !== 0 && words.drawn(`${show.size(limitSizes(drawn))} (${show.deviations(drawn)})`),
          ...matches.map(({ zone }) => zone.code && zoneLine(zone.code.part, zone, draft)),
        ]),
      ),
      picture: {
        kind: "zones",
        pairs: pair ? [pair] : exact ? [{ [part]: best.zone }] : [{ [part]: first.drawn }, { [part]: best.zone }],
      },
    };
  },
});
