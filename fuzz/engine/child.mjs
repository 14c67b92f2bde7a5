// Runs the inputs that the runner sends, each in an emptied folder.
import { once } from "node:events";
import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { dirname, join } from "node:path";
import { Worker } from "node:worker_threads";
import { verdictOn } from "./verdict.mjs";

// Node's permission model has no place for calls on an open file, and nothing here need outlast a power cut.
fs.fsyncSync = fs.fchmodSync = () => undefined;
// Node's own looks at every folder above its target, which this process may not.
fs.cpSync = (from, to) => {
  if (!fs.statSync(from).isDirectory()) return fs.copyFileSync(from, to);
  fs.mkdirSync(to, { recursive: true });
  for (const name of fs.readdirSync(from)) fs.cpSync(join(from, name), join(to, name));
};
syncBuiltinESMExports();

const [module, limits] = process.argv.slice(2);
const root = process.cwd();
const folder = join(root, "input");

/** The number of the input that is running, or 0. */
const running = new Int32Array(new SharedArrayBuffer(4));
const workerData = { running, ...JSON.parse(limits) };
const watchdog = new Worker(new URL("watchdog.mjs", import.meta.url), { workerData });
const [{ TARGETS }] = await Promise.all([import(module), once(watchdog, "message")]);

function layOut(files) {
  process.chdir(root);
  fs.rmSync(folder, { recursive: true, force: true });
  fs.mkdirSync(folder);
  process.chdir(folder);
  for (const [name, content] of Object.entries(files)) {
    if (name.includes("/")) fs.mkdirSync(dirname(name), { recursive: true });
    fs.writeFileSync(name, content, "latin1");
  }
}

let count = 0;
async function judge(target, files) {
  const before = process.cpuUsage();
  layOut(files);
  Atomics.store(running, 0, ++count);
  const verdict = await verdictOn(TARGETS[target], files);
  Atomics.store(running, 0, 0);
  const { user, system } = process.cpuUsage(before);
  return { ...verdict, milliseconds: (user + system) / 1000, megabytes: process.memoryUsage.rss() / 2 ** 20 };
}

// Each verdict is on its way before the next input starts, so the runner knows which one ended the process.
process.on("message", async ({ target, inputs }) => {
  for (const files of inputs) {
    const verdict = await judge(target, files);
    await new Promise((sent) => process.send(verdict, sent));
  }
});
process.on("disconnect", () => process.exit());
process.send("ready");
