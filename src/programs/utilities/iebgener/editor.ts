import { isVariable } from "../../../datasets/attributes.js";
import { CodePage, NO_BYTE } from "../../../datasets/code-page.js";
import type { Input } from "../../../datasets/input.js";
import type { Output } from "../../../datasets/output.js";
import { fillBytes } from "../../../portable/bytes.js";
import { copyBytes } from "../../../portable/primitives.js";
import { Batcher } from "../batcher.js";
import { ebcdicPage } from "../byte-tables.js";
import { type Field, lengthWritten } from "./fields.js";

type Move = (from: Uint8Array, start: number, to: Uint8Array, at: number, length: number) => void;

const EBCDIC_ZERO = 0xf0;

export const extentRead = (fields: readonly Field[]): number =>
  Math.max(0, ...fields.map(({ literal, from, length }) => (literal === undefined ? from + length : 0)));

export const extentWritten = (fields: readonly Field[]): number =>
  Math.max(0, ...fields.map((field) => field.to + lengthWritten(field)));

/** Builds the output records of one group from its FIELD operands. */
export class Editor {
  private readonly records: Batcher;
  private readonly moves: { move: Move; literal?: Uint8Array; from: number; to: number; length: number }[];
  /** The input record, with blanks where a field lies past its end. */
  private readonly padded: Uint8Array;
  private readonly built: Uint8Array;
  private readonly blank: number;
  /** Absent when each record keeps its length, as it does from variable to variable. */
  private readonly length?: number;

  constructor(fields: readonly Field[], input: Input, output: Output) {
    const { page } = input;
    const { filedata, recfm } = output.attributes;
    this.records = Batcher.into(output);
    this.blank = page.blank;
    this.padded = new Uint8Array(extentRead(fields));
    // IBM leaves the bytes that no field fills as they were in storage, which is as a rule zeros. Lines get blanks.
    this.built = new Uint8Array(Math.max(output.length, input.length)).fill(filedata === "TEXT" ? page.blank : 0);
    if (!isVariable({ recfm })) this.length = output.length;
    else if (!isVariable(input.attributes)) this.length = extentWritten(fields);
    const conversions = fields.some(({ conversion }) => conversion) ? conversionsIn(page) : undefined;
    this.moves = fields.map(({ conversion, literal, from, to, length }) => ({
      move: conversion && conversions ? conversions[conversion] : copyBytes,
      literal: literal === undefined ? undefined : page.encode(literal),
      from,
      to,
      length,
    }));
  }

  edit(bytes: Uint8Array, start: number, length: number): void {
    const { padded, built, records } = this;
    const isShort = length < padded.length;
    if (isShort) {
      copyBytes(bytes, start, padded, 0, length);
      fillBytes(padded, length, padded.length - length, this.blank);
    }
    for (const { move, literal, from, to, length: size } of this.moves) {
      if (literal) move(literal, 0, built, to, size);
      else if (isShort) move(padded, from, built, to, size);
      else move(bytes, start + from, built, to, size);
    }
    const written = this.length ?? length;
    records.begin();
    copyBytes(built, 0, records.bytes, records.grow(written), written);
  }

  flush(): void {
    this.records.flush();
  }
}

/**
 * As the machine's UNPK and PACK, these move half-bytes and check nothing. Zoned digits outside EBCDIC are what a
 * text transfer makes of them, so +120 is "12{".
 */
function conversionsIn(page: CodePage): Record<"PZ" | "ZP", Move> {
  const ebcdic = page.ebcdic ? page : ebcdicPage();
  const toEbcdic = page.translationTo(ebcdic).map((byte) => (byte === NO_BYTE ? ebcdic.blank : byte));
  const fromEbcdic = ebcdic.translationTo(page).map((byte) => (byte === NO_BYTE ? page.blank : byte));
  const swapped = (byte: number) => ((byte << 4) | (byte >> 4)) & 0xff;
  return {
    PZ(from, start, to, at, length) {
      for (let index = 0; index < length - 1; index++) {
        to[at + 2 * index] = fromEbcdic[EBCDIC_ZERO | (from[start + index] >> 4)];
        to[at + 2 * index + 1] = fromEbcdic[EBCDIC_ZERO | (from[start + index] & 15)];
      }
      to[at + 2 * length - 2] = fromEbcdic[swapped(from[start + length - 1])];
    },
    ZP(from, start, to, at, length) {
      let target = at + (length >> 1);
      to[target--] = swapped(toEbcdic[from[start + length - 1]]);
      for (let low = start + length - 2; low >= start; low -= 2) {
        const high = low > start ? toEbcdic[from[low - 1]] & 15 : 0;
        to[target--] = (high << 4) | (toEbcdic[from[low]] & 15);
      }
    },
  };
}
