import { RECORD_WORD } from "../../../../datasets/attributes.js";
import type { RunContext } from "../context.js";
import { invalid } from "../failure.js";
import { dataStart, moveBytes, Row, type Shape } from "../records.js";
import { type Edit, fitter } from "../reformat/layout.js";
import type { Test } from "../select/comparison.js";
import { Sink } from "../sink.js";
import { shifted } from "../spans.js";
import { Report } from "./report.js";
import type { Outfil } from "./statement.js";
import type { TrailerUpdater } from "./trailer-update.js";

/** The outputs of one OUTFIL statement. */
export class OutfilGroup {
  readonly sinks: readonly Sink[];
  private accepted = 0;
  private written = 0;
  private hasEnded = false;
  private readonly test?: Test;
  private readonly edit?: Edit;
  private readonly fit: (row: Row) => Row;
  private readonly report?: Report;
  private readonly updater?: TrailerUpdater;
  private readonly framing?: Edit;
  private readonly lines: Row[] = [];

  constructor(
    readonly outfil: Outfil,
    dds: readonly string[],
    input: Shape,
    private readonly context: RunContext,
  ) {
    const { report, toFixed, fill, place } = outfil;
    this.test = outfil.selection?.(context, input);
    this.updater = outfil.trailerUpdate?.(context, input);
    this.edit = outfil.reformat?.(input, { context, name: dds[0], toFixed, fill: fill && context.bytesOf(fill)[0] });
    const detail = this.edit?.shape ?? input;
    this.fit = fitter(detail, context.page.blank);
    this.report = report && new Report(report, context, input, detail, this.put.bind(this));
    const made = this.report?.shape ?? detail;
    this.framing = framingOf(outfil, made, context);
    const control = report && (report.has("REMOVECC") ? "" : "A");
    this.sinks = dds.map((dd) => new Sink(context, dd, this.framing?.shape ?? made, control));
    const [mayCut, mayPad] = [!this.edit && !report, !this.edit && context.isLengthGuessed];
    const odd = this.sinks.find(({ surplus }) => (surplus < 0 && !mayCut) || (surplus > 0 && !mayPad));
    if (odd && !context.isBoundless) {
      const text = `OUTFIL makes records of ${made.length} bytes, but ${odd.dd} has LRECL ${odd.output.length}`;
      throw invalid(
        place,
        text,
        control === "A"
          ? "A report's records begin with carriage control, unless REMOVECC is given."
          : "BUILD records of that length, or leave LRECL out.",
      );
    }
  }

  /** False if the record is not for this group. */
  offer(row: Row): boolean {
    const { first, last, sample, most, repeats } = this.outfil;
    if (this.updater && !this.hasEnded && this.passesAsItIs(row, this.updater)) return true;
    if (this.hasEnded || row.number < first || row.number > last || this.accepted === most) return false;
    if ((row.number - first) % sample[0] >= sample[1] || (this.test && !this.test(row))) return false;
    this.accepted++;
    for (let repeat = 0; repeat < repeats; repeat++) this.emit(row);
    return true;
  }

  end(): void {
    const { outfil, context } = this;
    this.report?.end();
    for (const sink of this.sinks) sink.flush();
    const code = outfil.emptyCode ?? context.settings.codes.NULLOFL;
    const empty = this.sinks.find(({ written }) => written === 0 || (this.report && this.accepted === 0));
    if (empty && code > 0)
      context.raise(code, `${empty.dd} has no data records, and NULLOFL is RC${code}`, outfil.place);
  }

  /** IFTRAIL's header and trailer. Nothing after the trailer is written. */
  private passesAsItIs(row: Row, { hasHeader, isTrailer, update }: TrailerUpdater): boolean {
    const isHeader = hasHeader && row.number === 1;
    this.hasEnded = !isHeader && isTrailer(row);
    if (isHeader || this.hasEnded) this.put(this.fit(isHeader ? row : update(row)));
    return isHeader || this.hasEnded;
  }

  private emit(row: Row): void {
    const { lines } = this;
    const made = this.edit?.apply(row) ?? row;
    if (lines.length !== 1 + made.more.length) lines.length = 1 + made.more.length;
    for (let index = 0; index < lines.length; index++) lines[index] = index === 0 ? made : made.more[index - 1];
    this.updater?.count(row);
    if (this.report) this.report.add(row, lines);
    else for (let index = 0; index < lines.length; index++) this.put(this.fit(lines[index]));
  }

  private put(made: Row): void {
    const { sinks } = this;
    const { split } = this.outfil;
    const row = this.framing?.apply(made) ?? made;
    if (split) {
      const turn = Math.floor(this.written++ / split.count);
      sinks[split.rotates ? turn % sinks.length : Math.min(turn, sinks.length - 1)].put(row);
    } else for (let index = 0; index < sinks.length; index++) sinks[index].put(row);
  }
}

/** FTOV, VLTRIM and VLTRAIL. The last two mean nothing for fixed output. */
function framingOf({ toVariable, trim, trail, report }: Outfil, from: Shape, context: RunContext): Edit | undefined {
  if (from.variable ? !trim && !trail : !toVariable) return undefined;
  const skipped = dataStart(from);
  const trimmed = trim ? context.bytesOf(trim)[0] : -1;
  const ending = trail ? context.bytesOf(trail) : new Uint8Array(0);
  const fewest = report && !report.has("REMOVECC") ? 2 : 1;
  const length = RECORD_WORD + from.length - skipped + ending.length;
  const made = Row.ofSize(length);
  return {
    shape: { ...from, variable: true, length, binary: shifted(from.binary, RECORD_WORD - skipped) },
    apply(row) {
      const start = row.start + skipped;
      let kept = row.length - skipped;
      while (kept > fewest && row.bytes[start + kept - 1] === trimmed) kept--;
      moveBytes(row.bytes, start, made.bytes, RECORD_WORD, kept);
      moveBytes(ending, 0, made.bytes, RECORD_WORD + kept, ending.length);
      return made.finish(RECORD_WORD + kept + ending.length, true);
    },
  };
}
