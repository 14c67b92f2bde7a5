import { Most } from "../portable/limits.js";
import { Abend, type Diagnostic, type Place } from "./diagnostic.js";
import type { MessageId } from "./messages.js";
import { withCommas } from "./wording.js";

export interface Limit {
  readonly most: number;
  /** What is counted, as it follows the number in a message. */
  readonly of: string;
  /** Absent where passing the limit is no error, and gives no warning. */
  readonly id?: MessageId;
  /** What to do about it. */
  readonly hint: string;
  /** For docs/limits.md alone: where the number comes from, or what counts. */
  readonly note?: string;
}

const limit = (most: number, of: string, id: MessageId | undefined, hint: string, note?: string): Limit => ({
  most,
  of,
  id,
  hint,
  note,
});

const MEGABYTE = 1 << 20;
const DATA_FILE = "Is it a data file?";
const SAVE_AS_CSV = "Save the sheet as CSV, which may be of any size.";
const SPLIT_JOB = "Split the job, or look for a procedure or INCLUDE group that is brought in too often.";
const SPLIT_RUN = "Split the input by ZIP Code, and run each part by itself.";

// One line a limit reads as the table that it becomes.
// prettier-ignore
export const LIMITS = {
  data: {
    record: limit(32_760, "bytes in a record", "DAT003E", "If its records have no line ends, say FILEDATA=BINARY and LRECL.", "IBM's. It holds for a line of text, a copybook's record and one that SORT builds, each with its own message."),
    characters: limit(128, "different characters outside ASCII", "DAT004E", "Split the file by language, or transliterate it.", "In one step, across all its Unicode inputs and constants."),
    neighbour: limit(4096, "bytes in a .dcb file", "DAT001E", "It should hold one line, such as RECFM=FB,LRECL=80."),
  },
  decks: {
    bytes: limit(4 * MEGABYTE, "bytes in a file of cards", "DAT001E", DATA_FILE, "Also a procedure or an INCLUDE group. IEBUPDTE's SYSIN may be of any size."),
    cards: limit(250_000, "cards in a deck", "DAT001E", DATA_FILE, "In-stream or concatenated too."),
    line: limit(32_760, "characters in a line of a deck", "CRD005E", DATA_FILE, "A card has 80; up to this many, the error shows the line."),
    errors: limit(1000, "errors in a deck or a job", "LIM001E", "The rest is not read. Is it the right file?"),
  },
  jcl: {
    bytes: limit(64 * MEGABYTE, "bytes in a file of JCL", "DAT001E", "Put its in-stream data in data sets."),
    lines: limit(2_000_000, "lines in a file of JCL or cards", "DAT001E", "Put its data in data sets."),
    line: limit(32_760, "characters in a line of JCL or in-stream data", "LIM001E", DATA_FILE, "Also once its symbols are filled in."),
    jobs: limit(10_000, "jobs in a file", "LIM001E", "Split the file."),
    steps: limit(5000, "steps in a job", "LIM001E", SPLIT_JOB, "IBM allows 255."),
    dds: limit(10_000, "DD statements in a step", "LIM001E", "Split the step.", "Concatenated ones count. IBM allows 3,273."),
    statements: limit(100_000, "statements in a job", "JCL001E", SPLIT_JOB, "With its procedures and INCLUDE groups."),
    parameters: limit(1_000_000, "parameters in a job", "LIM001E", SPLIT_JOB, "Subparameters count."),
    statement: limit(32_760, "characters of parameters in a statement", "LIM001E", "Look for a comma that continues it by mistake. PARMDD takes a long PARM.", "With its continuations and symbols. IBM allows 8,194."),
    expansion: limit(64 * MEGABYTE, "characters from procedures, INCLUDE groups and symbols", "LIM001E", SPLIT_JOB, "In a job. A card counts as 80 or more, each time that it is brought in."),
    nesting: limit(15, "procedures, INCLUDE groups or IF statements inside one another", "JCL001E", "Does one of them call itself, or lack its ENDIF?", "Of each kind. IBM's."),
    parentheses: limit(8, "parentheses inside one another", "JCL001E", "Take out those that enclose nothing but others."),
    ifWords: limit(500, "words and signs in an IF", "JCL001E", "Use several IF statements."),
    condTests: limit(8, "tests in a COND", "JCL001E", "Use IF.", "IBM's."),
    symbolValue: limit(255, "characters in a symbol's value", "JCL001E", "Does the symbol's value repeat the symbol?", "IBM's."),
  },
  utilities: {
    statement: limit(1_000_000, "characters in a SORT, ICETOOL or IDCAMS statement", "LIM001E", "Split it. To select records by a long list of values, use JOINKEYS.", "With its continuations."),
    nesting: limit(100, "SORT operands inside one another", "SRT001E", "Take out the parentheses that change nothing."),
    terms: limit(500, "operators in a SORT expression", "LIM001E", "Work it out in parts, with IFTHEN=(WHEN=INIT,…)."),
    repeats: limit(4095, "repeats of a SORT constant", "SRT001E", "Give the constant twice.", "IBM's. A symbol stands for one constant or field, never for another symbol."),
    lines: limit(10_000, "lines in one BUILD, header or trailer", "LIM001E", "Check the counts before its slashes."),
    built: limit(64 * MEGABYTE, "bytes of constants and built records in one sort", "LIM001E", "Check its repeat counts and columns, or split the step."),
    keyBytes: limit(4092, "bytes in a sort's keys", "SRT001E", "Sort on fewer or shorter fields.", "IBM's."),
    idcamsIfs: limit(10, "IDCAMS IFs inside one another", "AMS001E", "Use several steps.", "IBM's. A DO stands only in an IF, so it nests no deeper."),
    address: limit(2 ** 32 - 1, "bytes before a record that an alternate index points to", "LIM001E", "Make the base cluster INDEXED, so that the index holds its keys.", "IBM's, for a base with no key."),
  },
  layouts: {
    bytes: limit(MEGABYTE, "bytes in a copybook or a description", "DAT001E", DATA_FILE),
    copies: limit(200, "COPY statements in a copybook", "LAY001E", "Does a copybook copy itself?", "With those that it copies."),
    entries: limit(50_000, "entries in a copybook", "LAY001E", "Keep only the records that the file holds.", "With those that it copies. Levels run from 01 to 49, which bounds their nesting."),
    fields: limit(200_000, "fields in a copybook", "LAY001E", "Describe a large table as one field, or leave out a REDEFINES.", "Each occurrence under OCCURS counts, at its most, and each REDEFINES."),
    picture: limit(4 * MEGABYTE, "symbols in a copybook's PICTUREs", "LAY001E", "Check their repeat counts.", "With their repeat counts written out."),
    counts: limit(1000, "tables with DEPENDING ON in a record", "LAY001E", "Give the inner tables a fixed length.", "One inside another table counts for each of its occurrences."),
    includeDepth: limit(4, "descriptions inside one another", "LAY002E", "Does a file include itself?"),
    includes: limit(200, "included descriptions", "LAY002E", "Include each file once."),
  },
  lists: {
    row: limit(MEGABYTE, "characters in a row of a list", "CNV001E", "Is it a file of records?"),
    columns: limit(16_384, "columns in a list", "CNV001E", "Check its delimiter and its line ends.", "A spreadsheet's own."),
    jsonLine: limit(8 * MEGABYTE, "characters in a line of JSON", "CNV001E", "JSON Lines have one object on each line."),
    jsonDepth: limit(64, "brackets inside one another in JSON", "CNV001E", "A record's fields stand side by side in one object."),
    workbookBytes: limit(200_000_000, "bytes in a workbook", "CNV001E", SAVE_AS_CSV, "Packed, and expanded. A part that expands to more than it claims is refused as damaged."),
    workbookCells: limit(20_000_000, "cells in a workbook", "CNV001E", SAVE_AS_CSV, "Up to the furthest row and column in use, on all its sheets. It bounds the shared strings too."),
    workbookRows: limit(MEGABYTE, "rows in a sheet", "CNV001E", SAVE_AS_CSV, "A spreadsheet's own."),
    workbookText: limit(1_000_000_000, "characters in a sheet", "CNV001E", SAVE_AS_CSV, "A shared string counts each time that it is used."),
  },
  programs: {
    flcCards: limit(2000, "file codes with FLC cards", "CRD007E", "Give several lists one code, with CHANGE.", "Other cards' counts are in each program's card reference."),
    discoveredCodes: limit(200, "file codes in a type X run without FLC cards", "MPG004I", "Further ones are taken as undefined, under CONTRL column 28. Give FLC cards.", "The vendor's."),
    de50Codes: limit(5000, "file codes in DE50", "MPG011E", "Run DE50 on the statistics of one merge/purge.", "Its matrix has a cell for each pair."),
    statisticsCodes: limit(200_000, "file codes in a report program's statistics", "LIM001E", "Report on fewer runs at a time."),
    listCodes: limit(10_000, "list codes in C1BM00 and ICPM00", undefined, "Further ones are coded as usual, and share the report line *OTHERS*."),
    loadBytes: limit(2 ** 32, "bytes of records in a memory load", "MPG010E", "Raise the break length in CONTRL column 8, or limit the load in columns 13-16.", "A load for which Node has no room is refused in the same way."),
    loadRecords: limit(16_000_000, "records in a memory load", "MPG010E", "Raise the break length in CONTRL column 8, or limit the load in columns 13-16.", "Each takes a little over a kilobyte. A group lies within one load."),
    strangers: limit(Most.Strangers, "records that are compared with one and do not match it", "LIM001E", "They may share a dummy address. Take them out, or limit the load in CONTRL columns 13-16.", "For each of 100 records in one memory load."),
    printedGroup: limit(1_000_000, "records in a group", "MPG011E", "If the file has no groups, put X in CONTRL column 31.", "DE61 alone holds a group."),
    comparedGroups: limit(2 ** 31 - 1, "groups in a file for compare", "LIM001E", "Compare the files in parts."),
  },
  counts: {
    summary: limit(99_999_999, "in a count of file OT or OS", "MPG009E", "Split the list between several file codes, or leave out the file.", "Eight digits."),
    state: limit(2 ** 31 - 1, "in a count of file OX", "MPG009E", "Split the list between several file codes, or leave out the file.", "Four bytes."),
    coding: limit(999_999_999, "in a count of file C1BMSTA", "LIM001E", "Split the input, or leave out the file.", "Nine digits."),
    uniqueness: limit(2 ** 32 - 1, "uniqueness numbers", "LIM001E", SPLIT_RUN, "Four bytes, without a sign. Only a run that stores them is refused."),
    group: limit(Most.GroupCount, "in the group's count that DUPREC and CLNREC store", "MPG008W", "The count stops there. The group is whole, and the report has its size."),
    areaGroup: limit(Most.AreaGroupCount, "in the group's count in an extract area", "MPG008W", "The count stops there. The group is whole, and the report has its size."),
  },
} as const;

/** `subject` names the place, unless `place` does: "SYSIN (deck.txt)", "the job". */
export const pastLimit = ({ most, of, id = "LIM001E", hint }: Limit, subject: string, place?: Place): Diagnostic => ({
  id,
  text: `${subject} passes the limit of ${withCommas(most)} ${of}`,
  place,
  hint,
});

export function holdTo(limit: Limit, count: number, subject: string, place?: Place): void {
  if (count > limit.most) throw new Abend(pastLimit(limit, subject, place));
}

/** A count for a field of a file, which must never get only its low-order digits. */
export function storable(count: number, { most, id = "LIM001E", hint }: Limit, owner: string, file: string): number {
  if (count <= most) return count;
  const text = `${owner} has a count of ${withCommas(count)}, and file ${file} holds at most ${withCommas(most)}`;
  throw new Abend({ id, text, hint });
}
