import type { CodePage } from "../../../../datasets/code-page.js";
import type { Selections } from "../../../../matching/selections.js";
import { allBytesAre } from "../../../../portable/bytes.js";
import { sameBytes } from "../../../../portable/primitives.js";
import { Area } from "../../extract-area.js";
import type { Batch } from "../batch.js";
import { strideOf, type WorkPlan } from "../plan.js";
import { Tag } from "../tag.js";
import { numberValues } from "./field-values.js";

/** What the ALGSEL, CMPLIM and CMPFLD cards make of a batch, for the kernel to group it by. */
export class ComparisonCards {
  private readonly overrideCodes: readonly Uint8Array[];
  private readonly stride: number;

  constructor(
    private readonly plan: WorkPlan,
    private readonly page: CodePage,
  ) {
    const { overrides, overrideField } = plan.comparison;
    this.overrideCodes = overrides.map(({ value }) => page.encode(value, overrideField?.length));
    this.stride = strideOf(plan);
  }

  /** For each load. Its first record decides which override cards apply. */
  selections({ records, loadEnds }: Pick<Batch, "records" | "loadEnds">): Selections[] {
    const { selections, overrides, overrideField } = this.plan.comparison;
    return loadEnds.map((_, load) => {
      if (!overrideField) return selections;
      const start = (load > 0 ? loadEnds[load - 1] : 0) * this.stride + this.plan.areaLength + overrideField.start;
      const override = this.overrideCodes.findIndex((code) => sameBytes(records, start, code, 0, code.length));
      return override < 0 ? selections : overrides[override].selections;
    });
  }

  fieldValues({ records, tags, count }: Batch, makeAreas: () => Uint8Array): Int32Array[] {
    const { plan, page } = this;
    const { fields } = plan.comparison;
    const sources = {
      record: { bytes: records, offset: plan.areaLength, stride: this.stride },
      area: {
        bytes: fields.some(({ source }) => source === "area") ? makeAreas() : records,
        offset: 0,
        stride: Area.Length,
      },
      fileCode: { bytes: tags, offset: Tag.FileCode, stride: Tag.Size },
    };
    return fields.map(({ source, start, length, nullCheck }) => {
      const { bytes, offset, stride } = sources[source];
      const fillers = nullCheck === undefined ? [] : nullCheck === "X" ? [page.blank] : [page.blank, page.zero, 0];
      const isNull = (at: number) => fillers.some((filler) => allBytesAre(bytes, at, length, filler));
      return numberValues({ bytes, start: offset + start, stride, length }, count, isNull);
    });
  }
}
