import { join } from "node:path";
import { jest } from "@jest/globals";
import { buildPoints } from "../../src/countries/points/build.js";
import { PointStore } from "../../src/countries/points/store.js";
import { at, cols, folder, lines } from "../support/cardrun.js";
import { CANADIAN, DANE, entries, field, fields, FRENCH, icpm00, MISCODED, NOWHERE, record } from "./support.js";

const FIELD_CARDS = ["ADDRDF", "CS PCD", "CNTRYI"];
const labelOf = (label: string[]) => label.map((line) => line.padEnd(30)).join("");
const padded = (label: string[], count: number) => [...label, ...Array<string>(count - label.length).fill("")];

describe("the manual's labels", () => {
  const LABELS = [
    ["Vestergade 26", "8600 Silkeborg", "DENMARK"],
    ["SCOTLAND", "20 Castle Terrace", "EDINBURGH", "EH1 2ES", "UNITED KINGDOM"],
    ["1502 Sinochem Building", "A2 Fuxingmenwai Dajie", "100045 BEIJING", "CHINA"],
    ["1 Raffles Place #20-00", "Oub Centre", "SINGAPORE 048616", "REPUBLIC OF SINGAPORE"],
    ["321 KENT STREET", "SYDNEY CITY NSW 2000", "AUSTRALIA"],
  ];
  test.each(["toUpperCase", "toLowerCase"] as const)("come back from %s", async (recase) => {
    const cards = [`AB INP ${entries(1, 30, 5)}`, `AB OUT EN ${entries(201, 30, 8)}`];
    const run = await icpm00(
      cards,
      LABELS.map((label) => labelOf(label)[recase]()),
      { without: FIELD_CARDS },
    );
    expect(run.cc).toBe(0);
    expect(run.rows("COK").map((row) => fields(row, 201, 30, 8))).toEqual(LABELS.map((label) => padded(label, 8)));
  });
});

describe("AB OUT", () => {
  test.each([
    ["  ", "GERMANY"],
    ["FR", "ALLEMAGNE"],
    ["GR", "DEUTSCHLAND"],
    ["SP", "ALEMANIA"],
  ])("language %s names the country %s", async (language, name) => {
    const german = { street: "Hauptstr. 5", city: "Mainz", postcode: "55116", country: "DE" };
    const run = await icpm00([`AB OUT ${language} ${entries(201, 30, 3)}`], [german]);
    expect(fields(run.rows("COK")[0], 231, 30, 2)).toEqual(["55116 Mainz", name]);
  });

  test("an entry that is left out leaves out its line, and too few are said", async () => {
    const gap = await icpm00([at({ 1: "AB OUT EN 201 30", 25: "231 30" })]);
    expect(fields(gap.rows("COK")[0], 201, 30, 2)).toEqual(["Vestergade 26", "DENMARK"]);
    const short = await icpm00(["AB OUT EN 201 30"]);
    expect([short.cc, gap.totals.blocksCut, short.totals.blocksCut]).toEqual([0, 0, 1]);
    expect(short.information.at(-1)?.text).toMatch(/last lines of 1 address block /);
  });

  test.each([
    ["99", "\0"],
    ["98", " "],
  ])("a ninth line of %s bytes", async (length, flag) => {
    const label = ["Vestergade 26", "8600 Silkeborg", "Denmark"];
    const cards = [
      `AB INP ${entries(1, 30, 4)}`,
      at({ 1: "AB OUT EN 201 30", 67: `301 ${length}` }),
      "AM OUT                     400",
    ];
    const input = [labelOf([...label, "TEL 555 0100 123"]), labelOf(label)];
    const [extra, plain] = (await icpm00(cards, input, { without: FIELD_CARDS })).rows("COK");
    expect([field(extra, 301, 98), cols(extra, 399, 400)]).toEqual(["TEL 555 0100 123", `${flag}2`]);
    expect(cols(plain, 301, 400).trim()).toBe("5");
  });

  test("I posts a label line for line", async () => {
    const label = ["9 palace sq", "", " strelsau", "ruritania"];
    const cards = [`AB INP ${entries(1, 30, 4)}`, at({ 1: `AB OUT EN ${entries(201, 30, 4)}`, 74: "I" })];
    const run = await icpm00(cards, [labelOf(label)], { without: FIELD_CARDS });
    expect(fields(run.rows("NCO")[0], 201, 30, 4)).toEqual(label);
  });
});

