import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { runProgram, scratchFolder } from "../support/program.js";

test.each([
  [["press force steel d=80 l=100 i=0.06"], 0, /119 kN \(12.1 t\)/],
  [["shaft", "40", "-0.009/-0.025"], 0, /39.975–39.991/],
  [["press d=80"], 1, /What is the interference/],
  [["20 t6"], 1, /not defined/],
  [["--channel", "the press is free"], 0, /^$/],
  [["--help"], 0, /^Usage/],
  [["--version"], 0, new RegExp(`^${JSON.parse(readFileSync("package.json", "utf8")).version}\n`)],
])("fitter %j exits with %i", (args, status, says) => {
  expect(runProgram(args)).toMatchObject({ status, stdout: expect.stringMatching(says), stderr: "" });
});

test("a wrong call exits with 2 and names the option", () => {
  expect(runProgram(["--jsno"])).toMatchObject({ status: 2, stderr: expect.stringContaining("--jsno") });
});

test("--json answers each line on its own", () => {
  const { status, stdout } = runProgram(["--json"], { input: "40 H7\n\n20 t6\r\n" });
  expect(status).toBe(0);
  expect(
    stdout
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line).status),
  ).toEqual(["answer", "ask", "refuse"]);
});

test("with no token it is a chat that says how to connect Discord", () => {
  const { status, stdout } = runProgram([], { input: "40 H7/g6\n" });
  expect(status).toBe(0);
  expect(stdout).toMatch(/DISCORD_TOKEN[\s\S]*9–50 µm clearance/);
});

test("a bad setting in .env is named plainly", () => {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, ".env"), "DISCORD_TOKEN=\nDISCORD_API_URL=nowhere\n");
  expect(runProgram([], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^fitter: DISCORD_API_URL must be an address/),
  });
});

test("a question ignores the settings", () => {
  expect(runProgram(["40 H7"], { env: { DISCORD_API_URL: "nowhere" } }).status).toBe(0);
});
