import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { parentPort } from "node:worker_threads";
import { pngOf } from "../pictures/png.js";

// A rendering holds a megabyte outside the heap until its small handle is collected, which V8 sees no reason to do.
setFlagsFromString("--expose-gc");
const collectGarbage: (options: { type: "minor" }) => void = runInNewContext("gc");

parentPort?.on("message", (svg: string) => {
  parentPort?.postMessage(pngOf(svg));
  collectGarbage({ type: "minor" });
});
