import type { Span } from "../../../../datasets/records.js";
import type { Context } from "../context.js";
import { invalid } from "../failure.js";
import { dataStart, Row, type Shape } from "../records.js";
import { changeDetector } from "../reformat/item.js";
import { Line } from "../reformat/layout.js";
import { Scope } from "../scope.js";
import { shifted, spansWithin } from "../spans.js";
import { Carriage } from "./carriage.js";
import { FigureScope } from "./figures.js";
import type { BlockPlan, ReportPlan } from "./report-plan.js";

/** A header or trailer. One that is not given has no lines. */
class Block {
  readonly scope: FigureScope;
  readonly width: number;
  readonly binary: readonly Span[];
  private readonly lines: readonly (Line | undefined)[];
  private readonly forText: (row: Row) => Row;
  private readonly forFigures: (row: Row) => Row;

  constructor(
    readonly plan: BlockPlan | undefined,
    context: Context,
    input: Shape,
  ) {
    this.scope = new FigureScope(context, input);
    this.lines =
      plan?.lines.map((entries) => (entries.length > 0 ? new Line(entries, this.scope, false) : undefined)) ?? [];
    this.width = Math.max(0, ...this.lines.map((line) => line?.length ?? 0));
    this.binary = this.lines.flatMap((line) => line?.binary ?? []);
    this.forText = this.scope.guard(context.page.blank);
    this.forFigures = this.scope.guard(0);
  }

  get height(): number {
    return this.lines.length;
  }

  count(row: Row): void {
    this.scope.count(this.forFigures(row));
  }

  print(carriage: Carriage, from: Row, pageNumber: number): void {
    if (this.height === 0) return;
    this.scope.pageNumber = pageNumber;
    for (const line of this.lines) {
      if (line) carriage.line(line.make(this.forText(from)));
      else carriage.skip(1);
    }
    carriage.settle();
    this.scope.restart();
  }
}

/** Lays out the pages and sections of an OUTFIL report. Its headers and trailers take their fields from `input`. */
export class Report {
  readonly shape: Shape;
  private readonly carriage: Carriage;
  private readonly header: Block;
  private readonly pageHeader: Block;
  private readonly pageTrailer: Block;
  private readonly trailer: Block;
  private readonly sections;
  private readonly trailers: readonly Block[];
  private readonly whole: (row: Row) => Row;
  /** The last record, which trailers take their fields from. */
  private readonly last: Row;
  private readonly showsDetail: boolean;
  private pageNumber = 0;
  private isPageOpen = false;
  /** The lines of the open page that its headers took. */
  private headingLines = 0;
  /** How many sections, from the outermost, have had their headers and not their trailers. */
  private depth = 0;

  constructor(
    private readonly plan: ReportPlan,
    context: Context,
    input: Shape,
    private readonly detail: Shape,
    write: (row: Row) => void,
  ) {
    const block = (given?: BlockPlan) => new Block(given, context, input);
    const { HEADER1, HEADER2, TRAILER2, TRAILER1 } = plan.blocks;
    const outer = [HEADER1, HEADER2, TRAILER2, TRAILER1].map(block);
    [this.header, this.pageHeader, this.pageTrailer, this.trailer] = outer;
    const scope = new Scope(context, input);
    this.sections = plan.sections.map((section) => ({
      ...section,
      changes: changeDetector(scope, section.field),
      header: block(section.header),
      trailer: block(section.trailer),
    }));
    this.trailers = [this.pageTrailer, this.trailer, ...this.sections.map(({ trailer }) => trailer)].filter(
      ({ height }) => height > 0,
    );
    this.whole = scope.guard(0);
    this.last = Row.ofSize(input.length);
    this.showsDetail = !plan.has("NODETAIL");
    this.shape = this.shapeFor([...outer, ...this.sections.flatMap(({ header, trailer }) => [header, trailer])]);
    this.carriage = new Carriage(this.shape, !plan.has("REMOVECC"), context.page, write);
  }

