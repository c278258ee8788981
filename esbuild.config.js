import { rmSync } from "node:fs";
import { build } from "esbuild";

rmSync("dist", { recursive: true, force: true });

// A few files start faster than a hundred modules. Splitting keeps discord.js out of a one-shot answer.
await build({
  entryPoints: ["src/main.ts", "src/index.ts", "src/workers/picture-worker.ts", "src/workers/file-worker.ts"],
  entryNames: "[name]",
  outdir: "dist",
  bundle: true,
  splitting: true,
  packages: "external",
  platform: "node",
  format: "esm",
  target: "node20",
  charset: "utf8",
  logLevel: "warning",
});
