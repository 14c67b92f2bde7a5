import { hexOf } from "../../../../datasets/bytes.js";
import { Code } from "../../../../diagnostics/diagnostic.js";
import { invalid } from "../../sort/failure.js";
import { type Flow, withFlow } from "../../sort/flow.js";
import { forEachRow } from "../../sort/records.js";
import { Scope } from "../../sort/scope.js";
import { packedOrZonedTest } from "../../sort/select/content-tests.js";
import { type Exact, magnitudeOf, MOST_DIGITS, USUAL_DIGITS, wrapped } from "../../sort/values/exact.js";
import { PD, type TypedField, ZD } from "../../sort/values/formats.js";
import { Tally } from "../../sort/values/tally.js";
import { criterionOf } from "../criteria.js";
import { fifteenDigits, recordCountLine } from "../messages.js";
import { FAILED, groupsOf, type Operator } from "../operator.js";

const describeField = ({ position, length, format }: TypedField): string => `(${position},${length},${format.name})`;

/** Gives `use` the value of each field in each record. */
function readValues(flow: Flow, fields: readonly TypedField[], use: (value: Exact, field: number) => void): void {
  const { shape, batches } = flow.records();
  const scope = new Scope(flow.context, shape);
  const [readers, whole] = [fields.map((field) => scope.quantity(field).read), scope.guard()];
  forEachRow(batches, (row) => {
    for (let index = 0; index < readers.length; index++) use(readers[index](whole(row)), index);
  });
}

function signed(value: Exact, digits: number): string {
  return (value < 0 ? "-" : "+") + magnitudeOf(value).padStart(digits, "0");
}

export const STATS: Operator = {
  repeated: "ON",
  flags: "LMSG",
  parse(call) {
    const [task, fields] = [call.task(), call.fields(true)];
    const linesOf = ({ minimum, maximum, average, total }: Tally, field: TypedField) => {
      const isLong = [minimum, maximum, total].some((value) => magnitudeOf(value).length > USUAL_DIGITS);
      const digits = isLong || call.has("LMSG") ? MOST_DIGITS : USUAL_DIGITS;
      const summed = (value: Exact) => (wrapped(total) === total ? signed(value, digits) : "*".repeat(digits + 1));
      return [
        `ICE607I 0 STATISTICS FOR ${describeField(field).padEnd(14)}:`,
        `ICE608I 0   MINIMUM:  ${signed(minimum, digits)}, MAXIMUM:  ${signed(maximum, digits)}`,
        `ICE609I 0   AVERAGE:  ${summed(average)}, TOTAL  :  ${summed(total)}`,
      ];
    };
    return (step) =>
      withFlow(task, step, (flow) => {
        const tallies = fields.map(() => new Tally());
        readValues(flow, fields, (value, index) => {
          tallies[index].add(value);
        });
        return {
          code: Code.ok,
          lines: [recordCountLine(flow.accepted), ...fields.flatMap((field, index) => linesOf(tallies[index], field))],
        };
      });
  },
};

export const RANGE: Operator = {
  valued: "ON HIGHER LOWER EQUAL NOTEQUAL",
  parse(call) {
    const [task, fields, criterion] = [call.task(), call.fields(true), criterionOf(call)];
    for (const bound of ["HIGHER", "LOWER"]) call.oneOf(`${bound} EQUAL NOTEQUAL`);
    if (!criterion) throw invalid(call.place, "RANGE needs HIGHER, LOWER, EQUAL or NOTEQUAL");
    return (step) =>
      withFlow(task, step, (flow) => {
        let inRange = 0;
        readValues(flow, fields, (value) => (inRange += Number(criterion(value))));
        const line = `ICE631I 0 NUMBER OF VALUES IN RANGE FOR ${describeField(fields[0])}:  ${fifteenDigits(inRange)}`;
        return { code: Code.ok, lines: [recordCountLine(flow.accepted), line] };
      });
  },
};

export const UNIQUE: Operator = {
  valued: "ON",
  flags: "UZERO",
  parse(call) {
    const keys = call.keys();
    const task = call.task({ keys });
    return (step) =>
      withFlow(task, step, (flow) => {
        let count = 0;
        for (const cursor = groupsOf(flow.ordered(undefined, false), keys, flow); cursor.next();)
          count += Number(cursor.startsGroup);
        const line = `ICE610I 0 NUMBER OF UNIQUE VALUES FOR ${describeField(keys[0])}:  ${fifteenDigits(count)}`;
        return { code: Code.ok, lines: [recordCountLine(flow.accepted), line] };
      });
  },
};

export const VERIFY: Operator = {
  valued: "LIMIT",
  repeated: "ON",
  flags: "NOSIGN",
  parse(call) {
    const [task, fields, limit] = [call.task(), call.fields(true), call.number("LIMIT") ?? 200];
    const odd = fields.find(({ format }) => format !== PD && format !== ZD);
    if (odd) throw invalid(odd.place, "VERIFY checks PD and ZD fields");
    return (step) =>
      withFlow(task, step, (flow) => {
        const { shape, batches } = flow.records();
        const scope = new Scope(flow.context, shape);
        const tests = fields.map((field) => packedOrZonedTest(field, !call.has("NOSIGN"))(scope));
        const [whole, faults] = [scope.guard(), [] as string[]];
        forEachRow(batches, (row) => {
          fields.forEach((field, index) => {
            if (faults.length >= limit || tests[index](whole(row))) return;
            const hex = hexOf(row.bytes, row.start + field.position - 1, field.length);
            faults.push(
              `ICE618A 0 INVALID ${describeField(field)} VALUE - RECORD:  ${fifteenDigits(row.number)}, HEX VALUE:  ${hex}`,
            );
          });
        });
        if (faults.length > 0)
          step.tell({ id: "SRT004E", place: call.place, text: "VERIFY found invalid values, which TOOLMSG lists" });
        return { code: faults.length > 0 ? FAILED : Code.ok, lines: [...faults, recordCountLine(flow.accepted)] };
      });
  },
};
