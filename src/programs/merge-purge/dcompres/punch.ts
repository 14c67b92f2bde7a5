import { CARD_WIDTH } from "../../../datasets/attributes.js";
import type { CodePage } from "../../../datasets/code-page.js";
import type { Output } from "../../../datasets/output.js";
import { BATCH_RECORDS, fixedBatch } from "../../../datasets/records.js";
import { writeDigits } from "../../../portable/bytes.js";
import { copyBytes } from "../../../portable/primitives.js";

const SEQUENCE_START = 72;
export const LARGEST_SEQUENCE_NUMBER = 99_999_999;

/** Gathers cards into batches for the output. */
export class Punch {
  private readonly cards: Uint8Array;
  private count = 0;

  constructor(
    private readonly output: Output,
    private readonly page: CodePage,
  ) {
    this.cards = new Uint8Array(BATCH_RECORDS * CARD_WIDTH).fill(page.blank);
  }

  /** Columns 73-80 take the low-order digits of `sequenceNumber`, if there is one. */
  add(bytes: Uint8Array, start: number, length: number, sequenceNumber?: number): void {
    const at = this.count * CARD_WIDTH;
    copyBytes(bytes, start, this.cards, at, length);
    if (sequenceNumber !== undefined) {
      const lowOrder = sequenceNumber % (LARGEST_SEQUENCE_NUMBER + 1);
      writeDigits(this.cards, at + SEQUENCE_START, CARD_WIDTH - SEQUENCE_START, lowOrder, this.page.zero);
    }
    if (++this.count === BATCH_RECORDS) this.flush();
  }

  flush(): void {
    this.output.write(fixedBatch(this.cards, CARD_WIDTH, this.count));
    this.cards.fill(this.page.blank);
    this.count = 0;
  }
}
