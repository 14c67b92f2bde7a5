import { CARD_WIDTH } from "../../../datasets/attributes.js";
import type { Span } from "../../../datasets/records.js";
import type { Diagnostic, Place } from "../../../diagnostics/diagnostic.js";
import { invalid, unsupported, withoutEffect } from "../ieb/faults.js";
import { itemsOf, nameIn, numberIn, oneOf, type Operand, type Value } from "../ieb/operands.js";
import type { Statement } from "../ieb/statements.js";

export const FUNCTIONS = ["ADD", "REPL", "CHANGE", "REPRO"] as const;

/** Where the sequence number is, and the part of it that NUMBER counts in. */
export interface SequenceField extends Span {
  readonly numeric: Span;
}

/** A function statement: what is to be done to one member or data set. */
export interface Request {
  readonly kind: "function";
  readonly operation: (typeof FUNCTIONS)[number];
  /** Absent when the old master is sequential. */
  readonly oldName?: string;
  /** Absent when the new master is sequential. */
  readonly newName?: string;
  readonly field: SequenceField;
  /** How much of an old record its replacement leaves alone. */
  readonly keptColumns: number;
  readonly inPlace: boolean;
  readonly listsAll: boolean;
  readonly place: Place;
}

/** Sequence numbers are as wide as their field. */
export interface Renumbering {
  readonly kind: "number";
  /** Both are absent when every record is numbered. */
  readonly first?: string;
  readonly last?: string;
  readonly inserts: boolean;
  readonly start: string;
  readonly increment: number;
}

export interface Deletion {
  readonly kind: "delete";
  readonly first: string;
  readonly last: string;
}

const USUAL_COLUMNS = { start: 72, length: 8 };
const EXITS = ["INHDR", "INTLR", "OUTHDR", "OUTTLR", "TOTAL"] as const;
const STATUS = ["LEVEL", "SOURCE", "SSI"] as const;
const LARGEST_NUMBER = 99_999_999;

export function parseFunction(
  statement: Statement,
  operation: Request["operation"],
  hasOldMaster: boolean,
  note: (diagnostic: Diagnostic) => void,
): Request {
  const operands = statement.operands([
    "NAME",
    "LIST",
    "SEQFLD",
    "NEW",
    "MEMBER",
    "COLUMN",
    "UPDATE",
    ...STATUS,
    ...EXITS,
  ]);
  const exit = operands.one(...EXITS);
  if (exit) throw unsupported(exit.place, `the exit ${exit.keyword}`);
  for (const { keyword, place } of operands.all(...STATUS))
    note(withoutEffect(place, keyword, "a folder keeps no system status information"));
  if (!hasOldMaster && operation !== "ADD")
    throw invalid(statement.place, `${operation} needs an old master, and PARM=NEW says that there is none`);
  const forChange = operands.one("COLUMN", "UPDATE");
  if (forChange && operation !== "CHANGE")
    throw invalid(forChange.place, `${forChange.keyword} is an operand of CHANGE only`);

  const [name, list, field, organisation, member, column, update] = (
    ["NAME", "LIST", "SEQFLD", "NEW", "MEMBER", "COLUMN", "UPDATE"] as const
  ).map((keyword) => operands.one(keyword)?.value);
  if (organisation && (!hasOldMaster || update))
    throw invalid(organisation.place, "NEW= needs both an old master and a new one");
  const becomes = organisation && oneOf(organisation, "NEW", ["PO", "PS"]);
  if (member && becomes !== "PO")
    throw invalid(member.place, "MEMBER goes with NEW=PO; a member is otherwise named by NAME");
  const oldName = name && nameIn(name);
  const newName = becomes === "PO" && (member ?? !name) ? nameIn(operands.required("MEMBER").value) : oldName;
  if (list) oneOf(list, "LIST", ["ALL"]);
  if (update) oneOf(update, "UPDATE", ["INPLACE"]);
  return {
    kind: "function",
    operation,
    oldName,
    newName: becomes === "PS" ? undefined : newName,
    field: sequenceFieldIn(field),
    keptColumns: column ? numberIn(column, "COLUMN", 1, CARD_WIDTH) - 1 : 0,
    inPlace: update !== undefined,
    listsAll: list !== undefined,
    place: statement.place,
  };
}

