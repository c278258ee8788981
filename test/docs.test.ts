import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { COMMANDS } from "../src/commands/registry.js";
import { ask } from "../src/index.js";

const pages = ["README.md", ...readdirSync("docs").flatMap((name) => (name.endsWith(".md") ? `docs/${name}` : []))];

// In a `fitter` block, `> ` starts a question and the lines under it are the start of the reply.
const exchanges = pages.flatMap((page) =>
  [...readFileSync(page, "utf8").matchAll(/```fitter\n(.*?)```/gs)].flatMap(([, block]) =>
    block
      .split(/^> (?!.*»)/m)
      .slice(1)
      .map((exchange) => {
        const [question, ...reply] = exchange.trim().split("\n");
        return { page, question, reply: reply.join("\n") };
      }),
  ),
);

test.each(exchanges)("$page: $question", ({ question, reply }) => {
  expect(reply).not.toBe("");
  expect(ask(question).text.slice(0, reply.length)).toBe(reply);
});

test.each(Object.values(COMMANDS))("the examples in the help of $name are answered by it", ({ name, examples }) => {
  for (const example of examples)
    expect(ask(example)).toMatchObject({ status: "answer", read: expect.stringMatching(`^${name}\\b`) });
});

test.each(Object.keys(COMMANDS).filter((name) => name !== "help"))("the docs have an example of %s", (name) => {
  expect(exchanges.some(({ question }) => ask(question).read.split(" ")[0] === name)).toBe(true);
});
