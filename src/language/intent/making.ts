import { cues } from "../syntax/token.js";

// Which size is the finished part's, and which numbers are readings.

import { Show } from "../../answer/show.js";
import type { MemberName } from "../../commands/shared/members.js";
import { MEMBERS } from "../../commands/shared/members.js";
import { hasBothParts } from "../../commands/shared/pair.js";
import { APPLICATIONS, CONDITIONS } from "../../core/limits/advice.js";
import { isoFitNamed } from "../../core/limits/preferred-fits.js";
import { rangeOf, tidy } from "../../core/numbers.js";
import { allowanceMm, setAllowance } from "../roles/allowances.js";
import { isRound, SIZE_OF } from "../roles/fit-sizes.js";
import { leadingQuantity } from "../roles/mentions.js";
import { gapBetween, linksAny } from "../roles/neighbours.js";
import { opposite } from "../roles/parts.js";
import type { Roles } from "../roles/read-roles.js";

const PART_OF = { hub: "hole", shaft: "shaft" } as const;

/** The part still to be made: the one named, without a size of its own, where the question is put. */
function partToMake({ findings, parts }: Roles): MemberName | undefined {
  const { phrases } = findings;
  const ask =
    findings.asking("whatSize").at(-1) ?? findings.asking("question").find(({ token }) => token.kind === "word");
  if (!ask) return undefined;
  const clause = phrases.filter(({ at }) => at === ask.at || gapBetween(phrases, at, ask.at));
  const end =
    clause.find(
      (phrase) => phrase.at > ask.at && (phrase.type === "amount" || linksAny(phrase, "apart", "into", "onto")),
    )?.at ?? Infinity;
  const start = findings.language === "zh" ? ask.at - 4 : ask.at;
  const within = clause.filter(({ at }) => at >= start && at < end);
  const named = parts.filter(
    ({ at }) =>
      within.some((phrase) => phrase.at === at) &&
      phrases[at - 1]?.type !== "amount" &&
      phrases[at + 1]?.type !== "amount",
  );
  if (named.some(({ noun }) => noun === "hole") || within.some(({ token }) => cues(token, "boring"))) return "hub";
  return within.some(({ token }) => cues(token, "turning")) ? "shaft" : named.at(-1)?.side;
}

export function finishSize(roles: Roles): void {
  const { findings, parts } = roles;
  const { given, spans, phrases } = findings;
  const made = partToMake(roles);
  const measured = parts.findLast(({ at }) => (phrases[at]?.start ?? 0) < (spans.readings?.start ?? 0))?.side;
  const sized = findings.partOfD ?? (given.readings && measured);
  const known = made && (!sized || made === sized) ? opposite(made) : sized;
  const source = given.readings ? "readings" : "d";
  const [sizes, span] = [given.readings ?? (given.d === undefined ? [] : [given.d]), spans[source]];
  if (known && span && !given.hole && !given.shaftSize) {
    findings.remove(source);
    findings.set(SIZE_OF[known], rangeOf(sizes), span);
  }
  const runs = findings.has("running") || given.for?.includes("plain-bearing") || findings.asksFor("clearance");
  const open = !given.fit && !given.i && !given.clearance && !given.grip;
  const pressed = findings.asksFor("i") || given.joining === "shrink" || findings.has("pressing");
  if (open && !pressed && (runs || given.for?.includes("slip"))) given.fit = isoFitNamed(runs ? "H8/f7" : "H7/g6");
  else if (open && parts.some(({ at }) => cues(phrases[at]?.token, "bearing"))) {
    given.grip = "light";
    findings.note(findings.words.bearingGrip);
  }
  given.for =
    given.for?.includes("bush") && (given.hole || made !== "hub" || findings.partOfD === "shaft")
      ? ["bush"]
      : undefined;
}

