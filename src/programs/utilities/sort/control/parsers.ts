import { LONGEST_RECORD } from "../../../../datasets/attributes.js";
import type { Place } from "../../../../diagnostics/diagnostic.js";
import { everyByte } from "../../byte-tables.js";
import type { Altseq } from "../context.js";
import { invalid, refused, type Tell } from "../failure.js";
import {
  type JoinedLayout,
  type JoinKeys,
  type Pairing,
  parseJoinedLayout,
  parseJoinKeys,
  parsePairing,
} from "../join/statements.js";
import type { KeyField } from "../keys/encoders.js";
import { type Outfil, parseOutfil } from "../outfil/statement.js";
import { parseReformat, type Reformat, REFORMATTING } from "../reformat/reformat.js";
import { parseSelection, type Selection } from "../select/condition.js";
import { parseSumFields, type Sum } from "../sum.js";
import { parseKeyFields } from "./fields.js";
import { Keywords, tellNoEffect } from "./keywords.js";
import { type Operand, soleValue } from "./operands.js";
import type { Options, OptionSource } from "./options.js";
import { numberIn, Values } from "./values.js";

/** What the statements say, each taken alone. */
export interface Statements {
  /** No keys for FIELDS=COPY. */
  order?: { readonly keys: readonly KeyField[]; readonly merges: boolean; readonly place: Place };
  selection?: Selection;
  inrec?: Reformat;
  outrec?: Reformat;
  sum?: Sum & { readonly place: Place };
  altseq?: Altseq;
  record?: { readonly type?: "F" | "V"; readonly length?: number };
  pairing?: Pairing;
  joinedLayout?: JoinedLayout;
  readonly joinKeys: JoinKeys[];
  readonly outfils: Outfil[];
}

export interface Parsing {
  readonly operation: string;
  readonly operands: readonly Operand[];
  readonly place: Place;
  readonly into: Statements;
  readonly options: Options;
  /** Where an OPTION statement stands among the others. */
  readonly optionSource: OptionSource;
  readonly tell: Tell;
}

const formatIn = (keywords: Keywords) => keywords.read("FORMAT", (format) => soleValue(format) ?? format);

function order(parsing: Parsing): void {
  const { operation, operands, into, options, tell } = parsing;
  const isOwn = ({ word }: Operand) => word === "FIELDS" || word === "FORMAT";
  options.add(
    operation === "SORT" ? "SORT" : "MERGE",
    operands.filter((operand) => !isOwn(operand)),
    tell,
  );
  const keywords = new Keywords(operation, operands.filter(isOwn), { valued: "FIELDS FORMAT" });
  const [fields, format] = [keywords.required("FIELDS", parsing.place), formatIn(keywords)];
  const copies = soleValue(fields)?.word === "COPY";
  if (copies && format) tell({ id: "CRD013I", place: format.place, text: "FORMAT is not used in a copy" });
  into.order = {
    keys: copies ? [] : parseKeyFields(fields, format),
    merges: operation === "MERGE",
    place: fields.place,
  };
}

function select(parsing: Parsing): void {
  const keywords = new Keywords(parsing.operation, parsing.operands, { valued: "COND FORMAT" });
  parsing.into.selection = parseSelection(
    parsing.operation,
    keywords.required("COND", parsing.place),
    formatIn(keywords),
  );
}

function reformat({ operation, operands, into }: Parsing): void {
  const vocabulary = { ...REFORMATTING, valued: `FIELDS ${REFORMATTING.valued}`, refused: "CONVERT VTOF" };
  into[operation === "INREC" ? "inrec" : "outrec"] = parseReformat(new Keywords(operation, operands, vocabulary));
}

function option({ operands, options, optionSource, tell }: Parsing): void {
  options.add(optionSource, operands, tell);
}

