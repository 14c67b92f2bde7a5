// Writes the invented street directory of the sample job, from its lists. Run `npm run build` first.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { zip4Records } from "../bench/lists/directory.mjs";
import { buildReference } from "../dist/postal/build/build.js";

const SAMPLES = fileURLToPath(new URL("../jcl-samples", import.meta.url));

// The donors are left out, so that some of them live where the directory has no street or block.
const records = ["LISTS.CATALOG", "LISTS.MAGAZINE"].flatMap((name) =>
  readFileSync(join(SAMPLES, "data", name), "latin1")
    .trimEnd()
    .split("\n"),
);
const addressOf = (record) => record.slice(48, 83);
const stateAndZipOf = (record) => record.slice(103, 110);
const towns = new Set(records.map(stateAndZipOf));
const directory = [...towns].sort().flatMap((town) => {
  const lines = records.filter((record) => stateAndZipOf(record) === town).map(addressOf);
  return zip4Records(town.slice(2), town.slice(0, 2), lines);
});

const work = mkdtempSync(join(tmpdir(), "cardrun-directory-"));
try {
  const source = join(work, "INVENTED.ZIP4");
  writeFileSync(source, directory.join(""));
  const { diagnostics } = await buildReference(join(SAMPLES, "postal"), { zip4: [source] });
  for (const { text } of diagnostics) console.error(text);
} finally {
  rmSync(work, { recursive: true });
}
