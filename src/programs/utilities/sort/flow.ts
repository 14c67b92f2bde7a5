import { isVariable, type StatedAttributes } from "../../../datasets/attributes.js";
import type { Input } from "../../../datasets/input.js";
import type { RecordBatch } from "../../../datasets/records.js";
import type { Step } from "../../program.js";
import { RunContext } from "./context.js";
import type { Control, Join } from "./control/control.js";
import { Sorter } from "./engine/sorter.js";
import { unsuitable } from "./failure.js";
import { Intake } from "./intake.js";
import { keepingWhole, reformatting } from "./join/joined-record.js";
import { joinedRows } from "./join/pairs.js";
import { KeyedCursor } from "./keys/keyed-cursor.js";
import { checkedAgainstEbcdic } from "./keys/mainframe-order.js";
import { RecordKeys } from "./keys/record-keys.js";
import { merged } from "./merge.js";
import type { Task } from "./plan.js";
import { forEachRow, mapped, packed, type Shape, type Stream } from "./records.js";
import type { Reformat } from "./reformat/reformat.js";
import type { Selection } from "./select/condition.js";
import { Sink } from "./sink.js";
import { streamOf } from "./source.js";
import { Store } from "./store.js";
import { Summer } from "./sum.js";
import { BI, isBinary } from "./values/formats.js";

/** Opens a task's inputs for `work`, and removes its work files afterwards. */
export function withFlow<Result>(task: Task, step: Step, work: (flow: Flow) => Result): Result {
  const { control, inputs, outputs } = task;
  const files = control.join?.files ?? inputs.map((dd) => ({ dd, control }));
  const opened = step.read(
    files.map(({ dd, control: { record } }) => ({
      dd,
      card: step.dds.clusterOf(dd) ? undefined : attributesIn(record),
    })),
  );
  const toVariable = outputs.some((dd) => isVariable(step.dds.attributesOf(dd))) && control.outfils.length === 0;
  const flow = new Flow(control, opened, step, toVariable);
  try {
    return work(flow);
  } finally {
    flow.close();
  }
}

/** For work that is only a part of the step. */
export const withoutProgress = (step: Step): Step => ({
  ...step,
  operator: { ...step.operator, progress: () => undefined },
});

const attributesIn = ({ type, length }: Control["record"] = {}): StatedAttributes => ({
  recfm: type && `${type}B`,
  lrecl: length,
});

/** The records of one task on their way from its inputs, through INCLUDE, INREC, the sort, SUM and OUTREC. */
export class Flow {
  readonly context: RunContext;
  readonly intakes: Intake[] = [];
  readonly sorters: Sorter[] = [];
  /** SyncSort's SORTXSUM. */
  dropped?: Sink;
  /** Lets ICETOOL take records out before any statement sees them. */
  sift = (stream: Stream): Stream => stream;
  private readonly stores: Store[] = [];
  /** Of all the inputs, in bytes. */
  private readonly size: number;

  constructor(
    private readonly control: Control,
    private readonly inputs: readonly Input[],
    private readonly step: Step,
    /** A cluster's records are taken as fixed, unless RECORD says otherwise or they go to a variable output. */
    private readonly clustersAreVariable = false,
  ) {
    this.context = new RunContext(step, inputs, control);
    this.size = inputs.reduce((total, input) => total + input.size, 0);
  }

  /** The records that INCLUDE or OMIT has let through to a sort or a copy. */
  get accepted(): number {
    return this.intakes[0].accepted;
  }

  /** From 0 to 1, once so many records are out. Reading is the first half of a sort. */
  progress(recordsOut: number): number {
    const bytesRead = this.inputs.reduce((total, input) => total + input.bytesRead, 0);
    const read = Math.min(1, bytesRead / Math.max(1, this.size));
    const isSort = this.control.keys.length > 0 && !this.control.merges;
    return isSort ? (read + Math.min(1, recordsOut / Math.max(1, this.accepted))) / 2 : read;
  }

  /** Nothing is read until the batches are, except the files of a join. */
  records(): Stream {
    return this.reformatted(this.ordered(), this.control.outrec, "OUTREC");
  }

  /** The records before OUTREC. JOINKEYS has a `selection` of its own. */
  ordered(selection?: Selection, warnsOfOrder = true): Stream {
    const { control, inputs } = this;
    if (control.merges) return this.summed(this.merged());
    const source = control.join ? this.joined(control.join) : this.streamOf(inputs);
    const taken = this.reformatted(this.selected(this.sift(source), selection), control.inrec, "INREC");
    return control.keys.length > 0 ? this.summed(this.sorted(taken, warnsOfOrder)) : taken;
  }

  /** It is emptied when the flow is closed. */
  newStore(): Store {
    const store = new Store(() => this.step.scratchFolder());
    this.stores.push(store);
    return store;
  }

  close(): void {
    for (const store of this.stores) store.clear();
  }

  reformatted(stream: Stream, reformat: Reformat | undefined, name: string): Stream {
    const edit = reformat?.(stream.shape, { context: this.context, name });
    return edit ? { shape: edit.shape, batches: mapped(stream.batches, edit.apply) } : stream;
  }

