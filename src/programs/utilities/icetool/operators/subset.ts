import type { RecordBatch } from "../../../../datasets/records.js";
import type { Operand } from "../../sort/control/operands.js";
import { numberIn, parseWhole } from "../../sort/control/values.js";
import { invalid } from "../../sort/failure.js";
import { type Flow, withFlow } from "../../sort/flow.js";
import { Cursor, forEachRow, packed, type Row, type Stream } from "../../sort/records.js";
import { resultLine } from "../messages.js";
import type { Call, Operator } from "../operator.js";
import { Outlet, outletsOf, writing } from "../outlet.js";

const ENDS = "HEADER FIRST TRAILER LAST";

/** How many records are headers, and how many are trailers. */
function endsOf(call: Call): number[] {
  return ["HEADER FIRST", "TRAILER LAST"].map((names) => {
    const operand = call.oneOf(names);
    return operand?.values ? (call.number(operand.word) ?? 1) : Number(operand !== undefined);
  });
}

function rangeOf(operand: Operand): number[] {
  return parseWhole(operand, (values) => {
    const first = numberIn(values.take("a number"), "RRN");
    const last = values.done ? first : values.takeIf("*") ? Infinity : numberIn(values.take("a number"), "RRN");
    return [Math.min(first, last), Math.max(first, last)];
  });
}

/** The records that `isKept` chooses by their number, and by how many follow them. The others go to `drop`. */
function sifted(
  { shape, batches }: Stream,
  flow: Flow,
  needsCount: boolean,
  isKept: (number: number, after: number) => boolean,
  drop: (row: Row) => void,
): Stream {
  function* rows(): Generator<Row> {
    const store = needsCount ? flow.newStore() : undefined;
    if (store) forEachRow(batches, store.add.bind(store));
    for (const cursor = new Cursor(store ?? batches); cursor.next();) {
      const { row } = cursor;
      if (isKept(row.number, (store?.count ?? Infinity) - row.number)) yield row;
      else drop(row);
    }
  }
  return { shape, batches: packed(rows()) };
}

export const SUBSET: Operator = {
  valued: `TO DISCARD USING ${ENDS}`,
  repeated: "RRN",
  flags: `KEEP REMOVE INPUT OUTPUT ${ENDS}`,
  parse(call) {
    const keeps = call.required("KEEP REMOVE").word === "KEEP";
    const countsInput = call.required("INPUT OUTPUT").word === "INPUT";
    const [headers, trailers] = endsOf(call);
    const ranges = call.all("RRN").map(rangeOf);
    const { outputs, discard } = outletsOf(call);
    if (headers + trailers + ranges.length === 0)
      throw invalid(call.place, "SUBSET needs HEADER, FIRST, RRN, TRAILER or LAST");
    const isKept = (number: number, after: number) =>
      keeps ===
      (number <= headers || after < trailers || ranges.some(([first, last]) => number >= first && number <= last));
    const task = call.task({ keys: [], barred: "OUTREC MERGE" }, outputs);
    return (step) =>
      withFlow(task, step, (flow) => {
        const outlets: Outlet[] = [];
        const sift = (stream: Stream) => {
          const others = (outlets[1] = new Outlet(task, discard, true, stream.shape, flow));
          return sifted(stream, flow, trailers > 0, isKept, others.put.bind(others));
        };
        if (countsInput) flow.sift = sift;
        const { shape, batches } = countsInput ? flow.ordered() : sift(flow.ordered());
        const kept = (outlets[0] = new Outlet(task, discard, false, shape, flow));
        forEachRow(batches, kept.put.bind(kept));
        const [totals] = outlets.map((outlet) => outlet.end());
        return { code: flow.context.code, totals, lines: [resultLine(totals.counts.recordsOut)] };
      });
  },
};

export const DATASORT: Operator = {
  valued: `TO USING ${ENDS}`,
  flags: ENDS,
  parse(call) {
    const [headers, trailers] = endsOf(call);
    if (headers + trailers === 0) throw invalid(call.place, "DATASORT needs HEADER, FIRST, TRAILER or LAST");
    call.required("USING");
    return writing(call.task({ barred: "MERGE INREC OUTREC" }, [call.dd("TO")]), (flow) => {
      const [before, after] = [flow.newStore(), flow.newStore()];
      const isData = (number: number, following: number) => number > headers && following >= trailers;
      flow.sift = (stream) =>
        sifted(stream, flow, trailers > 0, isData, (row) => {
          (row.number <= headers ? before : after).add(row);
        });
      const { shape, batches } = flow.ordered();
      // The headers are known only once the first sorted batch has been asked for.
      function* inPlace(): Generator<RecordBatch> {
        let isFirst = true;
        for (const batch of batches) {
          if (isFirst) yield* before;
          isFirst = false;
          yield batch;
        }
        if (isFirst) yield* before;
        yield* after;
      }
      return { shape, batches: inPlace() };
    });
  },
};