describe("a record that is not validated", () => {
  const UNTOUCHED = ".".repeat(20);
  const CASES: [string, number, string, string | undefined][] = [
    ["AB OUT EN 201 20", 74, "12 rue de la Paix", "12 rue de la Paix"],
    ["SA OUT 201 20", 72, "12 rue de la Paix", "12 RUE DE LA PAIX"],
    ["CS OUT 201 20 221 10", 72, "Lyon", "LYON"],
    ["PC OUT 201 20", 72, "69x", "69X"],
    ["CT OUT 201 20", 72, "Frankreich", "FRANCE"],
    ["NM OUT               201 20", 72, "Roux", undefined],
  ];
  test.each(CASES)("gets what %s says in column %i", async (card, column, input, stored) => {
    const row = at({ 1: record({ ...MISCODED, name: "Anne Roux" }), 201: UNTOUCHED });
    const posted = async (option: string) => {
      const run = await icpm00(["NAMEDF S 007 24", at({ 1: card, [column]: option })], [row]);
      return run.cc === 0 ? field(run.rows("NCO")[0], 201, 20) : undefined;
    };
    const results = [];
    for (const option of " BXIS") results.push(await posted(option));
    expect(results).toEqual(["", "", UNTOUCHED, input, stored]);
  });

  test("I posts no part of a name as a country's code", async () => {
    const run = await icpm00([at({ 1: "CT OUT", 36: "201 204", 72: "I" })], [NOWHERE, { ...NOWHERE, country: "QQ" }]);
    expect(run.rows("NCO").map((row) => field(row, 201, 5))).toEqual(["", "QQ QQ"]);
  });
});

test("AM OUT says only what was checked", async () => {
  const run = await icpm00(
    ["NAMEDF S 007 24", "AM OUT 201 208 209"],
    [{ ...DANE, name: "Catherine Jones" }, { ...DANE, postcode: "DK-8600", country: "Denmrak" }, NOWHERE, MISCODED],
  );
  const codes = (name: string) => run.rows(name).map((row) => cols(row, 201, 209));
  expect(codes("COK")).toEqual(["2155155FC", "2255455 C"]);
  expect(codes("NCO")).toEqual(["3333333  ", "3155355 C"]);
});

test("CT OUT stores four names and two codes", async () => {
  const run = await icpm00(["FORMAT Y", `CT OUT ${entries(201, 20, 4)} 281 284`]);
  expect(fields(run.rows("COK")[0], 201, 20, 5)).toEqual(["DENMARK", "DANEMARK", "DINAMARCA", "DÄNEMARK", "DNKDK"]);
});

test.each([
  [[], "ORLEANS", "ESPANA"],
  [["FORMAT Y"], "ORLÉANS", "ESPAÑA"],
  [["FORMAT N M"], "Orleans", "Espana"],
  [["FORMAT 1 M"], "Orléans", "España"],
])("FORMAT: %j", async (format, city, country) => {
  const spaniard = { street: "Calle Mayor 1", city: "Madrid", postcode: "28013", country: "Spain" };
  const run = await icpm00([...format, "CS OUT 201 20 221 10", "CT OUT               231 20"], [FRENCH, spaniard]);
  expect([field(run.rows("COK")[0], 201, 20), field(run.rows("COK")[1], 231, 20)]).toEqual([city, country]);
  expect(run.file("COK.dcb")).toContain(format.at(0)?.includes("1") ? "CCSID=819" : "CCSID=1252");
});

describe("AE OUT", () => {
  const CARD = "AE OUT 201 211 213 215 20 235 10 245 255 265 10 275 285 10";
  test("stores each element, and AM OUT its code", async () => {
    const streets = ["123 N Main St Apt 4", "9 Elm St NW", "PO Box 77"];
    const input = [...streets.map((street) => ({ ...CANADIAN, street })), FRENCH];
    const rows = (await icpm00([CARD, "AM OUT                 301"], input)).rows("COK");
    expect(rows.map((row) => field(row, 201, 94))).toEqual([
      at({ 8: "123N", 15: "MAIN", 35: "ST", 45: "APT", 55: "4" }),
      at({ 10: "9", 13: "NWELM", 35: "ST" }),
      at({ 65: "PO BOX", 75: "77" }),
      at({ 9: "12", 15: "PAIX", 35: "RUE", 85: "DE LA" }),
    ]);
    const parsed = rows.map((row) => cols(row, 301, 310).replace(/[13]/g, "P"));
    expect(parsed).toEqual(["PPPP5PP555", "PPP5P55555", "5555555PP5", "PPP555555P"]);
  });

  test.each([
    ["B", ""],
    ["X", ".........."],
  ])("%s for an element that is not there", async (option, left) => {
    const run = await icpm00([at({ 1: CARD, 63: option })], [at({ 1: record(CANADIAN), 201: ".".repeat(94) })]);
    expect([field(run.rows("COK")[0], 215, 20), field(run.rows("COK")[0], 255, 10)]).toEqual(["MAIN", left]);
  });
});

