import { allBytesAre, fillBytes } from "../../../../portable/bytes.js";
import type { Context } from "../../sort/context.js";
import { type Field, parseWhole } from "../../sort/control/values.js";
import type { KeyedCursor } from "../../sort/keys/keyed-cursor.js";
import { moveBytes, packed, Row, type Shape } from "../../sort/records.js";
import { Scope } from "../../sort/scope.js";
import { type Call, groupsOf, type Operator } from "../operator.js";
import { writing } from "../outlet.js";

export const SPLICE: Operator = {
  valued: "TO USING",
  repeated: "ON WITH",
  flags: "WITHEACH WITHANY WITHALL KEEPNODUPS KEEPBASE VLENMAX VLENOVLY UZERO",
  parse(call) {
    for (const rivals of ["WITHEACH WITHANY WITHALL", "VLENMAX VLENOVLY"]) call.oneOf(rivals);
    call.required("WITH");
    const keys = call.keys();
    const fields = call.all("WITH").map((operand) => parseWhole(operand, (values) => values.bytes()));
    return writing(call.task({ keys, barred: "MERGE" }, [call.dd("TO")]), (flow) => {
      const stream = flow.records();
      const { shape } = stream;
      return { shape, batches: packed(spliced(groupsOf(stream, keys, flow), fields, call, shape, flow.context)) };
    });
  },
};

/** The first record of each key is the base. The fields of WITH are laid over it from the others. */
function* spliced(
  cursor: KeyedCursor,
  fields: readonly Field[],
  call: Call,
  shape: Shape,
  context: Context,
): Generator<Row> {
  const [each, any, all, keepsLone, keepsBase, takesLongest, takesOverlays] = [
    "WITHEACH",
    "WITHANY",
    "WITHALL",
    "KEEPNODUPS",
    "KEEPBASE",
    "VLENMAX",
    "VLENOVLY",
  ].map((flag) => call.has(flag));
  const { blank } = context.page;
  const scope = new Scope(context, shape);
  const spans = fields.map((field) => scope.locate(field));
  const [made, wholeOf] = [Row.ofSize(Math.max(shape.length, scope.reach)), scope.guard(blank)];
  for (cursor.next(); !cursor.ended;) {
    const baseLength = cursor.row.length;
    made.keep(cursor.row);
    fillBytes(made.bytes, baseLength, made.bytes.length - baseLength, blank);
    let overlays = 0;
    for (; cursor.next() && !cursor.startsGroup; overlays++) {
      if (overlays === 0 && keepsBase) yield made;
      const { bytes, start, length: ownLength } = wholeOf(cursor.row);
      for (let index = 0; index < spans.length; index++) {
        const { offset, length } = spans[index];
        const isTaken = each ? index === overlays : !any || !allBytesAre(bytes, start + offset, length, blank);
        if (isTaken) moveBytes(bytes, start + offset, made.bytes, offset, length);
      }
      const longest = Math.max(ownLength, each || any ? made.length : baseLength);
      made.finish(takesLongest ? longest : takesOverlays ? ownLength : baseLength, shape.variable);
      if (all) yield made;
    }
    if (overlays === 0 ? keepsLone : !all) yield made;
  }
}
