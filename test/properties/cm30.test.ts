import fc from "fast-check";
import { at, latin1, split } from "../support/cardrun.js";
import { contrl, fixed, flc, LRECL, mergePurge, record } from "../support/cm30.js";
import { between, check, digits, inEbcdic, NO_TIME_LIMIT, oneOf, sometimes, upTo } from "./support.js";

/** No two are alike, so records match exactly when they are of one person. */
const PEOPLE = [
  { name: "ADA PEMBERTON", address: "7 QUARRY RD" },
  { name: "BRUNO KOWALCZYK", address: "2250 HARBOR AVE" },
  { name: "CLARA INGLEWOOD", address: "318 TAMARACK LN" },
  { name: "DMITRI OYELARAN", address: "PO BOX 61" },
];
const ZIPS = ["04101", "05401", "05753", "60148"];
const TAPES = "ABC";
/** Z has no FLC card. */
const CODES = "PQRSZ";

const rows = fc.record({
  person: fc.nat(PEOPLE.length - 1),
  zip: oneOf(...ZIPS),
  code: oneOf(...CODES),
  /** Its ZIP Code is changed to this after sorting. */
  strayZip: fc.oneof({ weight: 15, arbitrary: fc.constant(undefined) }, oneOf(...ZIPS)),
});

const runs = fc.record({
  inputs: fc.array(upTo(30, rows), { minLength: 1, maxLength: 3 }),
  lists: fc.array(
    fc.record({
      priority: between(1, 3),
      treatment: oneOf(..."   P"),
      /** FLC columns 20-21. */
      option: oneOf("", "", "", "", "I", "IA", " A"),
      destination: oneOf(..."   MEX"),
    }),
    { minLength: 4, maxLength: 4 },
  ),
  onSequenceError: oneOf(..."BC"),
  unknownCodes: oneOf(..." I"),
  keeps: oneOf(..."NNEM"),
  skip: sometimes(between(1, 5)),
  limit: sometimes(between(10, 60)),
  start: sometimes(oneOf(...ZIPS.slice(0, 2))),
  stop: sometimes(oneOf(...ZIPS.slice(2))),
  loadLimit: sometimes(between(2, 9)),
});

const numbered = (inputs) =>
  inputs.map((own, tape) =>
    own
      .toSorted((a, b) => a.zip - b.zip)
      .map((row, index) => ({
        ...row,
        ...PEOPLE[row.person],
        zip: row.strayZip ?? row.zip,
        tape,
        id: TAPES[tape] + index,
      })),
  );

function cardsOf({ inputs, lists, onSequenceError, unknownCodes, keeps, skip, limit, start, stop, loadLimit }) {
  return [
    ...[...inputs.map((_, tape) => `TAPEI${TAPES[tape]}`), "TAPEOE", `SEQERR ${onSequenceError}`],
    at({ 1: "HEADER", 60: start ?? "", 67: stop ?? "" }),
    at({ 1: "RECLIM", 8: digits(skip ?? 0, 9), 18: digits(limit, 9) }),
    contrl({ 13: digits(loadLimit, 4), 20: keeps, 28: unknownCodes }),
    ...lists.map(({ priority, treatment, option, destination }, index) =>
      flc(digits(priority, 3), CODES[index], { 18: treatment, 20: option, 44: destination }),
    ),
  ];
}

/** The records in the order of the merge, with those that SEQERR B leaves out marked. */
function* merged(inputs, onSequenceError) {
  const [waiting, lastZips] = [inputs.map((own) => [...own]), inputs.map(() => "")];
  while (waiting.some((own) => own.length > 0)) {
    const next = waiting.filter((own) => own.length > 0).reduce((a, b) => (b[0].zip < a[0].zip ? b : a));
    const row = next.shift();
    const isStray = onSequenceError === "B" && row.zip < lastZips[row.tape];
    if (!isStray) lastZips[row.tape] = row.zip;
    yield { ...row, isStray };
  }
}

/** What the cards' rules make of the inputs: how many records are read, and the memory loads of those that are used. */
function loadsOf(inputs, { lists, onSequenceError, unknownCodes, skip = 0, limit = Infinity, start, stop, loadLimit }) {
  const loads = [];
  let [read, counted] = [0, 0];
  for (const row of merged(inputs, onSequenceError)) {
    if (counted >= skip + limit) break;
    const isOffered = !row.isStray && ++counted > skip;
    if (isOffered && row.zip > stop) break;
    read++;
    const list = lists[CODES.indexOf(row.code)] ?? { priority: 9999, option: unknownCodes.trim() };
    const isBypassed = { I: true, IA: row.tape === 0, " A": row.tape !== 0 }[list.option];
    if (!isOffered || row.zip < start || isBypassed) continue;
    const load = loads.at(-1);
    if (load?.[0].zip === row.zip && load.length !== loadLimit) load.push({ ...row, ...list });
    else loads.push([{ ...row, ...list }]);
  }
  return { read, loads };
}

