import { Code } from "../../../../diagnostics/diagnostic.js";
import type { RunContext } from "../../sort/context.js";
import { invalid } from "../../sort/failure.js";
import { withFlow } from "../../sort/flow.js";
import { forEachRow, Row, type Stream } from "../../sort/records.js";
import { changeDetector } from "../../sort/reformat/item.js";
import { Scope } from "../../sort/scope.js";
import { cellOf, type CellStyle, type ColumnPlan, parseColumn, parseColumns } from "../listing/columns.js";
import { stringOf } from "../listing/formatting.js";
import { Listing } from "../listing/listing.js";
import { PAGE_OPERANDS, type PagePlan, parsePages } from "../listing/page-plan.js";
import { parseStatistics, STATISTIC_OPERANDS, type StatisticPlan, Statistics } from "../listing/statistics.js";
import { recordCountLine } from "../messages.js";
import type { Call, Operator } from "../operator.js";

/** The sections that BREAK makes. */
interface Breaks {
  readonly width: number;
  /** The title of the section that the record starts, if it starts one. */
  readonly titleFor: (row: Row) => Row | undefined;
}

interface DisplayPlan {
  readonly columns: readonly ColumnPlan[];
  readonly pages: PagePlan;
  readonly overall: readonly StatisticPlan[];
  readonly bySection: readonly StatisticPlan[];
  readonly sectioning?: (scope: Scope, style: CellStyle) => Breaks;
  readonly isTotalled: boolean;
}

/** Room for a count with its sign and commas, after its label. */
const COUNT_WIDTH = 21;

/** The break's value and BTITLE are printed in the order in which they are given. */
function parseBreak(call: Call, indent: number): DisplayPlan["sectioning"] {
  const operand = call.get("BREAK");
  const stray = call.given.find(({ word }) => /^(B(TITLE|TOTAL|MAXIMUM|MINIMUM|AVERAGE)|(ED)?BCOUNT)$/.test(word));
  if (stray && !operand) throw invalid(stray.place, `${stray.word} needs BREAK`);
  const column = operand && parseColumn(operand, "(none)");
  const field = column?.field;
  if (!field) return undefined;
  const title = call.read("BTITLE", stringOf);
  const isTitleFirst = call.all("BREAK", "BTITLE")[0] !== operand;
  return (scope, style) => {
    const { page, now } = scope.context;
    const cell = cellOf(column, scope, style);
    const changes = changeDetector(scope, field);
    const text = title?.(now) ?? "";
    const before = " ".repeat(indent) + (isTitleFirst ? `${text}  ` : "");
    const bytes = page.encode(before + " ".repeat(cell.length) + (isTitleFirst || text === "" ? "" : `  ${text}`));
    return {
      width: bytes.length - indent,
      titleFor(row) {
        if (!changes(row)) return undefined;
        const line = new Row(bytes.slice()).finish(bytes.length, false);
        cell.write(row, line.bytes, before.length);
        return line;
      },
    };
  };
}

export const DISPLAY: Operator = {
  ...PAGE_OPERANDS,
  valued: `${PAGE_OPERANDS.valued} ${STATISTIC_OPERANDS} BREAK BTITLE`,
  flags: `${PAGE_OPERANDS.flags} STATLEFT`,
  idle: `${PAGE_OPERANDS.idle} LIMIT`,
  parse(call) {
    const [task, columns] = [call.task(), parseColumns(call, "NUM")];
    const pages = parsePages(call, columns);
    const plan: DisplayPlan = {
      columns,
      pages,
      overall: parseStatistics(call, ""),
      bySection: parseStatistics(call, "B"),
      sectioning: parseBreak(call, pages.indent),
      isTotalled: call.all("TOTAL", "BTOTAL").length > 0,
    };
    return (step) =>
      withFlow(task, step, (flow) => {
        display(plan, flow.records(), flow.context);
        return { code: Code.ok, lines: [recordCountLine(flow.accepted)] };
      });
  },
};

function display(plan: DisplayPlan, { shape, batches }: Stream, context: RunContext): void {
  const { columns, pages, overall, bySection, isTotalled } = plan;
  const scope = new Scope(context, shape);
  const style = { plus: pages.plus, counter: (row: Row) => row.number };
  const cells = columns.map((column) => cellOf(column, scope, { ...style, isTotalled }));
  const breaks = plan.sectioning?.(scope, style);
  const { labelWidth, countWidth } = widthsOf([...overall, ...bySection], context.now);
  const listing = new Listing(pages, columns, cells, context, labelWidth, Math.max(countWidth, breaks?.width ?? 0));
  const [all, section] = [overall, bySection].map((plans) => new Statistics(plans, columns, cells, context));
  const whole = scope.guard();
  const turnTo = (title?: Row) => {
    if (listing.breakTitle) section.print(listing, pages.plus);
    listing.breakTitle = title;
    listing.newPage();
  };
  forEachRow(batches, (row) => {
    const title = breaks?.titleFor(whole(row));
    if (title) turnTo(title);
    listing.detail(whole(row));
    all.add(row);
    section.add(row);
  });
  if (breaks) turnTo(undefined);
  all.print(listing, pages.plus);
  listing.end();
}

/** Of the longest label of the columns' figures, and of the longest line that gives a count. */
function widthsOf(statistics: readonly StatisticPlan[], now: Date) {
  let [labelWidth, countWidth] = [0, 0];
  for (const { kind, label } of statistics) {
    if (kind === "count") countWidth = Math.max(countWidth, label(now).length + COUNT_WIDTH);
    else labelWidth = Math.max(labelWidth, label(now).length);
  }
  return { labelWidth, countWidth };
}
