import { expect, test } from "vitest";
import { mayFetch } from "../../src/discord/uploads.js";
import { isPng, sharedBot, titleOf } from "../support/discord.js";

const { discord } = await sharedBot();
const file = { name: "bores.csv", data: "part,bore\nA,40.010\nB,39.990\nC,40.031\n" };

test("an attached file comes back with verdicts and a histogram", async () => {
  const { embeds, files } = await discord.sendMessage("measure 40 H7", { attachments: [file] }).reply();
  expect(embeds[0].title).toMatch(/1 pass.*1 rework.*1 scrap/);
  expect(isPng(files[0].data)).toBe(true);
  expect(files[1].data.toString()).toMatch(/A,40.010,pass.*B,39.990,rework.*C,40.031,scrap/is);
});

test("slash commands take a file", async () => {
  expect(await titleOf(discord.sendCommand("measure", { diameter: "40", fit: "H7", file }))).toContain("1 pass");
  expect(await titleOf(discord.sendCommand("ask", { question: "40 H7", file }))).toContain("1 pass");
});

test("a file over 5 MB is refused, and a file with chatter is left alone", async () => {
  const large = { name: "big.csv", data: Buffer.alloc(5 * 1024 * 1024 + 1, "40\n") };
  expect(await titleOf(discord.sendMessage("measure 40 H7", { mention: true, attachments: [large] }))).toContain(
    "5 MB",
  );
  expect(await discord.sendMessage("here is today's log", { attachments: [file] }).silent()).toBe(true);
});

test("a photo beside a question is not read as readings", async () => {
  const attachments = [{ name: "part.jpg", data: "not readings" }];
  expect(await titleOf(discord.sendMessage("40 H7/g6", { attachments }))).toContain("9–50 µm");
});

test("a slow file is deferred, and holds up nobody else", async () => {
  discord.holdNext(2000);
  const slow = discord.sendCommand("ask", { question: "measure 40 H7", file });
  await slow.silent(200);
  await discord.sendCommand("ask", { question: "press d=80 l=100 i=0.06" }, { user: "bo" }).reply();
  expect(slow.replies).toEqual([]);
  expect(await titleOf(slow)).toContain("1 pass");
  expect(slow.deferred).toBe(true);
});

test.each([
  ["https://cdn.discordapp.com/attachments/1/2/a.csv", true],
  ["https://media.discordapp.net/attachments/1/2/a.csv", true],
  ["https://proxy.example/attachments/a.csv", true],
  ["http://cdn.discordapp.com/a.csv", false],
  ["https://cdn.discordapp.com.example/a.csv", false],
  ["https://proxy.example:8443/a.csv", false],
  ["a.csv", false],
])("the rule for fetching says of %s: %s", (url, allowed) => {
  expect(mayFetch(url, "https://proxy.example/api")).toBe(allowed);
});
