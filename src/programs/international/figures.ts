import { countryNamed } from "../../countries/countries.js";
import type { CodePage } from "../../datasets/code-page.js";
import type { Counts } from "../group1/coding/counts.js";
import type { Intake } from "../group1/coding/intake.js";
import type { RecordWriter } from "../group1/coding/record-writer.js";
import type { OutputName } from "./cards/files.js";
import { Fate, Note, noteOfReason, PASSED, YES, type Reason } from "./notes.js";
import type { Tally } from "./tally.js";

/** The records of one country, one list or the whole file. */
export interface Group {
  readonly code: string;
  readonly name: string;
  readonly counts: Counts;
}

/** Every `RecordStatus`. */
const STATUSES = "1236";

export const attempted = (counts: Counts): number => counts.of(Note.Record, STATUSES);
export const processed = (counts: Counts): number => counts.of(Note.Record, STATUSES + PASSED);
export const failedFor = (reason: Reason, counts: Counts): number =>
  counts.of(Note.Reason, String.fromCharCode(noteOfReason(reason)));

function totalsOf({ all, unwritten }: Tally, intake: Intake, writers: readonly RecordWriter[]) {
  const written = (name: OutputName) => writers.find(({ file }) => file.name === name)?.output.recordsWritten ?? 0;
  const records = (codes: string) => all.of(Note.Record, codes);
  return {
    read: intake.read,
    sequenceErrors: intake.sequenceErrors,
    bypassed: intake.read - intake.selected,
    droppedByExit: records(Fate.Dropped),
    rejectedByExit: records(Fate.Rejected),
    processed: processed(all),
    confirmedByFlag: records(Fate.Confirmed),
    notSelected: records(Fate.NotSelected),
    attempted: attempted(all),
    levelA: all.of(Note.Category, "A"),
    levelB: all.of(Note.Category, "B"),
    levelC: all.of(Note.Category, "C"),
    quality1: records("1"),
    quality2: records("2"),
    notValidated: records("3"),
    multipleMatch: records("6"),
    unknownCountry: failedFor("unknown country", all) + failedFor("no country", all),
    undecodable: failedFor("undecodable", all),
    notGenderCoded: all.of(Note.Gender, " "),
    blocksCut: all.of(Note.IsCut, YES),
    writtenCoded: written("ICPMCOK"),
    writtenNotCoded: written("ICPMNCO"),
    writtenUsa: written("ICPMUSA"),
    writtenCanada: written("ICPMCAN"),
    unwritten,
  };
}

/** By name, with the records of no known country last. */
function countriesOf({ countries }: Tally): Group[] {
  const groups = [...countries].map(([letters, counts]) => {
    const code = letters === 0 ? "" : String.fromCharCode(letters >> 8, letters & 0xff);
    return { code, name: countryNamed(code) ?? "Country not determined", counts };
  });
  const key = ({ code, name }: Group) => (code === "" ? "~" : name.normalize("NFD").toUpperCase());
  return groups.sort((a, b) => (key(a) < key(b) ? -1 : 1));
}

export function findingsOf(tally: Tally, intake: Intake, writers: readonly RecordWriter[], page: CodePage) {
  const lists = intake.listCodes?.withCounts(tally.lists, page) ?? [];
  return {
    totals: totalsOf(tally, intake, writers),
    all: { code: "", name: "Total", counts: tally.all } satisfies Group,
    countries: countriesOf(tally),
    flagged: { code: "", name: "Confirmed by a flag", counts: tally.flagged } satisfies Group,
    lists: lists.map(({ code, counts }): Group => ({ code: "", name: code || "(blank)", counts })),
    written: writers.map(({ file, output }) => ({ name: file.name as OutputName, count: output.recordsWritten })),
    isCutShort: intake.isClosed,
  };
}

export type Findings = Readonly<ReturnType<typeof findingsOf>>;
