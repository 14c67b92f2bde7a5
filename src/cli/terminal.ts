import { once } from "node:events";
import { Chalk, supportsColorStderr, type ChalkInstance, type ColorInfo } from "chalk";
import { CARD_WIDTH } from "../datasets/attributes.js";
import { Code, severityOf, type Diagnostic } from "../diagnostics/diagnostic.js";
import { headline, jsonText, printable, ruler, underline } from "../diagnostics/render.js";
import { withCommas } from "../diagnostics/wording.js";
import { codeText, endingOf, type JobResult, type StepResult } from "../job/results.js";

/** For a stream with this support for colour. */
export const chalkFor = (support: ColorInfo): ChalkInstance =>
  new Chalk({ level: process.env.NO_COLOR || !support ? 0 : support.level });

const paint = chalkFor(supportsColorStderr);
const COLOURS = { error: paint.red, warning: paint.yellow, information: paint.dim };

/** Colours are control characters too, so whoever paints a line makes its text printable first. */
function sayPainted(...lines: readonly string[]): void {
  process.stderr.write(`${lines.join("\n")}\n`);
}

export function say(...lines: readonly string[]): void {
  sayPainted(...lines.map(printable));
}

/** Text for standard output. */
export const shownLines = (lines: readonly string[]): string =>
  lines.map((line) => `${printable(line).trimEnd()}\n`).join("");

export const shownJson = (value: object): string => `${jsonText(value, 2)}\n`;

/** Writes a part of a long text to standard output, and waits for a slow reader. */
export async function writePart(text: string): Promise<void> {
  if (!process.stdout.write(text)) await once(process.stdout, "drain");
}

export function showDiagnostic(diagnostic: Diagnostic): void {
  const { place, hint } = diagnostic;
  const severity = severityOf(diagnostic);
  const colour = COLOURS[severity];
  if (severity === "information") {
    sayPainted(colour(headline(diagnostic)));
    return;
  }
  const card = place
    ? [paint.dim(ruler(CARD_WIDTH)), printable(place.card.text.trimEnd()), colour(underline([place.columns], "^"))]
    : [];
  sayPainted(colour(headline(diagnostic)), ...card, ...(hint?.split("\n").map(printable) ?? []), "");
}

const codeColour = (cc: number) => (cc === Code.ok ? paint.green : cc <= Code.warning ? paint.yellow : paint.red);

export function showStep(result: StepResult): void {
  const { name, program, status, cc, files } = result;
  const ending = { ended: codeColour(cc), skipped: paint.dim, abended: paint.red }[status](endingOf(result));
  const counts = files.map(
    ({ dd, read, written = 0 }) => `${dd} ${withCommas(read ?? written)} ${read === undefined ? "out" : "in"}`,
  );
  const [before, after] = [`${name.padEnd(8)} ${program.padEnd(8)}`, status === "ended" ? counts.join(", ") : ""];
  sayPainted(`${printable(before)} ${ending}  ${printable(after)}`.trimEnd());
}

export function showEnd({ job, cc, steps, log, documents = {} }: JobResult): void {
  const pointer = (what: string, path: string) => `${printable(what)}: ${paint.bold(printable(path))}`;
  sayPainted(
    `${printable(job)} ended: ${codeColour(cc)(codeText(cc))}`,
    ...steps.flatMap(({ name, report }) => (report === undefined ? [] : [pointer(`Report of ${name}`, report)])),
    ...(log === undefined ? [] : [`Job log: ${printable(log)}`]),
    ...Object.entries(documents).map(([format, path]) => pointer(format.toUpperCase(), path)),
  );
}
