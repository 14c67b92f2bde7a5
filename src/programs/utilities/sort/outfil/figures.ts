import type { Operand } from "../control/operands.js";
import { parseWhole, type Values } from "../control/values.js";
import { invalid } from "../failure.js";
import type { Row } from "../records.js";
import { type ItemPlan, numberItem } from "../reformat/item.js";
import { numericField } from "../reformat/number-items.js";
import { Scope } from "../scope.js";
import { editor, groupedPattern, NO_SIGNS } from "../values/edit.js";
import { add, type Exact, roomFor, USUAL_DIGITS } from "../values/exact.js";
import { parsePresentation, type Presentation } from "../values/presentation.js";
import { Tally } from "../values/tally.js";

/** The scope of a header or trailer, which keeps the figures that it prints. */
export class FigureScope extends Scope {
  pageNumber = 1;
  showsPage = false;
  private readonly figures: { tally: Tally; read: (row: Row) => Exact; isRunning: boolean }[] = [];

  /** A running figure goes on from the start of the report. */
  tally(read: (row: Row) => Exact, isRunning: boolean): Tally {
    const tally = new Tally();
    this.figures.push({ tally, read, isRunning });
    return tally;
  }

  /** A row counts once, however many records "/" makes of it. */
  count(row: Row): void {
    for (const { tally, read } of this.figures) tally.add(read(row));
  }

  restart(): void {
    for (const { tally, isRunning } of this.figures) if (!isRunning) tally.clear();
  }
}
const STATISTICS = { TOT: "total", TOTAL: "total", MIN: "minimum", MAX: "maximum", AVG: "average" } as const;

const plain =
  (length: number): Presentation =>
  (_, page) =>
    editor({ pattern: groupedPattern(length), signs: NO_SIGNS }, page);
const presentationIn = (operand: Operand, length: number) =>
  operand.values ? parseWhole(operand, parsePresentation) : plain(length);

function inReport(operand: Operand, plan: (scope: FigureScope) => ReturnType<ItemPlan>): ItemPlan {
  return (scope) => {
    if (!(scope instanceof FigureScope)) throw invalid(operand.place, `${operand.word} belongs in a report`);
    return plan(scope);
  };
}

/** PAGE, if it comes next. */
export function parsePage(values: Values): ItemPlan | undefined {
  const operand = values.takeIf(/^&?PAGE$/);
  if (!operand) return undefined;
  const presentation = presentationIn(operand, 6);
  return inReport(operand, (scope) => {
    scope.showsPage = true;
    return numberItem(presentation(USUAL_DIGITS, scope.context.page), () => scope.pageNumber);
  });
}

/** PAGE, a count or a statistic, if one comes next. */
export function parseFigure(values: Values): ItemPlan | undefined {
  const count = values.takeIf(/^(SUB)?COUNT(15|[+-]\d{1,3})?$/);
  if (count) return countItem(count);
  const statistic = values.takeIf(/^(SUB(TOT|TOTAL|MIN|MAX|AVG)?|TOT|TOTAL|MIN|MAX|AVG)$/);
  return statistic ? statisticItem(statistic) : parsePage(values);
}

function countItem(operand: Operand): ItemPlan {
  const { word } = operand;
  const adjustment = Number(/[+-]\d+/.exec(word)?.[0] ?? 0);
  const presentation = presentationIn(operand, word.endsWith("COUNT15") ? USUAL_DIGITS : 8);
  return inReport(operand, (scope) => {
    const tally = scope.tally(() => 1, word.startsWith("SUB"));
    return numberItem(presentation(USUAL_DIGITS, scope.context.page), () => add(tally.total, adjustment));
  });
}

function statisticItem(operand: Operand): ItemPlan {
  const statistic = STATISTICS[(operand.word.replace(/^SUB/, "") || "TOT") as keyof typeof STATISTICS];
  const [field, presentation] = parseWhole(
    operand,
    (values) => [numericField(values), parsePresentation(values)] as const,
  );
  return inReport(operand, (scope) => {
    const { digits, read } = scope.quantity(field);
    const tally = scope.tally(read, operand.word.startsWith("SUB"));
    const totalDigits = field.format.spreader ? roomFor(digits) : digits <= 10 ? 10 : 20;
    return numberItem(
      presentation(statistic === "total" ? totalDigits : digits, scope.context.page),
      () => tally[statistic],
    );
  });
}
