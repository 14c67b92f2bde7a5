import { viewOf } from "../../datasets/bytes.js";
import type { RecordBatch } from "../../datasets/records.js";
import { withCommas } from "../../diagnostics/wording.js";
import { typesOf, type Form, type RecordType, type Role } from "../../layouts/layout.js";
import type { LaidOutFile } from "../../layouts/open.js";
import type { Part } from "../../layouts/record-parser.js";
import { Balances } from "./balances.js";
import { factsOf, type Fact } from "./facts.js";
import type { Faults } from "./faults.js";
import { accountsOf, type Account } from "./ledger.js";
import { Numbering } from "./numbering.js";
import { PartReader } from "./part-reader.js";

/** Takes a file's records in order, and keeps all that the report shows. */
export class Tally {
  readonly form: Form;
  readonly accounts: readonly Account[];
  readonly balances: Balances;
  /** Of the first header. */
  facts: readonly Fact[] = [];
  unknownRecords = 0;
  private readonly numbering: Numbering;
  private readers: readonly PartReader[] = [];
  /** The role of the batch's last record. */
  private stage: Role | undefined;
  private hasTrailer = false;
  /** How many records came before the file in hand. */
  private recordsBefore = 0;
  /** The batch's blocks in earlier files. Undefined if some of its blocks cannot be counted. */
  private blocksBefore: number | undefined = 0;

  constructor(
    private file: LaidOutFile,
    private readonly faults: Faults,
  ) {
    this.form = file.form;
    this.accounts = accountsOf(this.form);
    this.balances = new Balances(this.form, this.accounts, faults);
    this.numbering = new Numbering(this.form, file.page, faults);
    this.turnTo(file);
  }

  /** Goes on to the next file of a concatenation. */
  turnTo(file: LaidOutFile): void {
    const { form, faults } = this;
    if (file !== this.file) this.blocksBefore = this.blocks;
    this.file = file;
    this.recordsBefore = faults.record;
    this.readers = this.accounts.map(
      (account) => new PartReader(account, { form, type: account.type, page: file.page, faults }),
    );
    this.numbering.turnTo(file.page);
  }

  take({ bytes, count, starts, lengths }: RecordBatch): void {
    const { faults, readers } = this;
    const { parser } = this.file;
    const view = viewOf(bytes);
    for (let index = 0; index < count; index++) {
      const start = starts[index];
      faults.record++;
      parser.parse(bytes, start, lengths[index]);
      const { type, parts, partCount, fault } = parser;
      if (type && (type.role !== "detail" || this.stage !== "detail")) this.enter(type);
      if (fault !== undefined) this.reportMisshapen(type, fault, partCount);
      if (partCount === 0) continue;
      for (let part = 0; part < partCount; part++) readers[parts[part].typeIndex].read(bytes, view, parts[part], start);
      const last = parts[partCount - 1];
      this.numbering.take(parts[0].typeIndex, bytes, start, last.at + last.shape.length - start);
      if (parts[0].type.role !== "detail") this.note(bytes, parts[0]);
    }
  }

  finish(): void {
    const { record } = this.faults;
    if (record === 0) this.miss("header", "the file is empty");
    if (!this.hasTrailer)
      this.miss("trailer", record === 0 ? "the file is empty" : `the file ends with record ${withCommas(record)}`);
    this.endBatch(record, this.blocks);
  }

  private get blocks(): number | undefined {
    const addsNothing = this.recordsBefore > 0 && this.faults.record === this.recordsBefore;
    const read = addsNothing ? 0 : this.file.blocksRead();
    return read === undefined || this.blocksBefore === undefined ? undefined : this.blocksBefore + read;
  }

  private enter(type: RecordType): void {
    const { faults, stage } = this;
    const { role } = type;
    const beginsFile = faults.record === this.recordsBefore + 1;
    const beginsBatch = role === "header" && (this.form.hasBatches || beginsFile);
    if (stage === undefined) {
      if (role !== "header") this.miss("header", `record ${withCommas(faults.record)} is a ${role}, ${type.name}`);
    } else if (beginsBatch) {
      if (!this.hasTrailer) this.miss("trailer", `another header follows record ${withCommas(faults.record - 1)}`);
      // Blocks are counted as they are read, ahead of the records, so only a file's end has a true count.
      this.endBatch(faults.record - 1, beginsFile ? this.blocksBefore : undefined);
      this.blocksBefore = beginsFile ? 0 : undefined;
    } else if (stage === "trailer") faults.inRecord("TOT002E", type.name, () => `a ${role} follows the trailer`);
    else if (role === "header" && !type.mayRepeat)
      faults.inRecord("TOT002E", type.name, () => "a header is out of place");
    this.stage = role;
    if (role === "trailer") this.hasTrailer = true;
  }

  private endBatch(records: number, blocks: number | undefined): void {
    this.numbering.endBatch();
    this.balances.settle(records, blocks);
    this.hasTrailer = false;
  }

  private miss(role: Role, evidence: string): void {
    if (typesOf(this.form, role).some(({ isOptional }) => !isOptional))
      this.faults.add("TOT002E", () => `the ${role} is missing: ${evidence}`);
  }

  private reportMisshapen(type: RecordType | undefined, fault: string, partCount: number): void {
    this.faults.inRecord(type ? "TOT004E" : "TOT002E", type?.name, () => fault);
    if (partCount > 0) return;
    this.numbering.skipUnreadable();
    if (type) this.accounts[this.form.types.indexOf(type)].count++;
    else this.unknownRecords++;
  }

  private note(bytes: Uint8Array, part: Part): void {
    this.balances.note(part.type, bytes, part.at, this.file.page);
    if (part.type.role === "header" && this.facts.length === 0) this.facts = factsOf(bytes, part, this.file);
  }
}
