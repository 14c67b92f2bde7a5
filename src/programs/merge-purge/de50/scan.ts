import type { Input } from "../../../datasets/input.js";
import { printable } from "../../../diagnostics/render.js";
import { copyBytes } from "../../../portable/primitives.js";
import type { Lexicon } from "../../../words/lexicon.js";
import type { CheckpointSchedule } from "../../group1/checkpoints.js";
import { furthest, type PlacedField } from "../../group1/field-bounds.js";
import { SequenceCheck } from "../../group1/sequence-check.js";
import type { Step } from "../../program.js";
import { CodeFilter } from "../code-filter.js";
import { RecordReader, WHOLE_FILE } from "../record-reader.js";
import { checkFirstRecord } from "./first-record.js";
import { Group } from "./group.js";
import { Fate, note, savedLedger, type Ledger, type Oddity, type SavedLedger } from "./ledger.js";
import { indexOfCodes, type List } from "./lists.js";
import type { MultiBuyerFile } from "./multi-buyer-file.js";
import type { Plan } from "./plan.js";

/** The selection indicators, in the order of Fate. */
const INDICATORS = "091MS";

export interface ScanSetup {
  readonly plan: Plan;
  readonly lists: readonly List[];
  readonly ledger: Ledger;
  readonly input: Input;
  readonly multiBuyers?: MultiBuyerFile;
  readonly schedule: CheckpointSchedule<SavedLedger>;
}

/** Reads file ID into the ledger. */
export class Scan {
  private readonly reader: RecordReader;
  /** The record in hand is `bytes` from `start`, and can be read as far as the cards need. */
  private bytes: Uint8Array;
  private start = 0;
  private readonly padded: Uint8Array;
  private readonly group: Group;
  private readonly codes: Lexicon<number>;
  private readonly filter: CodeFilter;
  private readonly fates = new Uint8Array(256).fill(Fate.Unstated);
  private readonly sequence?: SequenceCheck;

  constructor(
    private readonly setup: ScanSetup,
    step: Step,
  ) {
    const { plan, lists, ledger, input } = setup;
    this.reader = new RecordReader(input, { ...WHOLE_FILE, skip: ledger.totals.read }, step.operator);
    this.bytes = this.padded = new Uint8Array(furthest(plan.fields));
    this.group = new Group(lists, ledger, plan.selection !== undefined);
    this.codes = indexOfCodes(lists, plan.code.length, input.page, step);
    this.filter = new CodeFilter(plan.codeSelection, plan.code, input.page);
    input.page.encode(INDICATORS).forEach((byte, fate) => (this.fates[byte] = fate));
    if (plan.key.length > 0)
      this.sequence = new SequenceCheck(plan.key, plan.onSequenceError, ledger.sequence, input, step);
  }

  async readAll(): Promise<void> {
    const { input, ledger, multiBuyers } = this.setup;
    while (!ledger.isClosed && this.readToSequenceError()) await this.treatSequenceError();
    this.closeGroup();
    multiBuyers?.flush();
    input.recordsRead = ledger.totals.read;
    this.sequence?.tellOfUnshownErrors();
  }

  /** False if the input ends first. */
  private readToSequenceError(): boolean {
    const { plan, ledger, input, schedule } = this.setup;
    const { zero, blank } = input.page;
    while (this.advance()) {
      const mark = this.bytes[this.start + plan.groupMark.start];
      // Even a record that is then bypassed ends the group before it.
      if (mark === zero) {
        this.closeGroup();
        schedule.reach(ledger.totals.read, this.stateBetweenGroups);
      }
      const number = ++ledger.totals.read;
      if (mark !== zero && (mark !== blank || number === 1)) this.noteField(ledger.oddities.control, plan.groupMark);
      if (this.sequence && !this.sequence.passes(this.bytes, this.start, number)) return true;
      this.use();
    }
    return false;
  }

  private readonly stateBetweenGroups = (): SavedLedger => {
    this.setup.multiBuyers?.flush();
    return savedLedger(this.setup.ledger);
  };

  private advance(): boolean {
    const { reader, padded } = this;
    if (!reader.advance()) return false;
    if (reader.number === 1) checkFirstRecord(reader, this.setup.plan);
    const isShort = reader.length < padded.length;
    if (isShort) copyBytes(reader.bytes, reader.start, padded, 0, reader.length);
    this.bytes = isShort ? padded.fill(reader.input.page.blank, reader.length) : reader.bytes;
    this.start = isShort ? 0 : reader.start;
    return true;
  }

  private async treatSequenceError(): Promise<void> {
    const { ledger } = this.setup;
    const treatment = await this.sequence?.treat(ledger.totals.read);
    if (treatment === "B" || treatment === "E") ledger.totals.bypassedOutOfSequence++;
    else this.use();
    ledger.isClosed = treatment === "E";
  }

  private use(): void {
    const { bytes, start } = this;
    const { plan, lists, ledger, multiBuyers } = this.setup;
    const list = this.codes.find(bytes, start + plan.code.start, plan.code.length);
    const { isUnknown, isSelected, stated } = lists[list];
    if (!(isUnknown ? this.filter.takes(this.reader) : isSelected)) {
      ledger.totals.bypassedByFileCode++;
      return;
    }
    if (isUnknown && stated.input === 0) this.noteField(ledger.oddities.code, plan.code);
    const fate = plan.selection ? this.fates[bytes[start + plan.selection.start]] : Fate.Unstated;
    if (plan.selection && fate === Fate.Unstated) this.noteField(ledger.oddities.selection, plan.selection);
    this.group.add(list, fate, ledger.totals.read);
    multiBuyers?.offer(bytes, start, this.reader.length, list, fate, ledger.totals.read);
  }

  private closeGroup(): void {
    if (this.group.size === 0) return;
    const { ledger, multiBuyers } = this.setup;
    const isMultiBuyer = this.group.close();
    if (multiBuyers?.closeGroup(isMultiBuyer) === false && isMultiBuyer)
      note(ledger.oddities.noSurvivor, this.group.firstRecord);
  }

  private noteField(oddity: Oddity, field: PlacedField): void {
    const { ledger, input } = this.setup;
    const start = this.start + field.start;
    if (note(oddity, ledger.totals.read))
      oddity.value = printable(input.page.decode(this.bytes, start, start + field.length));
  }
}
