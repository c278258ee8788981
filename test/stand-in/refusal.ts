import type { Problem } from "./rules.js";

/** An HTTP error carrying one of Discord's JSON error codes. */
export class Refusal extends Error {
  status: number;
  body: { code: number; message: string; errors?: object };

  constructor(status: number, code: number, message: string, problems: Problem[] = []) {
    super([message, ...problems.map((problem) => `${problem.path} ${problem.message}`)].join("; "));
    this.status = status;
    this.body = { code, message };
    for (const problem of problems) {
      let node = this.body;
      for (const key of ["errors", ...problem.path.split(".")]) {
        node[key] ??= {};
        node = node[key];
      }
      node._errors = [...(node._errors ?? []), { code: "STAND_IN_LIMIT", message: problem.message }];
    }
  }
}

export function refuseIfAny(problems: Problem[]) {
  if (problems.length > 0) throw new Refusal(400, 50035, "Invalid Form Body", problems);
}
