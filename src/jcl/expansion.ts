import type { Place } from "../diagnostics/diagnostic.js";
import { LIMITS, type Limit } from "../diagnostics/limits.js";
import { DdCollector, JOB_DDS } from "./dd-collector.js";
import type { DraftStep } from "./drafts.js";
import { parseExpression } from "./expression.js";
import { Growth } from "./growth.js";
import { exportedNames, StepData } from "./in-stream.js";
import { jclError, stopPast, type Findings } from "./jcl-error.js";
import { listingOf } from "./listing.js";
import { OpenClauses } from "./open-clauses.js";
import type { OperandText } from "./operand-text.js";
import { operandNamed, parseOperands, wordOf, type Operand } from "./operands.js";
import { isIdle, OPERATIONS, refuseOperation } from "./operations.js";
import { keywordsOf, MINOR_PARAMETERS } from "./parameters.js";
import { ProcedureCall } from "./procedure-call.js";
import type { Source, Sources } from "./sources.js";
import { checkedName, StatementReader, type Statement } from "./statements.js";
import { StepNames } from "./step-names.js";
import { assignmentOf, type Symbols } from "./symbols.js";

/** The job's own cards, or those of one call of a procedure. */
interface Level {
  readonly symbols: Symbols;
  readonly call?: ProcedureCall;
  readonly clauses: OpenClauses;
  collector: DdCollector;
}

/** Flattens a job: fills in symbols, procedures and INCLUDE groups, and applies overrides. */
export class Expansion {
  readonly steps: DraftStep[] = [];
  readonly listing: string[] = [];
  /** False once a procedure or INCLUDE group could not be read. */
  isWhole = true;
  private readonly names = new StepNames();
  private readonly growth = new Growth();
  private readonly data = new StepData(this.growth);
  private statementCount = 0;
  private isAbandoned = false;

  constructor(
    private readonly sources: Sources,
    private readonly findings: Findings,
  ) {}

  /** Reads up to a null statement or the next JOB statement, which it returns. */
  readJob(reader: StatementReader, symbols: Symbols): Statement | undefined {
    const level = { symbols, clauses: new OpenClauses(), collector: new DdCollector(undefined) };
    const end = this.read(reader, "//", level);
    this.close(level);
    this.data.endStep();
    return end;
  }

  private read(reader: StatementReader, mark: Source["mark"], level: Level): Statement | undefined {
    for (let statement = reader.next(); statement; statement = reader.next()) {
      const current = statement;
      if (mark === "//" && ["JOB", ""].includes(current.operation)) return current;
      if (this.isAbandoned) {
        if (mark === "//") continue;
        return undefined;
      }
      this.findings.collect(() => {
        this.limit(++this.statementCount, LIMITS.jcl.statements, current.place);
        this.take(current, reader, mark, level);
      });
    }
    return undefined;
  }

  private take(statement: Statement, reader: StatementReader, mark: Source["mark"], level: Level): void {
    const { operation, place } = statement;
    if (operation === "PROC" && !level.call) {
      const cards = reader.takeProcedure(statement);
      this.sources.define(checkedName(statement), cards);
      return;
    }
    // An override is read as part of its procedure, so it may use that procedure's symbols.
    const symbols = (operation === "DD" ? level.collector.call?.symbols : undefined) ?? level.symbols;
    const text = statement.operands && symbols.substitute(statement.operands);
    if (text) this.growth.addOperands(text, place);
    for (const line of listingOf(statement, text, mark)) this.listing.push(line);
    if (operation === "IF") this.openIf(text, place, level);
    else if (operation === "ELSE" || operation === "ENDIF") level.clauses.close(operation, place);
    else if (isIdle(statement)) this.findings.idle.add(`the ${operation} statement`);
    else if (!OPERATIONS.includes(operation)) refuseOperation(statement);
    else {
      const operands = text && this.findings.collect(() => parseOperands(text));
      if (operation === "EXEC") this.addStep(statement, operands, level);
      else if (operation === "DD") this.addDd(statement, operands, symbols, level);
      else if (operands) this.define(statement, operands, level);
    }
  }

