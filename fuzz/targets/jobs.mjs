// Job control: read, explained and run.
import { environmentFor, readJobs } from "../../dist/job/read-jobs.js";
import { explainJob } from "../../dist/job/explain/index.js";
import { runJob } from "../../dist/job/run-job.js";
import { mutating } from "../mutation/files.mjs";
import { statements } from "../mutation/text.mjs";
import { sampleRecords } from "./decks.mjs";
import {
  asLines,
  expectCause,
  isSampled,
  projectFiles,
  runOptions,
  SAMPLE_POSTAL,
  seedsIn,
  vocabularyOf,
} from "./support.mjs";

const DATA = { "data/A.IN": "B 2\nA 1\nC 3\n", "data/A.IN.dcb": "RECFM=FB,LRECL=80\n", "data/A.LIB/ONE": "ONE\n" };

/** Those whose data is the sample lists, with a few records standing for each list. */
function sampleJobs() {
  const lists = ["CATALOG", "MAGAZINE", "DONORS", "SUPPRESS"].map((name) => [
    `data/LISTS.${name}`,
    asLines(sampleRecords()),
  ]);
  return projectFiles("jcl-samples", /\.jcl$/)
    .filter(([, job]) => job.includes("DSN=LISTS."))
    .map(([, job]) => ({ "job.jcl": job, ...Object.fromEntries(lists) }));
}

async function run(files, witness) {
  const options = { ...runOptions(witness), postal: SAMPLE_POSTAL, wait: 0 };
  // By itself first, because the others would turn a throw into RUN002E and lose its stack.
  Array.from(readJobs("job.jcl", options, environmentFor("job.jcl", options)));
  if (isSampled(files["job.jcl"])) await explainJob("job.jcl", { ...options, onDiagnostic: witness.tellFailure });
  expectCause(await runJob("job.jcl", options));
}

const target = (seeds) => ({
  refusals: /^JCL0(01|02|11)E/,
  seeds,
  mutate: mutating([/job\.jcl|PROCLIB/, 1, statements(vocabularyOf("jcl"))]),
  run,
});

const own = (file) => seedsIn(file, "job.jcl").map((seed) => ({ ...seed, ...DATA }));

export const TARGETS = { jcl: target(() => [...own("jcl"), ...sampleJobs()]), dos: target(() => own("dos")) };
