import type { DraftStep } from "./drafts.js";
import { jclError } from "./jcl-error.js";
import type { Operand } from "./operands.js";
import { overridden } from "./overrides.js";
import { EXEC_PARAMETERS, isKeywordOf } from "./parameters.js";
import { assignmentOf, type Symbols } from "./symbols.js";

/** What an EXEC statement asks of the procedure that it calls. */
export class ProcedureCall {
  /** Those of nested procedures too. */
  readonly steps: DraftStep[] = [];
  private readonly assignments: Operand[] = [];
  private readonly overrides: { readonly step?: string; readonly operand: Operand }[] = [];
  private readonly stepNames = new Set<string>();
  private stepsByName?: Map<string, DraftStep>;
  private readonly declared = new Set<string>();

  constructor(
    readonly procedure: string,
    readonly path: readonly string[],
    readonly symbols: Symbols,
    operands: readonly Operand[],
  ) {
    for (const operand of operands) {
      const [keyword, step] = (operand.keyword ?? "").split(".") as [string, string?];
      if (keyword === "PGM") throw jclError(operand.place, "EXEC takes a program or a procedure, not both");
      if (isKeywordOf(EXEC_PARAMETERS, keyword)) this.overrides.push({ step, operand: { ...operand, keyword } });
      else {
        symbols.addParameter(...assignmentOf(operand));
        this.assignments.push(operand);
      }
    }
  }

  /** From the PROC statement. */
  takeDefaults(operands: readonly Operand[]): void {
    for (const [name, value] of operands.map(assignmentOf)) {
      this.declared.add(name);
      this.symbols.addParameter(name, value);
    }
  }

  /** The parameters of the procedure's next EXEC statement. A PARM for no step goes to the first, and clears the others'. */
  overriding(step: string, own: readonly Operand[]): Operand[] {
    const isFirst = this.stepNames.size === 0;
    this.stepNames.add(step);
    const forAll = this.overrides.filter((each) => each.step === undefined).map(({ operand }) => operand);
    const forThis = this.overrides.filter((each) => each.step === step).map(({ operand }) => operand);
    const isParm = ({ keyword }: Operand) => keyword === "PARM" || keyword === "PARMDD";
    const general = isFirst ? forAll : forAll.filter((operand) => !isParm(operand));
    const kept = [...forAll, ...forThis].some(isParm) ? own.filter((operand) => !isParm(operand)) : own;
    return overridden(overridden(kept, general), forThis);
  }

  /** For an overriding DD: the first step with that path inside the procedure, or else with that name in its path. */
  stepNamed(name: string): DraftStep | undefined {
    const inner = ({ path }: DraftStep) => path.slice(this.path.length);
    this.stepsByName ??= new Map([
      ...this.steps.toReversed().flatMap((step) => inner(step).map((part) => [part, step] as const)),
      ...this.steps.toReversed().map((step) => [inner(step).join("."), step] as const),
    ]);
    return this.stepsByName.get(name);
  }

  /** Call once the overriding DD statements, which may use the symbols too, have been read. */
  refuseUnused(): void {
    for (const { step, operand } of this.overrides) {
      if (step !== undefined && !this.stepNames.has(step))
        throw jclError(operand.place, `the procedure ${this.procedure} has no step ${step}`);
    }
    for (const { keyword = "", place } of this.assignments) {
      if (!this.declared.has(keyword) && !this.symbols.used.has(keyword) && !this.symbols.isExported(keyword))
        throw jclError(place, `the procedure ${this.procedure} has no symbol &${keyword}`);
    }
  }
}
