import { Abend } from "../../diagnostics/diagnostic.js";
import { Counts, groupIn } from "../group1/coding/counts.js";
import type { RecordWriter } from "../group1/coding/record-writer.js";
import type { Counter } from "../group1/coding/record-pass.js";
import type { RecordTask } from "../group1/coding/record-task.js";
import { Fate, Note, numberNoted, reasonOfNote, type Reason } from "./notes.js";

/** For each reason, the Execution Log names this many records. */
const MOST_NAMED = 100;

const [CONFIRMED, REJECTED, DROPPED] = [Fate.Confirmed, Fate.Rejected, Fate.Dropped].map((fate) => fate.charCodeAt(0));

export class Tally implements Counter<unknown, never> {
  readonly noteWidth = Note.Width;
  readonly all = new Counts(Note.CountryCode);
  /** By a code's two letters as one number, which is 0 where the country is not known. */
  readonly countries = new Map<number, Counts>();
  /** The records that CONFRM passes, whose country is never looked at. */
  readonly flagged = new Counts(Note.CountryCode);
  readonly lists = new Map<number, Counts>();
  /** The places in the input of the first records that failed for each reason. */
  readonly failures = new Map<Reason, number[]>();
  /** Records that belong in a file that no card defines. */
  unwritten = 0;

  constructor(
    private readonly writers: readonly RecordWriter[],
    private readonly hasLists: boolean,
  ) {}

  add(task: RecordTask): void {
    const { notes, lists, marks } = task;
    for (let index = 0, at = 0; index < task.count; index++, at += Note.Width) {
      const fate = notes[at + Note.Record];
      this.all.add(notes, at);
      if (notes[at + Note.IsTooLong]) throw this.tooLong(task, index);
      if (marks[index] === 0 && fate !== DROPPED) this.unwritten++;
      if (fate === DROPPED || fate === REJECTED) continue;
      if (this.hasLists) groupIn(this.lists, lists[index], Note.Reason).add(notes, at);
      const country = (notes[at + Note.CountryCode] << 8) | notes[at + Note.CountryCode + 1];
      (fate === CONFIRMED ? this.flagged : groupIn(this.countries, country, Note.CountryCode)).add(notes, at);
      if (notes[at + Note.Reason]) this.addFailure(notes, at);
    }
  }

  private addFailure(notes: Uint8Array, at: number): void {
    const reason = reasonOfNote(notes[at + Note.Reason]);
    const numbers = this.failures.get(reason) ?? [];
    if (numbers.length < MOST_NAMED) numbers.push(numberNoted(notes, at));
    this.failures.set(reason, numbers);
  }

  private tooLong({ notes, marks, lengths }: RecordTask, index: number): Abend {
    const { file, output } = this.writers[Math.log2(marks[index])];
    const number = numberNoted(notes, index * Note.Width);
    return new Abend({
      id: "DAT003E",
      text: `with its results, ICPMNAM record ${number} is ${lengths[index]} bytes long, but ${file.name} holds ${output.length}`,
      hint: "Give the output a greater record length.",
    });
  }
}