function sum(parsing: Parsing): void {
  const keywords = new Keywords("SUM", parsing.operands, { valued: "FIELDS FORMAT", flags: "XSUM" });
  const fields = parseSumFields(keywords.required("FIELDS", parsing.place), formatIn(keywords));
  parsing.into.sum = { fields, keepsDropped: keywords.has("XSUM"), place: parsing.place };
}

function altseq(parsing: Parsing): void {
  const code = new Keywords("ALTSEQ", parsing.operands, { valued: "CODE" }).required("CODE", parsing.place);
  const table = everyByte();
  for (const { word, place } of code.values ?? []) {
    if (!/^[\dA-F]{4}$/.test(word)) throw invalid(place, `"${word}" is not two bytes in hexadecimal`);
    table[parseInt(word.slice(0, 2), 16)] = parseInt(word.slice(2), 16);
  }
  parsing.into.altseq = { table, place: code.place };
}

/** Of the lengths, only the input's counts: the others describe what exits do, or help to size the work space. */
function record({ operands, into, tell }: Parsing): void {
  const keywords = new Keywords("RECORD", operands, { valued: "TYPE LENGTH", refused: "DELBLANK" });
  const type = keywords.choice("TYPE", ["F", "V", "FB", "VB"]);
  const lengths = keywords.read("LENGTH", (operand) => new Values(operand).rest()) ?? [];
  const [length, ...others] = lengths.map((value) =>
    value.word === "" ? undefined : numberIn(value, "LENGTH", 1, LONGEST_RECORD),
  );
  if (others.some(Boolean))
    tell({
      id: "CRD013I",
      place: lengths[1].place,
      text: "the lengths after the first have no effect off the mainframe",
    });
  into.record = { type: type && (type.startsWith("V") ? "V" : "F"), length };
}

const idle =
  (vocabulary: { idle: string; refused: string }) =>
  ({ operation, operands, tell }: Parsing) => {
    tellNoEffect(new Keywords(operation, operands, vocabulary).idle, tell);
  };

function debug(parsing: Parsing): void {
  const isAbend = ({ word }: Operand) => word === "ABEND" || word === "NOABEND";
  option({ ...parsing, operands: parsing.operands.filter(isAbend) });
  const others = parsing.operands.filter((operand) => !isAbend(operand));
  idle({
    idle: "ABSTP NOABSTP BSAM CFW NOCFW EQUCOUNT ESTAE NOESTAE NOASSIST DUMP NODUMP",
    refused: "CTR1 CTR2 CTR3 CTR4 EFSDPAFT EFSDPBFR",
  })({ ...parsing, operands: others });
}

const refuse =
  (why: string) =>
  ({ operation, place }: Parsing) => {
    throw refused(place, operation, why);
  };

export const PARSERS: Record<string, (parsing: Parsing) => void> = {
  SORT: order,
  MERGE: order,
  OPTION: option,
  PARM: option,
  INCLUDE: select,
  OMIT: select,
  INREC: reformat,
  OUTREC: reformat,
  SUM: sum,
  ALTSEQ: altseq,
  RECORD: record,
  OUTFIL: ({ operands, place, into, tell }) => into.outfils.push(parseOutfil(operands, place, tell)),
  JOINKEYS: ({ operands, place, into }) => into.joinKeys.push(parseJoinKeys(operands, place)),
  JOIN: ({ operands, place, into }) => (into.pairing = parsePairing(operands, place)),
  REFORMAT: ({ operands, place, into }) => (into.joinedLayout = parseJoinedLayout(operands, place)),
  INPFIL: idle({
    idle: "BLKSIZE BUFLIM BUFOFF BYPASS CLOSE OPEN VOLUME NOCHAIN PRESEQ SPAN TOL VSAM",
    refused: "EXIT DATA ENDREC SKIPBYTE",
  }),
  DEBUG: debug,
  MODS: refuse("cardrun does not call a sort's exits"),
  DUPKEYS: refuse("use SUM, or ICETOOL's SELECT"),
};
