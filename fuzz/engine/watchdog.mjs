// A thread beside the one that runs inputs. It counts processor time, so that a busy machine makes no false hang.
import { writeSync } from "node:fs";
import { parentPort, workerData } from "node:worker_threads";

const { running, seconds, megabytes } = workerData;
/** An input that only waits uses no processor, and so is held to the clock, at this many times the limit. */
const WAITING_FACTOR = 60;

function processorSeconds() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

function end(kind, detail) {
  writeSync(2, `\nWATCHDOG ${kind} ${detail}\n`);
  process.kill(process.pid, "SIGKILL");
}

let watched = { input: 0 };
setInterval(() => {
  const now = { input: Atomics.load(running, 0), processor: processorSeconds(), clock: performance.now() / 1000 };
  if (now.input === 0 || now.input !== watched.input) watched = now;
  else if (process.memoryUsage.rss() > megabytes * 2 ** 20) end("memory", `it took more than ${megabytes} MB`);
  else if (now.processor - watched.processor > seconds) end("hang", `it worked for more than ${seconds} s`);
  else if (now.clock - watched.clock > WAITING_FACTOR * seconds) end("hang", "it waited and did nothing");
}, 50);
parentPort.postMessage("watching");
