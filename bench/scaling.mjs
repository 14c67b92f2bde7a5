import { spawn, spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { once } from "node:events";
import { createReadStream, rmSync } from "node:fs";
import { createServer } from "node:net";
import { availableParallelism } from "node:os";
import { c1bm00, prepare } from "./code1.mjs";
import { cm30, COMMAND, inWork, WORK, writeList } from "./files.mjs";
import { generate } from "./lists/generate.mjs";
import { REPORT_USAGE, usageIn } from "./process.mjs";

const MILLIONS = 5;
const ROUNDS = 3;

const CONTESTS = {
  CM30: { args: () => cm30("five-million"), outputs: ["od", "om", "ot", "ox", "report"] },
  C1BM00: {
    args: () => c1bm00("sorted", ...Array(MILLIONS - 1).fill("--dd=C1BMNAM=sorted,FILEDATA=BINARY")),
    outputs: ["COK", "NCO", "IZP", "report"],
  },
};

/** `ready` resolves when it has printed `readyText`, and `ended` to all that it printed. */
function start(program, args, readyText) {
  const child = spawn(program, args, { cwd: WORK });
  let said = "";
  const ended = once(child, "close").then(([status]) => {
    if (status !== 0) throw new Error(`${program} ${args.join(" ")} ended with ${status}:\n${said}`);
    return said;
  });
  const heard = new Promise((resolve) => {
    for (const stream of [child.stdout, child.stderr])
      stream.on("data", (text) => (said += text).includes(readyText) && resolve());
  });
  return { ended, ready: Promise.race([heard, ended]), stop: () => (child.kill(), ended) };
}

const node = (args, readyText) => start(process.execPath, ["--import", REPORT_USAGE, ...args], readyText);

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return String(port);
}

async function timed({ args, outputs }, more = []) {
  // Deleting gigabytes of old output is no part of either run.
  for (const name of outputs) rmSync(inWork(name), { force: true });
  const started = performance.now();
  const said = await node([...args(), ...more]).ended;
  const seconds = (performance.now() - started) / 1000;
  const hash = createHash("sha256");
  for (const name of outputs) for await (const bytes of createReadStream(inWork(name))) hash.update(bytes);
  return { seconds, cpu: usageIn(said).cpuSeconds, digest: hash.digest("hex"), said };
}

/** The workers are new, so that they compile their code in the run, as threads do. */
async function onWorkers(contest, url) {
  const site = ["--redis", url, "--data", "."];
  const workers = Array.from({ length: availableParallelism() }, () =>
    node([COMMAND, "worker", ...site, "--threads", "1"], "ready for shards"),
  );
  try {
    await Promise.all(workers.map(({ ready }) => ready));
    const result = await timed(contest, [...site, "--log-level", "info"]);
    const said = await Promise.all(workers.map((worker) => worker.stop()));
    return { ...result, workersCpu: said.reduce((sum, text) => sum + usageIn(text).cpuSeconds, 0) };
  } finally {
    await Promise.all(workers.map((worker) => worker.stop()));
  }
}

const quickest = (runs) => runs.toSorted((a, b) => a.seconds - b.seconds)[0];

async function compare(name, contest, url) {
  const [local, shared] = [[], []];
  for (let round = 0; round < ROUNDS; round++) {
    local.push(await timed(contest));
    shared.push(await onWorkers(contest, url));
  }
  if (new Set([...local, ...shared].map(({ digest }) => digest)).size > 1)
    throw new Error(`${name} wrote other bytes on workers than on threads`);
  const [threads, workers] = [quickest(local), quickest(shared)];
  const [, shards, bytes] = /"shards":(\d+),"bytes":(\d+)/.exec(workers.said);
  const aMillion = (total) => (total / MILLIONS).toFixed(2);
  console.log(
    `  ${name.padEnd(7)} threads ${threads.seconds.toFixed(2)} s, workers ${workers.seconds.toFixed(2)} s: ${(workers.seconds / threads.seconds).toFixed(2)} times as long, to the same bytes`,
  );
  console.log(
    `          ${shards} shards. A million records: ${aMillion(workers.cpu)} s of CPU in the job, ${aMillion(workers.workersCpu)} s in the workers, ${aMillion(bytes / 1e6)} MB sent`,
  );
  for (const output of contest.outputs) rmSync(inWork(output));
}

/** Workers against threads, on the same cores. */
export async function scaling() {
  console.log(`Workers, one for each core, on ${MILLIONS},000,000 records`);
  if (spawnSync("redis-server", ["--version"]).status !== 0)
    return console.log("  Skipped: redis-server is not installed");
  writeList("five-million", generate({ size: MILLIONS * 1_000_000, seed: 1 }));
  prepare();
  const port = await freePort();
  const redis = start("redis-server", ["--bind", "127.0.0.1", "--port", port, "--save", ""], "Ready to accept");
  try {
    await redis.ready;
    for (const [name, contest] of Object.entries(CONTESTS)) await compare(name, contest, `redis://127.0.0.1:${port}`);
  } finally {
    await redis.stop();
  }
  for (const name of ["five-million", "sorted", "shuffled", "zip4", "postal"])
    rmSync(inWork(name), { recursive: true });
}
