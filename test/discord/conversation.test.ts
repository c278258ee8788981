import { expect, test } from "vitest";
import { footerOf, sharedBot, titleOf } from "../support/discord.js";

const { discord } = await sharedBot();
const PRESS = "press d=80 l=100 i=0.06";

test("a reply changes the question, and thanks get silence", async () => {
  const replyTo = await discord.sendMessage(PRESS).reply();
  expect(await footerOf(discord.sendMessage("l=120", { replyTo }))).toBe("press d=80 l=120 i=0.06");
  expect(await footerOf(discord.sendMessage("what about aluminium?", { replyTo, user: "bo" }))).toMatch(
    /l=100.*hub=6061/,
  );
  expect(await discord.sendMessage("thanks!", { replyTo }).silent()).toBe(true);
});

test("a bare value completes a question back", async () => {
  const replyTo = await discord.sendMessage("press l=100 i=0.06mm", { mention: true }).reply();
  expect(await titleOf(discord.sendMessage("80", { replyTo }))).toContain("119 kN");
});

test("in a direct message the next line follows on", async () => {
  await discord.sendMessage(PRESS, { dm: true }).reply();
  expect(await titleOf(discord.sendMessage("l=200", { dm: true }))).toContain("238 kN");
});

test("editing a question edits its answer, and deleting it deletes the answer", async () => {
  const question = discord.sendMessage("40 H7/g6");
  const { id } = await question.reply();
  const edited = await discord.editMessage(question, PRESS).reply();
  expect(edited).toMatchObject({ kind: "edit", id, files: [] });
  expect(edited.embeds[0].title).toContain("119 kN");
  expect(await discord.deleteMessage(question).reply()).toMatchObject({ kind: "delete", id });
});

test("chatter edited into a question is answered, and the answer goes when it is edited back", async () => {
  const message = discord.sendMessage("one moment");
  expect(await message.silent(100)).toBe(true);
  expect((await discord.editMessage(message, "40 H7/g6").reply()).kind).toBe("message");
  expect((await discord.editMessage(message, "never mind").reply()).kind).toBe("delete");
});

test("an edit that overtakes the answer still leaves one answer, to the edited question", async () => {
  const message = discord.sendMessage("40 H7/g6");
  discord.editMessage(message, "50 H7/g6");
  expect((await message.reply()).kind).toBe("message");
  expect(await message.reply()).toMatchObject({ kind: "edit", embeds: [{ footer: { text: "fit d=50 H7/g6" } }] });
});

test("autocomplete offers fits, classes and materials", async () => {
  const offered = async (name, values) =>
    (await discord.sendAutocomplete(name, values).reply()).choices.map(({ value }) => value);
  expect(await offered("fit", { fit: "H7/s" })).toContain("H7/s6");
  expect((await offered("fit", { fit: "k6" }))[0]).toBe("k6");
  expect((await offered("press", { hub_material: "4140" }))[0]).toBe("42CrMo4");
  expect(await offered("press", { hub_material: "" })).toHaveLength(25);
});

test("/ask previews its answer, and a preview sent back is not read as part of the question", async () => {
  const { choices } = await discord.sendAutocomplete("ask", { question: PRESS }).reply();
  expect(choices).toEqual([{ value: PRESS, name: `${PRESS} ⟹ Press in with 119 kN (12.1 t)` }]);
  const { embeds } = await discord.sendCommand("ask", { question: choices[0].name }).reply();
  expect(embeds[0].description).not.toContain("⚠");
  expect((await discord.sendAutocomplete("ask", { question: `${PRESS} ${"x".repeat(100)}` }).reply()).choices).toEqual(
    [],
  );
});

test("the message menu answers anyone's message, and keeps a miss private", async () => {
  expect(await discord.sendMessageCommand("Ask Fitter", PRESS).reply()).toMatchObject({ ephemeral: false });
  expect(await discord.sendMessageCommand("Ask Fitter", "lunch?").reply()).toMatchObject({ ephemeral: true });
});

test("installed by a user, it answers in a server that it is not in", async () => {
  expect(await titleOf(discord.sendCommand("ask", { question: PRESS }, { userInstall: true }))).toContain("119 kN");
});

test("a Chinese locale gets Chinese, and every slash choice has a Chinese name", async () => {
  expect(await titleOf(discord.sendCommand("ask", { question: PRESS }, { locale: "zh-CN" }))).toContain("压入");
  const choices = discord.registeredCommands.flatMap(({ options = [] }) =>
    options.flatMap((option) => option.choices ?? []),
  );
  expect(
    choices.filter(({ name, name_localizations }) => /^[a-z-]+$/.test(name) && name_localizations["zh-CN"] === name),
  ).toEqual([]);
});
