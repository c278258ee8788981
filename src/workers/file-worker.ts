import { parentPort } from "node:worker_threads";
import { answerFile, type FileQuestion } from "../files/answer-file.js";

parentPort?.on("message", async (question: FileQuestion) => parentPort?.postMessage(await answerFile(question)));
