import type { Batch } from "../cm30/batch.js";
import { Tag } from "../cm30/tag.js";

/** The records of whole memory loads. */
export type Loads = Pick<Batch, "records" | "tags" | "count" | "loadEnds">;

/** A view of some rows, as one load. */
export function rowsOf({ records, tags }: Loads, first: number, end: number, stride: number): Loads {
  return {
    records: records.subarray(first * stride, end * stride),
    tags: tags.subarray(first * Tag.Size, end * Tag.Size),
    count: end - first,
    loadEnds: [end - first],
  };
}

/** A copy of the parts, each as a load of its own. */
export function joinLoads(parts: readonly Loads[]): Loads {
  let count = 0;
  const loadEnds = parts.map((part) => (count += part.count));
  const [records, tags] = [parts.map(({ records }) => records), parts.map(({ tags }) => tags)];
  return { records: Buffer.concat(records), tags: Buffer.concat(tags), count, loadEnds };
}
