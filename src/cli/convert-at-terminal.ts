import { writeSync } from "node:fs";
import { basename } from "node:path";
import { isatty } from "node:tty";
import { convert, type Converted } from "../conversion/convert.js";
import { STANDARD_OUTPUT } from "../conversion/destination.js";
import { misuse } from "../conversion/misfit.js";
import type { ConvertOptions } from "../conversion/options.js";
import type { Starter } from "../conversion/starter/starter.js";
import { formatAttributes, parseFileSpec } from "../datasets/attributes.js";
import { attempt, systemCode } from "../datasets/file-errors.js";
import { pause } from "../datasets/pause.js";
import { asAbend, Code, type Diagnostic } from "../diagnostics/diagnostic.js";
import { plural } from "../diagnostics/wording.js";
import { jobResult, type StepResult } from "../job/results.js";
import { writeJson } from "./run-at-terminal.js";
import { say, showDiagnostic } from "./terminal.js";

const NAME = "CONVERT";
const STANDARD_OUTPUT_FILE = 1;
const NOUNS = { csv: "row", tsv: "row", xlsx: "row", jsonl: "line", records: "record" };

/** The last of `files` is the output. Returns the exit status. */
export async function convertAtTerminal(files: readonly string[], options: ConvertOptions, json = false) {
  const [inputs, output] = [files.slice(0, -1), files[files.length - 1]];
  if (json && parseFileSpec(output).path === STANDARD_OUTPUT)
    throw misuse("--json needs standard output for itself, so the output must be a file");
  const diagnostics: Diagnostic[] = [];
  const tell = (diagnostic: Diagnostic) => {
    diagnostics.push(diagnostic);
    showDiagnostic(diagnostic);
  };
  let step: StepResult = { name: NAME, program: NAME, status: "ended", cc: Code.ok, totals: {}, files: [] };
  try {
    const converted = await convert(inputs, output, options, { tell, print, isTerminal: isatty(STANDARD_OUTPUT_FILE) });
    step = { ...step, ...figuresOf(converted) };
    showResult(converted);
  } catch (error) {
    const abend = asAbend(error);
    abend.diagnostics.forEach(tell);
    step = { ...step, status: "abended", cc: abend.code };
  }
  const result = jobResult(NAME, [step], diagnostics);
  if (json) writeJson(result);
  return step.status === "abended" ? step.cc : result.cc;
}

/** Waits for a slow reader, where a stream would hold the whole output in memory. */
function print(bytes: Uint8Array): void {
  attempt("write standard output", () => {
    for (let done = 0; done < bytes.length;) {
      try {
        done += writeSync(STANDARD_OUTPUT_FILE, bytes, done);
      } catch (error) {
        if (systemCode(error) === "EPIPE") process.exit(Code.ok);
        if (systemCode(error) !== "EAGAIN") throw error;
        pause(1);
      }
    }
  });
}

function figuresOf({ inputs, output, starter }: Converted): Pick<StepResult, "totals" | "files"> {
  const { path, written } = output;
  const companions = (starter?.files ?? []).filter(({ isKept }) => !isKept);
  return {
    totals: { read: inputs.reduce((sum, { read }) => sum + read, 0), written },
    files: [
      ...inputs.map(({ path, read }) => ({ dd: "IN", path, read })),
      { dd: "OUT", path, written },
      ...companions.map(({ kind, path }) => ({ dd: kind.toUpperCase().replace(" ", ""), path })),
    ],
  };
}

function showResult({ output: { path, format, written, attributes }, starter }: Converted): void {
  if (path === STANDARD_OUTPUT) return;
  say(`Wrote ${plural(written, NOUNS[format])} to ${path}${attributes ? ` (${formatAttributes(attributes)})` : ""}`);
  if (starter) showStarter(starter);
}

const typed = (path = "") => (/^[\w./\\:-]+$/.test(path) ? path : `"${path}"`);

function showStarter({ files, mailFile }: Starter): void {
  for (const { kind, path, isKept } of files) say(`${isKept ? "Kept your" : "Wrote the"} ${kind} ${path}`);
  if (mailFile === undefined) return;
  const pathOf = (wanted: string) => typed(files.find(({ kind }) => kind === wanted)?.path);
  say(
    "",
    "Next, to make the mail file, and then to see it as a spreadsheet:",
    `  cardrun run ${pathOf("job")}`,
    `  cardrun convert ${typed(mailFile)} ${basename(mailFile).toLowerCase()}.csv --copybook ${pathOf("copybook")}`,
  );
}