export function parseNumber(statement: Statement, { operation, field, inPlace }: Request): Renumbering {
  const operands = statement.operands(["SEQ1", "SEQ2", "NEW1", "INCR", "INSERT"]);
  const start = sequenceIn(operands.required("NEW1"), field);
  if (!/^\d+$/.test(numericPart(start, field)))
    throw invalid(operands.required("NEW1").place, "NEW1 must be digits, where SEQFLD does not say otherwise");
  const increment = numberIn(operands.required("INCR").value, "INCR", 0, LARGEST_NUMBER);
  const numbering = { kind: "number", start, increment, inserts: false } as const;
  const insert = operands.one("INSERT");
  if (insert) {
    oneOf(insert.value, "INSERT", ["YES"]);
    if (operation !== "CHANGE" || inPlace)
      throw invalid(insert.place, "INSERT needs a CHANGE that is not UPDATE=INPLACE");
    const first = sequenceIn(operands.required("SEQ1"), field);
    if (isAbove(start, first)) return { ...numbering, first, inserts: true };
    throw invalid(operands.required("NEW1").place, "NEW1 must be above SEQ1, the record that the insertion follows");
  }
  const isForAll = operands.one("SEQ1")?.value.word === "ALL" || !operands.one("SEQ1", "SEQ2");
  if (operation !== "CHANGE" || isForAll) return numbering;
  if (inPlace && !operands.one("SEQ2")) return { ...numbering, first: sequenceIn(operands.required("SEQ1"), field) };
  return { ...numbering, ...rangeIn(operands.required("SEQ1"), operands.required("SEQ2"), field) };
}

export function parseDelete(statement: Statement, { operation, field, inPlace }: Request): Deletion {
  if (operation !== "CHANGE" || inPlace)
    throw invalid(statement.place, "DELETE needs a CHANGE that is not UPDATE=INPLACE");
  const operands = statement.operands(["SEQ1", "SEQ2"]);
  const first = operands.required("SEQ1");
  return { kind: "delete", ...rangeIn(first, operands.one("SEQ2") ?? first, field) };
}

export const numericPart = (sequence: string, { start, numeric }: SequenceField): string =>
  sequence.slice(numeric.start - start, numeric.start - start + numeric.length);

/** In the mainframe's order, whatever the code page: digits come after letters. */
export function isAbove(sequence: string, other: string): boolean {
  let at = 0;
  while (at < sequence.length && sequence[at] === other[at]) at++;
  if (at === sequence.length) return false;
  const [isDigit, isOtherDigit] = [/\d/.test(sequence[at]), /\d/.test(other[at])];
  return isDigit === isOtherDigit ? sequence[at] > other[at] : isDigit;
}

function rangeIn(from: Operand, to: Operand, field: SequenceField): { first: string; last: string } {
  const [first, last] = [sequenceIn(from, field), sequenceIn(to, field)];
  if (isAbove(first, last)) throw invalid(to.place, "SEQ2 is below SEQ1");
  return { first, last };
}

function sequenceIn({ keyword, value: { word = "", place } }: Operand, { length }: SequenceField): string {
  if (!/^[A-Z\d@#$]{1,8}$/.test(word))
    throw invalid(place, `${keyword} must be a sequence number of 1 to 8 characters`);
  return word.padStart(length, "0").slice(-length);
}

/** ddl, or (ddl,ddl) where only the second part is numeric: a column of two digits and a length of one. */
function sequenceFieldIn(value: Value | undefined): SequenceField {
  const [whole = USUAL_COLUMNS, numeric = whole, ...more] = (value ? itemsOf(value) : []).map(columnsIn);
  if (more.length > 0 || numeric.start < whole.start || numeric.start + numeric.length > whole.start + whole.length)
    throw invalid(value?.place, "SEQFLD has one field, and perhaps a numeric part that lies within it");
  return { ...whole, numeric };
}

function columnsIn({ word, place }: Value): Span | undefined {
  if (word === "") return undefined;
  const [, column = "0", length = "0"] = /^(\d\d)([1-8])$/.exec(word ?? "") ?? [];
  const columns = { start: Number(column) - 1, length: Number(length) };
  if (columns.start >= 0 && columns.start + columns.length <= CARD_WIDTH) return columns;
  throw invalid(place, "SEQFLD must be a column of two digits and a length from 1 to 8, such as 738, within the card");
}
