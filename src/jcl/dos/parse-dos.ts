import { isCalendarDate } from "../../deck/field-types.js";
import { Code, type CardImage } from "../../diagnostics/diagnostic.js";
import { LIMITS } from "../../diagnostics/limits.js";
import { absent, Findings, jclError, stopPast, unsupported } from "../jcl-error.js";
import type { JobStep, ParsedJob } from "../job.js";
import { operandNamed, parseOperands, wordOf, type Operand } from "../operands.js";
import { words } from "../parameters.js";
import { fieldsOf } from "../statements.js";
import { DosReader, IDLE, isPowerCard, slashedVerb, UNSUPPORTED, type DosStatement } from "./statements.js";
import { Units } from "./units.js";

const ONLY_IN_DOS = words("JOB ASSGN TLBL DLBL EXTENT MTC OPTION UPSI LIBDEF PAUSE");
const IDLE_ON_EXEC = words("SIZE REAL GO DSPACE NPA OS390 TRACE");

const nameOf = (operand: Operand) => operand.keyword ?? wordOf(operand);

/** Whether the first card that only one of the two systems would take is DOS's. */
export function isDos(cards: readonly CardImage[]): boolean {
  const isOfDos = (card: CardImage) =>
    isPowerCard(card) ||
    /^\/&|^ *ASSGN +SYS|^SET DATE=/.test(card.text) ||
    ONLY_IN_DOS.includes(slashedVerb(card) ?? "");
  const telling = cards.find(
    (card) => isOfDos(card) || /^\/\/[A-Z@#$]\S* +(JOB|EXEC|DD|PROC)( |$)/i.test(fieldsOf(card)),
  );
  return telling !== undefined && isOfDos(telling);
}

export function* parseDosJobs(cards: readonly CardImage[], fallbackName: string): Generator<ParsedJob> {
  const reader = new DosReader(cards);
  let job = new DosJob(fallbackName);
  for (let statement = reader.next(job.findings); statement; statement = reader.next(job.findings)) {
    if (statement.verb === "JOB" && job.hasBegun) {
      yield job.parsed(cards, statement.place.card.line - 1);
      job = new DosJob(fallbackName, statement.place.card.line - 1);
    }
    job.add(statement);
  }
  yield job.parsed(cards, cards.length);
}

class DosJob {
  readonly findings = new Findings();
  hasBegun = false;
  private readonly steps: JobStep[] = [];
  private readonly data = new Set<CardImage>();
  private units = new Units();
  private statementCount = 0;
  private date?: string;

  constructor(
    private name: string,
    private readonly start = 0,
  ) {}

  add(statement: DosStatement): void {
    stopPast(LIMITS.jcl.statements, ++this.statementCount, "the job", statement.place);
    for (const card of statement.data) this.data.add(card);
    this.findings.collect(() => {
      this.take(statement);
    });
  }

  parsed(cards: readonly CardImage[], end: number): ParsedJob {
    const { name, steps, date } = this;
    const own = cards.slice(this.start, end).filter((card) => !this.data.has(card));
    const listing = own.map(
      ({ line, text }) => `${String(line).padStart(5)} ${text.trimEnd().replace(/\bPWD=[^, ]*/, "PWD=********")}`,
    );
    // VSE cancels a job whose step returns 16 or more.
    const endIf = [{ code: Code.failed, operator: "LE" }] as const;
    return { job: { name, endIf, steps, listing, date }, diagnostics: this.findings.all() };
  }

  private take(statement: DosStatement): void {
    const { verb, place, operands: text } = statement;
    if (UNSUPPORTED.includes(verb)) {
      const hint = verb === "RSTRT" ? "Run the original job with --resume." : undefined;
      throw unsupported(place, `the DOS/VSE ${verb} statement`, hint);
    }
    if (IDLE.includes(verb)) this.findings.idle.add(verb);
    else if (verb === "/&") this.units = new Units();
    else if (verb === "JOB") this.begin(text.text);
    else if (verb === "DATE" && /^\d{5}$/.test(text.text)) this.findings.idle.add("DATE as YYDDD");
    else if (verb === "DATE") this.date = dateOf(statement);
    else this.takeOperands(statement, parseOperands(text));
  }

  private takeOperands(statement: DosStatement, operands: readonly Operand[]): void {
    const { verb, place } = statement;
    const positional = operands.filter(({ keyword }) => keyword === undefined);
    if (verb === "ASSGN") this.units.assign(positional, place);
    else if (verb === "RESET") this.units.reset(wordOf(operands.at(0)));
    else if (verb === "EXTENT") this.units.extent(wordOf(operands.at(0)), place);
    else if (verb === "EXEC") this.addStep(statement, operands);
    else if (verb === "OPTION") this.takeOptions(operands.map(nameOf));
    else this.units.label(positional, place);
  }

  private takeOptions(options: readonly string[]): void {
    const labels = options.find((option) => /LABEL$|STD$/.test(option));
    if (labels) this.units.labelsAreStandard = labels !== "USRLABEL";
    else this.findings.idle.add("OPTION");
  }

  /** A DOS job's name may be any word, so only what suits a folder is kept. */
  private begin(word: string): void {
    this.hasBegun = true;
    this.name =
      word
        .toUpperCase()
        .replace(/[^A-Z0-9@#$]/g, "")
        .slice(0, 8) || this.name;
  }

  private addStep({ place, data }: DosStatement, operands: readonly Operand[]): void {
    this.hasBegun = true;
    stopPast(LIMITS.jcl.steps, this.steps.length + 1, "the job", place);
    const [first, ...others] = operands as [Operand?, ...Operand[]];
    const cards = {
      kind: "in-stream",
      place,
      stated: {},
      firstLine: data.at(0)?.line ?? 0,
      lines: data.map(({ text }) => text),
    } as const;
    const files = this.units.forStep(cards);
    if (first?.keyword === "PROC" || first?.keyword === "REXX")
      throw unsupported(first.place, `EXEC ${first.keyword} under DOS/VSE`);
    const program = wordOf(first);
    if (!first || program === "")
      throw absent(place, "EXEC with no name runs what the job has just link-edited, which cardrun cannot do");
    if (!/^[^,()']{1,8}$/.test(program)) throw jclError(first.place, `${program} is not a program's name`);
    for (const operand of others) {
      const word = nameOf(operand);
      if (IDLE_ON_EXEC.includes(word)) this.findings.idle.add(word);
      else if (word !== "PARM") throw jclError(operand.place, `${word} is not an operand of EXEC`);
    }
    const parm = operandNamed(others, "PARM")?.value.text ?? "";
    this.steps.push({
      name: program,
      program,
      place: first.place,
      parm,
      condition: { skipIf: [] },
      clauses: [],
      ...files,
    });
  }
}

function dateOf({ operands, place }: DosStatement): string {
  const [, month, day, year = ""] = /^(\d\d)\/(\d\d)\/(\d\d|\d{4})$/.exec(operands.text) ?? [];
  const fullYear = year.length === 4 ? year : (Number(year) < 50 ? "20" : "19") + year;
  // Which of the two comes first is a choice of each site's.
  const date = [`${fullYear}-${month}-${day}`, `${fullYear}-${day}-${month}`].find(isCalendarDate);
  if (date === undefined) throw jclError(place, `${operands.text || "a blank"} is not a date as MM/DD/YY`);
  return date;
}
