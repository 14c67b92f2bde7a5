import { LONGEST_RECORD } from "../../../../datasets/attributes.js";
import { Code } from "../../../../diagnostics/diagnostic.js";
import { Values } from "../../sort/control/values.js";
import { invalid, unsuitable } from "../../sort/failure.js";
import { type Flow, withFlow } from "../../sort/flow.js";
import { Row } from "../../sort/records.js";
import { CONVERSIONS } from "../../sort/values/convert.js";
import { USUAL_DIGITS } from "../../sort/values/exact.js";
import { criterionOf } from "../criteria.js";
import { numberEditor, parseFormatting, stringOf } from "../listing/formatting.js";
import { recordCountLine } from "../messages.js";
import { type Call, FAILED, type Operator } from "../operator.js";
import { ownLength, ownSink } from "../own-output.js";

export const COUNT: Operator = {
  valued: "USING HIGHER LOWER EQUAL NOTEQUAL SUB ADD WRITE TEXT DIGITS EDCOUNT WIDTH",
  flags: "EMPTY NOTEMPTY RC4 RC8 RC12",
  parse(call) {
    const task = call.task({ keys: [], barred: "OUTFIL" });
    const test = call.oneOf("EMPTY NOTEMPTY HIGHER LOWER EQUAL NOTEQUAL");
    const chosenCode = call.oneOf("RC4 RC8 RC12");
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
  const dd = call.dd("WRITE");
  const text = call.read("TEXT", stringOf);
  const width = call.number("WIDTH", 1, LONGEST_RECORD);
  const formatting = call.read("EDCOUNT", (operand) => parseFormatting(new Values(operand)));
  const digits = call.number("DIGITS", 1, USUAL_DIGITS) ?? formatting?.digits(USUAL_DIGITS) ?? USUAL_DIGITS;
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
