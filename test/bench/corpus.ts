// Prints the score of each batch named, or of all, with every question that is not answered rightly.
import { BATCHES, casesIn, grade } from "../support/corpus.js";

const named = process.argv.slice(2);
for (const batch of BATCHES.filter((name) => named.length === 0 || named.some((part) => name.includes(part)))) {
  const counts = { right: 0, missed: 0, wrong: 0 };
  for (const { mark, why, question, reply } of casesIn(batch).map((each) => grade(batch, each))) {
    counts[mark]++;
    if (mark !== "right")
      console.log(`  ${mark}: ${question}\n    ${why} | ${reply.text.split("\n")[0]} | ${reply.read}`);
  }
  console.log(`${batch}: ${counts.right} right, ${counts.missed} missed, ${counts.wrong} wrong`);
}
