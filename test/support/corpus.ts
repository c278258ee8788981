// The model-written question batches, and how a reply to one of their questions is graded.
import { readdirSync, readFileSync } from "node:fs";
import { ask } from "../../src/index.js";

const FOLDER = "test/corpus";

export const BATCHES = readdirSync(FOLDER).filter((name) => name.endsWith(".jsonl"));

export const casesIn = (batch) =>
  readFileSync(`${FOLDER}/${batch}`, "utf8")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));

const ABSOLUTE_TOLERANCES = { Mm: 0.0006, Um: 0.06, C: 0.5 };

function agrees(key, got, want, share) {
  if (Array.isArray(want)) return got >= want[0] && got <= want[1];
  if (typeof want !== "number") return got === want;
  const absolute = Object.entries(ABSOLUTE_TOLERANCES).find(([unit]) => key.endsWith(unit))?.[1];
  return Math.abs(got - want) <= Math.max(absolute ?? 0, Math.abs(want) * (share ?? (absolute ? 0 : 0.005)));
}

/** Wrong: it answered when it should not have, or with another value. Missed: it asked back, refused or left something out. */
export function grade(
  batch,
  { ask: question, status = "answer", expect = {}, rel, has = [], warns = [], assumes = [], says },
) {
  const reply = ask(question, { overheard: batch.startsWith("chatter") });
  const outcome = (mark, why = "") => ({ mark, why, question, reply });
  if (![status].flat().includes(reply.status)) {
    return outcome(
      reply.status === "answer" || status === "ignore" ? "wrong" : "missed",
      `${reply.status}, not ${status}`,
    );
  }
  const differing = Object.keys(expect).find(
    (key) => key in reply.values && !agrees(key, reply.values[key], expect[key], rel),
  );
  if (differing) return outcome("wrong", `${differing} is ${reply.values[differing]}, not ${expect[differing]}`);
  const absent = [
    ...[...Object.keys(expect), ...has].filter((key) => !(key in reply.values)),
    ...warns.filter((code) => !reply.warnings.some((warning) => warning.code === code)),
    ...assumes.filter((name) => !reply.assumed.includes(name)),
    ...(says && !new RegExp(says, "i").test(reply.text) ? [`/${says}/`] : []),
  ];
  return absent.length > 0 ? outcome("missed", `no ${absent.join(", ")}`) : outcome("right");
}
