import { resolve } from "node:path";
import type { Locks } from "../datasets/atomic/locks.js";
import { heedingSignals } from "../datasets/atomic/stopping.js";
import { Transaction } from "../datasets/atomic/transaction.js";
import { WorkFolder } from "../datasets/atomic/work-folder.js";
import type { Catalog } from "../datasets/catalog.js";
import type { InputContext } from "../datasets/input.js";
import { asAbend, Code, isUnsupported } from "../diagnostics/diagnostic.js";
import { whereThrown } from "../diagnostics/discretion.js";
import { listOf } from "../diagnostics/wording.js";
import { ExitLibrary } from "../exits/library.js";
import type { FileAccess, Operation, Planned, Program, Sharing, Step } from "../programs/program.js";
import type { Environment } from "./environment.js";
import { LentFiles } from "./lent-files.js";
import { planContext } from "./plan-context.js";
import type { FileUse, StepResult } from "./results.js";
import { StepCheckpoints } from "./step-checkpoints.js";
import { StepDds, type Dds } from "./step-dds.js";
import { StepFiles } from "./step-files.js";
import { StepReports } from "./step-reports.js";

export interface StepRequest {
  readonly name: string;
  readonly program: Program;
  readonly parm: string;
  readonly dds: Dds;
  readonly catalog: Catalog;
  readonly locks: Locks;
  readonly earlier?: readonly Pick<StepResult, "name" | "status" | "cc">[];
  /** Adds to what is about to be committed. If the program has failed, it is told the DDs that it had begun to write. */
  readonly settle?: (changes: Transaction, code: number, failedDds?: readonly string[]) => void;
}

type Ending = Pick<StepResult, "status" | "cc" | "totals" | "sums" | "charts">;

/** Plans and runs one program. Its outputs are committed if it returns; its report is kept even if it abends. */
export async function runStep(request: StepRequest, environment: Environment): Promise<StepResult> {
  const { name, program } = request;
  const started = performance.now();
  const run = new StepRun(request, environment);
  const ending = await run.toEnd();
  const result = { name, program: program.name, ...ending, files: run.uses(), report: run.reports.path };
  const milliseconds = Math.round(performance.now() - started);
  environment.log.info({ step: name, program: program.name, ...ending, charts: undefined, milliseconds }, "step done");
  return result;
}

class StepRun {
  readonly reports: StepReports;
  private isCommitted = false;
  private readonly changes: Transaction;
  private readonly dds: StepDds;
  /** The step's own files, then those of each of its operations. */
  private readonly files: StepFiles[] = [];
  private readonly scratch = new WorkFolder();
  private readonly exits: ExitLibrary;
  private loan?: LentFiles;

  constructor(
    private readonly request: StepRequest,
    private readonly environment: Environment,
  ) {
    const { program, dds, catalog, locks } = request;
    this.changes = new Transaction(locks);
    this.dds = new StepDds(dds, catalog, this.changes);
    this.reports = new StepReports(program, dds, environment, locks);
    const paths = [...dds].flatMap(([dd, [first]]) => ("path" in first ? [[dd, resolve(first.path)] as const] : []));
    this.exits = new ExitLibrary(environment.settings.steplib, {
      paths: new Map(paths),
      scratchFolder: () => this.scratch.path,
    });
  }

  async toEnd(): Promise<Ending> {
    try {
      return await this.planAndRun();
    } catch (error) {
      const ending = this.abend(error);
      try {
        this.reports.commit(`THE STEP ABENDED WITH CODE ${ending.cc}. NO OUTPUT WAS REPLACED.`);
      } catch (reportError) {
        this.abend(reportError);
      }
      return ending;
    } finally {
      this.exits.close();
      this.loan?.discard();
      for (const files of this.files) files.close();
      this.changes.discard();
      this.reports.discard();
      this.scratch.remove();
    }
  }

  uses(): FileUse[] {
    return this.files.flatMap((files) => files.uses(this.isCommitted));
  }

