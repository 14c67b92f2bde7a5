import { isVariable, type StatedAttributes } from "../../../datasets/attributes.js";
import { Code } from "../../../diagnostics/diagnostic.js";
import { printTable, textColumn } from "../../../print/table.js";
import type { Outcome, Step } from "../../program.js";
import { cannot, Fault, tried } from "../ieb/faults.js";
import { Library } from "../ieb/libraries.js";
import { isGeneric } from "../patterns.js";
import { type Copy, type CopyStep, FAILURE, type Plan, type Source } from "./plan.js";
import { Selection } from "./selection.js";
import { UnloadReader, UnloadWriter } from "./unload.js";

interface LogLine {
  readonly from: string;
  readonly member: string;
  readonly to: string;
  readonly newName?: string;
  readonly result: string;
}

const LOG_COLUMNS = [
  textColumn("INDD", 9, ({ from }: LogLine) => from),
  textColumn("MEMBER", 9, ({ member }: LogLine) => member),
  textColumn("OUTDD", 9, ({ to }: LogLine) => to),
  textColumn("NEW NAME", 9, ({ newName = "" }: LogLine) => newName),
  textColumn("RESULT", 50, ({ result }: LogLine) => result),
];

type Target = Library | UnloadWriter;

export function runIebcopy({ copies, hasFaults, warnsIfKept }: Plan, step: Step): Outcome {
  const log: LogLine[] = [];
  const totals = { copied: 0, replaced: 0, notReplaced: 0, notFound: 0 };
  let hasFailed = hasFaults;
  for (const copy of copies) {
    const fault = tried(() => {
      step.operation((operation) => {
        new Copier(copy, operation, log, totals).run();
      });
    });
    if (fault instanceof Fault) {
      step.tell(fault.diagnostic);
      hasFailed = true;
    }
  }
  const warns = totals.notFound > 0 || (warnsIfKept && totals.notReplaced > 0);
  const code = hasFailed ? FAILURE : warns ? Code.warning : Code.ok;
  printTable(step.printer, "EXECUTION LOG", LOG_COLUMNS, log);
  const { copied, replaced, notReplaced, notFound } = totals;
  step.printer.line(
    `${copied} COPIED, OF WHICH ${replaced} REPLACED A MEMBER; ${notReplaced} NOT REPLACED; ${notFound} NOT FOUND`,
    "0",
  );
  return { code, totals };
}

/** Carries out one COPY statement. */
class Copier {
  private readonly target: Target;

  constructor(
    private readonly copy: Copy,
    private readonly step: Step,
    private readonly log: LogLine[],
    private readonly totals: Record<"copied" | "replaced" | "notReplaced" | "notFound", number>,
  ) {
    this.target = Library.at(step, copy.outputDd) ?? new UnloadWriter(step, copy.outputDd);
  }

  run(): void {
    const { copy, target } = this;
    if (target instanceof UnloadWriter && copy.steps.flatMap(({ sources }) => sources).length > 1)
      throw cannot(FAILURE, `${copy.outputDd} is not a library, and only one input can be unloaded to it`);
    for (const copyStep of copy.steps) this.runStep(this.withDdMembers(copyStep));
    if (target instanceof UnloadWriter) target.finish();
  }

  /** A member on the input's DD is selected, and one on the output's is its new name. */
  private withDdMembers(copyStep: CopyStep): CopyStep {
    const { sources, selected, excluded } = copyStep;
    const name = this.step.dds.nameOf(sources[0].dd)?.member;
    if (name === undefined || sources.length + selected.length + excluded.length > 1) return copyStep;
    const newName = this.step.dds.nameOf(this.copy.outputDd)?.member;
    return { ...copyStep, selected: [{ name, newName, replace: false }] };
  }

  private runStep(copyStep: CopyStep): void {
    const selection = new Selection(copyStep, this.copy.verb === "COPYGROUP");
    for (const source of copyStep.sources) {
      const input = Library.at(this.step, source.dd) ?? this.unloaded(source.dd);
      const isInPlace = input instanceof Library && this.target instanceof Library && input.isSameAs(this.target);
      if (isInPlace && copyStep.selected.length === 0) {
        this.log.push({ from: source.dd, member: "", to: this.copy.outputDd, result: "A FOLDER NEEDS NO COMPRESSING" });
        continue;
      }
      if (this.target instanceof Library) this.refuseUnlike(source.dd, input.attributes, this.target.attributes);
      this.target.inherit(input.attributes);
      this.copyFrom(source, input, selection, isInPlace);
    }
    for (const { name, place } of selection.missing) {
      const hint =
        isGeneric(name) && this.copy.verb !== "COPYGROUP" ? "Only COPYGROUP takes * and % as a pattern." : undefined;
      this.step.tell({ id: "UTL003I", place, text: `${name} was selected, but is in no input`, hint });
      this.log.push({ from: "", member: name, to: this.copy.outputDd, result: "NOT FOUND" });
      this.totals.notFound++;
    }
  }

  private unloaded(dd: string): UnloadReader {
    if (this.target instanceof UnloadWriter)
      throw cannot(
        FAILURE,
        `neither ${dd} nor ${this.copy.outputDd} is a library`,
        "IEBGENER copies sequential data sets.",
      );
    return new UnloadReader(this.step, dd);
  }

  private copyFrom(source: Source, input: Library | UnloadReader, selection: Selection, isInPlace: boolean): void {
    const { target, totals } = this;
    for (const [member, stored] of input.members()) {
      const choice = selection.choose(member);
      if (!choice) continue;
      const { newName } = choice;
      const name = newName ?? member;
      const exists = target.has(name);
      const isKept = exists && (target instanceof UnloadWriter || !(choice.replace || source.replace));
      if (!isKept && !(isInPlace && name === member)) target.store(name, stored());
      totals[isKept ? "notReplaced" : "copied"]++;
      if (exists && !isKept) totals.replaced++;
      const result = isKept ? "NOT COPIED: THE OUTPUT HAS IT, AND R IS NOT GIVEN" : exists ? "REPLACED" : "COPIED";
      if (this.copy.list || isKept) this.log.push({ from: source.dd, member, to: this.copy.outputDd, newName, result });
    }
  }

  private refuseUnlike(dd: string, from: StatedAttributes, to: StatedAttributes): void {
    const refuse = (name: string, theirs: string | number, ours: string | number) =>
      cannot(
        FAILURE,
        `${dd} has ${name}=${theirs} and ${this.copy.outputDd} has ${name}=${ours}, so members cannot be copied between them`,
      );
    if (from.recfm && to.recfm && from.recfm[0] !== to.recfm[0]) throw refuse("RECFM", from.recfm, to.recfm);
    if (from.lrecl && to.lrecl && (isVariable(to) ? from.lrecl > to.lrecl : from.lrecl !== to.lrecl))
      throw refuse("LRECL", from.lrecl, to.lrecl);
  }
}
