import type { Carriage } from "../../../print/print-line.js";
import type { LineBuilder } from "../../group1/lines/line-builder.js";
import { Sampler } from "../../group1/sampling.js";
import type { RecordReader } from "../record-reader.js";
import type { Destination } from "./destinations.js";
import type { Plan } from "./plan.js";

/** Settles, as the records of a group arrive, whether it is printed. It holds no more than the first one's line. */
export class GroupPrinter {
  groups = 0;
  singles = 0;
  readonly unsampled = { groups: 0, records: 0 };
  readonly chosen = { groups: 0, records: 0 };
  private readonly sampler: Sampler;
  private readonly leastSize: number;
  private readonly firstCarriage: Carriage;
  private size = 0;
  private isChosen = false;

  constructor(
    { control, sampling }: Plan,
    private readonly builder: LineBuilder,
    private readonly destination: Destination,
  ) {
    this.sampler = new Sampler(sampling);
    this.leastSize = control && !control.printSingles ? 2 : 1;
    this.firstCarriage = control ? "0" : " ";
  }

  add({ bytes, start, length, number }: RecordReader): void {
    const { builder, destination } = this;
    const size = ++this.size;
    if (size === this.leastSize) {
      this.isChosen = this.sampler.takesNext();
      if (this.isChosen && size > 1) destination.line(this.firstCarriage);
    }
    if (this.isChosen || size < this.leastSize) builder.build(bytes, start, length, number);
    if (this.isChosen) destination.line(size === 1 ? this.firstCarriage : " ");
  }

  endGroup(): void {
    if (this.size === 0) return;
    this.groups++;
    if (this.size < this.leastSize) this.singles++;
    else {
      const counts = this.isChosen ? this.chosen : this.unsampled;
      counts.groups++;
      counts.records += this.size;
    }
    if (this.isChosen) this.destination.endGroup();
    this.size = 0;
    this.isChosen = false;
  }
}
