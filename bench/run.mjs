// npm run bench [-- PART...], where a part is one of those below or a labelled CSV file. With none, all but a file.
import { cpus } from "node:os";
import { accuracy, labelledList } from "./accuracy.mjs";
import { code1 } from "./code1.mjs";
import { groups } from "./groups.mjs";
import { international } from "./international.mjs";
import { reports } from "./reports.mjs";
import { scaling } from "./scaling.mjs";
import { sort } from "./sort.mjs";
import { density, scale, speed, startup } from "./speed.mjs";
import { totals } from "./totals.mjs";

const PARTS = {
  speed,
  density,
  groups,
  scale,
  startup,
  reports,
  sort,
  totals,
  code1,
  international,
  scaling,
  accuracy,
};

console.log(`Node ${process.versions.node} on ${cpus().length} cores of ${cpus()[0].model}\n`);
for (const part of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS)) {
  if (part in PARTS) await PARTS[part]();
  else if (part.endsWith(".csv")) labelledList(part);
  else throw new Error(`${part} is not a CSV file, nor one of ${Object.keys(PARTS).join(", ")}`);
  console.log();
}
