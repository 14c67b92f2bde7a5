import { failure } from "../invocation.js";
import { endOf, openEnd, refuseUnloaded, useOf } from "../records/ends.js";
import { readKeywords, required } from "../syntax/grammar.js";
import { dataSetName, ddName } from "../syntax/values.js";
import type { CommandReader } from "./command.js";

const VERIFY = {
  acted: { FILE: ["", ddName], DATASET: ["DS", dataSetName] },
  exclusive: [["FILE", "DATASET"]],
  idle: "RECOVER",
} as const;

/** A step's outputs are whole or absent, so there is never an end to put right: opening the cluster is all there is. */
export const readVerify: CommandReader = (items, verb, note) => {
  const { FILE, DATASET } = readKeywords(VERIFY, items, verb, note);
  const reference = required(FILE ?? DATASET, verb, "FILE or DATASET");
  return {
    dataSets: useOf(reference, "read"),
    run(invocation) {
      invocation.operate((operation, entries) => {
        const end = endOf(reference, "read", operation, entries);
        if (!end.entry) throw failure(`${end.name} is not a cluster`);
        refuseUnloaded(end, openEnd(end, operation));
      });
    },
  };
};