  /** `lines` are the records that were made of `row`. */
  add(row: Row, lines: readonly Row[]): void {
    const level = this.breakLevel(row);
    if (this.pageNumber === 0) this.begin(row);
    else if (level < this.sections.length) this.endSections(level, true);
    for (; this.depth < this.sections.length; this.depth++) {
      const { header } = this.sections[this.depth];
      // A header is kept with the first line under it.
      if (header.height > 0) this.print(header, row, Number(this.showsDetail));
    }
    if (!this.isPageOpen) this.openPage(row);
    for (let index = 0; index < lines.length && this.showsDetail; index++) {
      this.makeRoom(index === 0 ? lines.length : 1, row);
      this.carriage.detail(lines[index], dataStart(this.detail));
    }
    for (const trailer of this.trailers) trailer.count(row);
    this.last.keep(row);
  }

  end(): void {
    if (this.pageNumber === 0) this.begin(this.last);
    this.endSections(0, false);
    this.closePage();
    this.carriage.newPage(!this.plan.has("BLKCCT1"));
    this.trailer.print(this.carriage, this.last, this.pageNumber + 1);
  }

  private shapeFor(blocks: readonly Block[]): Shape {
    const { detail, plan } = this;
    const [prefix, control] = [dataStart(detail), plan.has("REMOVECC") ? 0 : 1];
    const widest = blocks.reduce((a, b) => (b.width > a.width ? b : a));
    if (widest.plan && widest.width > detail.length - prefix && !detail.variable) {
      const { word, place } = widest.plan.operand;
      throw invalid(
        place,
        `${word} is ${widest.width} bytes wide, but the records have ${detail.length}`,
        `End BUILD with ${widest.width}:X to widen them.`,
      );
    }
    const tallest = blocks.find(({ height }) => height > plan.pageLines)?.plan?.operand;
    if (tallest) throw invalid(tallest.place, `${tallest.word} has more lines than the ${plan.pageLines} of a page`);
    return {
      ...detail,
      length: Math.max(detail.length, prefix + widest.width) + control,
      binary: [
        ...shifted(spansWithin(detail.binary, prefix, detail.length), prefix + control),
        ...blocks.flatMap(({ binary }) => shifted(binary, prefix + control)),
      ],
    };
  }

  /** The outermost section whose field has changed. Each field must see every record. */
  private breakLevel(row: Row): number {
    const whole = this.whole(row);
    let level = this.sections.length;
    for (let index = level - 1; index >= 0; index--) if (this.sections[index].changes(whole)) level = index;
    return level;
  }

  private begin(row: Row): void {
    this.carriage.newPage(!this.plan.has("BLKCCH1"));
    this.header.print(this.carriage, row, 1);
    // The first page counts only if it shows its number.
    this.pageNumber = Number(this.header.scope.showsPage);
    this.openPage(row, !this.plan.has("BLKCCH2") || this.pageHeader.height === 0);
  }

  private endSections(level: number, anotherFollows: boolean): void {
    const ended = this.sections.slice(level, this.depth);
    for (; this.depth > level; this.depth--) {
      const { trailer } = this.sections[this.depth - 1];
      if (trailer.height > 0) this.print(trailer, this.last, 0);
    }
    if (!anotherFollows) return;
    const lines = Math.max(...ended.map(({ skip }) => (skip === "page" ? Infinity : skip)));
    if (lines > 0 && lines >= this.linesLeft()) this.closePage();
    else this.carriage.skip(lines);
  }

  private print(block: Block, from: Row, linesAfter: number): void {
    this.makeRoom(block.height + linesAfter, from);
    block.print(this.carriage, from, this.pageNumber);
  }

  private linesLeft(): number {
    return this.plan.pageLines - this.pageTrailer.height - this.carriage.linesUsed;
  }

  private makeRoom(lines: number, row: Row): void {
    if (lines > this.linesLeft() && this.carriage.linesUsed > this.headingLines) this.closePage();
    if (!this.isPageOpen) this.openPage(row);
  }

  private openPage(row: Row, ejects = true): void {
    const { carriage, pageHeader } = this;
    this.isPageOpen = true;
    this.pageNumber++;
    carriage.newPage(ejects);
    pageHeader.print(carriage, row, this.pageNumber);
    for (const { header, headsPages } of this.sections.slice(0, this.depth))
      if (headsPages) header.print(carriage, row, this.pageNumber);
    this.headingLines = carriage.linesUsed;
  }

  private closePage(): void {
    if (this.isPageOpen && this.pageTrailer.height > 0) {
      this.carriage.skip(Math.max(0, this.linesLeft()));
      this.pageTrailer.print(this.carriage, this.last, this.pageNumber);
    }
    this.isPageOpen = false;
  }
}
