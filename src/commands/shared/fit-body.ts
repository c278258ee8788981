import { type Body, section } from "../../answer/answer.js";
import { CHOOSING } from "../../answer/wording/choosing.js";
import { COMMON } from "../../answer/wording/common.js";
import { FIT } from "../../answer/wording/fit.js";
import { className } from "../../core/limits/classes.js";
import {
  basisOf,
  exactly,
  type Fit,
  fitOf,
  fitToleranceUm,
  fitType,
  interferenceShare,
  meanClearanceUm,
  nameOfFit,
} from "../../core/limits/fit.js";
import { exactIsoZone } from "../../core/limits/identify.js";
import { namedFitOf, preferenceOf } from "../../core/limits/preferred-fits.js";
import { limitSizes, PARTS, type Part, type Zone, zoneWidthUm } from "../../core/limits/zone.js";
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

function isoClassesOf(fit: Fit): string | undefined {
  const [hole, shaft] = PARTS.map((part) => exactIsoZone(fit[part], part));
  return hole && shaft && nameOfFit(fitOf(hole, shaft));
}

export function fitBody(fit: Fit, draft: Draft): Body {
  const [words, { show }, name, type] = [draft.words(FIT), draft, nameOfFit(fit), fitType(fit)];
  const signed = (um: number) => `${show.deviation(um)} ${show.smallUnit}`;
  const heading = name ? `${show.nominal(fit.hole.nominalMm)} ${name}` : show.diameter(fit.hole.nominalMm);
  const mean = meanClearanceUm(fit);
  const classes = name ? undefined : isoClassesOf(fit);
  recordFit(fit, draft);
  if (classes) draft.record({ fit: classes });
  return {
    picture: { kind: "zones", pairs: [fit] },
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
        classes && draft.words(CHOOSING).asClasses(classes),
        useOfFit(name ?? classes, draft),
      ]),
    ],
  };
}

export function zoneBody(zone: Zone, part: Part | undefined, draft: Draft): Body {
  const [words, common, { show }, { code }] = [draft.words(FIT), draft.words(COMMON), draft, zone];
  const heading = code ? `${show.nominal(zone.nominalMm)} ${className(code)}` : show.diameter(zone.nominalMm);
  const limits = limitSizes(zone);
  const named = code || !part ? undefined : exactIsoZone(zone, part)?.code;
  recordZone(zone, draft);
  if (named) draft.record({ class: className(named) });
  return {
    title: common.labelled(heading, show.size(limits)),
    subtitle: part && common.part[part],
    picture: { kind: "zones", pairs: [{ [part ?? "hole"]: zone }] },
    sections: [
      section([
        words.deviations(show.deviations(zone)),
        words.tolerance(show.small(zoneWidthUm(zone)), code?.system === "iso" ? `IT${code.grade}` : undefined),
        words.aim(show.size(middle(limits))),
        named && draft.words(CHOOSING).asClasses(className(named)),
      ]),
    ],
  };
}
