import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { runJob } from "../../src/index.js";
import { code } from "../c1bm00/support.js";
import { at, cols, contents, folder, listing, split } from "../support/cardrun.js";
import { fieldsOf, mergePurge } from "../support/cm30.js";
import {
  command,
  differences,
  filesUnder,
  freePort,
  hasRedis,
  HOUSES,
  mergeJob,
  startRedis,
  startRedisOn,
  startWorker,
  withWorker,
  ZIP_CODES,
} from "./support.js";

if (!hasRedis) console.warn("The tests of workers are skipped, because redis-server is not installed.");
const withRedis = hasRedis ? describe : describe.skip;

const DATE = "2001-02-03";
const run = (dir: string, options = {}) => runJob(join(dir, "job.jcl"), { date: DATE, threads: 1, ...options });
const troubles = ({ diagnostics }) =>
  diagnostics.filter(({ id }) => id.startsWith("WRK")).map(({ id, text }) => `${id} ${text}`);

/** What the job leaves when it runs on one machine. */
let alone;
beforeAll(async () => {
  const dir = mergeJob();
  expect((await run(dir)).cc).toBe(0);
  alone = filesUnder(dir);
});

const DATA_BEFORE = filesUnder(join(mergeJob(), "data"));
const changedData = (dir: string) => differences(join(dir, "data"), DATA_BEFORE);

withRedis("two workers", () => {
  let redis, dir, workers;
  beforeAll(async () => {
    [redis, dir] = [await startRedis(), mergeJob()];
    workers = await Promise.all([startWorker(redis.url, dir), startWorker(redis.url, dir)]);
  });
  const spread = () => ({ redis: redis.url, data: join(dir, "data") });
  const shardsDone = () => workers.flatMap((worker) => worker.shardsDone());

  test("give CM30's files and reports of one machine, and Redis sees no record", async () => {
    const { cc } = await command(dir, "run", "job.jcl", "--date", DATE, "--redis", redis.url).ended;
    expect(cc).toBe(0);
    expect(differences(dir, alone)).toEqual([]);
    expect(new Set(shardsDone()).size).toBeGreaterThan(2);

    const mail = split(contents(dir, "data/MAIL"), 200);
    const counting = Array.from({ length: ZIP_CODES * HOUSES }, (_, index) => index + 1);
    expect(mail.map((record) => Number(cols(record, 190, 198)))).toEqual(counting);
    expect(mail.map((record) => fieldsOf(record).uniqueness).sort((a, b) => a - b)).toEqual(counting);

    expect(redis.written()).toContain(".workshards");
    expect(redis.written()).not.toMatch(/QUIMBY|LARCH/);
    expect(redis.ask("keys", "*workshards*").trim()).toBe("");
  });

  test("give C1BM00's, with a reference from outside the data folder", async () => {
    const rows = Array.from({ length: 12_000 }, (_, index) => ({
      address: `${100 + (index % 120)} N ${["MAIN", "MIAN"][index % 7 ? 0 : 1]} ST`,
      zip: index % 11 ? "97914" : "00000",
      city: index % 33 ? "ONTARIO" : "",
    }));
    const cards = ["Z4 OUT 123 131 C     135", "SA OUT 120 200 35 I", "REPORT Y Y Y Y Y Y Y Y Y Y"];
    const before = shardsDone().length;
    const [local, shared] = await Promise.all([code(rows, cards), code(rows, cards, { options: spread() })]);
    expect(shared.errors).toEqual([]);
    expect(shardsDone().length - before).toBeGreaterThan(1);
    expect(["COK", "NCO", "IZP"].map((name) => local.ids(name).length > 0)).toEqual([true, true, true]);
    expect(differences(shared.dir, filesUnder(local.dir))).toEqual([]);
    expect(shared.report).toBe(local.report);
    expect(differences(dir, alone)).toEqual([]);
  });

  test("let go of that reference when its step has ended", async () => {
    const openFiles = () => spawnSync("ls", ["-l", ...workers.map(({ child }) => `/proc/${child.pid}/fd`)]).stdout;
    for (let looks = 0; looks < 300 && openFiles().includes("postal.ref"); looks++) await setTimeout(100);
    expect(String(openFiles())).not.toContain("postal.ref");
  });

  test("pass on a record's fault as one machine gives it, and take an empty list", async () => {
    const post = [at({ 1: "POST", 8: "A", 24: "121", 28: "03 P", 47: "121", 51: "03 P" })];
    const local = await mergePurge([{ extra: "???" }, { extra: "???" }], post);
    const shared = await mergePurge([{ extra: "???" }, { extra: "???" }], post, { options: spread() });
    expect(local.errors.map(({ id }) => id)).toEqual(["DAT005E"]);
    expect([shared.cc, shared.errors, shared.report]).toEqual([16, local.errors, local.report]);
    expect((await mergePurge([], [], { options: spread() })).report).toBe((await mergePurge([])).report);
  });

  test("refuse the shards of another data folder", async () => {
    const other = mergeJob();
    const result = await run(other, { redis: redis.url });
    expect(troubles(result)).toEqual([
      expect.stringMatching(/^WRK003E shard 0 was not done: the worker on .+ says: its data folder data does not hold/),
    ]);
    expect([result.cc, changedData(other), differences(dir, alone)]).toEqual([16, [], []]);
  });

  test("stop with 0 when they are asked to", async () => {
    const endings = await Promise.all([workers[0].stop("SIGTERM"), workers[1].stop("SIGINT")]);
    const stopped = { cc: 0, stderr: expect.stringMatching(/WRK004I stopped after \d+ shard/) };
    expect(endings).toMatchObject([stopped, stopped]);
  });
});

