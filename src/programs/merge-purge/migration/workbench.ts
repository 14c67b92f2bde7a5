import type { CodePage } from "../../../datasets/code-page.js";
import { selectionTable, type Selections } from "../../../matching/selections.js";
import { MatchSettings } from "../../../matching/settings.js";
import { alphabetOf } from "../../../words/page-alphabet.js";
import { scriptBackend } from "../cm30/kernel/backend.js";
import { Kernel } from "../cm30/kernel/kernel.js";
import type { Rows } from "../cm30/kernel/rows.js";
import type { Comparison, WorkPlan } from "../cm30/plan.js";
import { ComparisonCards } from "../cm30/work/comparison.js";
import type { Loads } from "./loads.js";

/** Some records in CM30's kernel, to be grouped again and again under other ALGSEL cards and memory loads. */
export class Workbench {
  /** For each CMPLIM and CMPFLD card. */
  fieldValues: readonly Int32Array[] = [];
  private residency?: string;

  static async of(plan: WorkPlan, page: CodePage, loads: Loads): Promise<Workbench> {
    const setup = { plan, alphabet: alphabetOf(page), outputs: [], multiBuyerCode: new Uint8Array(0), seed: 0 };
    return new Workbench(new Kernel(await scriptBackend(), setup, Math.max(loads.count, 1)), plan, page, loads);
  }

  private constructor(
    readonly kernel: Kernel,
    private readonly plan: WorkPlan,
    private readonly page: CodePage,
    readonly loads: Loads,
  ) {}

  /** Readies the rows for `comparison`, which may differ from the plan's only in its selections. */
  prepare(comparison: Comparison, loadEnds = this.loads.loadEnds): Rows {
    const { kernel } = this;
    const batch = { ...this.loads, loadEnds, outputs: [] };
    const cards = new ComparisonCards({ ...this.plan, comparison }, this.page);
    const selections = cards.selections(batch);
    const residency = residencyOf(loadEnds, selections);
    kernel.recut(loadEnds, selections);
    if (residency !== this.residency) {
      kernel.read(batch, selections);
      this.fieldValues = cards.fieldValues(batch, () => kernel.areas(false));
      this.residency = residency;
    }
    return kernel.rows;
  }

  /** The rows hold the groups until the next call. */
  group(comparison: Comparison, loadEnds?: number[]): Rows {
    const rows = this.prepare(comparison, loadEnds);
    this.kernel.compare(this.fieldValues);
    return rows;
  }
}

export const settingsOf = (selections: Selections): MatchSettings => new MatchSettings(selectionTable(selections));

/** Extraction is most of the work, and depends on the selections only in who counts as a resident. */
function residencyOf(loadEnds: readonly number[], selections: readonly Selections[]): string {
  const rules = new Map([...new Set(selections)].map((each) => [each, residentRule(settingsOf(each))]));
  const stretches = selections.map((each, load) =>
    rules.get(each) === rules.get(selections[load + 1]) ? "" : `${rules.get(each) ?? ""} to ${loadEnds[load]};`,
  );
  return stretches.join("");
}

const residentRule = ({ allResidents, residentIsAName }: MatchSettings) => `${allResidents} ${residentIsAName}`;
