import { LONGEST_RECORD } from "../../../../datasets/attributes.js";
import type { Place } from "../../../../diagnostics/diagnostic.js";
import { isDescending } from "../control/fields.js";
import { Keywords } from "../control/keywords.js";
import type { Operand } from "../control/operands.js";
import { type Field, numberIn, valueOf, Values } from "../control/values.js";
import { invalid } from "../failure.js";
import type { KeyField } from "../keys/encoders.js";
import { parseSelection, type Selection } from "../select/condition.js";
import { byteConstantOf, type Constant } from "../values/constants.js";
import { CH, formatOf, isFormatWord } from "../values/formats.js";

export interface JoinKeys {
  /** 0 for F1 and 1 for F2. */
  readonly side: number;
  readonly dd: string;
  /** The DD of the statements for this file alone. */
  readonly controlDd: string;
  readonly keys: readonly KeyField[];
  readonly isSorted: boolean;
  readonly checksOrder: boolean;
  readonly selection?: Selection;
  readonly stopAfter?: number;
  readonly type?: "F" | "V";
  readonly place: Place;
}

/** Which records a join keeps. */
export interface Pairing {
  readonly paired: boolean;
  readonly unpaired: readonly boolean[];
}

/** A field of one file, whose length is 0 for the rest of its record, or the "?" that says where the key was found. */
export type JoinedPart = (Field & { readonly side: number }) | "?";

export interface JoinedLayout {
  readonly parts: readonly JoinedPart[];
  readonly fill?: Constant;
}

export function parseJoinKeys(operands: readonly Operand[], place: Place): JoinKeys {
  const keywords = new Keywords("JOINKEYS", operands, {
    valued: "FILE FILES F1 F2 FIELDS INCLUDE OMIT STOPAFT TASKID TYPE",
    flags: "SORTED NOSEQCK",
  });
  const file = keywords.oneOf("FILE FILES F1 F2");
  const fields = keywords.get("FIELDS");
  const test = keywords.oneOf("INCLUDE OMIT");
  if (!file || !fields) throw invalid(place, "JOINKEYS needs FIELDS, and one of FILE, F1 and F2");
  const name = keywords.choice(file.word.startsWith("FILE") ? file.word : "", ["F1", "F2"]);
  const task = keywords.read("TASKID", valueOf)?.word ?? "JN";
  return {
    side: (name ?? file.word) === "F1" ? 0 : 1,
    dd: name ? `SORTJN${name}` : valueOf(file).word,
    controlDd: `${task}${name ?? file.word}CNTL`,
    keys: new Values(fields).each(parseKey),
    isSorted: keywords.has("SORTED"),
    checksOrder: !keywords.has("NOSEQCK"),
    selection: test && parseSelection(test.word, test),
    stopAfter: keywords.number("STOPAFT"),
    type: keywords.choice("TYPE", ["F", "V"]),
    place,
  };
}

/** DFSORT's keys have no format. SyncSort's may. */
function parseKey(values: Values): KeyField {
  const field = values.field();
  values.dropImplied();
  const format = isFormatWord(values.word()) ? formatOf(values.take("a format"), field) : CH;
  return { ...field, format, descending: isDescending(values.take("an order")) };
}

export function parsePairing(operands: readonly Operand[], place: Place): Pairing {
  const keywords = new Keywords("JOIN", operands, { flags: "UNPAIRED F1 F2 ONLY" });
  keywords.required("UNPAIRED", place);
  const named = [keywords.has("F1"), keywords.has("F2")];
  return { paired: !keywords.has("ONLY"), unpaired: named.includes(true) ? named : [true, true] };
}

export function parseJoinedLayout(operands: readonly Operand[], place: Place): JoinedLayout {
  const keywords = new Keywords("REFORMAT", operands, { valued: "FIELDS FILL" });
  const fields = keywords.required("FIELDS", place);
  let side: number | undefined;
  const parts = new Values(fields).each((values): JoinedPart => {
    const file = values.takeIf(/^F[12]:$/);
    if (file) side = Number(file.word[1]) - 1;
    if (values.takeIf("?")) return "?";
    if (side === undefined) throw invalid(fields.place, "the first field needs F1: or F2: before it");
    if (values.isNumber(1)) return { ...values.bytes(), side };
    const rest = values.take("a position");
    return { position: numberIn(rest, "position", 1, LONGEST_RECORD), length: 0, place: rest.place, side };
  });
  return { parts, fill: keywords.read("FILL", (fill) => byteConstantOf(valueOf(fill))) };
}
