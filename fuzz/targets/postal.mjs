// The postal reference and its sources. Whatever opens is listed, and used to code some addresses.
import { openFinalist } from "../../dist/index.js";
import { BYTES, IN_PLACE } from "../mutation/bytes.mjs";
import { mended } from "../mutation/container.mjs";
import { mutating } from "../mutation/files.mjs";
import { anyText, LINES, oneOf } from "../mutation/text.mjs";
import { codeByFields, codeInternational } from "./addresses.mjs";
import { buildFrom, referenceFiles, sourceFiles } from "./references.mjs";
import { encoded, execute, linesOf, seedsIn } from "./support.mjs";

const QUESTIONS = {
  deck: "HEADER\nCONTRL\nSELZIP 97914 97915\n",
  mail: seedsIn("mail", "text")[0].text,
  labels: seedsIn("labels", "text")[0].text,
};

async function use(files, witness) {
  await execute("C1PDBPRT", files, {}, witness, { postal: "." });
  await execute("C1DBSTSZ", {}, {}, witness, { postal: "." });
  const finalist = openFinalist({ postal: "." });
  try {
    codeByFields(files, finalist, witness);
  } finally {
    finalist.close();
  }
  codeInternational(files, witness);
}

const damaged = (mutator) => ({
  refusals: /^PST001/,
  seeds: async () => [{ ...QUESTIONS, ...(await referenceFiles()) }],
  mutate: mutating([/^postal\.ref$/, 3, mutator], [/^points-/, 1, mutator]),
  run: use,
});

function sourceSeeds() {
  const { zip4, "city-state": cities, "points.csv": points, "canada.csv": canada } = sourceFiles();
  const tape = (text, length) =>
    encoded(
      linesOf(text)
        .map((line) => line.padEnd(length))
        .join(""),
      37,
    );
  return [
    { zip4, "city-state": cities },
    { zip4: tape(zip4, 182), "city-state": tape(cities, 129) },
    { "points.csv": points, "canada.csv": canada },
    sourceFiles(),
  ].map((sources) => ({ ...QUESTIONS, ...sources }));
}

const sources = {
  refusals: /^(PST002|CNV001)/,
  seeds: sourceSeeds,
  mutate: mutating([/^(zip4|city-state)$/, 1, oneOf(IN_PLACE, IN_PLACE, LINES, [anyText])], [/\.csv$/, 1, anyText]),
  async run(files, witness) {
    await buildFrom(files, witness.tell);
    await witness.insist("read the reference that it built", () => use(files, witness));
  },
};

export const TARGETS = { reference: damaged(oneOf(BYTES)), "mended-ref": damaged(mended), "postal-sources": sources };
