import { bareSpan, placed, type PlacedField } from "../../../group1/field-bounds.js";
import { SEQERR } from "../../../group1/sequence-cards.js";
import { keyLengthOf } from "../../../group1/sort-key.js";
import { Area } from "../../extract-area.js";
import { FLCODE, ZPCODE } from "../cards/extraction.js";
import { CHANGE } from "../cards/lists.js";
import { BRKFLD, HEADER, MERGES, RECLIM } from "../cards/run.js";
import { TAPE_IDS, type Change, type ReadingPlan } from "../plan.js";
import type { Planning } from "./index.js";

export function planReading(
  planning: Planning,
  maxsavin: number | undefined,
): { reading: ReadingPlan; keyFields: PlacedField[] } {
  const { deck, control } = planning;
  const segments = deck.require(MERGES)?.segments ?? [];
  const keyFields = segments.map((segment) => ({
    ...placed("the MERGES segment", segment.at(), segment.location, segment.length),
    packed: segment.packed,
  }));
  const key = keyFields.map((field) => ({ ...bareSpan(field), packed: field.packed }));
  const keyLength = keyLengthOf(key);
  if (control && keyLength > 0 && control.breakLength > keyLength) {
    deck.report(
      "CRD013I",
      control.at("breakLength"),
      `the MERGES key is only ${keyLength} long, so loads break on all of it`,
    );
  }

  const [header, limits] = [deck.one(HEADER), deck.one(RECLIM)];
  const reading = {
    key,
    onSequenceError: deck.one(SEQERR)?.treatment ?? "E",
    breakLength: control?.breakLength ?? 0,
    breakSegments: planBreakSegments(planning, keyLength),
    loadLimit: planLoadLimit(planning, maxsavin),
    skip: limits?.skip ?? 0,
    limit: limits?.process ?? Infinity,
    startCode: header?.startCode,
    stopCode: header?.stopCode,
    ...planCodeFields(planning),
    changes: planChanges(planning),
    unknownCodes: control?.unknownCodes,
  };
  return { reading, keyFields };
}

/** What lies past the end of the key is cut off. */
function planBreakSegments({ deck }: Planning, keyLength: number): ReadingPlan["breakSegments"] {
  const card = deck.one(BRKFLD);
  if (!card || keyLength === 0) return [];
  let covered = 0;
  const segments = card.segments.map(({ length, skipIfBlank }) => {
    const room = keyLength - covered;
    covered += length;
    return { length: Math.min(length, room), skipIfBlank };
  });
  if (covered > keyLength) {
    deck.report(
      "CRD012W",
      card.at("segments"),
      `the BRKFLD lengths add up to ${covered}, but the MERGES key ends after ${keyLength}`,
    );
  }
  return segments.filter(({ length }) => length > 0);
}

function planLoadLimit({ deck, control }: Planning, maxsavin: number | undefined): number {
  if (!control || maxsavin === undefined || control.runType === "X") return control?.loadLimit ?? Infinity;
  const bytesEach = 4 * Math.floor((control.usefulLength + Area.Length + 3) / 4);
  const capacity = Math.floor(maxsavin / bytesEach);
  if (capacity < (control.loadLimit ?? 1)) {
    const place = control.at(control.loadLimit === undefined ? "usefulLength" : "loadLimit");
    deck.report(
      "CRD008E",
      place,
      `a load area of ${maxsavin} bytes (--maxsavin) holds only ${capacity} records of ${bytesEach} bytes`,
    );
  }
  return control.loadLimit ?? capacity;
}

const PACKED_ZIP_LENGTH = 3;

function planCodeFields({ deck, control, recordFields }: Planning): Pick<ReadingPlan, "fileCode" | "zip"> {
  if (control?.runType === "E") return {};
  const code = control ? deck.require(FLCODE) : deck.one(FLCODE);
  const zip = control ? deck.require(ZPCODE) : deck.one(ZPCODE);
  const codeField = code && placed("the file code", code.at("location", "length"), code.location, code.length);
  const zipField =
    zip &&
    (zip.method === "F"
      ? placed("the floating ZIP Code", zip.at("location"), 1, zip.location)
      : placed("the ZIP Code", zip.at("location", "length"), zip.location, zip.length ?? PACKED_ZIP_LENGTH));
  // A code of format F is stored, not read, so the useful record may be longer than the input to make room for it.
  const isStored = code?.format === "F" && code.location <= (control?.usefulLength ?? 0);
  recordFields.push(...[isStored ? undefined : codeField, zipField].filter((field) => field !== undefined));
  return {
    fileCode: code && codeField && { ...bareSpan(codeField), format: code.format },
    zip: zip && zipField && { ...bareSpan(zipField), method: zip.method },
  };
}

function planChanges({ deck, control }: Planning): Change[] {
  const cards = deck.distinct(deck.all(CHANGE), (card) => ({
    key: `the CHANGE of ${card.all ? "all codes" : `"${card.from}"`} on file I${card.tape}`,
    place: card.at("from", "tape"),
  }));
  const first = deck.one(CHANGE);
  if (first && control && control.codeLocation === undefined && control.runType !== "X") {
    deck.report(
      "CRD012W",
      first.at(),
      "the changed codes will not be in the output records, because CONTRL columns 30-34 give them no place",
    );
  }
  return [...cards.values()].map(({ tape, all, from, to }) => ({
    tape: TAPE_IDS.indexOf(tape),
    from: all ? undefined : from,
    to,
  }));
}
