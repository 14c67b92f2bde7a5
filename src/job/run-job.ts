import { asAbend, Code } from "../diagnostics/diagnostic.js";
import type { RunOptions } from "./environment.js";
import { JobRun } from "./job-run.js";
import { catalogFor, environmentFor, nameFromFile, readJobs, type JclOptions } from "./read-jobs.js";
import { jobResult, joinResults, type JobResult } from "./results.js";
import { spoolFolderOf } from "./spool.js";

const USUAL_WAIT_SECONDS = 30;

export interface JobOptions extends RunOptions, JclOptions {
  /** The folder for SYSOUT; `spool` beside the job by default. */
  readonly spool?: string;
  /** STEP or STEP.PROCSTEP: the steps before it are skipped. */
  readonly restart?: string;
  /** Files to bind the job's reports into, however it ends. "" is JOBNAME.pdf or JOBNAME.html in its spool folder. */
  readonly pdf?: string;
  readonly html?: string;
}

/** Runs the JCL in `file`, and any further jobs in it. Whatever goes wrong is in the result; nothing is thrown. */
export async function runJob(file: string, options: JobOptions = {}): Promise<JobResult> {
  const environment = environmentFor(file, options);
  const { wait = USUAL_WAIT_SECONDS, restart } = options;
  const place = { catalog: catalogFor(file, options), spoolFolder: spoolFolderOf(file, options.spool), wait };
  const results: JobResult[] = [];
  let stoppedBy: string | undefined;
  const addOutsideJobs = (result: JobResult) => {
    for (const diagnostic of result.diagnostics) environment.onDiagnostic(diagnostic);
    results.push(result);
  };
  try {
    for (const { job, diagnostics } of readJobs(file, options, environment)) {
      if (stoppedBy !== undefined) {
        const text = `the job ${job.name} and any after it are not run, because ${stoppedBy} did not run to its end`;
        addOutsideJobs(jobResult(job.name, [], [{ id: "JCL012I", text }]));
        break;
      }
      const isRestarted = restart !== undefined && results.length === 0;
      const date = options.date ?? job.date ?? environment.date;
      const run = new JobRun(isRestarted ? { ...job, restart: { step: restart.toUpperCase() } } : job, place, {
        ...environment,
        date,
      });
      results.push(await run.run(diagnostics));
      if (run.hasFailed || run.hasAbended) stoppedBy = job.name;
    }
  } catch (error) {
    addOutsideJobs(jobResult(nameFromFile(file), [], asAbend(error).diagnostics, Code.badCards));
  }
  if (options.pdf === undefined && options.html === undefined) return joinResults(results);
  return (await import("./job-documents.js")).withDocuments(joinResults(results), file, options);
}
