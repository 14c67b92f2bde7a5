import { jest } from "@jest/globals";
import fc from "fast-check";
import { scriptBackend } from "../../src/programs/merge-purge/cm30/kernel/backend.js";
import { Kernel } from "../../src/programs/merge-purge/cm30/kernel/kernel.js";
import { algselCards, oddText, records } from "../support/arbitraries.js";
import { cardrun, contents, folder } from "../support/cardrun.js";
import { contrl, deck, fileOf, fixed, mergePurge } from "../support/cm30.js";

const row = fc
  .tuple(
    fc.oneof(
      records.map((record) => record.split("|")),
      fc.tuple(oddText, oddText),
    ),
    fc.constantFrom("A", "B", "C"),
  )
  .map(([[name, address], code]) => ({ name: name.slice(0, 45), address: address.slice(0, 35), code }));

async function outputsOf(rows, cards: string[]) {
  const run = await mergePurge(rows, cards);
  expect(run.errors).toEqual([]);
  return [run.report, ...["od", "om"].map(run.file)];
}

test("the kernel gives the same bytes as WebAssembly and as JavaScript", async () => {
  const rows = fc.array(row, { minLength: 150, maxLength: 200 });
  const property = fc.asyncProperty(rows, algselCards, fc.boolean(), async (load, selections, extracts) => {
    const cards = extracts
      ? [contrl({ 18: "X" })]
      : [...new Map(selections.map((text) => [text.slice(0, 4), `ALGSEL ${text}`])).values()];
    const compiled = await outputsOf(load, cards);
    const create = jest
      .spyOn(Kernel, "create")
      .mockImplementation(async (setup, capacity) => new Kernel(await scriptBackend(), setup, capacity));
    const scripted = await outputsOf(load, cards);
    expect(create).toHaveBeenCalled();
    create.mockRestore();
    expect(scripted).toEqual(compiled);
  });
  await fc.assert(property, { seed: 1994, numRuns: 30, endOnFailure: true });
}, 60_000);

test("threads change no byte, and a small job starts none", () => {
  const load = fc.sample(row, { seed: 7, numRuns: 250 });
  // 34 MiB. Each 16 earn a further thread.
  const zipCodes = Array.from({ length: 800 }, (_, index) => String(10_000 + 105 * index));
  const input = Buffer.concat(
    zipCodes.map((zip, index) => fileOf(load.slice(index % 50).map((each) => ({ ...each, zip })))),
  );
  const dir = folder({ large: input, small: fileOf(load), deck: deck(["TAPEOT", "SEQUNM 190 9 C"]) });
  const run = (file: string, threads: number) => {
    const dds = [`SYS010=${fixed(file)}`, "SYS015=od", "SYS017=om", "SYS018=ot"].flatMap((dd) => ["--dd", dd]);
    const options = ["--threads", String(threads), "--log-level", "debug"];
    const { cc, stdout, stderr } = cardrun(dir, "exec", "CM30", "--deck", "deck", ...dds, ...options);
    expect(cc).toBe(0);
    const bytes = stdout + ["od", "om", "ot"].map((name) => contents(dir, name)).join("");
    return { threads: Number(/"threads":(\d+)/.exec(stderr)[1]), bytes };
  };
  const [one, three] = [run("large", 1), run("large", 3)];
  expect([one.threads, three.threads, run("small", 3).threads]).toEqual([1, 3, 1]);
  expect(one.bytes === three.bytes).toBe(true);
}, 60_000);
