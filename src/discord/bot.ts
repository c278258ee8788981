import { once } from "node:events";
import { Client, Events, GatewayIntentBits, type Interaction, type Message, OAuth2Scopes, Partials } from "discord.js";
import { failure } from "../answer/notice.js";
import type { Config } from "../config.js";
import type { Situation } from "../conversation/respond.js";
import { respond } from "../conversation/respond.js";
import { embedsOf } from "./embeds.js";
import { questionOf, slashCommands } from "./slash-commands.js";

function respondSafely(text: string, situation: Situation) {
  try {
    return respond(text, situation);
  } catch (error) {
    console.error(error);
    return situation.overheard ? [] : [failure(situation.language ?? "en")];
  }
}

async function onMessage(message: Message): Promise<void> {
  if (message.author.bot || message.system) return;
  const addressed = !message.inGuild() || message.mentions.users.has(message.client.user.id);
  const answers = respondSafely(message.content.replace(/<@!?\d+>/g, "").trim() || "help", { overheard: !addressed });
  if (answers.length > 0) await message.reply({ embeds: embedsOf(answers) });
}

async function onInteraction(interaction: Interaction): Promise<void> {
  if (!interaction.isChatInputCommand()) return;
  const language = interaction.locale.startsWith("zh") ? "zh" : "en";
  await interaction.reply({ embeds: embedsOf(respondSafely(questionOf(interaction), { language })) });
}

export async function runBot(token: string, config: Config): Promise<number> {
  const { Guilds, GuildMessages, DirectMessages, MessageContent } = GatewayIntentBits;
  const client = new Client({
    intents: [Guilds, GuildMessages, DirectMessages, MessageContent],
    partials: [Partials.Channel],
    allowedMentions: { parse: [], repliedUser: false },
    rest: config.DISCORD_API_URL ? { api: config.DISCORD_API_URL } : {},
  });
  client.on(Events.MessageCreate, (message) => onMessage(message).catch(console.error));
  client.on(Events.InteractionCreate, (interaction) => onInteraction(interaction).catch(console.error));
  await Promise.all([once(client, Events.ClientReady), client.login(token)]);
  await client.application?.commands.set(slashCommands());
  const invite = client.generateInvite({
    scopes: [OAuth2Scopes.Bot, OAuth2Scopes.ApplicationsCommands],
    permissions: [
      "ViewChannel",
      "SendMessages",
      "SendMessagesInThreads",
      "EmbedLinks",
      "AttachFiles",
      "ReadMessageHistory",
    ],
  });
  console.log(`Ready. Invite the bot with ${invite}`);
  return 0;
}
