import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { crc32 } from "node:zlib";
import { encodeText } from "../../dist/datasets/ccsids.js";
import { packageFile } from "../../dist/datasets/package-files.js";
import { isError } from "../../dist/diagnostics/diagnostic.js";
import { runProgram } from "../../dist/job/run-program.js";

export const SAMPLE_POSTAL = packageFile("jcl-samples/postal");

export const projectFile = (path) => readFileSync(packageFile(path), "latin1");

export const projectFiles = (folder, pattern) =>
  readdirSync(packageFile(folder), { recursive: true })
    .filter((name) => pattern.test(name))
    .sort()
    .map((name) => [name, projectFile(join(folder, name))]);

/** The inputs in a file of seeds/, which a line of === parts. Each is the file `first`, until a line "--- NAME". */
export const seedsIn = (file, first) =>
  projectFile(`fuzz/seeds/${file}.txt`)
    .split(/^===\n/m)
    .map((seed) => {
      const parts = [first, ...seed.split(/^--- (\S+)\n/m)];
      return Object.fromEntries(parts.flatMap((name, at) => (at % 2 === 0 ? [[name, parts[at + 1]]] : [])));
    });

const keywordsIn = (text) => [...new Set((text.match(/`[^`\n]+`/g) ?? []).join().match(/\b[A-Z][A-Z\d]*\b/g))];

/** The keywords that a page of the manual sets as code, in groups: those of one line, and of one table's first column. */
export function vocabularyOf(page) {
  const text = projectFile(`docs/${page}.md`);
  const firstColumns = text.split("\n\n").map((paragraph) => paragraph.match(/^\|[^|]+/gm)?.join() ?? "");
  return [...linesOf(text), ...firstColumns].map(keywordsIn).filter((group) => group.length > 0);
}

export const encoded = (text, ccsid) => encodeText(text, ccsid).toString("latin1");
export const linesOf = (text) => text.split("\n").slice(0, -1);
export const asLines = (records) => records.map((record) => `${record}\n`).join("");

/** `data` after a record word or a block word. `segment` is its place in a spanned record. */
export const withWord = (data, segment = 0) =>
  String.fromCharCode((data.length + 4) >> 8, (data.length + 4) & 0xff, segment, 0) + data;

/** No steplib, so that no input can start anything. */
export const runOptions = ({ tell, print, log }) => ({
  date: "2026-02-03",
  threads: 1,
  steplib: [],
  onDiagnostic: tell,
  print,
  log,
});

export function expectCause({ steps, diagnostics }) {
  if (steps.some(({ status }) => status === "abended") && !diagnostics.some(isError))
    throw new Error("a step abended, and no error says why");
}

/** Runs a program on the files "deck" and "parm". */
export async function execute(program, files, dds, witness, options = {}) {
  const cards = { deck: "deck" in files ? "deck" : undefined, parm: files.parm?.trimEnd() };
  const result = await runProgram(program, { ...runOptions(witness), ...cards, dds, ...options });
  expectCause(result);
  return result;
}

/** The files that `work` leaves in a folder that held `files`: for seeds that only cardrun can write. */
export async function madeFrom(files, work) {
  const [before, folder] = [process.cwd(), mkdtempSync(join(tmpdir(), "cardrun-seeds-"))];
  process.chdir(folder);
  try {
    for (const [name, content] of Object.entries(files)) writeFileSync(name, content, "latin1");
    await work();
    return Object.fromEntries(readdirSync(".").map((name) => [name, readFileSync(name, "latin1")]));
  } finally {
    process.chdir(before);
    rmSync(folder, { recursive: true });
  }
}

/** True of one input in three, for checks that cost as much as the run itself. */
export const isSampled = (text = "") => crc32(text) % 3 === 0;

export function once(make) {
  let made;
  return () => (made ??= make());
}
