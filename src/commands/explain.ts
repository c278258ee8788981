import { section } from "../answer/answer.js";
import { GLOSSARY, TOPICS } from "../answer/wording/glossary.js";
import { defineCommand } from "./framework/command.js";
import { askBack } from "./framework/problem.js";

export const explain = defineCommand({
  name: "explain",
  inputs: ["topic"],
  examples: ["explain hole basis", "explain transition fit"],
  run({ topic }, draft) {
    const { which, topics } = draft.words(GLOSSARY);
    if (!topic) throw askBack(which, { lines: [TOPICS.map((name) => topics[name][0]).join(" · ")], missing: "topic" });
    const [title, meaning, example] = topics[topic];
    return { title, sections: [section([meaning]), section([example])] };
  },
});
