import fc from "fast-check";
import { join } from "node:path";
import { encodeText } from "../../src/datasets/ccsids.js";
import { hex, withWords } from "../datasets/support.js";
import { lines, listing } from "../support/cardrun.js";
import { copybook, workshop } from "./support.js";

const ORDER = copybook(
  "NAME PIC X(3)",
  "FILLER PIC X",
  "QTY PIC S9(3)",
  "AMOUNT PIC S9(3)V99 COMP-3",
  "ID PIC 9(4) COMP",
);
const ADA = "C1C4C1 40 F0F1D2 01250C 0102";
const variable = (...records: Buffer[]) => withWords(records);

async function toJson(cpy: string, content: Buffer, attributes = "CCSID=37") {
  const shop = workshop({ cpy, in: content });
  const run = await shop.convert(`in,${attributes}`, "a.jsonl");
  expect(run).toMatchObject({ failed: false });
  const back = async (edit = (text: string) => text, spec = "back") => {
    shop.write("b.jsonl", edit(shop.text("a.jsonl")));
    shop.write("b.jsonl.origin", shop.text("a.jsonl.origin"));
    const { failed, said } = await shop.convert("b.jsonl", spec);
    return failed ? said : shop.bytes("back");
  };
  return { ...run, shop, back, json: shop.text("a.jsonl") };
}

describe("JSON Lines", () => {
  test("an ordinary record is a plain line", async () => {
    const { json, warned } = await toJson(ORDER, hex(ADA));
    expect([json, warned]).toEqual(['{"NAME":"ADA","QTY":-12,"AMOUNT":12.50,"ID":258}\n', false]);
  });

  test("odd bytes come back, and only an edited field is rewritten", async () => {
    const { json, back } = await toJson(ORDER, hex("C10000 5C F0F0D0 01250F FFFF"));
    expect(JSON.parse(json)).toMatchObject({ NAME: "A", QTY: 0, AMOUNT: 12.5, ID: 65535 });
    expect(await back((text) => JSON.stringify(JSON.parse(text)))).toEqual(hex("C10000 5C F0F0D0 01250F FFFF"));
    expect(await back((text) => text.replace("12.50", "-7"))).toEqual(hex("C10000 5C F0F0D0 00700D FFFF"));
  });

  test("a blank or damaged number is named, is null, and comes back", async () => {
    const content = hex(`${ADA} C1C4C1 40 F0D6C1 404040 0102`);
    const { json, said, back } = await toJson(ORDER, content);
    expect(JSON.parse(json.split("\n")[1])).toMatchObject({ QTY: null, AMOUNT: null });
    expect(said).toMatch(/W .*record 2: QTY \(columns 5-7\) holds "0OA".*\n.*record 2: AMOUNT .* is blank/);
    expect(await back()).toEqual(content);
  });

  test("long numbers are strings, and are exact even when typed as numbers", async () => {
    const { json, back } = await toJson(copybook("A PIC S9(17)V99 COMP-3"), hex("1234567890123456789D"));
    expect(json).toBe('{"A":"-12345678901234567.89"}\n');
    expect(await back(() => '{"a": 99999999999999999.01}')).toEqual(hex("9999999999999999901C"));
  });

  test("any description of redefined bytes may be edited, but not two at odds", async () => {
    const cpy = copybook("DAY PIC X(4)", "PARTS REDEFINES DAY", "10 MM PIC 99", "10 DD PIC 99");
    const { back } = await toJson(cpy, encodeText("1225", 37));
    expect(await back((text) => text.replace('"DD":25', '"DD":31'))).toEqual(encodeText("1231", 37));
    expect(await back((text) => text.replace('"DAY":"1225"', '"DAY":"0101"'))).toEqual(encodeText("0101", 37));
    expect(await back(() => '{"DAY":"0101","MM":2}')).toMatch(/DAY disagrees with MM/);
  });

  test("a table follows its count, and what is after it moves", async () => {
    const cpy = copybook("N PIC 9", "T PIC X OCCURS 0 TO 3 DEPENDING ON N", "FILLER PIC X");
    const { json, back } = await toJson(cpy, variable(hex("F1 C1 5C")));
    expect(JSON.parse(json)).toMatchObject({ N: 1, "T(1)": "A" });
    expect(await back((text) => text.replace('"N":1', '"N":2,"T(2)":"B"'), "back,LRECL=9")).toEqual(
      variable(hex("F2 C1C2 5C")),
    );
    expect(await back((text) => text.replace('"N":1', '"N":0'))).toMatch(/T\(1\) has a value, but lies beyond/);
    expect(await back((text) => text.replace('"N":1', '"N":4'))).toMatch(/N must be from 0 to 3/);
  });

  test("lines may go to another code page, with their odd bytes", async () => {
    const { back } = await toJson(ORDER, hex("C1C4C1 5C F0F0D0 01250F 0102"));
    expect(await back(undefined, "back,CCSID=819")).toEqual(hex("414441 2A 30307D 01250F 0102"));
  });

  test.each([
    ['{"NAEM":"A"}', /line 1: R has no field "NAEM"; did you mean NAME/],
    ['{"NAME":["A"]}', /NAME must be text/],
    ['{"NAME":"A"', /line 1 is not a JSON object/],
    ['{"ID":null}', /ID is binary/],
    ['{"$bytes":{"ID":"X\'01\'"}}', /"ID" of \$bytes is not constants that make 2 bytes/],
  ])("%s is refused", async (line, message) => {
    expect(await (await toJson(ORDER, hex(ADA))).back(() => line)).toMatch(message);
  });

  const EVERYTHING = copybook(
    "KEY-TEXT PIC X(2)",
    "N PIC 9",
    "FILLER PIC X(2) VALUE 'AB'",
    "Z PIC S99",
    "L PIC S9 SIGN LEADING SEPARATE",
    "E PIC -Z9",
    "B PIC 99 BLANK WHEN ZERO",
    "J PIC X(2) JUSTIFIED",
    "P PIC S99 COMP-3",
    "U PIC 9V99 COMP-3",
    "H PIC S9(4) COMP SYNC",
    "F COMP-1",
    "X PIC X(3)",
    "XP REDEFINES X PIC S9(5) COMP-3",
    "XZ REDEFINES X PIC S99",
    "T OCCURS 0 TO 2 DEPENDING ON N",
    "10 TA PIC 9",
    "10 FILLER PIC X",
    "FILLER PIC X(4)",
  );
  const byte = fc.oneof(fc.constantFrom(...hex("00 0C 0D 0F 12 20 27 31 40 4E 60 7D C1 D0 F0 F1 FF")), fc.nat(255));
  const record = (least: number) =>
    fc.tuple(fc.nat(3), fc.array(byte, { minLength: least, maxLength: 39, size: "max" }));

  test("any bytes come back as they were, and an edit is honoured", () =>
    fc.assert(
      fc.asyncProperty(
        fc.constantFrom(37, 273, 1252),
        fc
          .boolean()
          .chain((isFixed) =>
            fc.tuple(fc.constant(isFixed), fc.array(record(isFixed ? 39 : 28), { minLength: 30, maxLength: 30 })),
          ),
        async (ccsid, [isFixed, made]) => {
          const records = made.map(([count, bytes]) =>
            Buffer.from(bytes).fill((ccsid < 1000 ? 0xf0 : 0x30) + count, 2, 3),
          );
          const join = (some: Buffer[]) => (isFixed ? Buffer.concat(some) : variable(...some));
          const attributes = `${isFixed ? "RECFM=FB,LRECL=39" : "RECFM=VB,LRECL=43"},FILEDATA=BINARY,CCSID=${ccsid}`;
          const { json, back } = await toJson(EVERYTHING, join(records), attributes);
          expect(await back()).toEqual(join(records));

          const objects = json
            .trimEnd()
            .split("\n")
            .map((line) => JSON.parse(line));
          const edited = objects.map((line) =>
            JSON.stringify("P" in line && line.P !== -77 ? { ...line, P: -77 } : line),
          );
          records.forEach(
            (bytes, index) => "P" in objects[index] && objects[index].P !== -77 && bytes.set([0x07, 0x7d], 16),
          );
          expect(await back(() => lines(edited))).toEqual(join(records));
        },
      ),
      {
        numRuns: Number(process.env.PROPERTY_RUNS ?? 6),
        seed: Number(process.env.PROPERTY_SEED ?? 1),
        endOnFailure: true,
      },
    ));
});

