import { expect, test } from "vitest";
import { BATCHES, casesIn, grade } from "../support/corpus.js";

test.each(BATCHES)("every question of %s is answered rightly", (batch) => {
  const faults = casesIn(batch)
    .map((each) => grade(batch, each))
    .filter(({ mark }) => mark !== "right");
  expect(faults.map(({ question, why }) => `${question}: ${why}`)).toEqual([]);
});
