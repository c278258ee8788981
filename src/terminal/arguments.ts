import { parseArgs } from "node:util";

export const USAGE = `Usage:
  fitter                 With DISCORD_TOKEN: the Discord bot. Without: a terminal chat
  fitter chat            The terminal chat, token or not
  fitter "QUESTION"      Prints one answer
  fitter --json ["QUESTION"]
                         One JSON object; with no question, one for each line of input

Options:
  --channel              Treat the text as overheard in a channel
  -h, --help             Show this help
  -v, --version          Show the version

Exit status: 0 for an answer, 1 for a question back or a refusal, 2 for a wrong call.

Example: fitter "press force steel d=80 l=100 i=0.06"`;

/** A mistake in how the program was called or set up, as against one in a question. */
export class WrongCall extends Error {}

const OPTIONS = {
  json: { type: "boolean" },
  channel: { type: "boolean" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;

export function readArguments(args: readonly string[]) {
  // A deviation such as -0.009 is part of the question, not an option.
  const shielded = args.map((arg) => (/^-[\d.]/.test(arg) ? ` ${arg}` : arg));
  try {
    const { values, positionals } = parseArgs({ args: shielded, options: OPTIONS, allowPositionals: true });
    return { ...values, question: positionals.length > 0 ? positionals.join(" ") : undefined };
  } catch (error) {
    throw new WrongCall(`${error instanceof Error ? error.message.split(". ")[0] : error}. See fitter --help.`);
  }
}

export type Call = ReturnType<typeof readArguments>;