describe("the input cards", () => {
  test.each([
    ["F 007 04 011 08 019 12", "MR  JOHN    SMITH", "MR"],
    ["S 007 24", "MR JOHN SMITH", "MR"],
    ["S 007 04 011 20", "    MR JOHN SMITH", "MR"],
    ["X 007 12 019 12", "SMITH       JOHN", ""],
  ])("NAMEDF %s", async (layout, name, title) => {
    const cards = [`NAMEDF ${layout}`, "FIRMNM 121 10", `NM OUT ${entries(201, 10, 4)}`, "AM OUT     241"];
    const run = await icpm00(cards, [`${record({ ...DANE, name })}Acme ApS`]);
    expect(fields(run.rows("COK")[0], 201, 10, 5)).toEqual(["ACME APS", "JOHN", "SMITH", title, "M"]);
  });

  test.each([
    ["L", ["ELM HOUSE", "123 MAIN ST", ""], "Elm House      123 Main St"],
    ["F", ["123 MAIN ST", "", ""], "   123         Main St"],
  ])("ADDRDF %s", async (format, stored, street) => {
    const run = await icpm00(
      [`ADDRDF ${format} 031 15 046 15`, `SA OUT ${entries(201, 20, 3)}`],
      [{ ...CANADIAN, street }],
    );
    expect(fields(run.rows("COK")[0], 201, 20, 3)).toEqual(stored);
  });

  test.each([
    [["CS PCD S 091 10 061 20 081 10"], {}],
    [["CS PCD M 091 10 061 30"], {}],
    [["CS PCD M        061 40"], {}],
    [["CS PCD X        061 40"], {}],
    [["CS PCD P 091 10", "AB INP 061 30"], {}],
    [
      ["CS PCD X        061 20", "AB INP 061 40", "CONFIG N Y"],
      { city: "", state: "Saskatoon", postcode: "SK S7N0B3" },
    ],
  ])("%j finds the place", async (cards, changes) => {
    const run = await icpm00([...cards, "CS OUT 201 20 221 20", "PC OUT 241 10"], [{ ...CANADIAN, ...changes }]);
    expect(fields(run.rows("COK")[0], 201, 20, 3)).toEqual(["SASKATOON", "SK", "S7N 0B3"]);
  });

  test("CONFIG column 10 lets the label stand in for a blank field", async () => {
    const row = `${record({ ...DANE, country: "" })}Denmark`;
    expect((await icpm00(["AB INP 121 20"], [row])).ids("NCO")).toEqual(["DANE"]);
    expect((await icpm00(["AB INP 121 20", "CONFIG   Y"], [row])).ids("COK")).toEqual(["DANE"]);
  });

  test.each([
    ["CNTRYI DEF    DK", ["DK", "DK"]],
    ["CNTRYI 101 20 DK", ["DK", "NO"]],
  ])("%s", async (card, countries) => {
    const run = await icpm00(
      [card, at({ 1: "CT OUT", 40: "201" })],
      ["", "Norway"].map((country) => ({ ...DANE, country })),
    );
    expect(run.rows("COK").map((row) => field(row, 201, 2))).toEqual(countries);
  });
});

describe("with address points", () => {
  const source = folder({
    "ca.csv": lines([
      "NUMBER,STREET,CITY,REGION,POSTCODE",
      "123,Main St,Saskatoon,SK,S7N 0B3",
      "5,Birch St E,Saskatoon,SK,S7K 1A1",
      "5,Birch St W,Saskatoon,SK,S7L 1A1",
    ]),
  });
  const postal = join(source, "postal");
  buildPoints(postal, "CA", [join(source, "ca.csv")]);
  const twofold = { ...CANADIAN, street: "5 Birch St", postcode: "" };
  const run = (cards: string[], input: object[]) =>
    icpm00(["AM OUT 121     128", "PC OUT 129 07", ...cards], input, { options: { postal } });
  const results = (rows: string[]) => rows.map((row) => field(row, 121, 15));

  test("a house is level 1, a city alone level 2, and two houses go to ICPMNCO", async () => {
    const { cc, rows } = await run([], [CANADIAN, { ...CANADIAN, street: "9 Oak St" }, twofold, DANE]);
    expect(cc).toBe(0);
    expect(results(rows("COK"))).toEqual(["1111411AS7N 0B3", "2111431AS7N 0B3", "2155155C8600"]);
    expect(results(rows("NCO"))).toEqual(["6111366A"]);
  });

  test("CONFIG takes the first of the two", async () => {
    expect(results((await run(["CONFIG Y"], [twofold])).rows("COK"))).toEqual(["1111222AS7K 1A1"]);
  });

  test("the reference is closed", async () => {
    const closing = jest.spyOn(PointStore.prototype, "close");
    await icpm00([], [CANADIAN], { options: { postal } });
    expect(closing).toHaveBeenCalledTimes(1);
  });
});
