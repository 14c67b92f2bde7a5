import type { Locks } from "../datasets/atomic/locks.js";
import { Transaction } from "../datasets/atomic/transaction.js";
import type { Catalog } from "../datasets/catalog.js";
import { readCards } from "../deck/card-images.js";
import { asAbend } from "../diagnostics/diagnostic.js";
import type { JobStep } from "../jcl/job.js";
import type { Program } from "../programs/program.js";
import type { Allocator } from "./allocator.js";
import type { StepEnding } from "./conditions.js";
import { Dispositions, type StepEnd, type Use } from "./dispositions.js";
import type { Environment } from "./environment.js";
import { findProgram, withStandardDds } from "./find-program.js";
import type { JobLog } from "./job-log.js";
import { skippedStep, type StepResult } from "./results.js";
import { runStep } from "./run-step.js";
import type { Dds } from "./step-dds.js";

const PROGRAM_NOT_FOUND = "S806";
const MEMBER_NOT_FOUND = "S013";

interface JobParts {
  readonly catalog: Catalog;
  readonly allocator: Allocator;
  readonly locks: Locks;
  readonly log: JobLog;
  readonly environment: Environment;
  /** Tells of a failure outside any step. The job goes on to its end. */
  readonly fail: (error: unknown) => void;
}

/** Takes each step of a job through allocation, its program and its dispositions. */
export class Initiator {
  private readonly dispositions: Dispositions;

  constructor(private readonly job: JobParts) {
    this.dispositions = new Dispositions(job.environment.onDiagnostic, job.log.disposed.bind(job.log));
  }

  /** Throws if a data set cannot be allocated. */
  async run(given: JobStep, earlier: readonly StepEnding[]): Promise<StepResult & Pick<StepEnding, "abendCode">> {
    const { catalog, allocator, locks, log, environment } = this.job;
    const { name } = given;
    log.startStep(given);
    // Found first, so that a step which cannot run disposes of nothing.
    const program = await findProgram(given.program, environment.settings.steplib, given.place).catch(asAbend);
    if ("diagnostics" in program) {
      for (const diagnostic of program.diagnostics) environment.onDiagnostic(diagnostic);
      return { ...skippedStep(name, given.program), status: "abended", cc: program.code, abendCode: PROGRAM_NOT_FOUND };
    }
    const step = withStandardDds(given, program);
    const { dds, uses } = allocator.allocate(step);
    log.allocated(step, uses);
    let settled: Transaction | undefined;
    const settle = (changes: Transaction, cc: number, failedDds?: readonly string[]) => {
      settled = changes;
      this.noteSpoiled(name, program, uses, changes, failedDds);
      this.dispose(uses, failedDds ? "failed" : "ended", changes);
      log.writeSoFar({ name, program: step.program, status: "ended", cc }, changes);
    };
    const request = { name, program, parm: this.parmOf(step, dds), dds, catalog, locks, earlier, settle };
    const result = { ...(await runStep(request, environment)), program: step.program };
    // A commit that stands holds the normal dispositions, and the abnormal ones could delete what it is to keep.
    if (result.status !== "abended" || settled?.stands) return result;
    // z/OS would have kept these, so a step that tidies up after the abend must be able to name them.
    for (const use of uses)
      if (!use.existed && (use.abnormal ?? use.normal ?? "DELETE") !== "DELETE") allocator.spoil(use, name);
    this.commit((changes) => {
      this.dispose(uses, "abended", changes);
    });
    return uses.some((use) => isMissingMember(use, program)) ? { ...result, abendCode: MEMBER_NOT_FOUND } : result;
  }

  endJob(hasAbended: boolean): void {
    this.commit((changes) => {
      this.dispositions.endJob(changes, hasAbended);
    });
    this.job.allocator.endJob();
  }

  private parmOf({ parm, parmDd }: JobStep, dds: Dds): string {
    if (parmDd === undefined) return parm;
    const cards = readCards(parmDd, dds.get(parmDd) ?? [], this.job.environment.settings.ccsid);
    return cards.map(({ text }) => text.replace(/^(.{72})\d{8}$/, "$1").trimEnd()).join("");
  }

  /** No later step may read what a failed step was to write, until another has written or deleted it. */
  private noteSpoiled(
    step: string,
    { outputDds }: Program,
    uses: readonly Use[],
    changes: Transaction,
    failedDds?: readonly string[],
  ): void {
    for (const use of uses) {
      const isOutput = failedDds && (!use.existed || failedDds.includes(use.dd) || outputDds?.test(use.dd));
      if (use.normal === "DELETE" || changes.has(use.path)) this.job.allocator.renew(use);
      else if (isOutput) this.job.allocator.spoil(use, step);
    }
  }

  private dispose(uses: readonly Use[], end: StepEnd, changes: Transaction): void {
    for (const use of uses) if (!use.isBareUnit) this.dispositions.dispose(use, end, changes);
  }

  /** Changes the catalog outside any step. */
  private commit(change: (changes: Transaction) => void): void {
    const changes = new Transaction(this.job.locks);
    try {
      change(changes);
      changes.commit();
    } catch (error) {
      this.job.fail(error);
    } finally {
      changes.discard();
    }
  }
}

function isMissingMember({ dataSet, existed, status, dd }: Use, { outputDds }: Program): boolean {
  return dataSet.member !== undefined && !existed && ["SHR", "OLD"].includes(status) && !outputDds?.test(dd);
}
