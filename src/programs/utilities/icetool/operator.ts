import type { Place } from "../../../diagnostics/diagnostic.js";
import type { Step } from "../../program.js";
import { parseControl, type Request } from "../sort/control/control.js";
import type { Deck } from "../sort/control/deck.js";
import { typedField } from "../sort/control/fields.js";
import { Keywords, tellNoEffect, type Vocabulary } from "../sort/control/keywords.js";
import type { Operand } from "../sort/control/operands.js";
import { parseWhole, valueOf, type Values } from "../sort/control/values.js";
import { Failure, invalid } from "../sort/failure.js";
import type { Flow } from "../sort/flow.js";
import type { KeyField } from "../sort/keys/encoders.js";
import { KeyedCursor } from "../sort/keys/keyed-cursor.js";
import { RecordKeys } from "../sort/keys/record-keys.js";
import { checkDds, type Task } from "../sort/plan.js";
import type { Stream } from "../sort/records.js";
import { numericField } from "../sort/reformat/number-items.js";
import type { Totals } from "../sort/report.js";
import { BI, type TypedField } from "../sort/values/formats.js";

export const FAILED = 12;

/** What an operator did. */
export interface Result {
  readonly code: number;
  /** For TOOLMSG. */
  readonly lines: readonly string[];
  /** For DFSMSG. */
  readonly totals?: Totals;
}

export type Work = (step: Step) => Result;

export interface Operator extends Vocabulary {
  readonly parse: (call: Call) => Work;
}

/** One statement of TOOLIN, as its operator reads it. */
export class Call extends Keywords {
  constructor(
    name: string,
    readonly place: Place,
    operands: readonly Operand[],
    { valued = "", flags, repeated, idle = "" }: Vocabulary,
    readonly deck: Deck,
  ) {
    super(name, operands, {
      valued: `FROM VSAMTYPE ${valued}`,
      flags,
      repeated,
      idle: `SERIAL ${idle}`,
      refused: "LOCALE",
    });
    tellNoEffect(this.idle, deck.tell);
  }

  override required(names: string): Operand {
    return super.required(names, this.place);
  }

  /** The DDs that an operand names, which must exist. */
  dds(name: string): string[] {
    const values = this.all(name).flatMap((operand) => operand.values ?? []);
    for (const { word, place } of values) this.deck.require(word, place);
    return values.map(({ word }) => word);
  }

  dd(name: string): string {
    valueOf(this.required(name));
    return this.dds(name)[0];
  }

  /** The fields of ON. */
  fields(areNumbers = false): TypedField[] {
    this.required("ON");
    return this.all("ON").map((operand) => parseWhole(operand, (values) => onField(values, areNumbers)));
  }

  keys(fields: readonly TypedField[] = this.fields()): KeyField[] {
    return fields.map((field) => ({ ...field, descending: false }));
  }

  /** The sort or copy that feeds the operator, with the statements of USING. */
  task(request: Request = { keys: [] }, outputs: readonly string[] = []): Task {
    const using = this.read("USING", valueOf);
    if (using && using.word.length !== 4)
      throw invalid(using.place, "USING takes four characters, to which CNTL is added");
    const dd = using && `${using.word}CNTL`;
    if (dd && !this.deck.context.has(dd))
      throw new Failure({ id: "CRD010E", place: using.place, text: `the step has no ${dd} DD` });
    const control = parseControl(this.deck, {
      ...request,
      dd,
      barred: `${request.barred ?? ""} ${this.has("JKFROM") ? "" : "JOINKEYS"}`,
    });
    const inputs = this.inputs();
    if (inputs.length === 0 && !control.join)
      throw invalid(this.place, "JKFROM needs JOINKEYS statements in the DD of USING");
    const type = this.choice("VSAMTYPE", ["F", "V"]);
    const settings = {
      ...control.settings,
      on: { ...control.settings.on, SZERO: control.settings.on.SZERO && !this.has("UZERO") },
    };
    const task = { control: { ...control, settings, record: type ? { type } : control.record }, inputs, outputs };
    checkDds({ ...task, inputs: [] }, this.deck, false);
    return task;
  }

  /** None for a join. */
  private inputs(): string[] {
    if (this.oneOf("FROM JKFROM")?.word === "JKFROM") return [];
    return this.name === "MERGE" ? this.dds(this.required("FROM").word) : [this.dd("FROM")];
  }
}

/** p,m,f or VLEN. */
export function onField(values: Values, isNumber = false): TypedField {
  const length = values.takeIf("VLEN");
  if (length) return { position: 1, length: 2, format: BI, place: length.place };
  return isNumber ? numericField(values) : typedField(values);
}

/** Steps through records, and says where the fields of ON change. */
export const groupsOf = ({ shape, batches }: Stream, keys: readonly KeyField[], flow: Flow): KeyedCursor =>
  new KeyedCursor(batches, new RecordKeys(keys, shape, flow.context));
