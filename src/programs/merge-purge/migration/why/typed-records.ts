import { Ccsid } from "../../../../datasets/ccsids.js";
import { CodePage } from "../../../../datasets/code-page.js";
import { Input, type InputContext } from "../../../../datasets/input.js";
import { writePackedDigits } from "../../../../datasets/numbers.js";
import { batchOf, overlap, type Span } from "../../../../datasets/records.js";
import { suppliedFile } from "../../../../datasets/supplied.js";
import { furthest } from "../../../group1/field-bounds.js";
import type { Extraction, FieldCard, Plan } from "../../cm30/plan.js";
import { Admission, Admitted } from "../../cm30/reading/admission.js";
import { Cursor } from "../../cm30/reading/cursor.js";
import { FILE_CODE_LENGTH } from "../../extract-area.js";
import { joinLoads, type Loads } from "../loads.js";
import { refusal } from "../studied-deck.js";
import type { PairSource } from "./pair.js";

/** A record as a person gives it. */
export interface TypedRecord {
  readonly name: string;
  readonly address: string;
  /** If only one of the two records has one, it stands for both. */
  readonly zip?: string;
  /** The file code, for FLC and CMPLIM cards. */
  readonly code?: string;
  /** Other text by its position, for CMPFLD and override cards. */
  readonly fields?: Readonly<Record<number, string>>;
}

type Tell = InputContext["tell"];

const FORM = 'Write "NAME|ADDRESS|ZIP". A file code and POSITION=TEXT may follow, each after a bar.';
const LINE = 99;
const ZIP_WIDTH = 10;

/** "NAME|ADDRESS[|ZIP[|CODE]][|POSITION=TEXT]…" */
export function parseTypedRecord(text: string): TypedRecord {
  const parts = text.split("|");
  const placed = parts.map((part, index) => (index < 2 ? null : /^\s*([1-9]\d{0,3})=(.*)$/s.exec(part)));
  const plain = parts.filter((_, index) => !placed[index]).map((part) => part.trim());
  if (plain.length < 2) throw refusal(`"${text}" has no bar between a name and an address`, FORM);
  if (plain.length > 4) throw refusal(`"${text}" has too many parts`, FORM);
  const fields = Object.fromEntries(placed.flatMap((match) => (match ? [[Number(match[1]), match[2]]] : [])));
  return { name: plain[0], address: plain[1], zip: plain.at(2), code: plain.at(3), fields };
}

/** Lays two typed records out as the deck says, and admits them as CM30 would. */
export function typedPair(deckPlan: Plan, typed: readonly TypedRecord[], tell: Tell): PairSource {
  const page = new CodePage(Ccsid.utf8);
  const hasCodes = typed.every(({ code }) => code !== undefined);
  const layout = layoutFor(deckPlan, typed);
  const zip = typed.find((record) => record.zip !== undefined)?.zip;
  const filled = typed.map((record) => fill(layout, { ...record, zip: record.zip ?? zip }, page, tell));

  const isTyped = (field: FieldCard) => {
    if (field.source === "fileCode") return hasCodes;
    return field.source === "area" || filled.every(({ spans }) => spans.some((span) => overlap(span, field)));
  };
  const { comparison } = deckPlan.work;
  for (const card of comparison.fields) if (!isTyped(card)) tellOfUntypedField(card, tell);

  const { extraction, zipField, codeField, length } = layout;
  const work = {
    ...deckPlan.work,
    areaLength: 0,
    heldLength: length,
    extraction,
    comparison: { ...comparison, fields: comparison.fields.filter(isTyped) },
  };
  const reading = {
    ...deckPlan.reading,
    skip: 0,
    limit: Infinity,
    startCode: undefined,
    stopCode: undefined,
    zip: zipField,
    fileCode: { ...codeField, format: "C" as const },
  };
  const loads = filled.map(({ bytes }, index) => {
    const uncoded = typed[index].code === undefined && { changes: [], unknownCodes: undefined };
    return admit({ ...deckPlan, work, reading: { ...reading, ...uncoded } }, bytes, page, typed[index]);
  });
  return { work, page, records: joinLoads(loads), leader: filled[0].bytes };
}

