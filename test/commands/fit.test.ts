import { describe, expect, test } from "vitest";
import { ask } from "../../src/index.js";
import { answered, expectValues, warningCodes } from "../support/questions.js";

describe("published fits", () => {
  // From a textbook chapter on GB/T 1800.1, Wei Hong's 1986 course and Zhao Weiduo's 1950s handbook.
  test.each([
    ["30 H7/g6", 7, 41, "clearance"],
    ["30 H7/p6", -35, -1, "interference"],
    ["30 H7/k6", -15, 19, "transition"],
    ["Ø90 H8/p7", -72, 17, "transition"],
    ["Ø110 J7/f9", 23, 145, "clearance"],
    ["Ø45 D11/js6", 72, 248, "clearance"],
    ["Ø130 H7/h6", 0, 65, "clearance"],
    ["hole 100 +0.035/0 shaft 100 -0.080/-0.125", 80, 160, "clearance"],
    ["hole 100 +0.035/0 shaft 100 +0.140/+0.105", -140, -70, "interference"],
    ["hole 40.000-40.027 shaft 40 ±0.008", -8, 35, "transition"],
  ])("%s", (question, clearanceMinUm, clearanceMaxUm, fitType) => {
    expectValues(question, { clearanceMinUm, clearanceMaxUm, fitType });
  });
});

test.each([
  ["25 H7/p6", "hole"],
  ["25 P7/h6", "shaft"],
  ["25 H7/h6", "both"],
  ["110 J7/f9", "mixed"],
])("the basis of %s is %s", (question, basis) => {
  expectValues(question, { basis });
});

test("the share that interferes follows the normal distribution", () => {
  // Mean 2.5 µm, σ = √(25² + 16²)/6 = 4.947 µm, z = −0.505: 0.3067 in a table of Φ.
  expectValues("50 H7/k6", { interferenceShare: 0.3067 });
});

test("a named fit takes its basis from the question", () => {
  expectValues("30 medium drive fit", { fit: "H7/s6" });
  expectValues("30 sliding fit shaft basis", { fit: "G7/h6" });
});

test("a code with no size says where its type changes", () => {
  expect(answered("H7/p6").text).toMatch(/Transition fit up to 3 mm\nInterference fit over 3 mm/);
});

test("limits are shown to the micrometre, or finer where the standard is", () => {
  expect(answered("40 H7/g6").text).toContain("Shaft g6: 39.975–39.991 mm (−9/−25 µm)");
  expect(answered("25 js7").text).toContain("24.9895–25.0105 mm");
  expect(answered('1" H7').text).toContain("1.0000–1.0008 in");
});

test("the disputed ef cell is named when used", () => {
  expect(warningCodes(answered("25 ef7"))).toEqual(["unverified"]);
  expect(warningCodes(answered("40 ef7"))).toEqual([]);
});

test("an undefined class is refused with the nearest, in a question that works", () => {
  const { status, text } = ask("20 H7/t6");
  expect(status).toBe("refuse");
  expectValues(text.split("\n").at(-1), { fit: "H7/u6" });
});
