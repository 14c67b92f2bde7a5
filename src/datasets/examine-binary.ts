import { Abend } from "../diagnostics/diagnostic.js";
import { CARD_WIDTH, isVariable, LONGEST_RECORD, RECORD_WORD } from "./attributes.js";
import { isUnicode } from "./ccsids.js";
import type { Clues, ExaminedFile } from "./examine.js";
import { countFixedRecords, fixedRecords } from "./framing/fixed.js";
import { findRecordWords, KEEP_RECORD_WORDS, likeliestRecordWords, variableRecords } from "./framing/variable.js";
import { holdsBinary, lineEndOf, looksLikeLines } from "./inspect.js";

const WORDS_BEYOND_CHANCE = 3;

/** Settles the framing and the length of a file that is not lines. */
export function asBinary(clues: Clues): ExaminedFile {
  const { source, known } = clues;
  const ccsid = known.ccsid ?? clues.likelyCcsid;
  if (isUnicode(ccsid)) {
    throw new Abend({
      id: "DAT002E",
      text: `${source.name}: CCSID ${ccsid} is Unicode, which is read only as lines, not as FILEDATA=BINARY`,
    });
  }
  const common = { source, codePoints: new Set<number>(), anyAsciiPage: false };
  const words = recordWordsOf(clues);
  if (words) {
    if (words.oddity) clues.tell({ id: "DAT006I", text: `${source.name} has record words that ${words.oddity}` });
    const longest = () => {
      let most = clues.likelyLength ?? 1;
      for (const { count, lengths } of variableRecords(source, words, LONGEST_RECORD))
        most = Math.max(most, ...lengths.subarray(0, count));
      return most + RECORD_WORD;
    };
    const attributes = {
      recfm: known.recfm ?? "VB",
      lrecl: known.lrecl ?? longest(),
      filedata: "BINARY",
      ccsid,
    } as const;
    return { ...common, attributes, records: () => variableRecords(source, words, attributes.lrecl) };
  }
  const lrecl = fixedLengthOf(clues);
  return {
    ...common,
    attributes: { recfm: known.recfm ?? "FB", lrecl, filedata: "BINARY", ccsid },
    records: () => fixedRecords(source, lrecl),
  };
}

function recordWordsOf({ source, known }: Clues) {
  if (!isVariable(known)) {
    if (known.recfm !== undefined || source.size === 0) return undefined;
    return findRecordWords(source) ?? likeliestRecordWords(source, WORDS_BEYOND_CHANCE);
  }
  const words = findRecordWords(source) ?? likeliestRecordWords(source);
  if (words) return words;
  throw new Abend({
    id: "DAT003E",
    text: `${source.name} is said to be RECFM=${known.recfm ?? "V"}, but record 1 has no record word (RDW)`,
    hint: `A plain binary transfer drops the record words. ${KEEP_RECORD_WORDS}`,
  });
}

function fixedLengthOf({ source, sample, known, ebcdic, likelyLength, tell }: Clues): number {
  const lrecl = known.lrecl ?? likelyLength ?? (source.size === 0 ? CARD_WIDTH : undefined);
  if (lrecl === undefined) {
    const hint = "Give LRECL on its DD or FILESPEC, or in a .dcb file beside it.";
    throw new Abend({
      id: "DAT002E",
      text: `${source.name} has no line ends or record words, so its LRECL must be stated`,
      hint,
    });
  }
  const firstLineEnd = sample.indexOf(lineEndOf(sample, ebcdic));
  if (
    known.filedata &&
    looksLikeLines(sample, ebcdic) &&
    !holdsBinary(sample, ebcdic) &&
    firstLineEnd !== lrecl - 1 &&
    firstLineEnd < source.size - 3
  ) {
    tell({
      id: "DAT008W",
      text: `${source.name} is said to be FILEDATA=BINARY, but looks like lines`,
      hint: "If it is, say FILEDATA=TEXT.",
    });
  }
  if (source.size > lrecl && findRecordWords(source)) {
    tell({
      id: "DAT008W",
      text: `${source.name} is said to hold fixed records, but has record words (RDWs)`,
      hint: "If its records are variable, say RECFM=VB.",
    });
  }
  countFixedRecords(source, lrecl);
  return lrecl;
}
