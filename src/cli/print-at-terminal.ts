import { existsSync, realpathSync, statSync } from "node:fs";
import { basename, resolve } from "node:path";
import type { FileAllocation } from "../datasets/allocation.js";
import { formatDataSetName } from "../datasets/data-set-name.js";
import { Abend, Code, type Diagnostic } from "../diagnostics/diagnostic.js";
import { plural } from "../diagnostics/wording.js";
import { environmentOf, gathering } from "../job/environment.js";
import { jobResult } from "../job/results.js";
import { spoolFiles } from "../job/spool.js";
import { writeDocument } from "../print/documents/document.js";
import type { Control, Format } from "../print/documents/formats.js";
import { openReport } from "../print/documents/report.js";
import { locate } from "./locate.js";
import { writeJson } from "./run-at-terminal.js";
import { say, showDiagnostic } from "./terminal.js";

interface PrintArguments {
  readonly reports: readonly string[];
  readonly out: { readonly path: string; readonly format: Format };
  readonly title?: string;
  readonly control?: Control;
  readonly data?: string;
  readonly ccsid?: number;
  readonly date?: string;
  readonly json?: boolean;
}

export async function printAtTerminal(args: PrintArguments): Promise<number> {
  const { out, ccsid, control } = args;
  const diagnostics: Diagnostic[] = [];
  const options = { ccsid, date: args.date, onDiagnostic: showDiagnostic };
  const { settings, date, onDiagnostic: tell } = gathering(environmentOf(options, false), diagnostics);
  const named = args.reports.map((spec) => locate(spec, args.data));
  const files = named.flatMap(orItsReports);
  refuseToReplace(out.path, files);
  const reports = files.map((file) => openReport(titleOf(file), file, { jobCcsid: settings.ccsid, tell }, control));
  const pages = await writeDocument({ title: args.title ?? titleOf(named[0]), date, reports }, out.format, out.path);

  say(`${out.path}: ${plural(reports.length, "report")}, ${plural(pages, "page")}`);
  const result = { ...jobResult("", [], diagnostics), documents: { [out.format]: out.path }, pages };
  if (args.json) writeJson(result);
  return result.cc;
}

function orItsReports(file: FileAllocation): FileAllocation[] {
  if (!existsSync(file.path) || !statSync(file.path).isDirectory()) return [file];
  const paths = spoolFiles(file.path);
  if (paths.length > 0) return paths.map((path) => ({ kind: "file", path, stated: file.stated }));
  const hint = "Name one job's spool folder, such as spool/SPRING, or the files themselves.";
  throw new Abend({ id: "MIG001E", text: `the folder ${file.path} holds no spool files`, hint }, Code.misuse);
}

function refuseToReplace(out: string, files: readonly FileAllocation[]): void {
  if (existsSync(out) && files.some(({ path }) => existsSync(path) && realpathSync(path) === realpathSync(out)))
    throw new Abend({ id: "MIG001E", text: `${out} is one of the reports, so it cannot be --out` }, Code.misuse);
}

const titleOf = ({ path, dataSet }: FileAllocation) =>
  dataSet ? formatDataSetName(dataSet) : basename(resolve(path), ".txt");
