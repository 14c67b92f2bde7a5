// Loaded with `node --import`, into every thread. MISHAP says how a helper thread dies.
import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { isMainThread, MessagePort } from "node:worker_threads";

const STARTED = "thread-started";
const { MISHAP } = process.env;

function die() {
  if (MISHAP !== "runs out of memory") process.exit(1);
  for (const hoard = []; ;) hoard.push(new Array(100_000).fill(0.5));
}

if (isMainThread) {
  // Or this thread might do all the work before the other had started.
  const { writeSync } = fs;
  fs.writeSync = (file, bytes, ...rest) => {
    while (bytes.length > 100_000 && !fs.existsSync(STARTED))
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5);
    return writeSync(file, bytes, ...rest);
  };
  syncBuiltinESMExports();
} else if (MISHAP === "exits as it starts") {
  fs.writeFileSync(STARTED, "");
  die();
} else {
  const { postMessage } = MessagePort.prototype;
  MessagePort.prototype.postMessage = function (message, ...rest) {
    if (message?.taskId !== undefined) die();
    postMessage.call(this, message, ...rest);
    if (message === "ready") fs.writeFileSync(STARTED, "");
  };
}
