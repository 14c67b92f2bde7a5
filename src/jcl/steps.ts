import { isVendorData } from "../programs/vendor-data.js";
import { parseCondition } from "./condition.js";
import { parseDd } from "./dd.js";
import type { DraftDd, DraftStep } from "./drafts.js";
import { jclError, notFound, type Findings } from "./jcl-error.js";
import type { Dd, JobStep } from "./job.js";
import { isReferback, operandNamed, wordOf, type Operand } from "./operands.js";
import { EXEC_PARAMETERS, keywordsOf } from "./parameters.js";
import { StepNames, type StepFinder } from "./step-names.js";

/** Load libraries and catalogs hold nothing that cardrun's programs need. */
const IDLE_DDS = ["STEPLIB", "STEPCAT"];

/** Gives an expanded job's steps their meaning. A step that cannot be read keeps its place, with no program. */
export function buildSteps(drafts: readonly DraftStep[], isWhole: boolean, findings: Findings): JobStep[] {
  const steps: JobStep[] = [];
  const earlier = new StepNames();
  for (const draft of drafts) {
    const findSteps = earlier.finder(draft.path.slice(0, -1), isWhole);
    steps.push(new StepBuilder(draft, steps, findSteps, isWhole, findings).build());
    earlier.add(draft.path);
  }
  return steps;
}

class StepBuilder {
  private readonly dds = new Map<string, Dd[]>();
  private partCount = 0;

  constructor(
    private readonly draft: DraftStep,
    private readonly earlier: readonly JobStep[],
    private readonly findSteps: StepFinder,
    private readonly isWhole: boolean,
    private readonly findings: Findings,
  ) {}

  build(): JobStep {
    const { path, place, operands, clauses } = this.draft;
    for (const dd of this.draft.dds) this.addDd(dd);
    this.fillInDdNames();
    const step = {
      name: path.join("."),
      program: "",
      place,
      parm: "",
      condition: { skipIf: [] },
      clauses,
      dds: this.dds,
    };
    return { ...step, ...(operands && this.findings.collect(() => this.execOf(operands))) };
  }

  private execOf(operands: readonly Operand[]): Partial<JobStep> {
    const keywords = keywordsOf(operands, EXEC_PARAMETERS, this.findings.idle);
    const [program, parm, parmDd] = ["PGM", "PARM", "PARMDD"].map((keyword) => keywords.get(keyword));
    if (!program) throw jclError(this.draft.place, "EXEC needs PGM= or a procedure's name");
    if (parmDd && parm) throw jclError(parmDd.place, "EXEC takes PARM or PARMDD, not both");
    if (parmDd && !this.dds.has(wordOf(parmDd))) throw jclError(parmDd.place, `the step has no DD ${wordOf(parmDd)}`);
    return {
      program: this.programOf(program),
      place: program.place,
      parm: parm?.value.text.replaceAll("&&", "&") ?? "",
      parmDd: parmDd && wordOf(parmDd),
      condition: parseCondition(keywords.get("COND"), this.findSteps),
    };
  }

  /** PGM=*.STEP.DD runs the member that the DD names. */
  private programOf(operand: Operand): string {
    if (!isReferback(operand)) return wordOf(operand);
    const dd = this.referback(operand);
    if (dd.kind === "unknown") return "";
    if (dd.kind === "data set" && dd.dataSet.member !== undefined) return dd.dataSet.member;
    throw jclError(operand.place, `${operand.value.text} is not the DD of a member`);
  }

  private addDd({ name, parts, implied }: DraftStep["dds"][number]): void {
    const isIdle =
      IDLE_DDS.includes(name) || isVendorData(wordOf(operandNamed(this.draft.operands ?? [], "PGM")), name);
    if (isIdle) this.findings.idle.add(name);
    if (isIdle || parts.length === 0) return;
    const [{ place }] = parts;
    const isRepeated = this.dds.has(name);
    // A comment that has lost its slashes is such data too, and nothing is missed by passing over it.
    const isComment = implied && parts[0].data?.lines.every((line) => /^(\*|\s*$)/.test(line));
    if (isRepeated && !isComment && this.draft.operands) {
      const what = implied ? "this data has no DD statement, and" : "this DD";
      const text = `${what} is not used: the step already has a DD named ${name}`;
      this.findings.diagnostics.push({ id: "JCL008W", text, place });
    }
    // z/OS allocates and disposes of a repeated DD too, so it is kept under a name that no program asks for.
    const dds: Dd[] = [];
    this.dds.set(isRepeated ? `${name}-${place.card.line}` : name, dds);
    for (const part of parts) dds.push(this.ddOf(part));
  }

  private ddOf(part: DraftDd): Dd {
    const { findings } = this;
    const context = {
      findings,
      unnamed: `UNNAMED.S${this.earlier.length + 1}.D${++this.partCount}`,
      referback: (operand: Operand) => this.referback(operand),
    };
    // An override of a procedure that is not here may be only a part of a DD, or nothing at all.
    const isPartial = !this.draft.operands && part.operands?.length === 0;
    const dd = isPartial ? undefined : findings.collect(() => parseDd(part, context));
    return dd ?? { kind: "unknown", place: part.place, stated: {} };
  }

  /** DD DDNAME=X stands for the step's later DD named X, and is a dummy if there is none. */
  private fillInDdNames(): void {
    const later = new Set<string>();
    for (const { name, parts } of this.draft.dds.toReversed()) {
      const targets = parts
        .map(({ operands = [] }) => wordOf(operandNamed(operands, "DDNAME")))
        .map((target) => (later.has(target) ? target : ""));
      later.add(name);
      const dds = this.dds.get(name);
      if (!dds || targets.every((target) => target === "")) continue;
      this.dds.set(
        name,
        dds.flatMap((dd, index) => this.dds.get(targets[index]) ?? dd),
      );
      for (const target of targets) if (target !== name) this.dds.delete(target);
    }
  }

  private referback({ value, place }: Operand): Dd {
    const names = value.text.toUpperCase().split(".").slice(1);
    const name = names.pop() ?? "";
    const isOwnStep =
      names.length === 0 || (this.dds.has(name) && names.join(".") === this.draft.path.slice(-names.length).join("."));
    const steps = isOwnStep
      ? [this.dds]
      : this.findSteps(names.join("."), place, value.text).map((index) => this.earlier[index].dds);
    const dd = steps
      .findLast((dds) => dds.has(name))
      ?.get(name)
      ?.at(0);
    if (dd) return dd;
    throw notFound(place, `${value.text} names no earlier DD`, this.isWhole);
  }
}
