import type { Context } from "../../sort/context.js";
import { Values } from "../../sort/control/values.js";
import type { Row } from "../../sort/records.js";
import type { ClockText } from "../../sort/values/clock.js";
import { USUAL_DIGITS } from "../../sort/values/exact.js";
import { Tally } from "../../sort/values/tally.js";
import type { Call } from "../operator.js";
import type { Cell, ColumnPlan } from "./columns.js";
import { type Formatting, numberEditor, parseFormatting, stringOf } from "./formatting.js";
import type { Listing } from "./listing.js";

const KINDS = { TOTAL: "total", MAXIMUM: "maximum", MINIMUM: "minimum", AVERAGE: "average", COUNT: "count" } as const;

/** The operands for the whole report, and with a B before them for each section. */
export const STATISTIC_OPERANDS =
  Object.keys(KINDS)
    .flatMap((name) => [name, `B${name}`])
    .join(" ") + " EDCOUNT EDBCOUNT";

export interface StatisticPlan {
  readonly kind: (typeof KINDS)[keyof typeof KINDS];
  readonly label: ClockText;
  readonly countFormatting: Formatting;
}

/** In the order in which they are given. */
export function parseStatistics(call: Call, prefix: "" | "B"): StatisticPlan[] {
  const edited = call.get(`ED${prefix}COUNT`);
  if (edited && !call.has(`${prefix}COUNT`))
    call.deck.tell({ id: "CRD013I", place: edited.place, text: `${edited.word} is not used without ${prefix}COUNT` });
  const items = edited ?? { word: "", typed: "", place: call.place, values: [] };
  return call.all(...Object.keys(KINDS).map((name) => prefix + name)).map((operand) => ({
    kind: KINDS[operand.word.slice(prefix.length) as keyof typeof KINDS],
    label: stringOf(operand),
    countFormatting: parseFormatting(new Values(items)),
  }));
}

/** The figures of a whole DISPLAY, or of one section. */
export class Statistics {
  private count = 0;
  private readonly tallies: readonly (Tally | undefined)[];

  constructor(
    private readonly plans: readonly StatisticPlan[],
    columns: readonly ColumnPlan[],
    private readonly cells: readonly Cell[],
    private readonly context: Context,
  ) {
    this.tallies = columns.map(({ field, formatting }, index) =>
      plans.length > 0 && field && formatting.hasStatistics && cells[index].number ? new Tally() : undefined,
    );
  }

  add(row: Row): void {
    this.count++;
    for (let index = 0; index < this.cells.length; index++)
      this.tallies[index]?.add(this.cells[index].number?.read(row) ?? 0);
  }

  /** Also starts the figures again. */
  print(listing: Listing, plus = " "): void {
    const { context, tallies } = this;
    for (const { kind, label, countFormatting } of this.plans) {
      if (kind !== "count") {
        listing.statistic(
          label(context.now),
          tallies.map((tally) => tally?.[kind]),
        );
        continue;
      }
      const { length, write } = numberEditor(countFormatting, countFormatting.digits(USUAL_DIGITS), plus, context);
      const digits = new Uint8Array(length);
      write(this.count, digits, 0);
      listing.statistic(label(context.now) + context.page.decode(digits), []);
    }
    this.count = 0;
    for (const tally of tallies) tally?.clear();
  }
}
