import { expect, test } from "vitest";
import { ask } from "../../src/index.js";
import { answered, expectValues, warningCodes } from "../support/questions.js";

const perDegree = (alpha, d) => alpha * 1e-6 * d;

test.each([
  ["heat d=80 i=0.06", { heatToC: 20 + 0.14 / perDegree(11, 80), touchC: 20 + 0.06 / perDegree(11, 80) }],
  ["heat 60 H7/u6 gap=0.01 ambient=25", { heatToC: 25 + 0.116 / perDegree(11, 60) }],
  ["heat d=80 i=0.06 oven=150", { enough: false, growthUm: 130_000 * perDegree(11, 80) }],
  ["heat d=80 i=0.06 oven=180", { enough: true }],
  ["heat d=80 i=0.12 dry ice", { heatToC: 20 + (0.2 - 98.4 * perDegree(8.5, 80)) / perDegree(11, 80) }],
  ["heat d=80 t=120 hub=aluminium", { growthUm: 100_000 * perDegree(23, 80) }],
  ["cool d=100 i=0.05", { coolToC: 20 - 0.15 / perDegree(8.5, 100) }],
  ["cool d=100 i=0.05 dry ice", { enough: false }],
  ["cool d=100 i=0.05 nitrogen", { enough: true }],
  ["cool d=100 i=0.05 oven=120", { coolToC: 20 - 0.04 / perDegree(8.5, 100) }],
  ["cool d=50 freezer", { growthUm: -40_000 * perDegree(8.5, 50) }],
])("%s", (question, values) => {
  expectValues(question, values);
});

test("a bearing is kept to 120 °C, and the plan offered instead works", () => {
  const reply = answered("heat d=100 i=0.05 hub=GCr15");
  const [, celsius] = /Outer part at (\d+) °C, inner part in a freezer/.exec(reply.text);
  expect(warningCodes(reply)).toEqual(["too-hot"]);
  expect(expectValues(`heat d=100 i=0.05 hub=GCr15 freezer oven=${celsius}`, { enough: true }).warnings).toEqual([]);
});

test("no temperature under absolute zero is offered", () => {
  const reply = answered("cool d=20 i=0.05");
  expect(warningCodes(reply)).toEqual(["too-cold"]);
  expect(reply.values.coolToC).toBeUndefined();
  expect(reply.text).toMatch(/^Cold alone cannot do it.*What would work/s);
});

test("a blank in the material table is asked for, not guessed", () => {
  expect(ask("cool d=30 i=0.05 shaft=POM").status).toBe("ask");
});
