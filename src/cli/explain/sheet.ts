import { supportsColor } from "chalk";
import { printable } from "../../diagnostics/render.js";
import { wrap } from "../../print/edit.js";
import { LINE_WIDTH } from "../../print/print-line.js";
import { chalkFor } from "../terminal.js";

const chalk = chalkFor(supportsColor);

const INKS = {
  plain: (text: string) => text,
  strong: chalk.bold,
  faint: chalk.dim,
  card: chalk.cyan,
  error: chalk.red,
  warning: chalk.yellow,
  information: chalk.dim,
};
export type Ink = keyof typeof INKS;

/** Text, or text with its ink. */
export type Cell = string | readonly [text: string, ink: Ink];

const [NARROWEST, USUAL] = [90, 110];
const GAP = 2;
const LEAST_PROSE = 24;

const textOf = (cell: Cell) => printable(typeof cell === "string" ? cell : cell[0]);
const inked = (cell: Cell, text: string) => (typeof cell === "string" || text === "" ? text : INKS[cell[1]](text));

const terminalWidth = () => Math.max(NARROWEST, Math.min(LINE_WIDTH, process.stdout.columns || USUAL));

/** Text for standard output, wrapped to its width. */
export class Sheet {
  private readonly lines: string[] = [];

  constructor(readonly width = terminalWidth()) {}

  get text(): string {
    return `${this.lines.join("\n").trimEnd()}\n`;
  }

  /** One empty line, however often it is asked for. */
  gap(): void {
    if (this.lines.length > 0 && this.lines.at(-1) !== "") this.lines.push("");
  }

  /** A line that is never wrapped, because its columns count. */
  line(indent: number, ...cells: readonly Cell[]): void {
    this.lines.push((" ".repeat(indent) + cells.map((cell) => inked(cell, textOf(cell))).join("")).trimEnd());
  }

  paragraph(indent: number, cell: Cell): void {
    this.table(indent, [[typeof cell === "string" ? textOf(cell) : [textOf(cell), cell[1]]]]);
  }

  heading(text: string, rule = "-"): void {
    this.gap();
    this.line(0, [text, "strong"]);
    this.line(0, [rule.repeat(this.width), "faint"]);
  }

  /** Each column is as wide as its cells, or as `least` says, except the last: that wraps, a paragraph at each line break. */
  table(indent: number, rows: readonly (readonly Cell[])[], least: readonly number[] = []): void {
    const widths = (rows.at(0) ?? [])
      .slice(0, -1)
      .map((_, column) =>
        rows.reduce((most, row) => Math.max(most, textOf(row[column]).length), least.at(column) ?? 0),
      );
    const margin = widths.reduce((sum, width) => sum + width + GAP, indent);
    for (const row of rows) {
      const last = row[widths.length];
      const paragraphs = (typeof last === "string" ? last : last[0]).split("\n").map(printable);
      const [first = "", ...more] = paragraphs.flatMap((text) =>
        wrap(text, Math.max(LEAST_PROSE, this.width - margin)),
      );
      const fixed = widths.map((width, column) => {
        const text = textOf(row[column]);
        return inked(row[column], text) + " ".repeat(width + GAP - text.length);
      });
      this.lines.push((" ".repeat(indent) + fixed.join("") + inked(last, first)).trimEnd());
      for (const text of more) this.lines.push(" ".repeat(margin) + inked(last, text));
    }
  }
}
