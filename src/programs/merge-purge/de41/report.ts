import type { Printer } from "../../../print/printer.js";
import { printTable, type Column } from "../../../print/table.js";
import {
  COUNT_COLUMNS,
  LIST_COLUMNS,
  listLabels,
  REGION_COLUMNS,
  regionLabels,
  type CountLine,
} from "../count-columns.js";
import { sumCounts, type Counts } from "../statistics-records.js";
import type { Plan } from "./plan.js";
import type { StateTally, Tally } from "./tally.js";

export const totalOf = (states: readonly StateTally[]): Counts =>
  sumCounts(states.map(({ counts }) => sumCounts(counts.values())));

export function printStateCounts(printer: Printer, { format, byAbbreviation }: Plan, { lists, states }: Tally): void {
  // A whole state has no one range of prefixes.
  const stateColumns = byAbbreviation ? REGION_COLUMNS.slice(0, -1) : REGION_COLUMNS;

  function printPage(title: string, labels: readonly Column<CountLine>[], lines: readonly CountLine[]): void {
    const total = { labels: ["TOTAL"], counts: sumCounts(lines.map(({ counts }) => counts)) };
    printTable(printer, title, [...labels, ...COUNT_COLUMNS], lines, total);
  }

  // With nothing to count, a table of zeros shows that the report was not simply lost.
  if (format === "T" || states.length === 0) {
    const lines = states.map((state) => ({ labels: regionLabels(state.region), counts: totalOf([state]) }));
    printPage("ALL FILE CODES BY STATE", stateColumns, lines);
  } else if (format === "F") {
    for (const { code, description } of lists.values()) {
      const lines = states.flatMap(({ region, counts }) => {
        const own = counts.get(code);
        return own ? [{ labels: regionLabels(region), counts: own }] : [];
      });
      printPage(titleOf(`FILE CODE ${code}`, description, "BY STATE"), stateColumns, lines);
    }
  } else {
    for (const { region, counts } of states) {
      const lines = [...counts].flatMap(([code, own]) => {
        const list = lists.get(code);
        return list ? [{ labels: listLabels(list), counts: own }] : [];
      });
      const [name, ...where] = regionLabels(region).map((label) => label.trim());
      printPage(titleOf(name, where.join(" ").trim(), "BY FILE CODE"), LIST_COLUMNS, lines);
    }
  }
}

const titleOf = (subject: string, detail: string, breakdown: string) =>
  detail === "" ? `${subject} ${breakdown}` : `${subject} (${detail}) ${breakdown}`;
