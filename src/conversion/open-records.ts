import type { Allocation } from "../datasets/allocation.js";
import { Ccsid } from "../datasets/ccsids.js";
import { openAlone, type Input, type InputContext } from "../datasets/input.js";
import type { Layout } from "../layouts/layout.js";
import { openUnder, type LaidOutFile } from "../layouts/open.js";
import type { Conversion } from "./conversion.js";
import { formNamed } from "./type-names.js";

const DD = "IN";

const allocationOf = ({ sources: [{ path, stated }] }: Conversion): Allocation => ({ kind: "file", path, stated });

const contextOf = ({ options, tell }: Conversion): InputContext => ({ jobCcsid: options.ccsid ?? Ccsid.windows, tell });

/** With no layout, it must be a built-in one that the header gives away. */
export function openRecords(layout: Layout | undefined, conversion: Conversion): LaidOutFile {
  const { form } = conversion.options;
  const chosen = layout && form !== undefined ? { ...layout, forms: [formNamed(layout, form)] } : layout;
  return conversion.closing(openUnder(chosen, DD, allocationOf(conversion), contextOf(conversion)));
}

export const openWithoutLayout = (conversion: Conversion): Input =>
  conversion.closing(openAlone(DD, allocationOf(conversion), contextOf(conversion)));
