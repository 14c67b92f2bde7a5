// Loaded into a worker with --import. MISHAP says what befalls it once it has begun to write its first result.
import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";

const MISHAPS = {
  killed: () => process.kill(process.pid, "SIGKILL"),
  frozen: () => process.kill(process.pid, "SIGSTOP"),
  "thread dies": () => process.exit(1),
};

const { openSync, writeSync } = fs;
let mishap = MISHAPS[process.env.MISHAP];
fs.openSync = (path, flags, ...rest) => {
  const file = openSync(path, flags, ...rest);
  const befall = flags === "wx" && mishap;
  if (befall) {
    mishap = undefined;
    writeSync(2, "mishap\n");
    befall();
  }
  return file;
};
syncBuiltinESMExports();