/** `reads −0.012`, `is 0.02 over`: a reading given from the nominal size. */
function readingFromNominal({ findings, scale, isAllowance }: Roles): void {
  const { given } = findings;
  const { d } = given;
  const single = given.fit && !hasBothParts(given);
  if (d === undefined || given.readings || !(single || given.limits)) return;
  const signed = findings.takeLoose((mention) => isAllowance(mention) && leadingQuantity(mention).signed === true);
  const offsets = signed.flatMap((mention) => allowanceMm(mention, scale, findings));
  const key = given.i ? "i" : "clearance";
  const [amount, span] = [given[key], signed[0] ?? findings.spans[key]];
  if (
    amount &&
    findings.partOfD &&
    findings.phrases.some(
      ({ at, token }) =>
        findings.labelling.has(at) && token.senses.labels.some(({ id }) => id === "over" || id === "under"),
    )
  ) {
    offsets.push(((key === "i") === (findings.partOfD === "shaft") ? 1 : -1) * amount.max);
    findings.remove(key);
  }
  if (!span || offsets.length === 0) return;
  const readings = offsets.map((offset) => tidy(d + offset));
  findings.set("readings", readings, span);
  findings.note(
    findings.words.readAs(findings.typed(span), new Show(scale.reply, findings.language).size(rangeOf(readings))),
  );
}

/** Beside two measured sizes, a lone small number is the amount that was wanted: `the manual says 0.04`. */
function placeWanted({ findings, scale, isAllowance }: Roles): void {
  const { hole, shaftSize, i, clearance } = findings.given;
  const [wanted, other] = findings.loose.filter((mention) => !mention.label && isAllowance(mention));
  if (!hole || !shaftSize || i || clearance || !wanted || other || !findings.has("request", "property")) return;
  const key = findings.asksFor("clearance") || (!findings.asksFor("i") && hole.min > shaftSize.max) ? "clearance" : "i";
  setAllowance(
    key,
    findings.takeLoose((mention) => mention === wanted),
    scale,
    findings,
  );
}

export function finishMeasure(roles: Roles): void {
  const { findings } = roles;
  const { given, spans } = findings;
  for (const side of MEMBERS) {
    const [key, mate] = [SIZE_OF[side], SIZE_OF[opposite(side)]];
    const [size, span] = [given[key], spans[key]];
    if (!size || !span || size.relative || size.min !== size.max || given[mate]) continue;
    const hasLimits = given.fit?.[PART_OF[side]] ?? given.limits;
    if (hasLimits) {
      findings.remove(key);
      findings.replace("readings", [size.max, ...(given.readings ?? [])], span);
      findings.partOfD = side;
    } else if (given.readings && spans.readings && !given.fit) {
      findings.set(mate, rangeOf(given.readings), spans.readings);
      findings.noteRole(spans.readings, mate);
      findings.remove("readings");
    }
  }
  readingFromNominal(roles);
  placeWanted(roles);
  const { d } = given;
  if (
    d !== undefined &&
    spans.d &&
    !isRound(d) &&
    given.fit &&
    !given.readings &&
    !given.hole &&
    !given.shaftSize &&
    !given.i &&
    !given.clearance
  ) {
    findings.set("readings", [d], spans.d);
    findings.remove("d");
  }
  const unclear = hasBothParts(given) || given.limits;
  const [onlySide, otherSide] = new Set(roles.parts.map(({ side }) => side));
  const side = findings.partOfD ?? (otherSide ? undefined : onlySide);
  if (given.readings && unclear && side) given.part ??= PART_OF[side];
}

export function finishAdvice({ findings }: Roles): void {
  const { given } = findings;
  const runs = findings.has("running") || (findings.asksFor("clearance") && !findings.asksFor("i"));
  const held = given.for?.filter((tag) => tag !== "pressed" || given.for?.includes("dowel")) ?? [];
  const applications = APPLICATIONS.filter((name) => held.includes(name));
  const turnsFreely =
    runs &&
    !held.includes("keyed") &&
    !findings.has("pressing") &&
    applications.every((name) => ["bush", "hub", "pulley"].includes(name));
  const tags = turnsFreely
    ? [held.includes("pulley") ? ("idler" as const) : ("plain-bearing" as const), ...held]
    : held;
  const main = APPLICATIONS.find((name) => tags.includes(name));
  given.for = [...(main ? [main] : []), ...CONDITIONS.filter((name) => tags.includes(name))];
  if (given.for.length === 0) given.for = findings.asksFor("i") || findings.has("pressing") ? ["hub"] : undefined;
  // A named fit in a request for advice describes the wish, and fixes neither part.
  if (!findings.phrases.some(({ type }) => type === "code")) findings.remove("fit");
}
