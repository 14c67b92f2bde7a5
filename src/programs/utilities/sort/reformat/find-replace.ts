import { LONGEST_RECORD } from "../../../../datasets/attributes.js";
import { fillBytes } from "../../../../portable/bytes.js";
import { Keywords } from "../control/keywords.js";
import type { Operand } from "../control/operands.js";
import { valueOf, Values } from "../control/values.js";
import { invalid, unsuitable } from "../failure.js";
import { dataStart, holdsAt, moveBytes, Row } from "../records.js";
import type { Scope } from "../scope.js";
import { type Constant, constantOf } from "../values/constants.js";
import { type Edit, fitter } from "./layout.js";

function pairsIn(keywords: Keywords, operand: Operand): [find: Constant, replacement: Constant][] {
  const next = (values: Values) => constantOf(values.take("a constant"));
  const [finds, replacement] = [keywords.oneOf("IN INOUT"), keywords.oneOf("OUT INOUT")];
  if (!finds || !replacement) throw invalid(operand.place, "FINDREP needs IN and OUT, or INOUT");
  return new Values(finds).each((values) => [
    next(values),
    finds === replacement ? next(values) : constantOf(valueOf(replacement)),
  ]);
}

/** FINDREP. `leastRoom` is the length that IFOUTLEN will give the records. */
export function parseFindReplace(operand: Operand): (scope: Scope, name: string, leastRoom?: number) => Edit {
  const keywords = Keywords.of(operand, { valued: "IN OUT INOUT STARTPOS ENDPOS DO MAXLEN OVERRUN SHIFT" });
  const pairs = pairsIn(keywords, operand);
  if (pairs.some(([find]) => !find.hex && find.text(new Date(0)) === ""))
    throw invalid(operand.place, "FINDREP cannot look for an empty constant");
  const [firstPosition = 1, lastPosition = Infinity, maxLength] = ["STARTPOS", "ENDPOS", "MAXLEN"].map((name) =>
    keywords.number(name, 1, LONGEST_RECORD),
  );
  const most = keywords.number("DO") ?? Infinity;
  const truncates = keywords.choice("OVERRUN", ["ERROR", "TRUNC"]) === "TRUNC";
  const shifts = keywords.choice("SHIFT", ["YES", "NO"]) !== "NO";

  return ({ shape, context }, name, leastRoom = 0) => {
    const { blank } = context.page;
    const [finds, replacements] = [0, 1].map((side) => pairs.map((pair) => context.bytesOf(pair[side])));
    const mayStart = new Uint8Array(256);
    for (const [byte] of finds) mayStart[byte] = 1;
    const room = Math.max(maxLength ?? Math.max(shape.length, leastRoom), dataStart(shape) + 1);
    const [made, whole] = [Row.ofSize(room), fitter(shape, blank)];
    let out = 0;

    function put(bytes: Uint8Array, start: number, length: number): void {
      const kept = Math.max(0, Math.min(length, room - out));
      moveBytes(bytes, start, made.bytes, out, kept);
      out += kept;
      for (let i = kept; i < length && !truncates; i++) {
        if (bytes[start + i] !== blank)
          throw unsuitable(
            operand.place,
            `FINDREP makes ${shape.name} record ${made.number} longer than ${room} bytes`,
            "Give MAXLEN, or OVERRUN=TRUNC.",
          );
      }
    }

    function matchAt(bytes: Uint8Array, at: number, end: number): number {
      for (let index = 0; index < finds.length; index++)
        if (at + finds[index].length <= end && holdsAt(bytes, at, finds[index])) return index;
      return -1;
    }

    function apply(row: Row): Row {
      const { bytes, start, length } = whole(row);
      const end = start + Math.min(length, lastPosition);
      let copied = start;
      out = 0;
      made.number = row.number;
      for (let at = start + Math.max(firstPosition - 1, dataStart(shape)), count = 0; at < end && count < most;) {
        const index = mayStart[bytes[at]] ? matchAt(bytes, at, end) : -1;
        if (index < 0) {
          at++;
          continue;
        }
        put(bytes, copied, at - copied);
        put(replacements[index], 0, replacements[index].length);
        copied = at + (shifts ? finds : replacements)[index].length;
        at = Math.max(copied, at + finds[index].length);
        count++;
      }
      put(bytes, copied, start + length - copied);
      if (!shape.variable) fillBytes(made.bytes, out, room - out, blank);
      return made.finish(shape.variable ? out : room, shape.variable);
    }
    return { shape: { ...shape, name, length: room }, apply };
  };
}
