import type { CodePage } from "../../datasets/code-page.js";
import type { Field } from "../../layouts/fields.js";
import { HIGH_HALVES, nonDigits, WORD, zerosOf } from "./digit-words.js";

const isPlainDigits = ({ usage, item }: Field) =>
  usage === "display" && item.picture?.category === "number" && !item.sign;

/** Checks at a glance, four bytes at a time, that some fields hold only digits. */
export class DigitColumns {
  /** The fields that it does check. */
  readonly fields: ReadonlySet<Field>;
  private readonly wordStarts: Int32Array;
  private readonly zeros: number;

  constructor(candidates: readonly Field[], page: CodePage) {
    const runs: Field[][] = [];
    for (const field of candidates.filter(isPlainDigits)) {
      const run = runs.at(-1);
      if (run && endOf(run) === field.start) run.push(field);
      else runs.push([field]);
    }
    const long = runs.filter((run) => endOf(run) - run[0].start >= WORD);
    this.fields = new Set(long.flat());
    // A run's last word may overlap the one before it.
    this.wordStarts = Int32Array.from(
      long.flatMap((run) => {
        const [start, end] = [run[0].start, endOf(run)];
        return Array.from({ length: Math.ceil((end - start) / WORD) }, (_, index) =>
          Math.min(start + WORD * index, end - WORD),
        );
      }),
    );
    this.zeros = zerosOf(page);
  }

  areSound(view: DataView, at: number): boolean {
    const { wordStarts, zeros } = this;
    let seen = 0;
    for (let index = 0; index < wordStarts.length; index++)
      seen |= nonDigits(view.getInt32(at + wordStarts[index], true) ^ zeros);
    return (seen & HIGH_HALVES) === 0;
  }
}

function endOf(run: readonly Field[]): number {
  const { start, length } = run[run.length - 1];
  return start + length;
}
