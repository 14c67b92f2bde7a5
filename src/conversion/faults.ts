import { Abend, type Diagnostic } from "../diagnostics/diagnostic.js";
import { withCommas } from "../diagnostics/wording.js";
import { quoted, type Misfit, type Tell } from "./misfit.js";

const MOST_SHOWN = 25;

export const recordPlace = (file: string, number: number): string => `${file} record ${withCommas(number)}`;

/** Tells the first faults of a conversion and counts the rest, so that one run shows what there is to mend. */
export class Faults {
  count = 0;
  private readonly hints = new Set<string | undefined>();

  constructor(private readonly tell: Tell) {}

  readonly add = (fault: Diagnostic): void => {
    if (++this.count > MOST_SHOWN) return;
    this.tell(this.hints.has(fault.hint) ? { ...fault, hint: undefined } : fault);
    this.hints.add(fault.hint);
  };

  addMisfit(where: string, value: string, { cause, hint }: Misfit): void {
    this.add({ id: "CNV002E", text: `${where}: ${quoted(value)} ${cause}`, hint });
  }

  /** For warnings: says how many were not shown. */
  sumUp(): void {
    if (this.count > MOST_SHOWN)
      this.tell({ id: "CNV005W", text: `there are ${withCommas(this.count - MOST_SHOWN)} more such warnings` });
  }

  /** Fails the conversion if there were any. */
  settle(outcome: string): void {
    if (this.count === 0) return;
    const faults = this.count === 1 ? "that fault" : `${withCommas(this.count)} faults`;
    const shown = this.count > MOST_SHOWN ? `, of which the first ${MOST_SHOWN} are shown` : "";
    throw new Abend({ id: "CNV002E", text: `${outcome}, because of ${faults}${shown}` });
  }
}
