import { Locks } from "../datasets/atomic/locks.js";
import { heedingSignals } from "../datasets/atomic/stopping.js";
import type { Catalog } from "../datasets/catalog.js";
import { baseOf } from "../datasets/generations.js";
import { asAbend, Code, isError, type Diagnostic } from "../diagnostics/diagnostic.js";
import { dataSetsOf, type Job, type JobStep } from "../jcl/job.js";
import { Allocator } from "./allocator.js";
import { codesOf, reasonToSkip, type StepEnding } from "./conditions.js";
import { gathering, type Environment } from "./environment.js";
import { Initiator } from "./initiator.js";
import { JobLog } from "./job-log.js";
import { jobResult, skippedStep, type JobResult, type StepResult } from "./results.js";
import { endingsBeforeCheckpoint, firstStepOf, mustRunAgain } from "./resumption.js";
import { Spool } from "./spool.js";

export interface JobPlace {
  readonly catalog: Catalog;
  readonly spoolFolder: string;
  /** How many seconds to wait for data sets that another job holds. */
  readonly wait: number;
}

/** One job, from its locks to its log. */
export class JobRun {
  /** A JCL error has ended it. */
  hasFailed = false;
  private readonly diagnostics: Diagnostic[] = [];
  private readonly results: StepResult[] = [];
  private readonly endings: StepEnding[] = [];
  private readonly locks = new Locks();
  private readonly log: JobLog;
  private readonly spool: Spool;
  private readonly environment: Environment;

  constructor(
    private readonly job: Job,
    private readonly place: JobPlace,
    environment: Environment,
  ) {
    this.spool = new Spool(place.spoolFolder, job.name);
    const log = (this.log = new JobLog(job, this.spool, environment.date));
    const gathered = gathering(environment, this.diagnostics);
    const onDiagnostic = (diagnostic: Diagnostic) => {
      log.message(diagnostic);
      gathered.onDiagnostic(diagnostic);
    };
    this.environment = { ...environment, onDiagnostic };
  }

  get hasAbended(): boolean {
    return this.results.some(({ status }) => status === "abended");
  }

  /** `found` is what reading the job turned up. */
  async run(found: readonly Diagnostic[]): Promise<JobResult> {
    for (const diagnostic of found) this.environment.onDiagnostic(diagnostic);
    this.hasFailed = found.some(isError);
    const runs = !this.hasFailed && !this.job.scanOnly;
    try {
      // Until it has its data sets, another run of this job may still be writing the spool.
      if (runs) await this.holdDataSets();
      this.spool.open(this.locks);
      if (runs) await this.runSteps();
    } catch (error) {
      this.fail(error);
    }
    // A JCL error ends the job where it is: not even EVEN and ONLY steps run.
    for (const step of this.job.steps.slice(this.results.length))
      this.skip(step, this.hasFailed ? "JCL error" : "TYPRUN");
    try {
      if (this.spool.isOpen) this.log.write(this.result().cc);
    } catch (error) {
      this.fail(error);
    }
    this.locks.release();
    return this.result();
  }

  private result(): JobResult {
    const { job, results, diagnostics, endings, hasFailed, spool } = this;
    const log = spool.isOpen ? spool.logPath : undefined;
    const isWhole = !hasFailed && !this.hasAbended;
    const chosen = job.codeFrom && isWhole ? codesOf(job.codeFrom, endings).at(-1) : undefined;
    if (chosen !== undefined) return { ...jobResult(job.name, [], diagnostics, chosen), steps: results, log };
    return { ...jobResult(job.name, results, diagnostics, hasFailed ? Code.badCards : Code.ok), log };
  }

  private holdDataSets(): Promise<void> {
    return heedingSignals({ when: () => "before its first step" }, () =>
      this.locks.holdAll(this.pathsToChange(), this.place.wait, this.environment.onDiagnostic),
    );
  }

  /** As on z/OS, a job holds from its start every data set that it does not say it shares. */
  private pathsToChange(): string[] {
    const { catalog } = this.place;
    const uses = this.job.steps
      .flatMap(dataSetsOf)
      .filter((use) => !use.temporary && !use.isBareUnit && use.status !== "SHR");
    const made = uses.find(({ status }) => status !== "OLD");
    if (made) catalog.prepare({ name: made.dataSet.name });
    // A generation that is named in full may be another job's (+1).
    const names = uses.flatMap(({ dataSet: { name } }) => [name, baseOf(name) ?? name]);
    return names.map((name) => catalog.pathOf({ name }));
  }

  private async runSteps(): Promise<void> {
    const { job, endings, environment, locks, log } = this;
    const { catalog } = this.place;
    const allocator = new Allocator(catalog, this.spool);
    const initiator = new Initiator({ catalog, allocator, locks, log, environment, fail: this.fail.bind(this) });
    try {
      const first = firstStepOf(job);
      const past = environment.settings.resume ? endingsBeforeCheckpoint(job, allocator) : [];
      for (const step of job.steps) {
        const before = past.at(endings.length);
        const why = endings.length < first ? "before the restart" : this.reasonToSkip(step, before);
        if (job.generationsByStep) allocator.generations.forget();
        if (why === undefined) {
          const { abendCode, ...result } = await initiator.run(step, endings);
          endings.push({ ...this.record(result), ...(abendCode && { abendCode }) });
        } else {
          const skipped = this.skip(step, why);
          endings.push(before ?? skipped);
        }
      }
    } finally {
      initiator.endJob(this.hasAbended);
    }
  }

  /** `before` is how it ended in the run that is being resumed. */
  private reasonToSkip(step: JobStep, before: StepEnding | undefined): string | undefined {
    if (!before) return reasonToSkip(this.job, this.endings);
    return before.status === "ended" && mustRunAgain(step) ? undefined : "before the checkpoint";
  }

  private skip({ name, program }: JobStep, why: string): StepEnding {
    return this.record(skippedStep(name, program), why);
  }

  private record(result: StepResult, whySkipped?: string): StepEnding {
    const { name, status, cc } = result;
    this.results.push(result);
    this.log.endStep(result, whySkipped);
    this.environment.onStep(result);
    return { name, status, cc };
  }

  private fail(error: unknown): void {
    this.hasFailed = true;
    for (const diagnostic of asAbend(error).diagnostics) this.environment.onDiagnostic(diagnostic);
  }
}
