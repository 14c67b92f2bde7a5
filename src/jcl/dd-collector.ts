import { LIMITS } from "../diagnostics/limits.js";
import { grouped } from "../postal/grouped.js";
import type { DraftDd, DraftStep } from "./drafts.js";
import { jclError, notFound, stopPast } from "./jcl-error.js";
import { overriddenDd } from "./overrides.js";
import type { ProcedureCall } from "./procedure-call.js";
import { checkedName, type Statement } from "./statements.js";

/** These come before the first step, and have no effect here. */
export const JOB_DDS = ["JOBLIB", "JOBCAT", "SYSCHK"];

/** Gives the DD statements that follow one EXEC to its step, or to the steps of its procedure. */
export class DdCollector {
  private concatenation?: DraftDd[];
  /** The part of it that the next DD overrides or adds. */
  private part = 0;
  private count = 0;
  private hasEnded = false;
  /** Of each step that an override has named, the procedure's own DDs that none has yet changed. */
  private readonly unchanged = new Map<DraftStep, Map<string, DraftStep["dds"]>>();

  /** `step` is the procedure's first, until an override names another. */
  constructor(
    private step: DraftStep | undefined,
    readonly call?: ProcedureCall,
    private readonly isWhole = true,
  ) {}

  add(statement: Statement, dd: DraftDd): void {
    stopPast(LIMITS.jcl.dds, ++this.count, "the step", dd.place);
    if (statement.name !== "") {
      // So that what is concatenated to a refused DD breeds no further errors.
      [this.concatenation, this.part] = [[], 0];
      this.concatenation = this.concatenationFor(statement);
    }
    if (!this.concatenation)
      throw jclError(dd.place, "a DD with no name must follow the DD that it is concatenated to");
    const old = this.concatenation.at(this.part);
    this.concatenation[this.part++] = old ? overriddenDd(old, dd) : dd;
  }

  /** The procedure's overrides have all been read. */
  endCall(): void {
    if (!this.hasEnded) {
      this.hasEnded = true;
      this.call?.refuseUnused();
    }
  }

  private concatenationFor(statement: Statement): DraftDd[] {
    const { implied, place } = statement;
    const names = statement.name.split(".");
    const name = checkedName(statement, names.pop());
    if (names.length > 0) this.step = this.stepNamed(names.join("."), statement);
    if (!this.step && JOB_DDS.includes(name)) return [];
    if (!this.step) {
      const text = implied
        ? "this is not JCL: a statement has // in columns 1-2"
        : `${name} DD comes before any EXEC statement`;
      throw notFound(place, text, this.isWhole);
    }
    const old = this.call && this.unchangedIn(this.step).get(name)?.shift();
    const parts = old?.parts ?? [];
    if (!old) this.step.dds.push({ name, parts, implied });
    return parts;
  }

  private unchangedIn(step: DraftStep): Map<string, DraftStep["dds"]> {
    const dds = this.unchanged.get(step) ?? grouped(step.dds, ({ name }) => name);
    this.unchanged.set(step, dds);
    return dds;
  }

  private stepNamed(name: string, { place }: Statement): DraftStep {
    const { call, step, isWhole } = this;
    if (step && !call && (!step.operands || step.path.at(-1) === name)) return step;
    if (!call)
      throw notFound(place, `${name} would be a step of a procedure, but the EXEC before it calls none`, isWhole);
    const found = call.stepNamed(name);
    if (found) return found;
    throw notFound(place, `the procedure ${call.procedure} has no step ${name}`, isWhole);
  }
}