describe("CSV", () => {
  test("numbers are exact, and one that is not there is marked", async () => {
    const shop = workshop({ cpy: ORDER, in: hex(`${ADA} C1C4C1 40 404040 404040 0001 C1C4C1 40 F0F0C1 0A000C 0002`) });
    const { out, said } = await shop.convert("in,CCSID=37", "-");
    expect(out).toBe(lines("NAME,QTY,AMOUNT,ID", "ADA,-12,12.50,258", "ADA,,#BLANK,1", "ADA,1,#INVALID,2"));
    expect(said).toMatch(/record 3: AMOUNT \(columns 8-10\) holds X'0A000C'/);
  });

  test("formulas stay text, and every text comes back as it was", async () => {
    const texts = ["=1+1", "+1 555", "-x", "@A1", " =A1", "'=A1", "'", "O'Dea", '="7"', "  right", "a,b", "", "a;b"];
    const content = lines(texts.map((text) => text.padEnd(8)));
    const shop = workshop({ cpy: copybook("T PIC X(8)"), in: content });
    await shop.convert("in", "a.csv");
    expect(shop.text("a.csv").split("\n").slice(1, 9)).toEqual([
      "'=1+1",
      "'+1 555",
      "'-x",
      "'@A1",
      "' =A1",
      "''=A1",
      "''",
      "O'Dea",
    ]);
    await shop.convert("a.csv", "back");
    expect(shop.text("back")).toBe(content);
  });
});