  private streamOf(inputs: readonly Input[]): Stream {
    const type = this.control.record?.type;
    if (!this.step.dds.clusterOf(inputs[0].dd)) return streamOf(inputs);
    return streamOf(inputs, type ? type === "V" : this.clustersAreVariable);
  }

  private selected({ shape, batches }: Stream, extra?: Selection): Stream {
    const { selection, settings, merges } = this.control;
    const tests = [extra, selection].flatMap((select) => select?.(this.context, shape) ?? []);
    const intake = merges ? new Intake(0, Infinity, tests) : new Intake(settings.skip, settings.stopAfter, tests);
    this.intakes.push(intake);
    return { shape, batches: intake.take(batches) };
  }

  /** The keys and the summed fields tell which bytes a change of code page must leave alone. */
  private withKnownBinary(shape: Shape): Shape {
    const { keys, sum } = this.control;
    const summed = (sum?.fields ?? []).filter(({ format }) => isBinary(format) || format === BI);
    const fields = [...(this.context.isText ? [] : keys.filter(({ format }) => isBinary(format))), ...summed];
    return {
      ...shape,
      binary: [...shape.binary, ...fields.map(({ position, length }) => ({ start: position - 1, length }))],
    };
  }

  private sorted({ shape, batches }: Stream, warnsOfOrder: boolean): Stream {
    const { control, context, step, size, sorters } = this;
    const keys = new RecordKeys(control.keys, shape, context);
    const keepsAll = !control.selection && !control.join;
    const progress = this.progress.bind(this);
    function* sort(): Generator<RecordBatch> {
      const sorter = new Sorter(keys, shape.length, control.settings.memory, () => step.scratchFolder());
      sorters.push(sorter);
      if (step.settings.threads > 1 && keepsAll)
        sorter.expect(Math.min(size, control.settings.stopAfter * shape.length));
      let number = 1;
      for (const batch of batches) {
        sorter.add(batch, number);
        number += batch.count;
        step.operator.progress(progress(0));
      }
      yield* warnsOfOrder && context.orderMayDiffer ? checkedAgainstEbcdic(sorter.sorted(), keys) : sorter.sorted();
    }
    return { shape: this.withKnownBinary(shape), batches: sort() };
  }

  private merged(): Stream {
    const { control, context, inputs } = this;
    // An empty input says nothing of the records' format.
    const filled = inputs.filter(({ isEmpty }) => !isEmpty);
    const telling = filled.length > 0 ? filled : inputs.slice(0, 1);
    const { shape: common } = this.streamOf(telling);
    const edit = control.inrec?.(common, { context, name: "INREC" });
    const shape = edit?.shape ?? common;
    const cursors = telling.map((input) => {
      const own = this.streamOf([input]).shape;
      if (own.variable !== common.variable || (!own.variable && own.length !== common.length && !context.isText))
        throw unsuitable(undefined, `${input.dd} differs from the other inputs in its record format or length`);
      const { batches } = this.selected(streamOf([input], common.variable, telling));
      const keys = new RecordKeys(control.keys, { ...shape, name: input.dd }, context);
      return new KeyedCursor(edit ? mapped(batches, edit.apply) : batches, keys, true);
    });
    return { shape: this.withKnownBinary(shape), batches: packed(merged(cursors)) };
  }

  private summed(stream: Stream): Stream {
    const { context } = this;
    const { sum, keys } = this.control;
    if (!sum) return stream;
    const { shape, batches } = stream;
    const dropped = (this.dropped = sum.keepsDropped ? new Sink(context, "SORTXSUM", shape) : undefined);
    const summer = new Summer(sum, new RecordKeys(keys, shape, context), context, dropped?.put.bind(dropped));
    return { shape, batches: summer.sum(batches) };
  }

  /** Each file that needs sorting is sorted to a work file in turn, so that one sort's memory serves them all. */
  private joined({ files, pairing, layout }: Join): Stream {
    const warnsOfOrder = this.control.keys.length === 0;
    const quiet = withoutProgress(this.step);
    const sides = files.map((file, side) => {
      const flow = new Flow(file.control, [this.inputs[side]], quiet);
      const { shape, batches } = flow.ordered(file.selection, warnsOfOrder);
      const store = file.isSorted ? undefined : this.newStore();
      if (store) forEachRow(batches, store.add.bind(store));
      this.sorters.push(...flow.sorters);
      this.context.code = Math.max(this.context.code, flow.context.code);
      const keys = new RecordKeys(file.keys, shape, flow.context, true);
      return { shape, cursor: new KeyedCursor(store ?? batches, keys, file.checksOrder) };
    });
    const shapes = sides.map(({ shape }) => shape);
    const joiner = layout ? reformatting(layout, shapes, this.context) : keepingWhole(pairing, shapes);
    const rows = joinedRows(
      sides.map(({ cursor }) => cursor),
      pairing,
      joiner,
      this.newStore(),
    );
    return { shape: joiner.shape, batches: packed(rows) };
  }
}
