import { cellsOn, pagesOf, titleOf } from "../chain/printed.js";
import { at, cols, digits, latin1, lines, split } from "../support/cardrun.js";
import { fixed } from "../support/cm30.js";
import * as statistics from "../support/statistics.js";
import { exec } from "../support/step.js";

/** File ID here: 1-5 number, 6 control character, 7 selection indicator, 8-16 file code, 17-30 free. */
export const LRECL = 30;

/** `counts` are the purge, multi-buyer and single-buyer drops, and the multi-buyers out. */
export function summary(code: string, { priority = 1, flags = "", name = `LIST ${code}`, input = 100, counts = [0] }) {
  const figures = [input, ...counts, 0, 0, 0].slice(0, 5);
  return statistics.summary(code, figures, { priority: digits(priority, 4), flags, name });
}

export const conversion = (code: string, input: number, rejects: number) =>
  statistics.conversion(code, [input, rejects, input - rejects], `FROM ${code}`);

/** Lists A to D in order of priority, then the purge file P. */
export const LISTS = [
  ...["A", "B", "C", "D"].map((code, index) => summary(code, { priority: index + 1 })),
  summary("P", { priority: 0, flags: "P", input: 10, counts: [10] }),
];

/** A group is written "A:M B:9", with each record's code, selection indicator and, after another colon, free text. */
export function duplicates(groups: string[]) {
  let number = 0;
  return groups.flatMap((group) =>
    group.split(" ").map((member, index) => {
      const [code, selection = "", free = ""] = member.split(":");
      return at({ 1: String(++number), 6: index === 0 ? "0" : "", 7: selection, 8: code, 17: free }, LRECL);
    }),
  );
}

export const contrl = (columns: Record<number, string> = {}) =>
  at({ 1: "CONTRL", 8: "006", 12: "007", 16: "008", 20: "9", ...columns });

export const times = (count: number, group: string): string[] => Array(count).fill(group);

/** Unless a test gives its own CONTRL card, the counts of file IT need not agree with the groups. */
export async function de50(groups: string[], cards: string[] = [], more = {}) {
  const { lists = LISTS, columns = {}, files = {}, dds = {}, options = {} } = more;
  const own = cards.some((card) => card.startsWith("CONTRL")) ? [] : [contrl({ 38: "X", ...columns })];
  const run = await exec(
    "DE50",
    {
      it: lines(lists),
      id: latin1(duplicates(groups).join("")),
      deck: lines("HEADER 03/07/1994 TRIAL RUN", "TAPEIT", "TAPEID", own, cards),
      ...files,
    },
    { SYS010: "it", SYS011: fixed("id", LRECL), SYS015: "om", ...dds },
    options,
  );
  return {
    ...run,
    /** The numbers of the records on file OM. */
    get multiBuyers() {
      return split(run.file("om") ?? "", LRECL).map((record) => Number(cols(record, 1, 5)));
    },
  };
}

export const titlesOf = ({ report }: { report: string }) => pagesOf(report).map(titleOf);

/** The lines of the tables on the pages whose title starts so. */
export const cellsOf = ({ report }: { report: string }, title: string) =>
  pagesOf(report)
    .filter((page) => titleOf(page).startsWith(title))
    .flatMap(cellsOn);

/** Each line of a table as its first cell and those after the description: "A 100 3". */
export const rowsOf = (run: { report: string }, title: string) =>
  cellsOf(run, title).map(([code, , ...figures]) => [code, ...figures].join(" ").trim());

export const codesOf = (run: { report: string }, title: string) =>
  cellsOf(run, title)
    .map(([code, description]) => code || description)
    .filter((code) => code !== "TOTAL")
    .join(" ");
