import { hexOf } from "../../../../datasets/bytes.js";
import type { CodePage } from "../../../../datasets/code-page.js";
import { binary, PACKED, zoned, type NumberFormat } from "../../../../datasets/numbers.js";
import { Abend } from "../../../../diagnostics/diagnostic.js";
import { allBytesAre } from "../../../../portable/bytes.js";
import { copyBytes, sameBytes } from "../../../../portable/primitives.js";
import type { Post, PostField, WorkPlan } from "../plan.js";
import { recordName } from "../record-numbers.js";
import { Tag } from "../tag.js";

interface Operand extends PostField {
  readonly number: NumberFormat;
  readonly wantedCode: Uint8Array;
}

/** Carries out the POST cards within a group. */
export class Posting {
  private readonly posts: readonly (Post & { readonly target: Operand; readonly source: Operand })[];
  private records: Uint8Array = new Uint8Array(0);
  private tags: Uint8Array = new Uint8Array(0);

  /** `inputNames` are the DD names of IA, IB and IC. */
  constructor(
    private readonly plan: WorkPlan,
    private readonly page: CodePage,
    private readonly inputNames: readonly string[],
  ) {
    const operandOf = (field: PostField): Operand => ({
      ...field,
      number: field.format === "B" ? binary(field.length > 1) : field.format === "P" ? PACKED : zoned(page),
      wantedCode: page.encode(field.code?.value ?? "", field.code?.length),
    });
    this.posts = plan.posts.map((post) => ({
      ...post,
      target: operandOf(post.target),
      source: operandOf(post.source),
    }));
  }

  /** Changes `records`, and returns how often each card acted. The first of each group of `members` is a complement. */
  postAll(members: Int32Array, records: Uint8Array, tags: Uint8Array): number[] {
    const counts = this.posts.map(() => 0);
    [this.records, this.tags] = [records, tags];
    for (let index = 0, first = 0; index < members.length && counts.length > 0; index++) {
      if (members[index] < 0) first = ~members[index];
      else this.post(first, members[index], counts);
    }
    return counts;
  }

  private recordAt(row: number): number {
    const { areaLength, heldLength } = this.plan;
    return row * (areaLength + heldLength) + areaLength;
  }

  private post(first: number, second: number, counts: number[]): void {
    const { records } = this;
    const { blank } = this.page;
    for (const [index, { type, target, source, nullSource }] of this.posts.entries()) {
      if (!this.hasCode(first, target) || !this.hasCode(second, source)) continue;
      const to = this.recordAt(first) + target.start;
      const from = this.recordAt(second) + source.start;
      const { length } = source;
      if (type === "M" && (!allBytesAre(records, to, length, blank) || allBytesAre(records, from, length, blank)))
        continue;

      if (type === "A") this.add(first, target, this.read(first, target) + this.read(second, source));
      else if (type === "O") for (let i = 0; i < length; i++) records[to + i] |= records[from + i];
      else copyBytes(records, from, records, to, length);
      counts[index]++;

      if (nullSource && type === "A") source.number.write(records, from, length, 0n);
      else if (nullSource) records.fill(type === "O" ? 0 : blank, from, from + length);
    }
  }

  private hasCode(row: number, { code, wantedCode }: Operand): boolean {
    return !code || sameBytes(this.tags, row * Tag.Size + Tag.FileCode + code.start, wantedCode, 0, code.length);
  }

  private read(row: number, field: Operand): bigint {
    const { records } = this;
    const start = this.recordAt(row) + field.start;
    const value = field.number.read(records, start, field.length);
    if (value !== undefined) return value;
    const shown =
      field.format === "C"
        ? `"${this.page.decode(records, start, start + field.length)}"`
        : `X'${hexOf(records, start, field.length)}'`;
    throw this.refuse(row, field, `the field that POST adds is ${shown}, which is not a ${field.number.name} number`);
  }

  private add(row: number, field: Operand, sum: bigint): void {
    if (field.number.write(this.records, this.recordAt(row) + field.start, field.length, sum)) return;
    throw this.refuse(
      row,
      field,
      `the sum ${sum.toString()} that POST makes does not fit a ${field.number.name} field of length ${field.length}`,
    );
  }

  private refuse(row: number, { start }: Operand, cause: string): Abend {
    const column = this.recordAt(0) + start + 1;
    return new Abend({
      id: "DAT005E",
      text: `${recordName(this.tags, row, this.inputNames)}, column ${column}: ${cause}`,
    });
  }
}
