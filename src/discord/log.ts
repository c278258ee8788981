import { pino } from "pino";

export const log = pino(
  { base: null, formatters: { level: (level) => ({ level }) } },
  pino.destination({ sync: true }),
);

/** An error's message and properties can hold a question or an interaction's token, so only these are kept. */
function harmless(error: unknown) {
  if (!(error instanceof Error)) return { type: typeof error };
  const afterMessage = (error.stack ?? "").split("\n").slice(error.message.split("\n").length);
  return {
    type: error.constructor.name,
    code: "code" in error ? error.code : undefined,
    status: "status" in error ? error.status : undefined,
    frames: afterMessage
      .filter((line) => line.startsWith("    at "))
      .slice(0, 5)
      .map((line) => line.trim()),
  };
}

export const logFault = (error: unknown, what: string): void => log.error({ error: harmless(error) }, what);
