/** Reads a report as a person would: by its titles, and by the columns that the rule under its headings marks. */

export const pagesOf = (report: string) =>
  report
    .split("\f")
    .filter((page) => page !== "")
    .map((page) => page.replace(/\n$/, "").split("\n"));

export const titleOf = (page: string[]) => page[1].slice(40).trim();

export const isRule = (line: string) => /^-+( -+)+ *$/.test(line);

/** The cells of a page's table, down to its total. */
export function cellsOn(page: string[]) {
  const rule = page.findIndex(isRule);
  const spans = [...page[rule].matchAll(/-+/g)];
  const body = page.slice(rule + 1);
  const end = body.findIndex((line) => line.trim() === "");
  return body
    .slice(0, end < 0 ? undefined : end)
    .filter((line) => !isRule(line))
    .map((line) => spans.map(({ index, 0: dashes }) => line.slice(index, index + dashes.length).trim()));
}

/** A table for each page whose title matches, with counts as numbers. `subject` is the title's first group. */
export function tablesOf(report: string, title: RegExp) {
  const valueOf = (cell: string) => (/^[\d,]+$/.test(cell) ? Number(cell.replaceAll(",", "")) : cell);
  return pagesOf(report).flatMap((page) => {
    const match = title.exec(titleOf(page));
    return match ? [{ subject: match[1], rows: cellsOn(page).map((cells) => cells.map(valueOf)) }] : [];
  });
}
