import { readFileSync } from "node:fs";
import { join } from "node:path";
import { decodeText, encodeText } from "../../src/datasets/ccsids.js";
import { printable } from "../../src/diagnostics/render.js";
import { job } from "../job/support.js";
import { at, folder, lines, split } from "../support/cardrun.js";
import { contrl, deck, fixed, flc, mergePurge, record } from "../support/cm30.js";
import { exec } from "../support/step.js";
import { CONTROLS, rawIn, SHOWN, TURNS } from "./support.js";

test("exactly the controls, separators and marks of direction are replaced, one for one", () => {
  const every = Array.from({ length: 0x10000 }, (_, unit) => String.fromCharCode(unit)).join("");
  expect(printable(every) === every.replace(/[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu, ".")).toBe(true);
});

/** A line cannot hold a line feed, and 1252 has other characters where the C1 controls would be. */
const FORMS = [
  { ccsid: 37, text: CONTROLS, shown: SHOWN },
  { ccsid: 819, text: CONTROLS, shown: SHOWN },
  { ccsid: 1208, text: CONTROLS.replace("\n", "\v") + TURNS, shown: `${SHOWN}.....` },
];

const MOVE = "MOVE   001 30 011";
const PRINTERS = {
  CM31: { input: "SYS010", report: "SYS005", cards: ["TAPEIE", MOVE] },
  DE60: { input: "SYS010", report: "SYS005", cards: ["TAPEIN", "CONTRL 002 4", MOVE] },
  DE61: { input: "SYS010", report: "SYS005", cards: ["TAPEIA"], length: 133, first: "0" },
  G1G001: {
    input: "G1GNAM",
    report: "PRNTRPT",
    cards: ["FILEDF G1GNAM   F 0248", "HEADER 05/19/2009", "CONTRL 001 4", "SELECT ALLKEYS", MOVE],
  },
  IDCAMS: { input: "IN", report: "SYSPRINT", cards: [" PRINT INFILE(IN) CHARACTER"] },
  ICETOOL: { input: "IN", report: "LIST", cards: [" DISPLAY FROM(IN) LIST(LIST) ON(11,30,CH) BREAK(11,30,CH)"] },
};

describe.each(FORMS)("records in CCSID $ccsid", ({ ccsid, text, shown }) => {
  const isLines = ccsid === 1208;
  const fileOf = (...records: string[]) => encodeText(isLines ? lines(records) : records.join(""), ccsid);
  const spec = (name: string, lrecl: number) =>
    `${name},RECFM=FB,LRECL=${lrecl},CCSID=${ccsid},FILEDATA=${isLines ? "TEXT" : "BINARY"}`;

  /** The lines of a data set of print records. */
  function printedIn(dir: string, name: string) {
    const lrecl = Number(/LRECL=(\d+)/.exec(readFileSync(join(dir, `${name}.dcb`), "utf8"))[1]);
    const whole = decodeText(readFileSync(join(dir, name)), ccsid);
    return isLines ? whole : lines(split(whole, lrecl));
  }

  test.each(Object.entries(PRINTERS))("print harmlessly in %s", async (program, printer) => {
    const { input, report, cards, length = 248, first = "A" } = printer;
    const files = { deck: lines(cards), in: fileOf(at({ 1: first, 11: text }, length)) };
    const toRecords = await exec(program, files, { [input]: spec("in", length), [report]: spec("out", 133) });
    const texts = [printedIn(toRecords.dir, "out")];
    if (program !== "ICETOOL") texts.push((await exec(program, files, { [input]: spec("in", length) })).report);
    for (const printed of texts) expect([rawIn(printed), printed.includes(shown)]).toEqual([[], true]);
  });

  test("print harmlessly in DE60's file OP", async () => {
    const files = { deck: lines(PRINTERS.DE60.cards, "TAPEOP"), in: fileOf(at({ 11: text }, 40)) };
    const printed = printedIn((await exec("DE60", files, { SYS010: spec("in", 40), SYS015: "op" })).dir, "op");
    expect([rawIn(printed), printed.includes(shown)]).toEqual([[], true]);
  });

  test("and cards print harmlessly in CM30's listing, headings and list codes", async () => {
    // Only among EBCDIC's cards do CR and LF not end one.
    const typed = ccsid === 37 ? text : text.replace(/[\r\n]/g, "\v");
    const code = typed.slice(0, 9);
    const cards = deck([contrl({ 36: "X" }), "-FLC", "-TAPEOD", "-HEADER"]).split("\n");
    cards.push(`HEADER 02/03/2001 ${typed}`, `UHD1A ${typed}`, flc("001", code, { 23: typed.slice(0, 20) }));
    const files = { deck: fileOf(...cards.map((card) => card.padEnd(80))), in: fileOf(record({ code })) };
    const run = await exec(
      "CM30",
      { ...files, "deck.dcb": spec("", 80).slice(1) },
      { SYS010: spec("in", 200), SYS017: "om" },
    );
    expect([run.errors, rawIn(run.report)]).toEqual([[], []]);
    expect(run.report).toContain(`${shown.slice(0, 9)} `);
  });

  test("reach the spool and its HTML page harmlessly, and a data set unchanged", async () => {
    const step = (name: string, program: string, ...rest: string[]) => [`//${name} EXEC PGM=${program}`, ...rest];
    const [list, sysout] = ["DD DSN=LIST,DISP=SHR", "DD SYSOUT=*"];
    const bytes = fileOf(at({ 11: text }, 40));
    const run = await job(
      [
        step("GENER", "IEBGENER", `//SYSUT1 ${list}`, `//SYSUT2 ${sysout}`, "//SYSIN DD DUMMY"),
        step("SORT", "SORT", `//SORTIN ${list}`, `//PAGES ${sysout}`, "//SORTOUT DD DSN=COPY,DISP=(NEW,CATLG)"),
        ["//SYSIN DD *", " OPTION COPY", " OUTFIL FNAMES=PAGES,HEADER2=(11,30)"],
        step("TOOL", "ICETOOL", `//IN ${list}`, `//LIST ${sysout}`, "//TOOLIN DD *", PRINTERS.ICETOOL.cards[0]),
      ],
      { LIST: bytes, "LIST.dcb": spec("", 40).slice(1) },
      { html: "" },
    );
    expect([run.cc, run.data("COPY")]).toEqual([0, bytes.toString("latin1")]);
    for (const name of ["GENER.SYSUT2.txt", "SORT.PAGES.txt", "TOOL.LIST.txt", "TRIAL.html"]) {
      const printed = readFileSync(join(run.dir, "spool/TRIAL", name), "utf8");
      expect([name, rawIn(printed), printed.includes(shown)]).toEqual([name, [], true]);
    }
  });
});

test("what an exit prints or throws is harmless in the report", async () => {
  const exit = `export const X = (line) => (line.setText(2, 30, ${JSON.stringify(CONTROLS)}), 8);
    export const A = () => { throw new Error(${JSON.stringify(CONTROLS.replace("\n", "\v") + TURNS)}); };`;
  for (const column of [29, 19]) {
    const card = at({ 1: "PEXITS", 8: "SITE", [column]: column === 29 ? "X" : "A" });
    const steplib = [folder({ "SITE.mjs": exit })];
    const dds = { SYS010: `${fixed("ia")},CCSID=819` };
    const { report } = await mergePurge([{}], [card], { dds, options: { steplib } });
    expect([rawIn(report), report.includes(SHOWN)]).toEqual([[], true]);
  }
});
