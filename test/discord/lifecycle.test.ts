import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { startStandIn } from "../stand-in/index.js";
import { titleOf } from "../support/discord.js";
import { launchBot, scratchFolder, startBot } from "../support/program.js";

const PRESS = "press d=80 l=100 i=0.06";

test("without the Message Content intent it serves the rest, and says how to turn it on", async () => {
  const { discord, bot, close } = await startBot({ prepare: (standIn) => standIn.refusePrivilegedIntents() });
  expect(await titleOf(discord.sendMessage(PRESS, { mention: true }))).toContain("119 kN");
  expect(await titleOf(discord.sendMessage(PRESS, { dm: true }))).toContain("119 kN");
  expect(await titleOf(discord.sendCommand("ask", { question: PRESS }))).toContain("119 kN");
  expect(await discord.sendMessage(PRESS).silent()).toBe(true);
  expect(bot.output).toContain("Privileged Gateway Intents");
  expect([discord.gateway.identifies, discord.violations]).toEqual([1, []]);
  await close();
});

test("when the intent is taken away it comes back without it", async () => {
  const { discord, close } = await startBot();
  discord.refusePrivilegedIntents();
  discord.dropConnection({ code: 4014, resumable: false });
  await vi.waitFor(() => expect(discord.gateway.identifies).toBe(2), 10_000);
  await discord.ready();
  expect(await titleOf(discord.sendMessage(PRESS, { dm: true }))).toContain("119 kN");
  await close();
});

test("a bad token stops it with a plain message after one request", async () => {
  const discord = await startStandIn();
  const bot = launchBot(discord, { DISCORD_TOKEN: "wrong-secret" });
  expect(await bot.exited).toBe(2);
  expect(bot.output).toMatch(/^fitter: Discord refused DISCORD_TOKEN\.[^\n]*\n$/);
  expect(discord.requests).toHaveLength(1);
  await discord.close();
});

test("SIGTERM finishes what is in flight and exits 0", async () => {
  const { discord, bot, close } = await startBot();
  await discord.sendCommand("help").reply();
  discord.holdNext(600);
  const question = discord.sendCommand("ask", {
    question: "measure 40 H7",
    file: { name: "a.txt", data: "40.01\n40.02" },
  });
  await question.silent(200);
  expect(await bot.stop()).toBe(0);
  expect(await titleOf(question)).toContain("Pass");
  await close();
});

test("a picture that fails to render costs the picture, not the answer", async () => {
  const saboteur = join(scratchFolder(), "no-threads.cjs");
  writeFileSync(saboteur, 'if (!require("node:worker_threads").isMainThread) throw new Error("no renderer");');
  const { discord, bot, close } = await startBot({ env: { NODE_OPTIONS: `--require ${saboteur}` } });
  const { embeds, files } = await discord.sendMessage("40 H7/g6").reply();
  expect([embeds[0].title, files, discord.violations]).toEqual(["40 H7/g6: 9–50 µm clearance", [], []]);
  expect(bot.output).toContain("Could not draw");
  await close();
});
