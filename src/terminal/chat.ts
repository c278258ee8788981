import { createInterface } from "node:readline";
import type { Call } from "./arguments.js";
import { printed, respondSafely } from "./print.js";

const GREETING = `Fitter. Ask a question such as "40 H7/g6", or type help. Ctrl+D leaves.
To run on Discord instead, put DISCORD_TOKEN in .env (see docs/discord.md).
`;

export async function chat(call: Call): Promise<number> {
  console.log(GREETING);
  const lines = createInterface({ input: process.stdin, output: process.stdout, prompt: "> ", historySize: 200 });
  let open = true;
  lines.on("close", () => {
    open = false;
  });
  lines.prompt();
  for await (const line of lines) {
    if (/^(exit|quit)$/i.test(line.trim())) break;
    const answers = line.trim() ? respondSafely(line, { overheard: call.channel }) : [];
    if (answers.length > 0) console.log(`\n${printed(answers)}\n`);
    if (open) lines.prompt();
  }
  lines.close();
  return 0;
}