describe("several record types", () => {
  const files = {
    "l.cpy": lines(
      [
        "01 HEAD.",
        "05 KIND PIC X.",
        "05 DAY PIC 9(3).",
        "01 ITEM.",
        "05 KIND PIC X.",
        "05 QTY PIC 9(3).",
        "01 NOTE.",
        "05 FILLER PIC X.",
        "05 WORD PIC X(2).",
      ].map((line) => `       ${line}`),
    ),
    "l.json": JSON.stringify({
      version: 1,
      copybooks: ["l.cpy"],
      records: [
        { record: "HEAD", role: "header", when: { KIND: "H" } },
        { record: "ITEM", when: { KIND: "I" }, segments: true },
        { record: "NOTE", role: "segment", when: { "1": "N" } },
      ],
    }),
    in: variable(...["H355", "I007NabNcd", "I008"].map((text) => encodeText(text, 37))),
  };
  const open = (more = {}) => {
    const shop = workshop({ ...files, ...more });
    return { shop, layout: join(shop.dir, "l.json") };
  };

  test("a row names its type, and a segment is a row after its record", async () => {
    const { shop, layout } = open();
    await shop.convert("in", "a.csv", { layout });
    expect(shop.text("a.csv")).toBe(
      lines("$record,KIND,DAY,QTY,WORD", "HEAD,H,355,,", "ITEM,I,,7,", "NOTE,,,,ab", "NOTE,,,,cd", "ITEM,I,,8,"),
    );
    await shop.convert("a.csv", "back,CCSID=37", { layout });
    expect(shop.bytes("back")).toEqual(files.in);
  });

  test("--type picks one, and a list of it gets its mark", async () => {
    const { shop, layout } = open({ "q.csv": "Qty\n5\n" });
    expect((await shop.convert("in", "-", { layout, type: "item" })).out).toBe(lines("KIND,QTY", "I,7", "I,8"));
    expect(await shop.convert("q.csv", "-", { layout })).toMatchObject({ out: "I005\n", warned: false });
  });

  test("a record of no known type survives JSON Lines, and stops a CSV", async () => {
    const content = Buffer.concat([files.in, variable(hex("E90102"))]);
    const { shop, layout } = open({ in: content });
    expect((await shop.convert("in", "a.jsonl", { layout })).said).toMatch(/W .*record 4: it is of no known type/);
    expect(JSON.parse(shop.text("a.jsonl").split("\n")[1]).$segments).toEqual(
      ["ab", "cd"].map((WORD) => ({ $record: "NOTE", WORD })),
    );
    await shop.convert("a.jsonl", "back", { layout });
    expect(shop.bytes("back")).toEqual(content);
    expect((await shop.convert("in", "a.csv", { layout })).failed).toBe(true);
  });

  test("a length word is the record's own framing, and is kept true", async () => {
    const shop = workshop({ "a.jsonl": '{"$form":"character","$record":"BASE","$segments":[{"$record":"K1"}]}' });
    await shop.convert("a.jsonl", "out,FILEDATA=BINARY", { layout: "metro2" });
    expect([shop.bytes("out").length, shop.text("out").slice(0, 4), shop.text("out").slice(426, 428)]).toEqual([
      460,
      "0460",
      "K1",
    ]);
  });
});

describe("another code page or framing", () => {
  test("text and zoned signs are translated, and packed and binary fields are not", async () => {
    const shop = workshop({ cpy: ORDER, in: hex("C0C4C1 40 F0F1C0 01250C C1C2") });
    await shop.convert("in,CCSID=273", "out,CCSID=819,RECFM=VB");
    expect(shop.bytes("out")).toEqual(variable(hex("E44441 20 30317B 01250C C1C2")));
    expect(shop.text("out.dcb")).toBe("RECFM=VB,LRECL=16,FILEDATA=BINARY,CCSID=819\n");
    await shop.convert("out", "back,CCSID=273,RECFM=FB");
    expect(shop.bytes("back")).toEqual(shop.bytes("in"));
  });

  test("with no copybook only text is translated, but any framing may change", async () => {
    const shop = workshop({ text: hex("BAC1BB"), packed: hex(ADA) });
    await shop.convert("text,LRECL=3,CCSID=37", "out,CCSID=1047");
    await shop.convert("packed,LRECL=12,CCSID=37", "vb,RECFM=VB");
    expect([shop.bytes("out"), shop.bytes("vb")]).toEqual([hex("ADC1BD"), variable(hex(ADA))]);
    expect((await shop.convert("packed,LRECL=12,CCSID=37", "bad,CCSID=819")).said).toMatch(
      /record 1, column 8 is X'01'/,
    );
    expect(listing(shop.dir)).toEqual(["out", "out.dcb", "packed", "text", "vb", "vb.dcb"]);
  });

  test.each([
    [copybook("A PIC X(2)", "B REDEFINES A PIC S999 COMP-3"), "123C", /A and B share bytes/],
    [copybook("A PIC X(2)"), "9FC1", /record 1: A \(columns 1-2\) holds "€"/],
  ])("what cannot be translated is named: %#", async (cpy, bytes, message) => {
    const run = await workshop({ cpy, in: hex(bytes) }).convert("in,CCSID=1140", "out,CCSID=819");
    expect(run).toMatchObject({ failed: true, said: expect.stringMatching(message) });
  });
});