// These mostly wait for a lease to run out, so they run side by side, each with a server of its own.
withRedis("faults", () => {
  async function underWay(mishap: string) {
    const [redis, dir] = [await startRedis(), mergeJob()];
    const worker = await startWorker(redis.url, dir, { mishap });
    const job = run(dir, { redis: redis.url, wait: 600 });
    await worker.says(/^mishap$/m);
    return { redis, dir, worker, job };
  }

  test.concurrent("a Redis that falls silent ends the step, and a worker with a shard in hand can stop", async () => {
    const { redis, dir, worker, job } = await underWay("frozen");
    redis.child.kill("SIGSTOP");
    const stopped = worker.stop();
    worker.child.kill("SIGCONT");
    const result = await job;
    expect(troubles(result).at(-1)).toBe(`WRK001E Redis at ${redis.url} was lost: it has not answered for 10 s`);
    expect((await stopped).cc).toBe(0);
    expect([result.cc, changedData(dir)]).toEqual([16, []]);
  });

  test.concurrent("a killed worker's shard is redone", async () => {
    const { redis, dir, worker, job } = await underWay("killed");
    expect((await worker.ended).signal).toBe("SIGKILL");
    const { result, shards } = await withWorker(redis.url, dir, () => job);
    expect(result.cc).toBe(0);
    expect(shards).toContain(0);
    expect(differences(dir, alone)).toEqual([]);
  });

  test.concurrent("a shard that is done twice does no harm", async () => {
    const [redis, dir] = [await startRedis(), mergeJob()];
    const sleeper = await startWorker(redis.url, dir, { mishap: "frozen" });
    // It wakes, with shard 0 still open, when another's result for that shard is being written out.
    const operator = { progress: () => sleeper.child.kill("SIGCONT") };
    const job = run(dir, { redis: redis.url, wait: 600, operator });
    await sleeper.says(/^mishap$/m);
    const { result, shards } = await withWorker(redis.url, dir, () => job);
    expect(result.cc).toBe(0);
    expect(shards).toContain(0);
    await sleeper.says(/"shard":0|a shard was not done/);
    expect((await sleeper.stop()).cc).toBe(0);
    expect(differences(dir, alone)).toEqual([]);
  });

  test.concurrent("a shard that kills each thread that takes it ends the step", async () => {
    const [redis, dir] = [await startRedis(), folder({ "data/OTHER": "" })];
    await startWorker(redis.url, dir, { mishap: "thread dies" });
    const result = await mergePurge([{}], [], { options: { redis: redis.url, data: join(dir, "data") } });
    expect(troubles(result).at(-1)).toMatch(/^WRK003E shard 0 was not done: .* a thread died/);
    expect([result.cc, result.file("om"), listing(join(dir, "data"))]).toEqual([16, undefined, ["OTHER"]]);
  });

  test.concurrent("a lost Redis ends the step, and a worker waits for it to come back", async () => {
    const { redis, dir, worker, job } = await underWay("frozen");
    await redis.stop("SIGKILL");
    const result = await job;
    expect(troubles(result).at(-1)).toMatch(`WRK001E Redis at ${redis.url} was lost: `);
    expect([result.cc, changedData(dir)]).toEqual([16, []]);

    worker.child.kill("SIGCONT");
    await worker.says(/was lost; trying again/);
    await startRedisOn(redis.port);
    await worker.says(/is back/);
    expect((await run(dir, { redis: redis.url })).cc).toBe(0);
    expect(differences(dir, alone)).toEqual([]);
  });

  test.concurrent("shards that Redis forgets are sent again", async () => {
    const [redis, dir] = [await startRedis(), mergeJob()];
    let job;
    const told = await new Promise((hear) => {
      const onDiagnostic = (diagnostic) => diagnostic.id === "WRK004I" && hear(diagnostic);
      job = run(dir, { redis: redis.url, wait: 600, onDiagnostic });
    });
    expect(told.text).toMatch("waiting up to 600 s for a worker");
    redis.ask("flushall");
    expect((await withWorker(redis.url, dir, () => job)).result.cc).toBe(0);
    expect(differences(dir, alone)).toEqual([]);
  });

  test.concurrent("the loss of only the connection that hears the answers ends the step too", async () => {
    const [redis, dir] = [await startRedis(), mergeJob()];
    const job = run(dir, { redis: redis.url, wait: 600 });
    const listener = () => /^id=(\d+) .* cmd=xread /m.exec(redis.ask("client", "list"))?.[1];
    while (!listener()) await setTimeout(100);
    redis.ask("client", "kill", "id", listener());
    const result = await job;
    expect(troubles(result).at(-1)).toBe(`WRK001E Redis at ${redis.url} was lost: the connection was closed`);
    expect([result.cc, changedData(dir)]).toEqual([16, []]);
  });

  test.concurrent("with no worker the step ends, and takes its shards back", async () => {
    const [redis, dir] = [await startRedis(), mergeJob()];
    const result = await run(dir, { redis: redis.url, wait: 1 });
    expect(troubles(result)).toEqual([
      `WRK004I waiting up to 1 s for a worker on Redis at ${redis.url}`,
      `WRK002E no worker of this release of cardrun has been on Redis at ${redis.url} for 1 s`,
    ]);
    expect([result.cc, changedData(dir), redis.ask("keys", "*workshards*").trim()]).toEqual([16, [], ""]);
  });

  test.concurrent("a killed job's shards are cleared by the next run", async () => {
    const [redis, dir] = [await startRedis(), mergeJob()];
    const job = command(dir, "run", "job.jcl", "--redis", redis.url, "--wait", "600");
    await job.says(/WRK004I waiting up to 600 s for a worker/);
    await job.stop("SIGKILL");
    expect(changedData(dir).join()).toContain(".workshards");
    expect((await run(dir)).cc).toBe(0);
    expect(differences(dir, alone)).toEqual([]);
  });

  test.concurrent("a wrong password is named as the cause, and is not shown", async () => {
    const redis = await startRedis("--requirepass", "right");
    const result = await run(mergeJob(), { redis: redis.url.replace("//", "//:s3cret@") });
    expect(troubles(result)).toEqual([expect.stringMatching(`^WRK001E cannot reach Redis at ${redis.url}: WRONGPASS`)]);
  });
});

describe("with no Redis", () => {
  const nowhere = async () => `redis://127.0.0.1:${await freePort()}`;

  test("a step and a worker say that it cannot be reached", async () => {
    const [url, dir] = [await nowhere(), mergeJob()];
    const message = `WRK001E cannot reach Redis at ${url}: nothing is listening there`;
    const result = await run(dir, { redis: url });
    expect([result.cc, troubles(result), changedData(dir)]).toEqual([16, [message], []]);
    expect(await command(dir, "worker", "--redis", url).ended).toMatchObject({ cc: 16, stderr: `${message}\n\n` });
  });

  test("a step with an exit runs locally, and says so", async () => {
    const steplib = folder({ "EVERYSEC.mjs": "let count = 0;\nexport const A = () => (++count % 2 ? 0 : 4);\n" });
    const options = { redis: await nowhere(), steplib: [steplib] };
    const result = await mergePurge([{}, {}, {}, {}], [at({ 1: "PEXITS", 8: "EVERYSEC", 19: "A" })], { options });
    expect([result.cc, result.step.totals.bypassedByExit]).toEqual([0, 2]);
    expect(troubles(result)).toEqual([expect.stringMatching(/^WRK004I the step CM30 runs locally.* EVERYSEC$/)]);
  });
});
