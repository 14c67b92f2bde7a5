import type { Place } from "../diagnostics/diagnostic.js";
import { LIMITS } from "../diagnostics/limits.js";
import { absent, jclError } from "./jcl-error.js";
import type { OperandText } from "./operand-text.js";
import type { Operand, Value } from "./operands.js";

/** A doubled ampersand is matched so that it is passed over. (START:LENGTH) takes a part, and a full stop only ends it. */
const SYMBOL = /&&|&([A-Z@#$][A-Z0-9@#$_]{0,7})(?:\((-?\d+):(\d+)\))?\.?/gi;
const SYMBOL_NAME = /^[A-Z@#$][A-Z0-9@#$_]{0,7}$/;
/** What a package leaves in its JCL for whoever installs it, or a scheduler: <HLQ>, {site.prefix} or %%ODATE. */
const PLACEHOLDER = /<[A-Z][\w. -]*>|\{[A-Z][\w.-]*\}|%%\$?[A-Z]\w*/i;
/** In a parameter, a blank has cut off the rest of one such as <YOUR FILE>. */
const CUT_PLACEHOLDER = /(?<=^|[.(])<[A-Z][\w.-]*$/i;

export const isSymbolName = (name: string): boolean => SYMBOL_NAME.test(name);

/** What the system defines, from the day of the run (YYYY-MM-DD). */
export function dateSymbols(date: string): Record<string, string> {
  const [YR4, MON, DAY] = date.split("-");
  const JDAY = String((Date.parse(date) - Date.parse(`${YR4}-01-01`)) / 86_400_000 + 1).padStart(3, "0");
  const symbols = Object.entries({ YR4, YR2: YR4.slice(2), MON, DAY, JDAY, YYMMDD: YR4.slice(2) + MON + DAY });
  return Object.fromEntries([...symbols, ...symbols.map(([name, value]) => [`L${name}`, value] as const)]);
}

/** What all the procedures of a job share. */
interface JobSymbols {
  readonly system: Map<string, string>;
  /** Those of the command line, which stand whatever the job SETs. */
  readonly given: ReadonlyMap<string, string>;
  /** The names that EXPORT has listed, or *. */
  readonly exported: Set<string>;
}

/** The symbols in force in a job, or in one call of a procedure. */
export class Symbols {
  readonly used = new Set<string>();
  /** The job's SET symbols, or a procedure's parameters. Only a value that follows its EXPORT is exported. */
  private readonly own = new Map<string, { value: string; isExported: boolean }>();

  private constructor(
    private readonly job: JobSymbols,
    private readonly outer?: Symbols,
  ) {}

  static ofJob(system: Readonly<Record<string, string>>, given: Readonly<Record<string, string>>): Symbols {
    const named = Object.entries(given).map(([name, value]) => [name.toUpperCase(), value] as const);
    return new Symbols({ system: new Map(Object.entries(system)), given: new Map(named), exported: new Set() });
  }

  forProcedure(): Symbols {
    return new Symbols(this.job, this);
  }

  defineSystem(name: string, value: string): void {
    this.job.system.set(name, value);
  }

  /** From the EXEC statement that calls a procedure, or else from its PROC statement: the first value stands. */
  addParameter(name: string, value: string): void {
    if (!this.own.has(name)) this.own.set(name, { value, isExported: this.isExported(name) });
  }

  /** A procedure's parameter is changed only inside it; any other symbol, for the rest of the job. */
  set(name: string, value: string): void {
    if (this.outer && !this.own.has(name)) this.outer.set(name, value);
    else if (!this.job.given.has(name)) this.own.set(name, { value, isExported: this.isExported(name) });
  }

  export(name: string): void {
    this.job.exported.add(name);
  }

  isExported(name: string): boolean {
    return this.job.exported.has(name) || this.job.exported.has("*");
  }

  /** A symbol with no value is left as it stands. */
  substitute(text: OperandText): OperandText {
    return text.replace(SYMBOL, (match) => fill(match, (name) => this.valueOf(name.toUpperCase())));
  }

  /** SYMBOLS= on in-stream data. Each word keeps its column if the one before leaves room. */
  substituteInData(line: string, withSystem: boolean): string {
    if (!line.includes("&")) return line;
    const valueOf = (name: string) =>
      this.exportedValueOf(name) ?? (withSystem || name === "SYSUID" ? this.job.system.get(name) : undefined);
    return [...line.matchAll(/[^ ]+/g)].reduce((done, { 0: word, index }) => {
      const filled = word.replace(SYMBOL, (...match: Reference) => fill(match, valueOf) ?? match[0] ?? "");
      return (done === "" ? "" : `${done} `).padEnd(index) + filled;
    }, "");
  }

  private valueOf(name: string): string | undefined {
    this.used.add(name);
    const own = this.own.get(name)?.value;
    return own ?? (this.outer ? this.outer.valueOf(name) : (this.job.given.get(name) ?? this.job.system.get(name)));
  }

  private exportedValueOf(name: string): string | undefined {
    const own = this.own.get(name);
    if (own?.isExported) return own.value;
    if (this.outer) return this.outer.exportedValueOf(name);
    return this.isExported(name) || name === "SYSUID" ? this.job.given.get(name) : undefined;
  }
}

/** A match of SYMBOL. */
type Reference = readonly (string | undefined)[];

function fill([, name, start, length]: Reference, valueOf: (name: string) => string | undefined): string | undefined {
  const value = name === undefined ? undefined : valueOf(name);
  if (start === undefined) return value;
  return value?.slice(start.startsWith("-") ? Number(start) : Math.max(0, Number(start) - 1)).slice(0, Number(length));
}

/** NAME=VALUE on SET, PROC or EXEC. */
export function assignmentOf({ keyword, value, place }: Operand): [name: string, value: string] {
  if (keyword === undefined || !isSymbolName(keyword))
    throw jclError(place, `${keyword ?? value.text} is not a symbol's name and value, as NAME=VALUE`);
  const whole = value.items ? `(${value.text})` : value.text;
  // Outside quotes two ampersands stand for one, so &&&&WORK names the temporary &&WORK.
  const text = value.quoted ? whole : whole.replaceAll("&&", "&");
  const { most, hint } = LIMITS.jcl.symbolValue;
  if (text.length > most) throw jclError(place, `a symbol's value has at most ${most} characters`, hint);
  return [keyword, text];
}

/** Whether in-stream data holds a placeholder, or a symbol that SYMBOLS= should have filled in. */
export const lacksValue = (line: string, hasSymbols: boolean): boolean =>
  PLACEHOLDER.test(line) || (hasSymbols && /&[A-Z@#$]/.test(line));

/** Refuses a value that still holds a symbol. Inside quotes, an ampersand may be only a character. */
export function requireValues({ text, quoted }: Value, place: Place): void {
  const placeholder = quoted ? undefined : (PLACEHOLDER.exec(text) ?? CUT_PLACEHOLDER.exec(text))?.[0];
  if (placeholder) throw absent(place, `the placeholder ${placeholder} has not been filled in`);
  const bare = quoted ? "" : text.replace(/'[^']*'/g, "");
  const name = [...bare.matchAll(SYMBOL)].find(([whole]) => whole !== "&&")?.[1].toUpperCase();
  if (name) throw absent(place, `the symbol &${name} has no value`, `Give it one with --set ${name}=VALUE.`);
}
