import { spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";

export const BIN = resolve("dist/bin/cardrun.js");

const root = mkdtempSync(join(tmpdir(), "cardrun-test-"));
afterAll(() => rmSync(root, { recursive: true, force: true }));

/** A new folder that holds `files`. */
export function folder(files: Record<string, string | Uint8Array> = {}) {
  const dir = mkdtempSync(join(root, "case-"));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(dir, name)), { recursive: true });
    writeFileSync(join(dir, name), content);
  }
  return dir;
}

/** Runs the built command in `dir`. */
export function cardrun(dir: string, ...args: string[]) {
  const env = { ...process.env, NO_COLOR: "1" };
  const run = spawnSync(process.execPath, [BIN, ...args], { cwd: dir, env, encoding: "utf8", maxBuffer: 2 ** 28 });
  expect(run.stderr).not.toMatch(/^\s+at .*:\d+:\d+\)?$|RUN002E/m);
  return { cc: run.status, stdout: run.stdout, stderr: run.stderr };
}

/** A file as one character a byte, or undefined if there is none. */
export const contents = (dir: string, name: string) =>
  existsSync(join(dir, name)) ? readFileSync(join(dir, name), "latin1") : undefined;

export const listing = (dir: string) => readdirSync(dir).sort();

export const lines = (...rows: (string | string[])[]) =>
  rows
    .flat()
    .map((row) => `${row}\n`)
    .join("");

/** Text at 1-based columns: at({ 1: "CONTRL", 8: "5" }). */
export function at(columns: Record<number, string>, width = 0) {
  let line = "";
  for (const column in columns) line = line.padEnd(Number(column) - 1) + columns[column];
  return line.padEnd(width);
}

export const digits = (value: number, width: number) => String(value).padStart(width, "0");

/** Columns of a record, 1-based and inclusive. */
export const cols = (record: string, first: number, last = first) => record.slice(first - 1, last);

export const latin1 = (text: string) => Buffer.from(text, "latin1");

export function split(text: string, length: number) {
  expect(text.length % length).toBe(0);
  return Array.from({ length: text.length / length }, (_, index) => text.slice(index * length, (index + 1) * length));
}

/** A deck in which any of `cards` takes the place of the `usual` ones of its kind, and "-KIND" only takes them out. */
export function deckWith(usual: string[], cards: string[], kindOf: (card: string) => string) {
  const replaced = new Set(cards.map((card) => kindOf(card.replace(/^-/, ""))));
  return lines(
    usual.filter((card) => !replaced.has(kindOf(card))),
    cards.filter((card) => !card.startsWith("-")),
  );
}
