import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readdirSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { runJob, runProgram } from "../../src/index.js";
import { BIN, contents, lines } from "../support/cardrun.js";

export const DATE = "2001-02-03";

export interface Fault {
  /** Of the calls that count. By default, all that change a file. */
  pattern?: RegExp;
  /** 0 lists them all, and stops at none. */
  nth?: number;
  /** The call fails with this code, and the command is not held. */
  failWith?: string;
}

/** Starts the command in `dir`, with its own system temporary folder there, and holds it just before one of its calls. */
export function start(dir: string, args: string[], fault: Fault = { nth: -1 }, wrapper: string[] = []) {
  mkdirSync(join(dir, "tmp"), { recursive: true });
  const FAULT = JSON.stringify({ ...fault, pattern: fault.pattern?.source });
  const [command, ...rest] = [...wrapper, process.execPath, "--import", resolve("test/faults/preload.mjs"), BIN];
  const env = { ...process.env, NO_COLOR: "1", TMPDIR: join(dir, "tmp"), FAULT };
  const child = spawn(command, [...rest, ...args], { cwd: dir, env, stdio: ["ignore", "pipe", "pipe", "pipe"] });
  const channel = child.stdio[3];
  const heard = ["", "", "", ""];
  child.stdio.forEach((stream, file) => stream?.on("data", (chunk) => (heard[file] += chunk)));
  const ended = once(child, "close").then(([cc, signal]) => {
    const [, stdout, stderr, calls] = heard;
    expect(stderr).not.toMatch(/^\s+at .*:\d+:\d+\)?$|RUN002E/m);
    return { cc, signal, stdout, stderr, calls: calls.split("\n").slice(0, -1) };
  });
  return {
    child,
    ended,
    /** False if it ended without making that call. */
    isHeld: Promise.race([once(channel, "data").then(() => true), ended.then(() => false)]),
    goOn: () => (channel.write("."), ended),
    kill: () => (child.kill("SIGKILL"), ended),
  };
}

export async function heldAt(dir: string, args: string[], pattern: RegExp, nth = 1, wrapper: string[] = []) {
  const run = start(dir, args, { pattern, nth }, wrapper);
  if (!(await run.isHeld)) throw new Error(`it never came to ${pattern}: ${(await run.ended).stderr}`);
  return run;
}

/** Every file under a folder, with its bytes. A folder shows only when it is empty. */
export function tree(dir: string): Record<string, string> {
  const entryOf = (name: string) => {
    if (!statSync(join(dir, name)).isDirectory()) return [[name, contents(dir, name)]];
    return readdirSync(join(dir, name)).length === 0 ? [[`${name}/`, ""]] : [];
  };
  return Object.fromEntries(readdirSync(dir, { recursive: true }).sort().flatMap(entryOf));
}

const isHidden = (name: string) => /(^|\/)\./.test(name);

const without = (files: Record<string, string>, isUnwanted: (name: string) => boolean) =>
  Object.fromEntries(Object.entries(files).filter(([name]) => !isUnwanted(name)));

export const withoutFolders = (files: Record<string, string>) => without(files, (name) => name.endsWith("/"));

export const visible = (dir: string) => without(withoutFolders(tree(dir)), isHidden);

export const hidden = (dir: string) => Object.keys(tree(dir)).filter(isHidden);

export const jcl = (...cards: (string | string[])[]) => lines("//TRIAL JOB", ...cards);

export const COPY_DECK = { deck: " OPTION COPY\n" };

export const copying = (from: string | string[], to: string) => [
  ...["exec", "SORT", "--deck", "deck", "--dd", `SORTOUT=${to}`],
  ...[from].flat().flatMap((spec) => ["--dd", `SORTIN=${spec}`]),
];

/** The second party to a fault runs in this process, which is far quicker. */
export const copyHere = (dir: string, from: string, to: string) =>
  runProgram("SORT", { deck: join(dir, "deck"), dds: { SORTIN: join(dir, from), SORTOUT: join(dir, to) } });

export const runHere = (dir: string, job: string, options = {}) =>
  runJob(join(dir, job), { date: DATE, threads: 1, ...options });

export const errorsOf = ({ diagnostics }) => diagnostics.map(({ id }) => id).filter((id) => id.endsWith("E"));