type Layout = ReturnType<typeof layoutFor>;

/** A value goes where the deck has it, if that is one plain field. Otherwise it goes past the end of the record. */
function layoutFor({ work, reading }: Plan, typed: readonly TypedRecord[]) {
  const others = typed.flatMap(({ fields = {} }) => Object.entries(fields));
  let length = Math.max(
    work.heldLength,
    furthest(reading.key),
    ...others.map(([at, text]) => Number(at) + text.length),
  );
  const beyond = (width: number): Span => ({ start: (length += width) - width, length: width });
  const single = (fields: readonly Span[] = []) => (fields.length === 1 ? fields : [beyond(LINE)]);
  const extraction: Extraction = {
    nameFields: single(work.extraction?.nameFields),
    addressFields: single(work.extraction?.addressFields),
    addressMethod: "M",
    canadian: work.extraction?.canadian ?? false,
    allFirms: work.extraction?.allFirms ?? false,
  };
  const { zip, fileCode } = reading;
  const zipField = zip && zip.method !== "F" ? zip : { ...beyond(ZIP_WIDTH), method: "M" as const };
  const codeField: Span = fileCode?.format === "C" ? fileCode : beyond(FILE_CODE_LENGTH);
  return { extraction, zipField, codeField, length };
}

/** Returns the record, and the spans of it that were typed. */
function fill({ extraction, zipField, codeField, length }: Layout, typed: TypedRecord, page: CodePage, tell: Tell) {
  const bytes = new Uint8Array(length).fill(page.blank);
  const spans: Span[] = [];
  const put = (span: Span, text: string) => {
    const composed = text.normalize();
    const encoded = page.encode(composed, span.length);
    if (page.decode(encoded).trimEnd() !== composed.trimEnd())
      tell({ id: "MIG003I", text: `a typed value is cut to the ${span.length} bytes at position ${span.start + 1}` });
    bytes.set(encoded, span.start);
    spans.push(span);
  };
  put(extraction.nameFields[0], typed.name);
  put(extraction.addressFields[0], typed.address);
  const { zip = "", code, fields = {} } = typed;
  if (zipField.method === "P") {
    if (!/^(\d{5}|$)/.test(zip)) throw refusal(`ZPCODE says that ZIP Codes are packed, but "${zip}" is not 5 digits`);
    writePackedDigits(bytes, zipField.start, zipField.length, Number(zip.slice(0, 5)));
    spans.push(zipField);
  } else put(zipField, zip);
  if (code !== undefined) put(codeField, code);
  for (const [at, text] of Object.entries(fields)) put({ start: Number(at) - 1, length: text.length || 1 }, text);
  return { bytes, spans };
}

/** The record with its tag, from the first input that would not bypass it. */
function admit(plan: Plan, bytes: Uint8Array, page: CodePage, { code = "" }: TypedRecord): Loads {
  const supplier = {
    recfm: "F",
    lrecl: bytes.length,
    *batches() {
      yield batchOf([bytes]);
    },
  };
  for (const { tape } of plan.inputs) {
    const input = new Input("the typed", [suppliedFile("", supplier, page)], page, () => undefined);
    const [cursor, admission] = [new Cursor(input, tape, [], bytes.length), new Admission(plan, page, "native")];
    if (cursor.advance() && admission.admit(cursor) === Admitted.Yes)
      return { records: bytes, tags: admission.tag, count: 1, loadEnds: [1] };
  }
  throw refusal(`the deck bypasses the records of file code "${code}", so they are never compared`);
}

function tellOfUntypedField({ source, start }: FieldCard, tell: Tell): void {
  const [card, lack, part] =
    source === "fileCode" ? ["CMPLIM card", "file code", "CODE"] : ["CMPFLD card", "such field", `${start + 1}=TEXT`];
  tell({
    id: "MIG002W",
    text: `the ${card} for position ${start + 1} is left out, because a typed record has no ${lack}`,
    hint: `Type each as "NAME|ADDRESS|ZIP|${part}".`,
  });
}
