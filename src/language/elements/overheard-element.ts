import { isQuestioning, isTerse } from "../overheard.js";
import type { Findings } from "../roles/findings.js";
import { wordOf } from "../syntax/phrases.js";
import { cues } from "../syntax/token.js";
import type { Cue } from "../vocabulary/meaning.js";
import type { Element } from "./which-element.js";

// Bearings, keys and threads are everyday talk in a shop. Unaddressed, a question must ask for what only we look up.

const LOOK_UP_CUES: readonly Cue[] = ["whichFit", "limits", "whatSize", "threadLimits"];

/** `given`: whether it holds all that an answer needs. `pointed`: whether that alone shows a look-up. */
function standing(element: Element, findings: Findings): { given: boolean; pointed: boolean } {
  const { d, l, bearing, thread, fit, grade, m, characteristic, class: note } = findings.given;
  const asksSizes = findings.asksFor("l", "b", "ID", "OD", "d");
  switch (element) {
    case "bearing":
      return {
        given: (bearing ?? d) !== undefined,
        pointed:
          findings.has(...LOOK_UP_CUES, "seat") ||
          /\bfits?\b|配合/i.test(findings.text) ||
          asksSizes ||
          fit !== undefined,
      };
    case "key":
      return {
        given: d !== undefined,
        pointed: findings.has(...LOOK_UP_CUES, "howMuch") || asksSizes || /key ?size/i.test(findings.text),
      };
    case "thread":
      return {
        given: thread?.diameter !== undefined,
        pointed: Boolean(thread?.internal ?? thread?.external) || findings.has("limits", "threadLimits"),
      };
    case "general":
      return { given: note !== undefined && (d !== undefined || findings.has("define", "howMuch")), pointed: true };
    case "geometric":
      return { given: characteristic !== undefined && (d ?? l) !== undefined && grade !== undefined, pointed: true };
    case "finish":
      return { given: (fit ?? grade ?? bearing) !== undefined, pointed: true };
    case "gear":
      return { given: m !== undefined && grade !== undefined, pointed: true };
    case "preferred":
      return { given: d !== undefined, pointed: true };
  }
}

export function isElementForUs(element: Element, findings: Findings): boolean {
  const { given, pointed } = standing(element, findings);
  if (!given || findings.has("shopTalk")) return false;
  const commanded = wordOf(findings.phrases[0])?.senses.command === element;
  const unused = findings.loose.length > 0;
  if (isTerse(findings))
    return (
      !unused &&
      (pointed ||
        (commanded &&
          findings.phrases.every(
            ({ at, type, token }) =>
              at === 0 ||
              type !== "word" ||
              token.senses.sets.length > 0 ||
              cues(token, "running") ||
              cues(token, "outerRing"),
          )))
    );
  return pointed && isQuestioning(findings);
}
