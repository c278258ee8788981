import { once } from "node:events";
import { createInterface } from "node:readline";
import { summarise } from "../answer/summary.js";
import type { Call } from "./arguments.js";
import { printed, respondSafely } from "./print.js";

/** Prints the reply to one question, and returns the exit status. */
export function answerOnce(question: string, call: Call): number {
  const answers = respondSafely(question, { overheard: call.channel });
  if (call.json) console.log(JSON.stringify(summarise(answers)));
  else if (answers.length > 0) console.log(printed(answers));
  return answers.every(({ status }) => status === "answer") ? 0 : 1;
}

/** One line of JSON for each line of standard input, each read on its own. */
export async function answerEachLine(call: Call): Promise<number> {
  for await (const line of createInterface({ input: process.stdin, crlfDelay: Infinity })) {
    const reply = summarise(respondSafely(line, { overheard: call.channel }));
    if (!process.stdout.write(`${JSON.stringify(reply)}\n`)) await once(process.stdout, "drain");
  }
  return 0;
}