const isPurge = ({ treatment }) => treatment === "P";
const idsOf = (records) => records.map(({ id }) => id).sort();

/** The records of which one must be kept. Ties in priority fall at random. */
function candidatesIn(group, keeps) {
  const isMultiBuyer = new Set(group.map(({ code }) => code)).size > 1;
  if (group.some(isPurge) || (group.length > 1 && keeps === "E") || (isMultiBuyer && keeps === "M")) return [];
  return group.filter(({ priority }) => group.every((other) => priority <= other.priority));
}

function run(inputs, cards, ccsid) {
  const encoded = ccsid === 37 ? inEbcdic : String;
  const files = inputs.map((own, tape) => [`i${"abc"[tape]}`, latin1(encoded(own.map(record).join("")))]);
  const dds = files.map(([name], tape) => [`SYS01${tape}`, `${fixed(name)},CCSID=${ccsid}`]);
  return mergePurge([], [...cards, "TAPEOD", "TAPEOM"], {
    files: Object.fromEntries(files),
    dds: Object.fromEntries(dds),
    options: { ccsid },
  });
}

function expectEachOnce(ascii, inputs, given) {
  const { read, loads } = loadsOf(inputs, given);
  const groups = loads.flatMap((load) => PEOPLE.map((_, person) => load.filter((row) => row.person === person)));
  const [mail, extra, duplicates] = ["om", "oe", "od"].map(ascii.read);

  const written = new Map();
  for (const row of duplicates) written.set(row.uniqueness, [...(written.get(row.uniqueness) ?? []), row]);
  const matched = groups.filter((group) => group.length > 1);
  expect([...written.values()].map(idsOf).sort()).toEqual(matched.map(idsOf).sort());

  const survivors = idsOf(duplicates.filter(({ selection }) => "SM".includes(selection)));
  const kept = groups.flatMap((group) => {
    const candidates = candidatesIn(group, given.keeps);
    const chosen = group.length > 1 ? group.filter(({ id }) => survivors.includes(id)) : candidates;
    expect(chosen.map((row) => candidates.includes(row))).toEqual(candidates.length > 0 ? [true] : []);
    return chosen;
  });
  expect(idsOf(mail)).toEqual(idsOf(kept.filter(({ destination = " " }) => " M".includes(destination))));
  expect(idsOf(extra)).toEqual(idsOf(kept.filter(({ destination = " " }) => " E".includes(destination))));

  const originals = new Map(inputs.flat().map((row) => [row.id, record(row).slice(0, 160)]));
  expect([...mail, ...extra, ...duplicates].filter(({ id, text }) => !text.startsWith(originals.get(id)))).toEqual([]);

  const used = loads.flat();
  const purgeFileRecords = used.filter(isPurge).length;
  expect(ascii.step.totals).toMatchObject({
    read,
    bypassed: read - used.length,
    purgeFileRecords,
    dropped: used.length - purgeFileRecords - kept.length,
    kept: kept.length,
    memoryLoads: loads.length,
  });
}

/** Columns 170-173 are the binary uniqueness number. */
const translated = (file = "") =>
  split(file, LRECL)
    .map((text) => inEbcdic(text.slice(0, 169)) + text.slice(169, 173) + inEbcdic(text.slice(173)))
    .join("");

test(
  "CM30 bypasses, purges, drops or keeps each record exactly once, alike in ASCII and EBCDIC",
  async () => {
    const seen = new Set();
    const property = fc.asyncProperty(runs, async (given) => {
      const inputs = numbered(given.inputs);
      const [ascii, ebcdic] = [await run(inputs, cardsOf(given), 819), await run(inputs, cardsOf(given), 37)];
      expect([ascii.errors, ascii.step.cc]).toEqual([[], 0]);
      expectEachOnce(ascii, inputs, given);
      expect(ebcdic.step.totals).toEqual(ascii.step.totals);
      for (const name of ["om", "oe", "od"]) expect(ebcdic.file(name)).toBe(translated(ascii.file(name)));
      for (const [name, count] of Object.entries(ascii.step.totals)) if (count > 0) seen.add(name);
    });
    await check(property, 12);
    const bypasses = ["OutOfSequence", "ByRecordLimit", "BeforeStartCode", "WithUnknownCode", "ByListOption"];
    const fates = ["overflows", "purgeDrops", "multiBuyerDrops", "singleBuyerDrops", "keptButNotWritten"];
    expect([...bypasses.map((why) => `bypassed${why}`), ...fates].filter((name) => !seen.has(name))).toEqual([]);
  },
  NO_TIME_LIMIT,
);
