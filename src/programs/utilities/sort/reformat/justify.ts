import { LONGEST_RECORD } from "../../../../datasets/attributes.js";
import { fillBytes } from "../../../../portable/bytes.js";
import { Keywords } from "../control/keywords.js";
import { type Field, valueOf, type Values } from "../control/values.js";
import { invalid } from "../failure.js";
import { moveBytes } from "../records.js";
import { constantOf } from "../values/constants.js";
import type { ItemPlan } from "./item.js";

const JUSTIFYING = "SHIFT LENGTH PREBLANK LEAD TRAIL";

/** The character of PAIR=APOST or PAIR=QUOTE, or "". */
export const pairIn = (keywords: Keywords): string =>
  ({ APOST: "'", QUOTE: '"', NONE: "" })[keywords.choice("PAIR", ["APOST", "QUOTE"]) ?? "NONE"];

/** JFY=(…) or SQZ=(…), if one comes next. */
export function parseJustify(field: Field, values: Values): ItemPlan | undefined {
  const operand = values.takeIf(/^(JFY|SQZ)$/);
  if (!operand) return undefined;
  const squeezes = operand.word === "SQZ";
  const keywords = Keywords.of(operand, { valued: squeezes ? `${JUSTIFYING} MID PAIR` : JUSTIFYING, flags: "VL" });
  const shift = keywords.choice("SHIFT", ["LEFT", "RIGHT"]);
  if (!shift) throw invalid(operand.place, `${operand.word} needs SHIFT=LEFT or SHIFT=RIGHT`);
  const wanted = keywords.number("LENGTH", 1, LONGEST_RECORD);
  const pair = pairIn(keywords);
  const varies = keywords.has("VL");
  const constants = ["PREBLANK", "LEAD", "MID", "TRAIL"].map((name) =>
    keywords.read(name, (given) => constantOf(valueOf(given))),
  );

  return (scope) => {
    const { context } = scope;
    const { own, offset, length } = scope.locate(field);
    const [preblank, lead, mid, trail] = constants.map((constant) =>
      constant ? context.bytesOf(constant) : new Uint8Array(0),
    );
    const isBlank = new Uint8Array(256);
    for (const byte of [context.page.blank, ...preblank]) isBlank[byte] = 1;
    const gather = squeezes ? squeezer(isBlank, mid, context.page.encode(pair).at(0)) : trimmer(isBlank);
    const text = new Uint8Array(lead.length + length * (1 + mid.length) + trail.length);
    text.set(lead);
    const width = wanted ?? length;
    let kept = 0;
    return {
      length: width,
      written: varies ? () => kept : undefined,
      write(row, to, at) {
        const { bytes, start } = own ?? row;
        const end = gather(bytes, start + offset, start + offset + length, text, lead.length);
        moveBytes(trail, 0, text, end, trail.length);
        const total = end + trail.length;
        kept = Math.min(total, width);
        fillBytes(to, at, width, context.page.blank);
        if (shift === "LEFT" || varies) moveBytes(text, 0, to, at, kept);
        else moveBytes(text, total - kept, to, at + width - kept, kept);
      },
    };
  };
}

/** Copies what is to be kept of a field, and returns where the copy ends. */
type Gather = (from: Uint8Array, start: number, end: number, to: Uint8Array, at: number) => number;

const trimmer =
  (isBlank: Uint8Array): Gather =>
  (from, start, end, to, at) => {
    let first = start;
    let after = end;
    while (first < after && isBlank[from[first]]) first++;
    while (first < after && isBlank[from[after - 1]]) after--;
    moveBytes(from, first, to, at, after - first);
    return at + after - first;
  };

const squeezer =
  (isBlank: Uint8Array, mid: Uint8Array, quote?: number): Gather =>
  (from, start, end, to, at) => {
    let out = at;
    let isQuoted = false;
    let followsGap = false;
    for (let i = start; i < end; i++) {
      if (!isQuoted && isBlank[from[i]]) {
        followsGap = out > at;
        continue;
      }
      if (followsGap) for (const byte of mid) to[out++] = byte;
      followsGap = false;
      if (from[i] === quote) isQuoted = !isQuoted;
      to[out++] = from[i];
    }
    return out;
  };
