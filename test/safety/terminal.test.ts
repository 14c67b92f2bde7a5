import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { encodeText } from "../../src/datasets/ccsids.js";
import { readPdf } from "../print/documents.js";
import { at, folder, latin1, lines } from "../support/cardrun.js";
import { deck, fileOf, fixed, records } from "../support/cm30.js";
import { CONTROLS, rawIn, SHOWN, TURNS } from "./support.js";

/** No name of a file, and no argument, can hold a NUL. */
const ODD = CONTROLS.replace("\0", "\x01") + TURNS;
const cards = (...texts: string[]) => encodeText(texts.map((text) => text.padEnd(80)).join(""), 37);
const LIST = `${fixed(`${ODD}/list`)},CCSID=819`;
const DECK = `${ODD}/deck`;

const ROWS = [{ name: `NORA ${CONTROLS}`, code: "\x1b[2J" }, { name: `NORA ${CONTROLS}` }];

const dir = folder(
  Object.fromEntries(
    Object.entries({
      deck: deck(),
      list: fileOf(ROWS),
      groups: latin1(
        records(ROWS)
          .map((text, index) => at({ 1: text.slice(0, 160), 161: "0 "[index] }, 200))
          .join(""),
      ),
      other: fileOf([{ name: `NORA ${CONTROLS}`, extra: CONTROLS }]),
      bad: cards(
        `HEADER  02/03/2001 ${CONTROLS}`,
        `MERGES ${CONTROLS}`,
        CONTROLS,
        `FLC001 A${" ".repeat(14)}${CONTROLS}`,
      ),
      "bad.dcb": "RECFM=FB,LRECL=80,FILEDATA=BINARY,CCSID=37",
      job: cards(`//TRIAL JOB '${CONTROLS}'`, `//S EXEC PGM=IEFBR14,PARM='${CONTROLS}'`),
      "job.dcb": "RECFM=FB,LRECL=80,FILEDATA=BINARY,CCSID=37",
      dos: lines("// JOB TRIAL", "// EXEC \x1b[2J\u202e"),
      member: lines("//TRIAL JOB", "//S EXEC PGM=IEFBR14", "//D DD DSN=A(\x1b[2J\u202e),DISP=SHR"),
      "data/A.B": "x\n",
      "data/A.B.dcb": ODD,
      utf8: lines(TURNS + CONTROLS.replace("\n", "")),
      "utf8.dcb": "FILEDATA=TEXT,CCSID=1208",
      record: latin1(at({ 1: CONTROLS }, 23)),
      "record.dcb": "RECFM=FB,LRECL=23,FILEDATA=BINARY,CCSID=819",
      copybook: lines("       01 R.", "         05 NAME PIC X(23)."),
      [`${ODD}.cpy`]: lines("       01 R.", "         05 AMOUNT PIC 9(18).", "         05 REST PIC X(5)."),
      "list.csv": lines(`NAME,"${ODD}"`, `"${CONTROLS.slice(0, 6)}",1`),
    }).map(([name, content]) => [`${ODD}/${name}`, content]),
  ),
);

const DRIVER = `
  import { runCommandLine } from ${JSON.stringify(pathToFileURL(resolve("dist/cli/command-line.js")))};
  (await import("node:events")).setMaxListeners(0, process, process.stdout, process.stderr);
  for (const args of JSON.parse(process.env.COMMANDS)) {
    const end = "<END " + (await runCommandLine(args)) + ">";
    for (const stream of [process.stdout, process.stderr]) await new Promise((done) => stream.write(end, done));
  }`;
const NODE = [process.execPath, "--input-type=module", "-e", DRIVER];

/** What each command writes. They share one process, because starting it is most of the work. */
function outputsOf(commands: string[][], [program, ...args] = NODE) {
  const env = { ...process.env, NO_COLOR: "1", COMMANDS: JSON.stringify(commands), NODE: process.execPath, DRIVER };
  const run = spawnSync(program, args, { cwd: dir, env, encoding: "utf8" });
  const [out, err] = [run.stdout, run.stderr].map((text) => text.split(/<END (\d+)>/));
  return commands.map((_, index) => ({ out: out[2 * index], err: err[2 * index], cc: Number(out[2 * index + 1]) }));
}

