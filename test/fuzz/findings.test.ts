import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { crc32, deflateRawSync } from "node:zlib";
import { sectionOf } from "../../src/countries/points/format.js";
import { PointStore } from "../../src/countries/points/store.js";
import { ContainerWriter } from "../../src/postal/reference/container.js";
import { copybook, workshop } from "../convert/support.js";
import { folder, latin1 } from "../support/cardrun.js";
import { exec } from "../support/step.js";

/** What the fuzzer has found, each shrunk. */

describe("a postal reference whose checksums hold", () => {
  const MANIFEST = { sources: [], hasPlus4: false, states: [], prefixes: {} };
  const PLACES = 100_979;

  function written(name: string, sections: Record<number, Uint8Array>, manifest: object) {
    const dir = folder();
    const writer = new ContainerWriter(join(dir, name));
    for (const [key, bytes] of Object.entries(sections)) writer.add(Number(key), bytes);
    writer.finish(manifest);
    writer.close();
    return dir;
  }

  async function refusalOf(postal: string) {
    const { errors } = await exec("LPFNLIST", { deck: "97914Y   *\n" }, {}, { postal });
    return errors.map(({ id, text }) => `${id} ${text.replace(/.*postal.ref /, "")}`);
  }

  const malformed = (part: string) => [`PST001E is damaged: ${part} is not as cardrun writes it`];

  /** One street with one range. The header's counts are numbers 0-4, the street 5-10, the slots 11-12 and the range 13-17. */
  function block(changes: Record<number, number> = {}, street = "\tELM\tST\t") {
    const numbers = Object.assign([1, 2, 0, 1, 0, 15, 0, 0, 0, 1, 8, 1, 0, 1, 9, 0, 1 << 2, 0], changes);
    return Buffer.concat([
      new Uint8Array(new Int32Array(numbers).buffer),
      latin1(`\nS${"\t".repeat(12)}\n${street}\n`),
    ]);
  }

  test("is read if its contents are sound", async () => {
    const postal = written("postal.ref", { 97914: block() }, MANIFEST);
    const { cc, report } = await exec("LPFNLIST", { deck: "97914Y   *\n" }, {}, { postal });
    expect([cc, report]).toEqual([0, expect.stringMatching(/ELM +PRIME\nST +1 +9 /)]);
  });

  test.each([
    ["more streets than it holds", block({ 0: 2 ** 31 - 1 })],
    ["a hash table with no empty slot", block({ 12: 1 })],
    ["more ranges in a street than in all", block({ 9: 2 ** 31 - 1 })],
    ["a name outside its text", block({ 5: 9999 })],
    ["a range with no traits", block({ 16: 0 })],
    ["an alias of itself", block({}, "\tELM\tST\t\tO\t0\t\t\t")],
  ])("is refused for %s", async (_, streets) => {
    const postal = written("postal.ref", { 97914: streets }, MANIFEST);
    expect(await refusalOf(postal)).toEqual(malformed("the list of streets in 97914"));
  });

  test.each([
    ["do not inflate", latin1("\xff")],
    ["are not JSON", deflateRawSync('[["9')],
    ["have no city", deflateRawSync('[["97914",[],["",""],"",0,"",""]]')],
  ])("is refused for places that %s", async (_, places) => {
    const postal = written("postal.ref", { [PLACES]: places }, MANIFEST);
    expect(await refusalOf(postal)).toEqual(malformed("the list of ZIP Codes that start with 979"));
  });

  test("is refused for a manifest with no states", async () => {
    expect(await refusalOf(written("postal.ref", {}, { ...MANIFEST, states: null }))).toEqual(
      malformed("its manifest"),
    );
  });

  test.each([
    ["its header", (file: Buffer) => file.writeDoubleLE(48.5, 24)],
    ["its table of contents", (file: Buffer, table: number) => file.writeUInt32LE(2 ** 32 - 4, table + 8)],
  ])("is refused for a place outside the file in %s", async (part, damage) => {
    const postal = written("postal.ref", { 97914: block() }, MANIFEST);
    const file = readFileSync(join(postal, "postal.ref"));
    const table = file.readDoubleLE(24);
    damage(file, table);
    file.writeUInt32LE(crc32(file.subarray(table)), 40);
    file.writeUInt32LE(crc32(file.subarray(0, 44)), 44);
    writeFileSync(join(postal, "postal.ref"), file);
    expect(await refusalOf(postal)).toEqual(malformed(part));
  });

  test("is refused for a country's town that is no list", () => {
    const section = sectionOf("city OTTAWA");
    const counts = { points: 0, streets: 0, towns: 0, postcodes: 0 };
    const manifest = { version: 1, country: "CA", sources: [], counts };
    const store = new PointStore(join(written("CA", { [section]: latin1('{"city OTTAWA":7}') }, manifest), "CA"));
    const text = expect.stringContaining(`is damaged: section ${section} is not as cardrun writes it`);
    expect(() => store.find("city", "OTTAWA")).toThrow(
      expect.objectContaining({ diagnostics: [expect.objectContaining({ id: "PST001E", text })] }),
    );
    store.close();
  });
});

test("fixed records come back from JSON Lines when their copybook has 01s of several lengths", async () => {
  const shop = workshop({ cpy: copybook("A PIC X(3)", "01 S", "B PIC X(2)"), in: "ONETWO" });
  await shop.convert("in", "out.jsonl");
  expect([(await shop.convert("out.jsonl", "back")).said, shop.text("back")]).toEqual(["", "ONETWO"]);
});

test("a line that runs past its layout comes back from JSON Lines", async () => {
  const shop = workshop({ cpy: copybook("A PIC X(3)"), in: "ONE\nTWO AND MORE\nX  \n" });
  expect((await shop.convert("in", "out.jsonl")).said).toMatch(/^CNV005W .* record 2: .* kept as they are$/m);
  expect([(await shop.convert("out.jsonl", "back")).said, shop.text("back")]).toEqual(["", shop.text("in")]);
});