  private async planAndRun(): Promise<Ending> {
    const { program, parm, dds, catalog, earlier = [] } = this.request;
    const { settings, operator, log, onDiagnostic } = this.environment;
    const planned = program.plan(planContext(dds, parm, settings, catalog));
    for (const diagnostic of planned.diagnostics) onDiagnostic(diagnostic);
    const printer = this.reports.open(planned);
    if (planned.plan === undefined) return this.refuseCards(planned);

    const { tell } = this.reports;
    const files = this.newFiles();
    const checkpoints = new StepCheckpoints({ dds, files, settings, earlier, tell });
    const step: Step = {
      settings,
      date: this.environment.date,
      printer,
      operator,
      log,
      dds: this.dds,
      ...accessTo(files),
      operation: (work) => this.operation(step, work),
      report: (dd, pageSetup) => this.reports.on(dd, pageSetup),
      lendFiles: () => (this.loan = new LentFiles(this.changes, this.scratch.path, this.context())).lend(dds),
      loadExit: (name) => this.exits.load(name),
      checkpoints: (dd) => checkpoints.open(dd, planned.images, this.exits.names),
      sharing: () => this.sharing(),
      scratchFolder: () => this.scratch.path,
      tell,
    };
    const { code, totals, sums, charts, failed } = await program.run(planned.plan, step);
    if (failed) return this.fail(code, totals);
    // Whatever can still fail, such as a full disk, must do so before any old file is replaced.
    files.flush();
    files.commit();
    this.changes.checkInputs();
    this.reports.commitWith(this.changes);
    checkpoints.removeWith(this.changes);
    await this.commit(code);
    return { status: "ended", cc: code, totals, ...(sums && { sums }), ...(charts && { charts }) };
  }

  /** A signal waits until it is over. */
  private async commit(code: number, failedDds?: readonly string[]): Promise<void> {
    const { name, settle } = this.request;
    let hasEnded = false;
    const when = () => (hasEnded ? `after step ${name} had ended` : `in step ${name}`);
    await heedingSignals({ when }, () => {
      settle?.(this.changes, code, failedDds);
      this.changes.commit();
      this.isCommitted = failedDds === undefined;
      hasEnded = true;
    });
  }

  /** What the mainframe would have run, and cardrun cannot, must stop the job whatever the program's own code is. */
  private async refuseCards({ diagnostics }: Planned<unknown>): Promise<Ending> {
    const { cardErrorCode } = this.request.program;
    if (cardErrorCode !== undefined && !diagnostics.some(isUnsupported)) return this.fail(cardErrorCode, {});
    this.reports.commit();
    return { status: "abended", cc: Code.badCards, totals: {} };
  }

  private async fail(code: number, totals: Ending["totals"]): Promise<Ending> {
    this.reports.commit(`THE STEP FAILED WITH CODE ${code}. NO OUTPUT WAS REPLACED.`);
    this.changes.discard();
    const begun = this.files.flatMap(({ outputs }) => outputs.map(({ dd }) => dd));
    await this.commit(code, begun);
    return { status: "ended", cc: code, totals };
  }

  private operation<Result>(step: Step, work: (operation: Operation) => Result): Result {
    const files = this.newFiles();
    try {
      const result = work({ ...step, ...accessTo(files), catalog: this.request.catalog.within(files.changes) });
      files.flush();
      files.commit();
      return result;
    } finally {
      files.close();
    }
  }

  private sharing(): Sharing | undefined {
    const { redis, wait } = this.environment.settings;
    const { names } = this.exits;
    if (redis === undefined) return undefined;
    if (names.length === 0) return { redis, data: this.request.catalog.folder, wait };
    const reason = `an exit routine may keep state from one record to the next, and it has ${listOf(names, "and")}`;
    this.reports.tell({
      id: "WRK004I",
      text: `the step ${this.request.name} runs locally, not on the workers: ${reason}`,
    });
    return undefined;
  }

  private newFiles(): StepFiles {
    const files = new StepFiles(this.dds, this.changes.nested(), this.context(), this.environment.settings.collate);
    this.files.push(files);
    return files;
  }

  private context(): InputContext {
    return { jobCcsid: this.environment.settings.ccsid, tell: this.reports.tell };
  }

  private abend(error: unknown): Ending {
    const abend = asAbend(error);
    if (abend !== error) this.environment.log.debug({ failure: whereThrown(error) }, "internal failure");
    for (const diagnostic of abend.diagnostics) this.reports.tell(diagnostic);
    return { status: "abended", cc: abend.code, totals: {} };
  }
}

const accessTo = (files: StepFiles): FileAccess => ({
  read: (requests) => files.read(requests),
  write: (dd, shape) => files.write(dd, shape),
  codePage: () => files.codePage(),
});
