import { CARD_WIDTH } from "../datasets/attributes.js";
import type { Columns } from "../diagnostics/diagnostic.js";
import { columnsOf, isRepeat, shifted, spanOf, type Field, type Layout, type Repeat } from "./card-table.js";
import { Refusal } from "./field-types.js";

const SEQUENCE_COLUMN = 73;

/** Eight digits in columns 73-80 number the card, unless its own fields run on into them. */
export function withoutSequenceNumber(items: Layout, text: string): string {
  // A number may start with a name, as JCL00010 does, where no field could be taken for one.
  const form = columnsOf(items).some(([, last]) => last >= SEQUENCE_COLUMN) ? /^\d{8}$/ : /^[\w@#$]{7}\d$/;
  if (!form.test(text.slice(SEQUENCE_COLUMN - 1, CARD_WIDTH))) return text;
  const runsOn = Object.values(items).some((item) =>
    isRepeat(item) ? listRunsOn(item, text) : fieldRunsOn(item, text),
  );
  return runsOn ? text : text.slice(0, SEQUENCE_COLUMN - 1).padEnd(CARD_WIDTH);
}

const isFilled = (text: string, [first, last]: Columns) => text.slice(first - 1, last).trim() !== "";

function fieldRunsOn({ cols: [first, last] }: Field, text: string): boolean {
  const before = SEQUENCE_COLUMN - 1;
  return first <= before && last > before && isFilled(text, [before, before]);
}

/** The digits belong to the entry that reaches them if they could, and the entry before it is filled. */
function listRunsOn({ entry, every, times }: Repeat, text: string): boolean {
  const first = spanOf(columnsOf(entry));
  const reaching = Math.ceil((SEQUENCE_COLUMN - first[1]) / every);
  const cannotBeEntry = Object.values(entry).some(
    (field) => field.cols[0] + reaching * every >= SEQUENCE_COLUMN && isNeverDigit(field),
  );
  return reaching < times && !cannotBeEntry && isFilled(text, shifted(first, (reaching - 1) * every));
}

function isNeverDigit({ cols: [first, last], type }: Field): boolean {
  const refuses = (digit: string) => type.parse(digit, { firstColumn: first, lowerCase: false }) instanceof Refusal;
  return first === last && "0123456789".split("").every(refuses);
}