/** Each with its exit status, which shows that it got as far as it should. */
const COMMANDS: Record<string, [cc: number, ...args: string[]]> = {
  cat: [0, "cat", `${ODD}/record`],
  "cat --hex": [0, "cat", `${ODD}/utf8`, "--hex"],
  ls: [0, "ls", "--data", `${ODD}/data`],
  "check of jobs": [12, "check", `${ODD}/job`, `${ODD}/member`, `${ODD}/dos`],
  "explain of a job": [0, "explain", `${ODD}/job`],
  "explain of a deck": [12, "explain", `${ODD}/bad`, "--program", "CM30"],
  exec: [12, "exec", "CM30", "--deck", `${ODD}/bad`],
  run: [0, "run", `${ODD}/job`, "--html", `${ODD}.html`, "--json"],
  "run under DOS": [12, "run", `${ODD}/dos`, "--html", "dos.html", "--spool", "spool"],
  why: [0, "why", "--deck", DECK, "--input", LIST, "1", "2"],
  compare: [8, "compare", LIST, LIST.replace("list", "other")],
  tune: [0, "tune", `${fixed(`${ODD}/groups`)},CCSID=819`, "--deck", DECK, "--input", LIST, "--json"],
  totals: [8, "totals", `${ODD}/record`, "--copybook", `${ODD}/${ODD}.cpy`, "--sum", "AMOUNT"],
  convert: [4, "convert", `${ODD}/list.csv`, `${ODD}/made,FILEDATA=BINARY`, "--copybook", `${ODD}/copybook`],
  "postal lookup": [4, "postal", "lookup", ODD, `${ODD} ME`],
  "postal lookup --json": [4, "postal", "lookup", ODD, `${ODD} ME`, "--json"],
  "postal lookup --batch": [4, "postal", "lookup", "--batch", `${ODD}/utf8`],
  print: [0, "print", `${ODD}/record`, "--out", `${ODD}.pdf`, "--title", ODD, "--json"],
  "a wrong command": [2, ODD],
};
const CONVERT = ["convert", `${ODD}/record`, "-", "--copybook", `${ODD}/copybook`];
const [piped, ...outputs] = outputsOf([CONVERT, ...Object.values(COMMANDS).map(([, ...args]) => args)]);
const outputOf = (name: string) => outputs[Object.keys(COMMANDS).indexOf(name)];

test.each(Object.keys(COMMANDS))("%s shows control characters, and lets none through", (name) => {
  const { out, err, cc } = outputOf(name);
  expect([cc, out + err]).toEqual([COMMANDS[name][0], expect.stringMatching(/(\.|\\u001b)\[2J/)]);
  expect(rawIn(out + err)).toEqual([]);
});

test("JSON loses nothing by it", () => {
  expect(JSON.parse(outputOf("print").out).documents).toEqual({ pdf: `${ODD}.pdf` });
});

test("the job log and the documents hold none, even in their titles", () => {
  for (const name of [`${ODD}/spool/TRIAL/JOBLOG.txt`, `${ODD}.html`, "dos.html"]) {
    const text = readFileSync(join(dir, name), "utf8");
    expect([rawIn(text), text.includes(".[2J")]).toEqual([[], true]);
  }
  const { pages, source } = readPdf(readFileSync(join(dir, `${ODD}.pdf`)));
  // In a report, a form feed is a page break.
  expect(pages.map(([{ text }]) => text)).toEqual([".[2J....ZZ", "ZZ...."]);
  expect(source).toContain(`(${SHOWN}.....)`);
});

test("convert keeps every character in a pipe", () => {
  expect(piped.out).toBe(lines("NAME", `"${CONTROLS}"`));
});

const hasScript = spawnSync("script", ["--version"]).status === 0;

(hasScript ? test : test.skip)("convert shows them at a terminal, and will not write binary records there", () => {
  const shown = outputsOf(
    [
      CONVERT,
      [...CONVERT, "--to", "jsonl"],
      [...CONVERT, "--to", "records"],
      ["convert", `${ODD}/utf8`, "-", "--to", "records"],
    ],
    ["script", "-qec", '"$NODE" --input-type=module -e "$DRIVER" 2>/dev/null', "/dev/null"],
  );
  const [csv, json, binary, text] = shown.map(({ out }) => out.replaceAll("\r\n", "\n"));
  expect(csv).toBe(lines("NAME", SHOWN));
  expect([rawIn(json), JSON.parse(json).NAME]).toEqual([[], CONTROLS]);
  expect([binary, shown[2].cc]).toEqual(["", 2]);
  expect([rawIn(text), text]).toEqual([[], expect.stringContaining("......[2J...ZZ.ZZ....\n")]);
});
