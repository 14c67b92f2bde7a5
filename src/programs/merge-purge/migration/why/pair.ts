import type { CodePage } from "../../../../datasets/code-page.js";
import { FieldRule, fieldVerdict } from "../../../../matching/field-rules.js";
import { PairRules } from "../../../../matching/pair-rules.js";
import { ALGORITHMS, type AlgorithmName, type Selections } from "../../../../matching/selections.js";
import { Verdict } from "../../../../matching/verdict.js";
import { keyLengthOf, readKey } from "../../../group1/sort-key.js";
import type { Rows } from "../../cm30/kernel/rows.js";
import { strideOf, type FieldCard, type Plan, type WorkPlan } from "../../cm30/plan.js";
import { Breaks } from "../../cm30/reading/breaks.js";
import { ComparisonCards } from "../../cm30/work/comparison.js";
import { Area } from "../../extract-area.js";
import type { Loads } from "../loads.js";
import { settingsOf, Workbench } from "../workbench.js";

/** Two records that are to be explained. The first would drive. */
export interface PairSource {
  /** How the records are laid out, which for typed ones is not quite as the deck says. */
  readonly work: WorkPlan;
  readonly page: CodePage;
  readonly records: Loads;
  /** The record whose code chooses the override cards: the first of their load. */
  readonly leader: Uint8Array;
  /** Whether the reader put them in different memory loads. Of typed records, only their keys can tell. */
  readonly wereApart?: boolean;
}

/** The algorithm that found a pair unique. */
export const deciderOf = (verdict: Verdict): AlgorithmName | undefined =>
  verdict < 0 ? ALGORITHMS.at(-verdict - 1) : undefined;

/** Two records in CM30's kernel, and what each of its stages makes of them. */
export class Pair {
  /** Those in force for the pair's load. */
  readonly selections: Selections;
  readonly overrideCode?: string;

  static async of(plan: Plan, source: PairSource): Promise<Pair> {
    return new Pair(plan, source, await Workbench.of(source.work, source.page, { ...source.records, loadEnds: [2] }));
  }

  private constructor(
    readonly plan: Plan,
    readonly source: PairSource,
    private readonly bench: Workbench,
  ) {
    const { work, page, leader } = source;
    [this.selections] = new ComparisonCards(work, page).selections({ records: leader, loadEnds: [1] });
    this.overrideCode = work.comparison.overrides.find(({ selections }) => selections === this.selections)?.value;
  }

  get rows(): Rows {
    return this.bench.prepare(this.under(this.selections));
  }

  /** The rows, once CM30 has grouped them as one load. */
  group(): Rows {
    return this.bench.group(this.under(this.selections));
  }

  /** What the twelve algorithms say. */
  verdictUnder(selections: Selections): Verdict {
    return new PairRules(this.bench.prepare(this.under(selections)).profiles, settingsOf(selections)).compare(0, 1);
  }

  matchesUnder(selections: Selections): boolean {
    return this.verdictUnder(selections) > 0;
  }

  /** The CMPLIM and CMPFLD cards that are effective for the pair, in order. */
  effectiveFields(): FieldCard[] {
    this.bench.prepare(this.under(this.selections));
    return this.source.work.comparison.fields.filter(({ whenEqual }, card) => {
      const rule = new FieldRule(this.bench.fieldValues[card], whenEqual, Verdict.Field);
      return fieldVerdict([rule], 0, 1) !== Verdict.Undecided;
    });
  }

  /** The longest break length, up to the deck's, at which no break falls between the two. */
  sharedBreakLength(): number {
    const { reading } = this.plan;
    const keys = [0, 1].map((row) => this.keyOf(row));
    const isBroken = (breakLength: number) => {
      const breaks = new Breaks({ ...reading, breakLength }, this.source.page.blank);
      return keys.map((key) => breaks.changesAt(key))[1];
    };
    let length = reading.breakLength;
    while (length > 0 && isBroken(length)) length--;
    return length;
  }

  keyOf(row: number): Uint8Array {
    const { work, records, page } = this.source;
    const key = new Uint8Array(keyLengthOf(this.plan.reading.key));
    this.bench.prepare(this.under(this.selections));
    // A type E deck counts its key from an extract area, which a typed record gets only now.
    const lacksArea = work.areaLength < this.plan.work.areaLength;
    const area = lacksArea ? this.bench.kernel.areas(false).subarray(row * Area.Length, (row + 1) * Area.Length) : [];
    const record = records.records.subarray(row * strideOf(work), (row + 1) * strideOf(work));
    const bytes = Uint8Array.from([...area, ...record]);
    readKey(this.plan.reading.key, bytes, 0, key, page.zero);
    return key;
  }

  private under(selections: Selections) {
    return { selections, overrides: [], fields: this.source.work.comparison.fields };
  }
}
