import { isError, type CardImage, type Diagnostic } from "../diagnostics/diagnostic.js";
import { LIMITS } from "../diagnostics/limits.js";
import { isDos, parseDosJobs } from "./dos/parse-dos.js";
import { Expansion } from "./expansion.js";
import { Findings, stopPast } from "./jcl-error.js";
import { jobSettings } from "./job-statement.js";
import type { ParsedJob } from "./job.js";
import { listingOf } from "./listing.js";
import { parseOperands, wordOf } from "./operands.js";
import { isIdle } from "./operations.js";
import { JOB_PARAMETERS, keywordsOf, type Keywords } from "./parameters.js";
import { Sources, type Surroundings } from "./sources.js";
import { checkedName, fieldsOf, StatementReader, type Statement } from "./statements.js";
import { buildSteps } from "./steps.js";
import { Symbols } from "./symbols.js";

/** The jobs of a file, of which there is at least one. Each is read when asked for, as one may write the next's procedures. */
export function* parseJobs(cards: readonly CardImage[], surroundings: Surroundings): Generator<ParsedJob> {
  const long = cards.find(({ text }) => text.length > LIMITS.jcl.line.most);
  if (long) stopPast(LIMITS.jcl.line, long.text.length, `${long.file} line ${long.line}`);
  const jobCards = cards.filter(({ text }) => /^\/\/[^* ]* +JOB( |$)/i.test(text));
  stopPast(LIMITS.jcl.jobs, jobCards.length, jobCards.at(0)?.file ?? "");
  if (isDos(cards)) {
    yield* parseDosJobs(cards, surroundings.fallbackName);
    return;
  }
  if (isLoneProcedure(cards)) {
    yield parseProcedure(cards, surroundings);
    return;
  }
  let start = 0;
  do {
    const { end, ...parsed } = parseJob(cards, start, surroundings);
    yield parsed;
    start = end;
  } while (start < cards.length);
}

/** A member of a procedure library, as against a job that starts with a procedure of its own. */
function isLoneProcedure(cards: readonly CardImage[]): boolean {
  const reader = new StatementReader(cards, new Findings());
  if (reader.next()?.operation !== "PROC") return false;
  for (let statement = reader.next(); statement && statement.operation !== "PEND";) statement = reader.next();
  return !reader.next()?.operation;
}

/** Reads it as if a job had called it with its defaults, so that it can be checked. */
function parseProcedure(cards: readonly CardImage[], surroundings: Surroundings): ParsedJob {
  const name = surroundings.fallbackName;
  const caller = { file: cards[0].file, line: 1, text: `//${name} EXEC ${name}` };
  const member: Surroundings["member"] = (wanted, libraries) =>
    wanted === name ? cards : surroundings.member(wanted, libraries);
  const { job, diagnostics } = parseJob([caller], 0, { ...surroundings, member });
  const text = `${caller.file} is a procedure, and needs a job to call it`;
  const blanks = blankDefaults(cards);
  const excused = (diagnostic: Diagnostic): Diagnostic => {
    const symbol = diagnostic.id === "JCL001E" ? blanks.find((blank) => textAt(diagnostic).includes(blank)) : undefined;
    return symbol ? { ...diagnostic, id: "JCL011E", text: `the symbol ${symbol} has no value` } : diagnostic;
  };
  return { job, diagnostics: [{ id: "JCL011E", text }, ...diagnostics.map(excused)] };
}

const textAt = ({ place }: Diagnostic) => place?.card.text.slice(place.columns[0] - 1, place.columns[1]) ?? "";

/** The symbols, as &NAME, that a procedure leaves for its caller to fill in. */
function blankDefaults(cards: readonly CardImage[]): string[] {
  const findings = new Findings();
  const text = new StatementReader(cards, findings).next()?.operands;
  const defaults = (text && findings.collect(() => parseOperands(text))) ?? [];
  return defaults.flatMap(({ keyword, value }) => (keyword && value.text === "" ? [`&${keyword}`] : []));
}

function parseJob(cards: readonly CardImage[], start: number, surroundings: Surroundings): ParsedJob & { end: number } {
  const findings = new Findings();
  const reader = new StatementReader(cards, findings, start);
  const symbols = Symbols.ofJob(surroundings.systemSymbols, surroundings.symbols);
  const expansion = new Expansion(new Sources(surroundings), findings);
  const statement = takeJobStatement(reader, cards, findings);
  const name = (statement && findings.collect(() => checkedName(statement))) ?? surroundings.fallbackName;
  for (const symbol of ["JOBNAME", "SYSJOBNM"]) symbols.defineSystem(symbol, name);
  const keywords = statement && readJobStatement(statement, symbols, expansion.listing, findings);

  const last = expansion.readJob(reader, symbols);
  const end = last ? nextJobAfter(last, cards, findings) : cards.length;
  const { steps: drafts, isWhole, listing } = expansion;
  const steps = buildSteps(drafts, isWhole, findings);
  const settings = keywords && findings.collect(() => jobSettings(keywords, drafts, isWhole, findings.idle));
  if (steps.length === 0 && !findings.diagnostics.some(isError))
    findings.diagnostics.push({ id: "JCL001E", text: "the job has no EXEC statement", place: statement?.place });
  return { job: { name, endIf: [], ...settings, steps, listing }, diagnostics: findings.all(), end };
}

/** Only operator commands may come before it. */
function takeJobStatement(
  reader: StatementReader,
  cards: readonly CardImage[],
  findings: Findings,
): Statement | undefined {
  const ahead = new StatementReader(cards, new Findings(), reader.position);
  const commands: string[] = [];
  let next = ahead.next();
  for (; next && isIdle(next); next = ahead.next()) commands.push(`the ${next.operation} statement`);
  if (next?.operation !== "JOB") return undefined;
  for (const command of commands) {
    findings.idle.add(command);
    reader.next();
  }
  return reader.next();
}

function readJobStatement(
  statement: Statement,
  symbols: Symbols,
  listing: string[],
  findings: Findings,
): Keywords | undefined {
  const text = statement.operands && symbols.substitute(statement.operands);
  for (const line of listingOf(statement, text, "//")) listing.push(line);
  const keywords = text && findings.collect(() => keywordsOf(parseOperands(text), JOB_PARAMETERS, findings.idle));
  const user = wordOf(keywords?.get("USER"));
  if (user !== "") symbols.defineSystem("SYSUID", user);
  return keywords;
}

/** After a null statement JES would drop all but a JOB statement in silence, which is seldom what was meant. */
function nextJobAfter({ operation, place }: Statement, cards: readonly CardImage[], findings: Findings): number {
  const at = place.card.line - cards[0].line;
  if (operation === "JOB") return at;
  let end = at + 1;
  while (end < cards.length && !/^\/\/[^* ]+ +JOB( |$)/i.test(fieldsOf(cards[end]))) end++;
  const card = cards.slice(at + 1, end).find((each) => /^\/\/[^*]/.test(fieldsOf(each)));
  const text = `this and what follows is not run, because the null statement on line ${place.card.line} ends the job`;
  if (card) findings.diagnostics.push({ id: "JCL007W", text, place: { card, columns: [1, 2] } });
  return end;
}
