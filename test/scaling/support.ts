import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:net";
import { join, relative, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { startWorker as startInProcess } from "../../src/index.js";
import { BIN, folder, lines } from "../support/cardrun.js";
import { deck, fileOf } from "../support/cm30.js";

export const hasRedis = spawnSync("redis-server", ["--version"]).status === 0;

const MISHAPS = pathToFileURL(resolve("test/scaling/mishaps.mjs")).href;
const children = new Set<ReturnType<typeof spawn>>();
afterAll(() => children.forEach((child) => child.kill("SIGKILL")));

/** A process that runs beside the test. */
function start(program: string, args: string[], options = {}) {
  const child = spawn(program, args, options);
  children.add(child);
  const said = { stdout: "", stderr: "" };
  let hear = () => {};
  for (const stream of ["stdout", "stderr"]) child[stream].on("data", (text) => ((said[stream] += text), hear()));
  const ended = once(child, "close").then(([cc, signal]) => ({ cc, signal, ...said }));
  async function says(pattern: RegExp) {
    while (!pattern.test(said.stdout + said.stderr)) {
      const end = await Promise.race([ended, new Promise<void>((heard) => (hear = heard))]);
      if (end && !pattern.test(end.stdout + end.stderr))
        throw new Error(`never said ${pattern}:\n${end.stdout}${end.stderr}`);
    }
  }
  return { child, said, says, ended, stop: (signal = "SIGTERM") => (child.kill(signal), ended) };
}

export const command = (dir: string, ...args: string[]) => start(process.execPath, [BIN, ...args], { cwd: dir });

export async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** A server of the test's own, on a loopback port. It logs every write, which `written` returns. */
export async function startRedis(...settings: string[]) {
  return startRedisOn(await freePort(), ...settings);
}

export async function startRedisOn(port: number, ...settings: string[]) {
  const dir = folder();
  const usual = ["--bind", "127.0.0.1", "--dir", dir, "--save", "", "--appendonly", "yes", "--appendfsync", "no"];
  const server = start("redis-server", ["--port", String(port), ...usual, ...settings]);
  await server.says(/Ready to accept connections/i);
  const ask = (...words: string[]) =>
    spawnSync("redis-cli", ["-p", String(port), ...words], { encoding: "utf8" }).stdout;
  const written = () => Object.values(filesUnder(dir)).join("");
  return { ...server, port, url: `redis://127.0.0.1:${port}`, ask, written };
}

/** `mishap` is one of those in mishaps.mjs. */
export async function startWorker(url: string, dir: string, { mishap = "" } = {}) {
  const options = ["--redis", url, "--threads", "1", "--log-level", "debug"];
  const env = { ...process.env, MISHAP: mishap };
  const worker = start(process.execPath, ["--import", MISHAPS, BIN, "worker", ...options], { cwd: dir, env });
  await worker.says(/WRK004I ready/);
  const shardsDone = () => [...worker.said.stderr.matchAll(/"shard":(\d+)/g)].map(([, number]) => Number(number));
  return { ...worker, shardsDone };
}

/** Does `task` with a worker in this process, which costs less than one of its own. */
export async function withWorker(url: string, dir: string, task: () => Promise<unknown>) {
  const shards: number[] = [];
  const log = { debug: ({ shard }) => shard !== undefined && shards.push(shard), info: () => {} };
  const worker = await startInProcess({ redis: url, data: join(dir, "data"), threads: 1, log });
  try {
    return { result: await task(), shards };
  } finally {
    await worker.stop();
  }
}

/** Every file and folder, hidden ones too, as one character a byte. */
export function filesUnder(dir: string) {
  return Object.fromEntries(
    readdirSync(dir, { recursive: true, withFileTypes: true }).map((entry) => {
      const path = join(entry.parentPath, entry.name);
      return [relative(dir, path), entry.isFile() ? readFileSync(path, "latin1") : ""];
    }),
  );
}

/** The names of what differs, since a diff of megabytes helps nobody. */
export function differences(dir: string, expected: Record<string, string>) {
  const actual = filesUnder(dir);
  return Object.keys({ ...actual, ...expected }).filter((name) => actual[name] !== expected[name]);
}

export const ZIP_CODES = 180;
/** Each ZIP Code has this many houses, and each house two records. */
export const HOUSES = 40;

const LIST = fileOf(
  Array.from({ length: ZIP_CODES * HOUSES * 2 }, (_, index) => ({
    zip: String(10_000 + Math.floor(index / (2 * HOUSES))),
    address: `${1000 + 111 * (index % HOUSES)} LARCH ST`,
    code: "ABC"[index % 3],
  })),
);

/** A job whose list makes several shards, and whose mail file is there already. */
export const mergeJob = (cards: string[] = [], files = {}) =>
  folder({
    "data/LIST": LIST,
    "data/LIST.dcb": "RECFM=FB,LRECL=200,FILEDATA=BINARY\n",
    "data/MAIL": "LAST MONTH".padEnd(200),
    "data/MAIL.dcb": "RECFM=FB,LRECL=200,FILEDATA=BINARY\n",
    "job.jcl": lines(
      ["//SPRING JOB", "//MERGE EXEC PGM=CM30", "//SYS005 DD SYSOUT=*", "//SYS010 DD DSN=LIST,DISP=SHR"],
      ["//SYS015 DD DSN=DUPS,DISP=(NEW,CATLG,DELETE)", "//SYS017 DD DSN=MAIL,DISP=OLD"],
      ["//SYS018 DD DSN=STATS,DISP=(NEW,CATLG,DELETE)", "//SYS004 DD *"],
      deck(["TAPEOT", "SEQUNM 190 9 C", ...cards]).trimEnd(),
    ),
    ...files,
  });
