import type { Topic } from "../../answer/wording/glossary.js";
import type { Findings } from "../roles/findings.js";
import { leadingQuantity } from "../roles/mentions.js";
import { wordOf } from "../syntax/phrases.js";

/** Terms that also turn up in passing, in a question about something else. */
const GENERAL: readonly Topic[] = ["fit", "tolerance", "limits", "class", "nominal"];
const KINDS_OF_FIT: readonly Topic[] = ["clearance", "transition", "interference"];

export function topicOf(findings: Findings): Topic | undefined {
  const named = new Set(findings.phrases.flatMap((phrase) => wordOf(phrase)?.senses.topic ?? []));
  const inSmallUnit = findings.loose.map((mention) => leadingQuantity(mention).unit);
  if (findings.has("growth", "closure") && findings.has("heating")) return "expansion";
  if (inSmallUnit.includes("hundredth") && findings.language === "zh") return "si";
  if (inSmallUnit.includes("thou") || inSmallUnit.includes("tenth")) return "thou";
  if (findings.given.grade !== undefined && findings.loose.length === 0) return "grade";
  if (named.has("hole-basis") && named.has("shaft-basis")) return "basis";
  if (named.has("press-shrink")) return "press-shrink";
  if (KINDS_OF_FIT.filter((kind) => named.has(kind)).length > 1) return "fit";
  return (
    [...named].find((topic) => !GENERAL.includes(topic)) ?? [...named].find((topic) => topic !== "fit") ?? [...named][0]
  );
}
