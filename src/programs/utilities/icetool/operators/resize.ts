import { LONGEST_RECORD } from "../../../../datasets/attributes.js";
import { fillBytes } from "../../../../portable/bytes.js";
import { numberIn, valueOf } from "../../sort/control/values.js";
import { unsuitable } from "../../sort/failure.js";
import { Cursor, moveBytes, packed, Row, type Stream } from "../../sort/records.js";
import type { Operator } from "../operator.js";
import { writing } from "../outlet.js";

export const RESIZE: Operator = {
  valued: "TO TOLEN USING",
  parse(call) {
    const length = numberIn(valueOf(call.required("TOLEN")), "TOLEN", 1, LONGEST_RECORD);
    const task = call.task({ keys: [], barred: "OUTREC" }, [call.dd("TO")]);
    return writing(task, (flow) => {
      const stream = flow.ordered();
      if (stream.shape.variable) throw unsuitable(call.place, "RESIZE needs fixed records");
      return { shape: { ...stream.shape, length }, batches: packed(resized(stream, length, flow.context.page.blank)) };
    });
  },
};

/** Cuts each record into shorter ones, or joins as many whole records as fit in a longer one. */
function* resized({ shape, batches }: Stream, length: number, blank: number): Generator<Row> {
  const [cursor, made] = [new Cursor(batches), Row.ofSize(length).finish(length, false)];
  const piece = Math.min(length, shape.length);
  let filled = 0;
  while (cursor.next()) {
    for (let offset = 0; offset < shape.length; offset += piece) {
      if (filled === 0) fillBytes(made.bytes, 0, length, blank);
      moveBytes(
        cursor.row.bytes,
        cursor.row.start + offset,
        made.bytes,
        filled,
        Math.min(piece, shape.length - offset),
      );
      filled = filled + 2 * piece > length ? 0 : filled + piece;
      if (filled === 0) yield made;
    }
  }
  if (filled > 0) yield made;
}
