import { isControl } from "../../../../datasets/code-page.js";
import type { Span } from "../../../../datasets/records.js";
import type { Field } from "../control/values.js";
import { moveBytes, type Row } from "../records.js";
import type { Scope } from "../scope.js";
import { spansWithin } from "../spans.js";
import type { Constant } from "../values/constants.js";
import type { NumberWriter } from "../values/edit.js";
import type { Exact } from "../values/exact.js";

/** One piece of a record that is being made. */
export interface Item {
  /** The most, if it varies. */
  readonly length: number;
  readonly binary?: readonly Span[];
  readonly write: (row: Row, to: Uint8Array, at: number) => void;
  /** Only for an item whose length varies: that of what it last wrote. */
  readonly written?: () => number;
}

/** An item as it is parsed, before the records and their code page are known. */
export type ItemPlan = (scope: Scope) => Item;

const TAB = 9;

export function bytesItem(bytes: Uint8Array, isBinary = false): Item {
  const { length } = bytes;
  return {
    length,
    binary: isBinary ? [{ start: 0, length }] : [],
    write: (_row, to, at) => {
      moveBytes(bytes, 0, to, at, length);
    },
  };
}

export const constantItem =
  (constant: Constant): ItemPlan =>
  ({ context }) => {
    const isUnprintable = (byte: number) =>
      isControl(context.page.codePoints[byte]) && context.page.codePoints[byte] !== TAB;
    // Hexadecimal that holds a control is taken for a number, which is the same in any code page.
    const isBinary = constant.hex?.some((byte) => isUnprintable(byte) && (context.page.ebcdic || byte < 0x20)) ?? false;
    return bytesItem(context.bytesOf(constant, !isBinary), isBinary);
  };

export const fieldItem =
  (field: Field): ItemPlan =>
  (scope) => {
    const { own, offset, length } = scope.locate(field);
    return {
      length,
      binary: own ? [] : spansWithin(scope.shape.binary, offset, length),
      write(row, to, at) {
        const { bytes, start } = own ?? row;
        moveBytes(bytes, start + offset, to, at, length);
      },
    };
  };

export function numberItem({ length, binary, write }: NumberWriter, read: (row: Row) => Exact): Item {
  return {
    length,
    binary: binary ? [{ start: 0, length }] : [],
    write: (row, to, at) => {
      write(read(row), to, at);
    },
  };
}

/** Says whether a field differs from what it was at the last call. The first time, it does. */
export function changeDetector(scope: Scope, field: Field): (row: Row) => boolean {
  const { own, offset, length } = scope.locate(field);
  const last = new Int16Array(length).fill(-1);
  return (row) => {
    const { bytes, start } = own ?? row;
    let differs = false;
    for (let i = 0; i < length; i++) {
      if (last[i] !== bytes[start + offset + i]) differs = true;
      last[i] = bytes[start + offset + i];
    }
    return differs;
  };
}
