import { viewOf } from "../../../datasets/bytes.js";
import { CodePage, type CodePageData } from "../../../datasets/code-page.js";
import { Deck } from "../../../deck/deck.js";
import type { CardImage } from "../../../diagnostics/diagnostic.js";
import { Matcher } from "../../../postal/matcher.js";
import type { Reference } from "../../../postal/reference/reference.js";
import type { Effort } from "../../../postal/types.js";
import { Mover } from "../../group1/coding/moves.js";
import { Poster, postsFor } from "../../group1/coding/poster.js";
import type { RecordTask } from "../../group1/coding/record-task.js";
import type { TaskWorker } from "../../tasks/task.js";
import { bypassTest } from "./bypass.js";
import { CARDS } from "./cards/index.js";
import { ADDRDF, CONFRM, L_CODE } from "./cards/input.js";
import { CodingOrder } from "./coding-order.js";
import { codingOf } from "./coding.js";
import { InputRecord } from "./input-record.js";
import { Note, Noter } from "./notes.js";
import { addressPosts, elementPosts, extraPosts, namePosts } from "./posting/address.js";
import { cityPosts } from "./posting/city.js";
import { geographer } from "./posting/geography.js";
import { licensedPosts, matchCodePosts } from "./posting/match-codes.js";
import { plus4Posts, routePosts, zipPosts } from "./posting/postal-codes.js";
import { Judge, type Verdict } from "./verdict.js";

export type CodingTask = RecordTask<Effort>;

/** Plain data, from which any thread can do the work. */
export interface WorkerSetup {
  readonly images: readonly CardImage[];
  readonly page: CodePageData;
  /** The names of the outputs, in the order of their marks. */
  readonly outputs: readonly string[];
  /** How far into a record the cards read. */
  readonly reach: number;
  /** MM/DD/YYYY. */
  readonly date: string;
}

/** With neither file for unmatched records, C1BMCOK takes them all. */
function marksOf(outputs: readonly string[]): Record<Verdict["file"] | "C1BMZP4", number> {
  const mark = (name: string) => (outputs.includes(name) ? 1 << outputs.indexOf(name) : 0);
  const rest = mark("C1BMNCO") + mark("C1BMIZP") === 0 ? mark("C1BMCOK") : 0;
  return {
    C1BMCOK: mark("C1BMCOK"),
    C1BMZP4: mark("C1BMZP4"),
    C1BMNCO: mark("C1BMNCO") | rest,
    C1BMIZP: mark("C1BMIZP") | rest,
  };
}

/** Codes the records of a task where they lie. */
export class CodingWorker implements TaskWorker<CodingTask> {
  private readonly input: InputRecord;
  private readonly order: CodingOrder;
  private readonly matcher: Matcher;
  private readonly bypassOf: ReturnType<typeof bypassTest>;
  private readonly judge: Judge;
  private readonly results: Poster<Verdict>;
  /** What a confirmed record gets too. Its result is CONFRM's code. */
  private readonly stamps: Poster<string>;
  private readonly locate: ReturnType<typeof geographer>;
  private readonly mover: Mover;
  private readonly noter: Noter;
  private readonly marks: ReturnType<typeof marksOf>;

  constructor(setup: WorkerSetup, reference: Reference) {
    const deck = new Deck("C1BM00", CARDS);
    deck.read(setup.images);
    const coding = codingOf(deck);
    const page = new CodePage(setup.page.ccsid, setup.page.codePoints);
    this.input = new InputRecord(coding, page, deck.one(ADDRDF)?.leftJustifies ?? false, setup.reach);
    this.order = new CodingOrder(coding, page);
    this.matcher = new Matcher(reference, page, coding.layout, coding.options);
    this.bypassOf = bypassTest(coding, this.matcher, reference, page);
    this.judge = new Judge(coding);
    const posts = [addressPosts, cityPosts, namePosts, elementPosts, extraPosts, zipPosts, plus4Posts, routePosts];
    this.results = new Poster(
      [...posts, matchCodePosts, licensedPosts].flatMap((of) => of(coding, reference.summary.vintage)),
      page,
    );
    const stampsOf = postsFor<string>();
    const date = setup.date.replaceAll("/", "");
    const confirmations = deck.all(CONFRM).flatMap((card) => stampsOf(CONFRM, card, { confirmation: (code) => code }));
    this.stamps = new Poster([...confirmations, ...stampsOf(L_CODE, deck.one(L_CODE), { runDate: () => date })], page);
    this.locate = geographer(coding, reference, page);
    this.mover = new Mover(coding.outputMoves, page);
    this.noter = new Noter(coding, reference);
    this.marks = marksOf(setup.outputs);
  }

  work(task: CodingTask): Promise<CodingTask> {
    const view = viewOf(task.records);
    task.notes.fill(0);
    for (const index of this.order.of(task)) task.marks[index] = this.code(task, view, index);
    task.summary = this.matcher.takeEffort();
    return Promise.resolve(task);
  }

  /** Returns the record's marks. */
  private code({ records, width, notes }: CodingTask, view: DataView, index: number): number {
    const { input, marks, noter } = this;
    const at = index * width;
    input.take(records, view, at);
    const bypassed = this.bypassOf?.(input);
    if (bypassed) noter.noteBypass(bypassed.bypass, bypassed.zip, notes, index * Note.Width);
    if (bypassed?.bypass === "R") return 0;

    const verdict = bypassed
      ? undefined
      : this.judge.verdictOn(this.matcher.match(input.bytes, 0, input.numericZip), input);
    if (verdict) {
      this.results.post(verdict, records, at);
      noter.note(verdict, notes, index * Note.Width);
    }
    this.stamps.post(bypassed?.bypass ?? "", records, at);
    const file = verdict?.file ?? "C1BMCOK";
    if (file === "C1BMCOK") this.locate?.(verdict?.found, records, at);
    this.mover.move(records, at);
    return marks[file] | (file === "C1BMCOK" && verdict?.plus4 === "" ? marks.C1BMZP4 : 0);
  }
}
