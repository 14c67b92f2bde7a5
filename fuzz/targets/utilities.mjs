// The statements of SORT, ICETOOL, IDCAMS and the IEB utilities, run on a few records.
import { BYTES, IN_PLACE } from "../mutation/bytes.mjs";
import { attributes, mutating } from "../mutation/files.mjs";
import { oneOf, statements } from "../mutation/text.mjs";
import { asLines, encoded, execute, seedsIn, vocabularyOf, withWord } from "./support.mjs";

/** 1-4 key, 5-9 zoned, 10-12 packed, 13-14 binary, 15-22 date, 23-40 free text, 73-80 sequence number. */
function recordsIn(ccsid) {
  const rows = [
    ["AA01", "00012", "\x00\x12\x3c", "\x00\x01", "20240229", "ONE,TWO,'A B',-1.5"],
    ["AA01", "99999", "\x99\x99\x9d", "\xff\xff", "19991231", "  (12.50) x;y"],
    ["AB02", "00000", "\x00\x00\x0d", "\x80\x00", "00010101", ""],
    ["NY03", "0004J", "\x00\x00\x1f", "\x7f\xff", "99991231", "BOX 7,,"],
  ];
  return rows.map(([key, zoned, packed, binary, date, text], at) => {
    const rest = `${(date + text).padEnd(58)}000000${at + 1}0`;
    return encoded(key + zoned, ccsid) + packed + binary + encoded(rest, ccsid);
  });
}

const fixed = (ccsid) => ({
  in: recordsIn(ccsid).join(""),
  "in.dcb": `RECFM=FB,LRECL=80,FILEDATA=BINARY,CCSID=${ccsid}\n`,
});
const VARIABLE = {
  in: recordsIn(1252)
    .map((record, at) => withWord(record.slice(0, 80 - 15 * at)))
    .join(""),
  "in.dcb": "RECFM=VB,LRECL=84,FILEDATA=BINARY,CCSID=1252\n",
};
const CARDS = asLines(["ONE", "TWO", "LAST", "FOUR"].map((text, at) => `${text.padEnd(72)}000000${at + 1}0`));
const LIBRARIES = { "old/ONE": CARDS, "old/TWO": CARDS, "new/TWO": CARDS };

/** A seed whose first line says that it is for variable records gets those. */
const withRecords = (seed) =>
  (/^.*VARIABLE/.test(seed.deck) ? [VARIABLE] : [fixed(1252), fixed(37)]).map((records) => ({ ...seed, ...records }));

const all = (file, ...dds) => Object.fromEntries(dds.map((dd) => [dd, file ?? dd]));

/** Files whose names are in capitals are control cards, under the DD of that name. */
const CONTROL = /^(deck|parm|[A-Z\d]+)$/;

/** Whoever asks for millions of records is not kept waiting by a fault. */
const withinReason = (mutator) => (text, random, donor) =>
  mutator(text, random, donor).replace(/(?<=REPEAT=\d{3})\d+/gi, "");

function target(program, { refusals, page, inputs, dds }) {
  return {
    refusals,
    seeds: () => seedsIn(program.toLowerCase(), "deck").flatMap(inputs),
    mutate: mutating(
      [CONTROL, 17, withinReason(statements(vocabularyOf(page)))],
      [/^in$/, 2, oneOf(IN_PLACE, IN_PLACE, BYTES)],
      [/\.dcb$/, 1, attributes],
    ),
    run(files, witness) {
      const controls = Object.keys(files).filter((name) => /^[A-Z\d]+$/.test(name));
      return execute(program, files, { ...dds(files), ...all(undefined, ...controls) }, witness);
    },
  };
}

const sorting = { refusals: /^(SRT001|CRD)/, inputs: withRecords };
const ieb = { refusals: /^(UTL001|CRD)/, page: "utilities" };

export const TARGETS = {
  sort: target("SORT", {
    ...sorting,
    page: "sort",
    dds: () => ({
      ...all("in", "SORTIN", "SORTIN01", "SORTIN02", "SORTJNF1", "SORTJNF2"),
      ...all(undefined, "SORTOUT", "SORTOF1", "SORTOF2", "SORTXSUM", "SYMNOUT"),
    }),
  }),
  icetool: target("ICETOOL", {
    ...sorting,
    page: "icetool",
    dds: () => ({ ...all("in", "IN", "IN2"), ...all(undefined, "OUT", "OUT2", "RPT") }),
  }),
  idcams: target("IDCAMS", {
    refusals: /^(AMS001|CRD)/,
    page: "idcams",
    inputs: (seed) => withRecords({ ...seed, "data/A.IN": CARDS, "data/A.LIB/ONE": CARDS }),
    dds: () => ({ IN: "in", OUT: "out" }),
  }),
  iebgener: target("IEBGENER", {
    ...ieb,
    inputs: (seed) => withRecords({ ...seed, ...LIBRARIES }),
    dds: ({ deck }) => ({ SYSUT1: "in", SYSUT2: /MEMBER/.test(deck) ? "new" : "out" }),
  }),
  iebcopy: target("IEBCOPY", {
    ...ieb,
    inputs: (seed) => ({ in: "", ...seed, ...LIBRARIES }),
    dds: () => ({ ...all("old", "OLD", "SYSUT1"), ...all("new", "NEW", "SYSUT2"), TAPE: "in" }),
  }),
  iebupdte: target("IEBUPDTE", {
    ...ieb,
    inputs: (seed) => ({ ...seed, in: CARDS, ...LIBRARIES }),
    dds: ({ deck }) => (/NAME=/.test(deck) ? { SYSUT1: "old", SYSUT2: "new" } : { SYSUT1: "in", SYSUT2: "out" }),
  }),
};
