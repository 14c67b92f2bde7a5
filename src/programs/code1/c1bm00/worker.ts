import { copyRecord, viewOf } from "../../../datasets/bytes.js";
import { CodePage, type CodePageData } from "../../../datasets/code-page.js";
import { Deck } from "../../../deck/deck.js";
import type { CardImage } from "../../../diagnostics/diagnostic.js";
import type { Effort } from "../../../postal/effort.js";
import { Matcher } from "../../../postal/matcher.js";
import type { Request } from "../../../postal/reading/record-reader.js";
import type { Reference } from "../../../postal/reference/reference.js";
import type { Match } from "../../../postal/types.js";
import { Mover } from "../../group1/coding/moves.js";
import { Poster, postsFor } from "../../group1/coding/poster.js";
import type { RecordTask } from "../../group1/coding/record-task.js";
import type { TaskWorker } from "../../tasks/task.js";
import { bypassTest, type Bypass, type Bypassed } from "./bypass.js";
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
import { hasTypedText, NO_RECORD, Twins } from "./twins.js";
import { Judge, type Verdict } from "./verdict.js";

export type CodingTask = RecordTask<Effort>;

type Answer = Match | Bypassed;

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

/** Each stage of the work is done for so many records before the next, while its code is in the processor's cache. */
const RECORDS_A_ROUND = 16;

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
  private readonly twins: Twins;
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
    this.input = new InputRecord(coding, page, deck.one(ADDRDF)?.leftJustifies ?? false);
    this.twins = new Twins(coding, setup.reach, page);
    this.order = new CodingOrder(coding, page);
    this.matcher = new Matcher(reference, page, coding.layout, coding.options);
    this.bypassOf = bypassTest(coding, reference, page);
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
    const notes = viewOf(task.notes.fill(0));
    this.input.open(task);
    const firsts = this.order.sort(this.twins.among(task), task);
    for (let at = 0; at < firsts.length; at += RECORDS_A_ROUND)
      this.codeRound(task, notes, firsts.subarray(at, at + RECORDS_A_ROUND));
    task.summary = this.matcher.takeEffort();
    return Promise.resolve(task);
  }

  private codeRound(task: CodingTask, notes: DataView, firsts: Int32Array): void {
    const { copies } = this.twins;
    const requests: Request[] = [];
    const answers: Answer[] = [];
    this.order.fetch(firsts, task);
    for (let at = 0; at < firsts.length; at++) requests.push(this.read(task, firsts[at]));
    for (let at = 0; at < firsts.length; at++)
      answers.push(this.answer(requests[at], task, firsts[at], copies[firsts[at]]));
    for (let at = 0; at < firsts.length; at++) this.postToTwins(answers[at], task, notes, firsts[at]);
  }

  private read({ records, width }: CodingTask, index: number): Request {
    this.input.moveTo(index * width);
    return this.matcher.read(records, index * width, this.input.numericZip);
  }

  private answer(request: Request, { records, width }: CodingTask, index: number, copies: number): Answer {
    return this.bypassOf?.(request.zip, records, index * width) ?? this.matcher.lookUp(request, copies);
  }

  /** The first one's results serve them all, unless they quote its text. */
  private postToTwins(answer: Answer, task: CodingTask, notes: DataView, first: number): void {
    const { next } = this.twins;
    let result = this.prepare(answer, task, first);
    this.store(result, task, first);
    for (let twin = next[first]; twin !== NO_RECORD; twin = next[twin]) {
      if (typeof result === "object" && (this.input.isQuoted || hasTypedText(result.match.input)))
        result = this.prepare(this.answer(this.read(task, twin), task, twin, 0), task, twin);
      else copyRecord(notes, first * Note.Width, notes, twin * Note.Width, Note.Width);
      this.store(result, task, twin);
    }
  }

  /** Takes the record's notes, and makes its results ready to store. */
  private prepare(answer: Answer, { width, notes }: CodingTask, index: number): Verdict | Bypass {
    if ("bypass" in answer) {
      this.noter.noteBypass(answer.bypass, answer.zip, notes, index * Note.Width);
      return answer.bypass;
    }
    this.input.moveTo(index * width);
    const verdict = this.judge.verdictOn(answer, this.input);
    this.results.prepare(verdict);
    this.noter.note(verdict, notes, index * Note.Width);
    return verdict;
  }

  private store(result: Verdict | Bypass, task: CodingTask, index: number): void {
    const { marks } = this;
    const { records } = task;
    const at = index * task.width;
    task.marks[index] = 0;
    if (result === "R") return;
    const verdict = typeof result === "object" ? result : undefined;
    if (verdict) this.results.store(records, at);
    this.stamps.post(typeof result === "object" ? "" : result, records, at);
    const file = verdict?.file ?? "C1BMCOK";
    if (file === "C1BMCOK") this.locate?.(verdict?.found, records, at);
    this.mover.move(records, at);
    task.marks[index] =
      file !== "C1BMCOK" ? marks[file] : verdict?.plus4 === "" ? marks.C1BMCOK | marks.C1BMZP4 : marks.C1BMCOK;
  }
}
