import type { CodePage } from "../../../datasets/code-page.js";
import { holdTo, LIMITS } from "../../../diagnostics/limits.js";
import { listOf } from "../../../diagnostics/wording.js";
import { Lexicon } from "../../../words/lexicon.js";
import type { Step } from "../../program.js";
import { buyersOf, NO_BUYER } from "../buyers.js";
import { takesCode } from "../code-filter.js";
import { addUpByCode, type Summary } from "../statistics-readers.js";
import { isPurgeFile, NO_COUNTS, UNKNOWN_CLASS, type Counts, type ListFacts } from "../statistics-records.js";
import type { Plan } from "./plan.js";

const NOT_IN_SUMMARY: Summary = {
  list: { ...UNKNOWN_CLASS, description: "NOT IN FILE IT" },
  counts: NO_COUNTS,
};

/** A file code, with what file IT says of it. */
export interface List extends ListFacts {
  readonly stated: Counts;
  readonly isPurge: boolean;
  /** It stands for every code that file IT lacks. */
  readonly isUnknown: boolean;
  /** FLCSEL or FLCREJ lets it through. */
  readonly isSelected: boolean;
  /** Lists that share this number are one buyer. */
  readonly buyer: number;
}

export const isSelected = (code: string, { codeSelection }: Plan): boolean => takesCode(codeSelection, code);

/** One list a code, in file IT's order, and the class of unknown codes last. */
export function listsOf(summaries: Iterable<Summary>, plan: Plan): List[] {
  const all = [...addUpByCode(summaries).values()];
  holdTo(LIMITS.programs.de50Codes, all.length, plan.summaries.dd);
  const unknown = all.findLast(({ list }) => list.priority === UNKNOWN_CLASS.priority) ?? NOT_IN_SUMMARY;
  const defined = all.filter((summary) => summary !== unknown);
  const buyers = [
    ...buyersOf(
      defined.map(({ list }) => list),
      plan.buyerPart,
    ),
    defined.length,
  ];
  return [...defined, unknown].map(({ list, counts }, index) => ({
    ...list,
    stated: counts,
    isPurge: isPurgeFile(list),
    isUnknown: index === defined.length,
    isSelected: isSelected(list.code, plan),
    buyer: /^[PS]/.test(list.flags) ? NO_BUYER : buyers[index],
  }));
}

/** Finds a list by the code in a record, which CM30 may have cut to `length`. */
export function indexOfCodes(lists: readonly List[], length: number, page: CodePage, step: Step): Lexicon<number> {
  const sharers = new Map<string, number[]>();
  for (const [index, { code, isUnknown }] of lists.entries()) {
    const cut = code.slice(0, length).trimEnd();
    if (!isUnknown) sharers.set(cut, [...(sharers.get(cut) ?? []), index]);
  }
  const lexicon = new Lexicon(sharers.size, lists.length - 1);
  for (const [cut, candidates] of sharers) {
    const active = candidates.filter((index) => lists[index].stated.input > 0);
    lexicon.set(page.encode(cut, length), active.at(0) ?? candidates[0]);
    if (active.length < 2) continue;
    const codes = active.map((index) => `"${lists[index].code}"`);
    step.tell({
      id: "MPG012W",
      text: `CONTRL column 20 cuts the file codes ${listOf(codes, "and")} to "${cut}", so their records all count as ${codes[0]}`,
    });
  }
  return lexicon;
}
