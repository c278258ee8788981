import { once } from "node:events";
import { Client, Events, GatewayIntentBits, Partials, PermissionFlagsBits } from "discord.js";
import { expect, onTestFinished, test } from "vitest";
import { startStandIn } from "./index.js";

const question = { type: 3, name: "question", description: "Question", required: true };

/** A real client on a fresh stand-in. Each test plays the bot's part itself. */
async function connect(options = {}) {
  const discord = await startStandIn(options);
  const client = new Client({
    intents: [GatewayIntentBits.Guilds, GatewayIntentBits.GuildMessages, GatewayIntentBits.DirectMessages],
    partials: [Partials.Channel],
    rest: { api: discord.apiUrl, globalRequestsPerSecond: Infinity },
  });
  onTestFinished(async () => {
    await client.destroy();
    await discord.close();
  });
  await Promise.all([once(client, Events.ClientReady), client.login(discord.env.DISCORD_TOKEN)]);
  await client.application.commands.set([{ name: "ask", description: "Ask", options: [question] }]);

  const next = async (event: string) => (await once(client, event))[0];
  async function ask(who = {}) {
    const exchange = discord.sendCommand("ask", { question: "80 H7/s6" }, who);
    return { exchange, interaction: await next(Events.InteractionCreate) };
  }
  return { discord, client, next, ask };
}

test("a slash command gets its embed, file and alt text back", async () => {
  const { discord, ask } = await connect();
  const { exchange, interaction } = await ask();
  await interaction.reply({
    embeds: [{ description: interaction.options.getString("question") }],
    files: [{ name: "fit.png", attachment: Buffer.from("png"), description: "Two zones" }],
  });
  expect(await exchange.reply()).toMatchObject({
    kind: "message",
    embeds: [{ description: "80 H7/s6" }],
    files: [{ name: "fit.png", data: Buffer.from("png") }],
    attachments: [{ description: "Two zones" }],
  });
  expect(discord.violations).toEqual([]);
});

test("a DM is heard and answered", async () => {
  const { discord, next } = await connect();
  const exchange = discord.sendMessage("25 g6", { dm: true });
  const message = await next(Events.MessageCreate);
  expect(message.inGuild()).toBe(false);
  await message.reply(`Heard ${message.content}`);
  expect(await exchange.reply()).toMatchObject({ content: "Heard 25 g6", attachments: [] });
});

test("an over-long embed is refused", async () => {
  const { discord, ask } = await connect();
  const { exchange, interaction } = await ask();
  const embeds = [{ description: "x".repeat(4097) }];
  await expect(interaction.reply({ embeds })).rejects.toMatchObject({ code: 50035 });
  expect(exchange.replies).toEqual([]);
  expect(discord.violations).toEqual([expect.stringContaining("embeds.0.description needs 0 to 4096 characters")]);
});

test("only the manager has Manage Server, also on the buttons of their answer", async () => {
  const { discord, next, ask } = await connect();
  const manages = (interaction) => interaction.memberPermissions.has(PermissionFlagsBits.ManageGuild);
  expect(manages((await ask()).interaction)).toBe(false);
  const { exchange, interaction } = await ask({ manager: true });
  expect(manages(interaction)).toBe(true);

  await interaction.reply({
    components: [{ type: 1, components: [{ type: 2, style: 1, label: "Go", custom_id: "go" }] }],
  });
  const reply = await exchange.reply();
  discord.pressButton(reply, "Go");
  expect(manages(await next(Events.InteractionCreate))).toBe(true);
  discord.pressButton(reply, "Go", { user: "bob" });
  expect(manages(await next(Events.InteractionCreate))).toBe(false);
});

test("an outage and a kick are told apart", async () => {
  const { discord, next } = await connect();
  discord.serverOutage();
  expect((await next(Events.GuildUnavailable)).id).toBe(discord.ids.guild);
  discord.removeFromServer();
  expect((await next(Events.GuildDelete)).id).toBe(discord.ids.guild);
});

test("a reply with its ping off mentions nobody, so its text is withheld", async () => {
  const { discord, next, ask } = await connect();
  const { exchange, interaction } = await ask();
  await interaction.reply("An interference fit");
  const replyTo = await exchange.reply();
  discord.sendMessage("and at 90?", { replyTo });
  expect((await next(Events.MessageCreate)).content).toBe("and at 90?");
  discord.sendMessage("and at 90?", { replyTo, ping: false });
  expect(await next(Events.MessageCreate)).toMatchObject({ content: "", reference: { messageId: replyTo.id } });
});

test("a held response misses its deadline", async () => {
  const { discord, ask } = await connect({ ackMs: 200 });
  const { interaction } = await ask();
  discord.holdNext(250);
  await expect(interaction.reply("Late")).rejects.toMatchObject({ code: 10062 });
});

test("without recording, the oldest of everything is forgotten", async () => {
  const { discord, client, ask } = await connect({ record: false });
  const answer = { files: [{ name: "a.txt", attachment: Buffer.from("a") }] };
  const first = await ask();
  await first.interaction.reply(answer);
  const message = await first.interaction.fetchReply();
  for (let i = 0; i < 2000; i++) await (await ask()).interaction.reply(answer);

  expect(discord.requests).toHaveLength(2000);
  await expect(first.interaction.fetchReply()).rejects.toMatchObject({ code: 10015 });
  await expect(client.rest.get(`/channels/${message.channelId}/messages/${message.id}`)).rejects.toMatchObject({
    code: 10008,
  });
  expect((await fetch(message.attachments.first().url)).ok).toBe(false);
});
