import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { cm30, COMMAND, LRECL, WORK, writeList } from "./files.mjs";
import { run } from "./process.mjs";

const SIZES = [25_000, 50_000, 100_000];
/** Four times the records take at most four times as long if the time is linear, and sixteen if it is quadratic. */
const MOST_RATIO = 5;
/** CM30 warns that the group's count has stopped. */
const OPTIONS = { peak: true, highestCode: 4 };

const letters = (number) => number.toString(26).replace(/./g, (digit) => (parseInt(digit, 26) + 10).toString(36));
const SAME = { name: "NORA QUIMBY", address: "41 LARCH ST", zip: "04101", list: "A" };

const LISTS = {
  same: () => SAME,
  sixLists: (row) => ({ ...SAME, list: "ABCDEF"[row % 6] }),
  purged: (row) => ({ ...SAME, list: row % 2 ? "A" : "P" }),
  firms: () => ({ ...SAME, name: "QUIMBY MARINE SUPPLY INC" }),
  nameless: () => ({ ...SAME, name: "", address: "LARCH ST" }),
  near: (row) => ({ ...SAME, name: `NORA ${letters(row)} QUIMBY`, address: `41 LARCH ${row % 2 ? "ST" : "STREET"}` }),
  flats: (row) => ({ ...SAME, address: `41 LARCH ST APT ${row + 1}` }),
};

const MATCHES = [
  ["household", "same"],
  ["individual", "same", ["ALGSEL INDV M"]],
  ["resident", "same", ["ALGSEL SURN M X"]],
  ["firm", "firms"],
  ["no name or number", "nameless", ["ALGSEL SURN M N"]],
  ["multi-buyer", "sixLists"],
  ["purge", "purged", ["FLC000 P         P"]],
  ["random priorities", "sixLists", ["PRIORT M 002"]],
  ["POST", "same", [`POST01 R${"120 04".padStart(21)}${"001 04".padStart(23)}`]],
  ["CMPFLD, duplicates if equal", "same", ["CMPFLD 106 05 EQ D"]],
  ["CMPFLD, duplicates if unequal", "same", ["CMPFLD 001 08 NE D"]],
  ["CMPFLD, unique if equal", "same", ["CMPFLD 106 05 EQ U"]],
  ["CMPFLD, unique if unequal", "same", ["CMPFLD 001 08 NE U"]],
  ["nearly identical", "near"],
  ["nearly identical, individual", "near", ["ALGSEL INDV M"]],
  ["nearly identical, CMPLIM", "near", ["CMPLIM NE 1 1"]],
  ["one name in every flat", "flats"],
];

function program(name, cards, ...dds) {
  writeFileSync(join(WORK, "cards"), cards.join("\n"));
  return [COMMAND, "exec", name, "--deck", "cards", ...dds.flatMap((dd) => ["--dd", dd])];
}

const report = (name, cards, ...dds) => program(name, cards, "SYS005=printed", ...dds);
const tool = (card) => program("ICETOOL", [card], "IN=od", "OUT=printed", "TOOLMSG=report", "DFSMSG=DUMMY");

/** Each reads the one group that CM30 has written to file OD. */
const READERS = {
  DE50: () =>
    report("DE50", ["TAPEIT", "TAPEID", "TAPEOM", "CONTRL 131 144 112 4"], "SYS010=ot", "SYS011=od", "SYS015=om"),
  DE60: () => report("DE60", ["TAPEIN", "TAPEOP", "CONTRL 112 4 131 0", "MOVE01 011 40 009"], "SYS010=od", "SYS015=op"),
  DE61: () => report("DE61", ["TAPEIA", "TAPEIB", "CONTRL"], "SYS010=op", "SYS011=op"),
  compare: () => [COMMAND, "compare", "./od", "./od", "--mark", "131", "--key", "9-48"],
  "SORT SUM": () =>
    program("SORT", [" SORT FIELDS=(9,40,CH,A)", " SUM FIELDS=(140,4,BI)"], "SORTIN=od", "SORTOUT=om", "SYSOUT=report"),
  "ICETOOL SELECT": () => tool("SELECT FROM(IN) TO(OUT) ON(9,40,CH) ALLDUPS"),
  "ICETOOL SPLICE": () => tool("SPLICE FROM(IN) TO(OUT) ON(9,40,CH) WITH(1,8) WITHALL"),
  "ICETOOL OCCUR": () => tool("OCCUR FROM(IN) LIST(OUT) ON(9,40,CH) ON(VALCNT)"),
};

/** The CPU time of each program on one group of 25,000, 50,000 and 100,000 records. */
export function groups() {
  const times = new Map();
  const measure = (name, args) => times.set(name, [...(times.get(name) ?? []), run(args, OPTIONS).cpuSeconds]);
  for (const length of SIZES) {
    for (const [name, rowOf] of Object.entries(LISTS))
      writeList(
        `group-${name}`,
        Array.from({ length }, (_, row) => rowOf(row)),
      );
    for (const [name, list, cards] of MATCHES) measure(`CM30, ${name}`, cm30(`group-${list}`, { cards }));
    run(cm30("group-sixLists"), OPTIONS);
    for (const [name, argsOf] of Object.entries(READERS)) measure(name, argsOf());
  }
  console.log(
    `CPU seconds for one group of ${SIZES.join(", ")} records of ${LRECL} bytes, and the last over the first`,
  );
  const ratioOf = (seconds) => seconds.at(-1) / seconds[0];
  for (const [name, seconds] of times)
    console.log(
      `  ${name.padEnd(38)}${[...seconds, ratioOf(seconds)].map((each) => each.toFixed(2).padStart(7)).join("")}`,
    );
  for (const name of [...Object.keys(LISTS).map((list) => `group-${list}`), "printed", "op"]) rmSync(join(WORK, name));
  const steep = [...times].filter(([, seconds]) => ratioOf(seconds) > MOST_RATIO);
  if (steep.length > 0) throw new Error(`the time is not linear in ${steep.map(([name]) => name).join("; ")}`);
}
