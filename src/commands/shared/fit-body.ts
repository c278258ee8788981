import { type Body, section } from "../../answer/answer.js";
import { COMMON } from "../../answer/wording/common.js";
import { FIT } from "../../answer/wording/fit.js";
import { className } from "../../core/limits/classes.js";
import {
  basisOf,
  exactly,
  type Fit,
  fitToleranceUm,
  fitType,
  interferenceShare,
  meanClearanceUm,
  nameOfFit,
} from "../../core/limits/fit.js";
import { namedFitOf, preferenceOf } from "../../core/limits/preferred-fits.js";
import { limitSizes, type Part, type Zone, zoneWidthUm } from "../../core/limits/zone.js";
import { middle } from "../../core/numbers.js";
import type { Draft } from "../framework/draft.js";
import { describeClearance, limitLines, recordFit } from "./pair.js";
import { recordZone } from "./zones.js";

function shareLine(fit: Fit, draft: Draft): string {
  const [words, share] = [draft.words(FIT), interferenceShare(fit)];
  if (share < 0.001) return words.rareShare;
  return share > 0.995 ? words.usualShare : words.share(draft.show.percent(share));
}

/** Type, basis and standing of a fit, such as `Clearance fit, hole basis, ISO first choice`. */
export function fitCharacter(fit: Fit, draft: Draft): string {
  const [words, name] = [draft.words(FIT), nameOfFit(fit)];
  const preference = name && preferenceOf(name);
  const basis = name || basisOf(fit) !== "mixed" ? words.basis[basisOf(fit)] : undefined;
  const parts = [words.type[fitType(fit)], basis, preference && words.preference[preference]];
  return draft.words(COMMON).list(parts.flatMap((part) => part || []));
}

export function useOfFit(name: string | undefined, draft: Draft): string | undefined {
  const named = name && namedFitOf(name);
  return named ? draft.words(FIT).named[named] : undefined;
}

export function fitBody(fit: Fit, draft: Draft): Body {
  const [words, { show }, name, type] = [draft.words(FIT), draft, nameOfFit(fit), fitType(fit)];
  const signed = (um: number) => `${show.deviation(um)} ${show.smallUnit}`;
  const heading = name ? `${show.nominal(fit.hole.nominalMm)} ${name}` : show.diameter(fit.hole.nominalMm);
  const mean = meanClearanceUm(fit);
  recordFit(fit, draft);
  return {
    title: draft.words(COMMON).labelled(heading, describeClearance(fit, draft)),
    subtitle: fitCharacter(fit, draft),
    sections: [
      section(limitLines(fit, draft)),
      section([
        words.signedExtremes(type, signed(fit.clearanceMaxUm), signed(fit.clearanceMinUm)),
        words.mean(describeClearance(exactly(mean), draft), signed(mean)),
        words.fitTolerance(show.small(fitToleranceUm(fit))),
        type === "transition" && shareLine(fit, draft),
        type === "transition" && words.notPressFit,
        useOfFit(name, draft),
      ]),
    ],
  };
}

export function zoneBody(zone: Zone, part: Part | undefined, draft: Draft): Body {
  const [words, common, { show }, { code }] = [draft.words(FIT), draft.words(COMMON), draft, zone];
  const heading = code ? `${show.nominal(zone.nominalMm)} ${className(code)}` : show.diameter(zone.nominalMm);
  const limits = limitSizes(zone);
  recordZone(zone, draft);
  return {
    title: common.labelled(heading, show.size(limits)),
    subtitle: part && common.part[part],
    sections: [
      section([
        words.deviations(show.deviations(zone)),
        words.tolerance(show.small(zoneWidthUm(zone)), code?.system === "iso" ? `IT${code.grade}` : undefined),
        words.aim(show.size(middle(limits))),
      ]),
    ],
  };
}
