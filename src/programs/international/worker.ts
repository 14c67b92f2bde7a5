import { openCoder } from "../../countries/coder.js";
import { CountryStatus, RecordStatus } from "../../countries/types.js";
import type { AddressCoder, AddressRequest, CodedAddress } from "../../countries/types.js";
import { CodePage, type CodePageData } from "../../datasets/code-page.js";
import { Deck } from "../../deck/deck.js";
import type { CardImage } from "../../diagnostics/diagnostic.js";
import { flagTest } from "../group1/coding/confirmation.js";
import type { RecordTask } from "../group1/coding/record-task.js";
import type { TaskWorker } from "../tasks/task.js";
import type { OutputName } from "./cards/files.js";
import { CARDS, PROGRAM } from "./cards/index.js";
import { codingOf } from "./coding.js";
import { Fate, Note, noteResult, Wish, YES } from "./notes.js";
import { blockLinesOf, confirmationPosts, resultPosts, unselectedPosts, type Result } from "./posts.js";
import { slotsOf } from "./preparation.js";
import { RequestReader } from "./request.js";
import { NO_OUTPUT, storageOf, type Storage } from "./storage.js";

/** Plain data, from which any thread can do the work. */
export interface WorkerSetup {
  readonly images: readonly CardImage[];
  readonly page: CodePageData;
  readonly postal: string | undefined;
  /** Where the slots for a delimited input's fields start. */
  readonly recordWidth: number;
  /** In the order of the FILEDF cards. */
  readonly outputLengths: readonly number[];
}

/** Codes the records of a task where they lie, and says which output each goes to. */
export class CodingWorker implements TaskWorker<RecordTask> {
  private readonly coder: AddressCoder;
  private readonly reader: RequestReader;
  private readonly isFlagged?: ReturnType<typeof flagTest>;
  private readonly storeResult: Storage<Result>;
  private readonly storeUnselected: Storage<Result>;
  private readonly storeConfirmed: Storage<undefined>;
  private readonly storeRejected: Storage<undefined>;
  /** Each file's place in the plan, or `NO_OUTPUT`. */
  private readonly outputs: Record<OutputName, number>;
  /** How many lines of a block AB OUT stores. */
  private readonly blockRoom: number;

  constructor(setup: WorkerSetup) {
    const deck = new Deck(PROGRAM, CARDS);
    deck.read(setup.images);
    const coding = codingOf(deck);
    const { flagRule } = coding;
    const page = new CodePage(setup.page.ccsid, setup.page.codePoints);
    const slots = slotsOf(coding, setup.recordWidth);
    this.coder = openCoder({ ...coding.options, postalFolder: setup.postal });
    this.reader = new RequestReader(coding, slots, page);
    this.isFlagged = flagRule && flagTest({ ...flagRule, values: flagRule.values.map(slots.locate) }, page);
    this.storeResult = storageOf(resultPosts(deck), coding, page, setup.outputLengths);
    this.storeUnselected = storageOf(unselectedPosts(deck), coding, page, setup.outputLengths);
    this.storeConfirmed = storageOf(confirmationPosts(deck, "V"), coding, page, setup.outputLengths);
    this.storeRejected = storageOf([], { ...coding, inputMoves: [], outputMoves: [] }, page, setup.outputLengths);
    const place = (name: OutputName) => coding.outputs.findIndex(({ file }) => file === name);
    this.outputs = {
      ICPMCOK: place("ICPMCOK"),
      ICPMNCO: place("ICPMNCO"),
      ICPMUSA: place("ICPMUSA"),
      ICPMCAN: place("ICPMCAN"),
    };
    this.blockRoom = (blockLinesOf(deck).at(-1)?.line ?? -1) + 1;
  }

  work(task: RecordTask): Promise<RecordTask> {
    for (let index = 0; index < task.count; index++) {
      const output = this.bypass(task, index) ?? this.code(task, index);
      task.marks[index] = output === NO_OUTPUT ? 0 : 1 << output;
    }
    return Promise.resolve(task);
  }

  /** Only the main thread's worker needs this: the files of any other are closed when its thread ends. */
  close(): void {
    this.coder.close();
  }

  /** The output of a record that EXITIN or CONFRM keeps from being matched. */
  private bypass(task: RecordTask, index: number): number | undefined {
    const wish: Wish = task.notes[index * Note.Width + Note.Wish];
    if (wish === Wish.Drop) return this.pass(Fate.Dropped, this.storeRejected, task, index, NO_OUTPUT);
    if (wish === Wish.Reject) return this.pass(Fate.Rejected, this.storeRejected, task, index, this.outputs.ICPMNCO);
    if (wish === Wish.Undecodable || !this.isFlagged?.(task.records, index * task.width)) return undefined;
    return this.pass(Fate.Confirmed, this.storeConfirmed, task, index, this.outputs.ICPMCOK);
  }

  private pass(fate: Fate, store: Storage<undefined>, task: RecordTask, index: number, output: number): number {
    task.notes[index * Note.Width + Note.Record] = fate.charCodeAt(0);
    store(undefined, task, index, output);
    return output;
  }

  private code(task: RecordTask, index: number): number {
    const { notes } = task;
    const noted = index * Note.Width;
    const wish: Wish = notes[noted + Note.Wish];
    const request = this.reader.read(task.records, index * task.width, wish === Wish.BlankStreet);
    const isUndecodable = wish === Wish.Undecodable || this.reader.isUndecodable;
    const coded = isUndecodable ? this.undecoded(request) : this.coder.code(request);
    noteResult(coded, isUndecodable ? "undecodable" : coded.failure, notes, noted);

    const isSelected = coded.status.country !== CountryStatus.NotLicensed;
    const isValidated = coded.status.record < RecordStatus.NotValidated;
    if (isValidated && coded.block.length > this.blockRoom) notes[noted + Note.IsCut] = YES.charCodeAt(0);
    const output = this.outputOf(coded.country?.iso, isValidated || !isSelected);
    (isSelected ? this.storeResult : this.storeUnselected)({ request, coded, isValidated }, task, index, output);
    return output;
  }

  /** Its country is not guessed at, so it fares as a record of an unknown one does. */
  private undecoded(request: AddressRequest): CodedAddress {
    const { label = [], street = [], country = "" } = request;
    const coded = this.coder.code({ ...request, label: undefined, country: "?" });
    const { city, state, postcode, firm, title, firstName, lastName } = coded.input;
    const lastLine = [city, state, postcode].join(" ").trim();
    const block = [...street, ...label, lastLine, country].filter((line) => line !== "");
    const input = { block, streetLines: label, city, state, postcode, country, firm, title, firstName, lastName };
    return { ...coded, block, input };
  }

  /** A file that no card defines leaves its records to the next that would suit them. */
  private outputOf(country: string | undefined, isGood: boolean): number {
    const { ICPMCOK, ICPMNCO, ICPMUSA, ICPMCAN } = this.outputs;
    if (country === "US" && ICPMUSA !== NO_OUTPUT) return ICPMUSA;
    if (country === "CA" && ICPMCAN !== NO_OUTPUT) return ICPMCAN;
    return isGood || ICPMNCO === NO_OUTPUT ? ICPMCOK : ICPMNCO;
  }
}