  private define({ operation, place }: Statement, operands: readonly Operand[], level: Level): void {
    const { symbols, call } = level;
    const vocabulary = MINOR_PARAMETERS.find(({ of }) => of === operation);
    if (vocabulary) this.findings.collect(() => keywordsOf(operands, vocabulary, this.findings.idle));
    if (operation === "SET") for (const operand of operands) symbols.set(...assignmentOf(operand));
    else if (operation === "PROC") call?.takeDefaults(operands);
    else if (operation === "JCLLIB") this.sources.addLibraries(operands, place);
    else if (operation === "EXPORT") for (const name of exportedNames(operands, place)) symbols.export(name);
    else if (operation === "INCLUDE") {
      const member = operandNamed(operands, "MEMBER");
      if (!member) throw jclError(place, "INCLUDE needs MEMBER=");
      this.bringIn(this.find("INCLUDE group", member), level);
    } else if (operation === "JOB") throw jclError(place, "a procedure or INCLUDE group cannot hold a JOB statement");
    else if (!call) throw jclError(place, "PEND has no PROC");
  }

  private addStep(statement: Statement, own: readonly Operand[] | undefined, level: Level): void {
    const { place } = statement;
    this.endStep(level);
    this.data.endStep();
    const name = statement.name || `STEP${this.steps.length + 1}`;
    if (statement.name !== "") this.findings.collect(() => checkedName(statement));
    const path = [...(level.call?.path ?? []), name];
    const operands = own && (level.call?.overriding(name, own) ?? own);
    const procedure = operands?.find(({ keyword = "PROC" }) => keyword === "PROC");
    const first = this.steps.length;
    const call = procedure && this.findings.collect(() => this.call(procedure, operands ?? [], path, level));
    // A procedure that is not here still counts as a step, so that its overrides are checked.
    if (!call) {
      const clauses = level.clauses.all();
      this.steps.push({ path, place, operands: procedure ? undefined : operands, clauses, dds: [] });
      this.names.add(path);
    }
    stopPast(LIMITS.jcl.steps, this.steps.length, "the job", place);
    level.call?.steps.push(...this.steps.slice(first));
    level.collector = new DdCollector(this.steps.at(first), call, this.isWhole);
  }

  private call(procedure: Operand, operands: readonly Operand[], path: readonly string[], outer: Level): ProcedureCall {
    const others = operands.filter((operand) => operand !== procedure);
    const call = new ProcedureCall(wordOf(procedure), path, outer.symbols.forProcedure(), others);
    const collector = new DdCollector(undefined, undefined, this.isWhole);
    const level = { symbols: call.symbols, call, clauses: new OpenClauses(outer.clauses.all()), collector };
    this.bringIn(this.find("procedure", procedure), level);
    this.close(level);
    return call;
  }

  private find(what: "procedure" | "INCLUDE group", operand: Operand): Source {
    const wasWhole = this.isWhole;
    this.isWhole = false;
    const depth = operand.place.card.via?.filter((each) => each.what.startsWith(what)).length ?? 0;
    this.limit(depth + 1, LIMITS.jcl.nesting, operand.place, `${what}s inside one another`);
    const source = this.sources.find(what, operand);
    this.growth.addCards(source.cards, operand.place);
    this.isWhole = wasWhole;
    return source;
  }

  private bringIn({ cards, mark }: Source, level: Level): void {
    this.read(new StatementReader(cards, this.findings), mark, level);
  }

  private addDd(statement: Statement, operands: readonly Operand[] | undefined, symbols: Symbols, level: Level): void {
    if (JOB_DDS.includes(statement.name)) this.findings.idle.add(statement.name);
    const data = statement.data && this.data.add(statement.data, operands ?? [], symbols);
    level.collector.add(statement, { place: statement.place, operands, data });
  }

  private openIf(text: OperandText | undefined, place: Place, level: Level): void {
    this.endStep(level);
    this.limit(level.clauses.all().length + 1, LIMITS.jcl.nesting, place, "IF statements inside one another");
    const findSteps = this.names.finder(level.call?.path ?? [], this.isWhole);
    level.clauses.open(text && this.findings.collect(() => parseExpression(text, findSteps)), place);
  }

  private endStep({ collector }: Level): void {
    if (this.isWhole && !this.isAbandoned) this.findings.collect(collector.endCall.bind(collector));
  }

  private close(level: Level): void {
    this.endStep(level);
    if (this.isAbandoned) return;
    for (const place of level.clauses.unclosed()) this.findings.report(jclError(place, "IF has no ENDIF"));
  }

  /** Past a limit nothing more is expanded, since a procedure that calls itself twice would never end. */
  private limit(count: number, { most, of, hint }: Limit, place: Place, what = of): void {
    if (count <= most) return;
    this.isAbandoned = true;
    this.isWhole = false;
    throw jclError(place, `there are more than ${most} ${what}`, hint);
  }
}
