import type { TaskKind } from "../../../tasks/task.js";
import type { Batch } from "../batch.js";
import { Tag } from "../tag.js";
import { BatchWorker, type WorkerSetup } from "./batch-worker.js";

const filledTags = ({ tags, count }: Batch) => tags.subarray(0, count * Tag.Size);

export const TASKS: TaskKind<WorkerSetup, Batch> = {
  name: "CM30",
  start: (setup) => new BatchWorker(setup),
  buffersOf: ({ records, tags, outputs }) =>
    [records, tags, ...outputs.flatMap(({ bytes, lengths }) => [bytes, lengths])].map(
      ({ buffer }) => buffer as ArrayBuffer,
    ),
  packing: {
    request: (batch, { plan }) => ({
      ...batch,
      records: batch.records.subarray(0, batch.count * (plan.areaLength + plan.heldLength)),
      tags: filledTags(batch),
    }),
    result: (batch, setup) => ({
      ...batch,
      records: new Uint8Array(0),
      tags: filledTags(batch),
      loadEnds: [],
      outputs: batch.outputs.map(({ bytes, lengths, count }, index) => ({
        bytes: bytes.subarray(0, count * setup.outputs[index].length),
        lengths: lengths.subarray(0, count),
        count,
      })),
    }),
  },
};
