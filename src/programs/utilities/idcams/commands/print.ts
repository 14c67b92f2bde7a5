import { hexOf } from "../../../../datasets/bytes.js";
import type { CodePage } from "../../../../datasets/code-page.js";
import { Severity } from "../invocation.js";
import { endOf, INPUT_KEYWORDS, INPUT_RIVALS, inputIn, openEnd, printerFor, useOf } from "../records/ends.js";
import { RANGE_KEYWORDS, RANGE_REFUSED, RANGE_RIVALS, Selection } from "../records/range.js";
import { type Source, sourceOf } from "../records/source.js";
import { flag, readKeywords } from "../syntax/grammar.js";
import { ddName } from "../syntax/values.js";
import type { CommandReader } from "./command.js";

const PRINT = {
  acted: {
    ...INPUT_KEYWORDS,
    ...RANGE_KEYWORDS,
    CHARACTER: ["CHAR", flag],
    HEX: ["", flag],
    DUMP: ["", flag],
    OUTFILE: ["OFILE", ddName],
  },
  exclusive: [...RANGE_RIVALS, INPUT_RIVALS, ["CHARACTER", "HEX", "DUMP"]],
  idle: "NODBCSCHECK NODCK, NOCIMODE",
  refused: `${RANGE_REFUSED}, CIMODE`,
} as const;

interface Format {
  readonly bytesPerLine: number;
  line(bytes: Uint8Array, page: CodePage, offset: number): string;
  key(bytes: Uint8Array, page: CodePage): string;
}

const asText = (bytes: Uint8Array, page: CodePage) => page.decode(bytes);
const asHex = (bytes: Uint8Array) => hexOf(bytes);

const CHARACTER: Format = { bytesPerLine: 120, line: asText, key: asText };
const HEX: Format = { bytesPerLine: 60, line: asHex, key: asHex };
const DUMP: Format = {
  bytesPerLine: 32,
  line(bytes, page, offset) {
    const halves = [0, 16].map((start) => hexOf(bytes, start, 16).replace(/.{8}/g, "$& ").padEnd(36));
    const place = offset.toString(16).toUpperCase().padStart(6, "0");
    return `${place}  ${halves.join("  ")}  *${asText(bytes, page).padEnd(32)}*`;
  },
  key: asHex,
};

const KEY_WIDTH = 110;

export const readPrint: CommandReader = (items, verb, note) => {
  const options = readKeywords(PRINT, items, verb, note);
  const from = inputIn(options, verb);
  const format = (options.CHARACTER && CHARACTER) ?? (options.HEX && HEX) ?? DUMP;
  return {
    dataSets: useOf(from, "read"),
    run(invocation) {
      invocation.operate((operation, entries) => {
        const end = endOf(from, "read", operation, entries);
        const source = sourceOf(end, openEnd(end, operation), operation);
        const selection = new Selection(source, options, invocation);
        const printer = printerFor(options.OUTFILE, "RECORDS", operation);
        printer.line(`LISTING OF DATA SET -${end.name}`, "0");
        let count = 0;
        for (; selection.next(); count++)
          printer.block([...headingOf(source, format), ...linesOf(source, format)], "0");
        if (!selection.finish() && count === 0)
          invocation.flag(Severity.warning, `${end.name} has no records to print`);
        invocation.processed(count);
      });
    },
  };
};

function headingOf({ cursor, key, organization, input }: Source, format: Format): string[] {
  if (key) {
    const text = format.key(cursor.part(key.start, key.length), input.page);
    return inPieces(
      text.length,
      KEY_WIDTH,
      (at) => (at === 0 ? "KEY OF RECORD - " : " ".repeat(16)) + text.slice(at, at + KEY_WIDTH),
    );
  }
  if (organization === "NONINDEXED") return [`RBA OF RECORD - ${cursor.address}`];
  return [`${organization ? "RELATIVE RECORD NUMBER" : "RECORD SEQUENCE NUMBER"} - ${cursor.number}`];
}

function linesOf({ cursor, input }: Source, format: Format): string[] {
  const { bytesPerLine } = format;
  return inPieces(cursor.length, bytesPerLine, (at) => format.line(cursor.part(at, bytesPerLine), input.page, at));
}

const inPieces = (length: number, size: number, piece: (offset: number) => string) =>
  Array.from({ length: Math.ceil(length / size) }, (_, index) => piece(index * size));
