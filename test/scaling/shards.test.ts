import { chmodSync, mkdirSync, rmSync, statSync, symlinkSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ShardFolder } from "../../src/programs/tasks/shards/folder.js";
import { FrameReader, FrameWriter } from "../../src/programs/tasks/shards/frames.js";
import { ShardWorker } from "../../src/programs/tasks/shards/shard-worker.js";
import { folder, listing } from "../support/cardrun.js";

describe("frames", () => {
  const task = (count: number) => ({
    count,
    records: Uint8Array.from({ length: 3 * count }, (_, index) => index),
    outputs: [
      { lengths: Int32Array.of(7, -1, 2 ** 31 - 1).subarray(1) },
      { lengths: new Uint16Array(count).fill(513) },
    ],
  });
  const plain = (value) => JSON.stringify(value);

  function written(...frames) {
    const path = join(folder(), "shard");
    const writer = new FrameWriter(path);
    for (const frame of frames) writer.write(frame);
    writer.close();
    expect(writer.bytes).toBe(statSync(path).size);
    return path;
  }

  test("come back as they were, whether they grow or shrink", () => {
    const tasks = [5, 0, 80, 1].map(task);
    expect(Array.from(new FrameReader().read(written(...tasks), 4), plain)).toEqual(tasks.map(plain));
  });

  test("that are cut off, or are damaged, are refused", () => {
    const path = written(task(1), task(2));
    for (let size = statSync(path).size - 1; size >= 0; size -= 11) {
      truncateSync(path, size);
      expect(() => [...new FrameReader().read(path, 2)]).toThrow(`the shard ${path} is cut off`);
    }
    writeFileSync(path, "\x02\0\0\0{{");
    expect(() => [...new FrameReader().read(path, 1)]).toThrow(`the shard ${path} is damaged`);
  });
});

test("whoever may write in the data folder may write in its folder of shards", () => {
  for (const mode of [0o777, 0o2770, 0o700]) {
    const data = folder();
    chmodSync(data, mode);
    expect(statSync(ShardFolder.make(data).path).mode).toBe(statSync(data).mode);
  }
});

describe("a worker keeps to its data folder", () => {
  function site() {
    const root = folder();
    const [data, outside] = ["data", "outside"].map((name) => join(root, name));
    for (const path of [data, outside]) mkdirSync(path);
    const [own, foreign] = [data, outside].map((path) => ShardFolder.make(path));
    for (const shards of [own, foreign]) shards.assign("CM30", {});
    return { data, own, foreign, worker: new ShardWorker({ data }) };
  }

  test("whatever folder a shard names", async () => {
    const { data, own, foreign, worker } = site();
    const work = (name) => worker.work({ folder: name, number: 0, tasks: 1 });
    for (const name of [foreign.path, `../outside/${foreign.name}`, `${own.name}/..`, ".", "", [own.name], undefined])
      await expect(work(name)).rejects.toThrow("the shard names no folder of shards");
    symlinkSync(foreign.path, join(data, foreign.name));
    await expect(work(foreign.name)).rejects.toThrow("does not hold the step's shards");
    expect(listing(foreign.path)).toEqual(["assignment"]);
  });

  test("whatever a shard's number is, or its result's name", () => {
    const { own } = site();
    expect(() => own.requestFile("../../outside/x")).toThrow("the shard has no number");
    expect(() => own.resultFile(0, "/../../MAIL")).toThrow("names no result");
  });

  test("when a file in it is a link", () => {
    const { own, foreign } = site();
    const target = join(foreign.path, "assignment");
    symlinkSync(target, own.requestFile(0));
    expect(() => [...new FrameReader().read(own.requestFile(0), 1)]).toThrow("cannot read the shard");
    expect(() => new FrameWriter(own.requestFile(0))).toThrow("a file of that name is in the way");
    rmSync(join(own.path, "assignment"));
    symlinkSync(target, join(own.path, "assignment"));
    expect(() => own.assignment()).toThrow("is missing, or is a link");
  });
});
