import { withFlow } from "../../sort/flow.js";
import { forEachRow } from "../../sort/records.js";
import { criterionOf } from "../criteria.js";
import { recordCountLine, resultLine } from "../messages.js";
import { type Call, groupsOf, type Operator } from "../operator.js";
import { Outlet, outletsOf } from "../outlet.js";

/** Whether a record is chosen, by its number among the `count` that have its key. */
type Choice = (number: number, count: number) => boolean;

function parseChoice(call: Call): Choice {
  const { word, values } = call.required("ALLDUPS NODUPS HIGHER LOWER EQUAL FIRST LAST FIRSTDUP LASTDUP");
  const criterion = criterionOf(call);
  if (criterion) return (_, count) => criterion(count);
  const [first, least] = [values ? (call.number(word) ?? 1) : 1, word.endsWith("DUP") ? 2 : 1];
  return (number, count) => count >= least && (word.startsWith("FIRST") ? number <= first : number === count);
}

export const SELECT: Operator = {
  valued: "TO DISCARD USING HIGHER LOWER EQUAL FIRST FIRSTDUP",
  repeated: "ON",
  flags: "ALLDUPS NODUPS FIRST LAST FIRSTDUP LASTDUP UZERO",
  parse(call) {
    const keys = call.keys();
    const isChosen = parseChoice(call);
    const { outputs, discard } = outletsOf(call);
    const task = call.task({ keys, barred: "MERGE" }, outputs);
    return (step) =>
      withFlow(task, step, (flow) => {
        const stream = flow.records();
        const [chosen, others] = [false, true].map(
          (isDiscard) => new Outlet(task, discard, isDiscard, stream.shape, flow),
        );
        const [cursor, group] = [groupsOf(stream, keys, flow), flow.newStore()];
        for (cursor.next(); !cursor.ended;) {
          group.clear();
          do group.add(cursor.row);
          while (cursor.next() && !cursor.startsGroup);
          forEachRow(group, (row) => {
            (isChosen(row.number, group.count) ? chosen : others).put(row);
          });
        }
        const totals = chosen.end();
        others.end();
        return {
          code: flow.context.code,
          totals,
          lines: [recordCountLine(cursor.row.number), resultLine(totals.counts.recordsOut)],
        };
      });
  },
};
