import { LONGEST_RECORD } from "../../../../datasets/attributes.js";
import { hexOf } from "../../../../datasets/bytes.js";
import { Code } from "../../../../diagnostics/diagnostic.js";
import { Values } from "../../sort/control/values.js";
import { invalid, unsuitable } from "../../sort/failure.js";
import { withFlow, type Flow } from "../../sort/flow.js";
import { Tally } from "../../sort/outfil/figures.js";
import { forEachRow, Row } from "../../sort/records.js";
import { Scope } from "../../sort/scope.js";
import { packedOrZonedTest } from "../../sort/select/content-tests.js";
import { CONVERSIONS } from "../../sort/values/convert.js";
import { wrapped, type Exact } from "../../sort/values/exact.js";
import { PD, ZD, type TypedField } from "../../sort/values/formats.js";
import { criterionOf } from "../criteria.js";
import { groupsOf } from "../groups.js";
import { numberEditor, parseFormatting, stringOf } from "../listing/formatting.js";
import { FAILED, fifteenDigits, recordCountLine, type Call, type Operator } from "../operator.js";
import { ownLength, ownSink } from "../own-output.js";

export const describeField = ({ position, length, format }: TypedField): string =>
  `(${position},${length},${format.name})`;

export const COUNT: Operator = {
  valued: "USING HIGHER LOWER EQUAL NOTEQUAL SUB ADD WRITE TEXT DIGITS EDCOUNT WIDTH",
  flags: "EMPTY NOTEMPTY RC4 RC8 RC12",
  parse(call) {
    const task = call.task({ keys: [], barred: "OUTFIL" });
    const [test, chosenCode] = [call.oneOf("EMPTY NOTEMPTY HIGHER LOWER EQUAL NOTEQUAL"), call.oneOf("RC4 RC8 RC12")];
    if (chosenCode && !test) throw invalid(chosenCode.place, `${chosenCode.word} needs a test such as EMPTY`);
    call.oneOf("ADD SUB");
    const adjustment = (call.number("ADD", 1, 999) ?? 0) - (call.number("SUB", 1, 999) ?? 0);
    const [criterion, write] = [criterionOf(call), parseCountRecord(call)];
    return (step) =>
      withFlow(task, step, (flow) => {
        let records = 0;
        for (const batch of flow.records().batches) records += batch.count;
        const count = Math.max(0, records + adjustment);
        write?.(count, flow);
        const isMet = criterion?.(count) ?? false;
        const verdict = test ? [`THE COUNT ${isMet ? "MEETS" : "DOES NOT MEET"} THE TEST ${test.word}`] : [];
        const code = isMet ? Number(chosenCode?.word.slice(2) ?? FAILED) : Code.ok;
        if (isMet)
          step.tell({
            id: "SRT005I",
            place: test?.place,
            text: `the count is ${count}, which gives return code ${code}`,
          });
        return { code: Math.max(code, flow.context.code), lines: [recordCountLine(count), ...verdict] };
      });
  },
};

/** WRITE, with its TEXT, DIGITS, EDCOUNT and WIDTH. */
function parseCountRecord(call: Call): ((count: number, flow: Flow) => void) | undefined {
  const stray = call.all("TEXT", "DIGITS", "EDCOUNT", "WIDTH").at(0);
  if (stray && !call.has("WRITE")) throw invalid(stray.place, `${stray.word} needs WRITE`);
  if (!call.has("WRITE")) return undefined;
  call.oneOf("DIGITS EDCOUNT");
  const [dd, text, width] = [call.dd("WRITE"), call.read("TEXT", stringOf), call.number("WIDTH", 1, LONGEST_RECORD)];
  const formatting = call.read("EDCOUNT", (operand) => parseFormatting(new Values(operand)));
  const digits = call.number("DIGITS", 1, 15) ?? formatting?.digits(15) ?? 15;
  return (count, { context }) => {
    if (count >= 10 ** digits) throw unsuitable(call.place, `the count, ${count}, has more than ${digits} digits`);
    const label = context.page.encode(text?.(context.now) ?? "");
    const number = formatting ? numberEditor(formatting, digits, " ", context) : CONVERSIONS.ZD(digits, context.page);
    const needed = label.length + number.length;
    const length = width ?? ownLength(context, dd, needed);
    if (needed > length) throw unsuitable(call.place, `the count record needs ${needed} bytes, and has ${length}`);
    const row = new Row(context.page.encode("", length)).finish(length, false);
    row.bytes.set(label);
    number.write(count, row.bytes, label.length);
    const sink = ownSink(context, dd, length);
    sink.put(row);
    sink.flush();
  };
}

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
  return (value < 0 ? "-" : "+") + String(value).replace("-", "").padStart(digits, "0");
}

export const STATS: Operator = {
  repeated: "ON",
  flags: "LMSG",
  parse(call) {
    const [task, fields] = [call.task(), call.fields(true)];
    const linesOf = ({ minimum, maximum, average, total }: Tally, field: TypedField) => {
      const digits =
        call.has("LMSG") || [minimum, maximum, total].some((value) => signed(value, 0).length > 16) ? 31 : 15;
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
