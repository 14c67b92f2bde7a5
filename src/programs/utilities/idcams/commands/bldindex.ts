import type { DataSetName } from "../../../../datasets/data-set-name.js";
import { plural } from "../../../../diagnostics/wording.js";
import { type ClusterEntry, isCluster } from "../entries.js";
import { failure, type Invocation, Severity } from "../invocation.js";
import { buildIndex } from "../records/alternate-index.js";
import {
  endOf,
  endOfCluster,
  INPUT_KEYWORDS,
  INPUT_RIVALS,
  inputIn,
  openEnd,
  refuseUnloaded,
  useOf,
} from "../records/ends.js";
import { isLoaded } from "../records/source.js";
import { type Reader, readKeywords, required, valuesOf } from "../syntax/grammar.js";
import { dataSetName, ddName } from "../syntax/values.js";
import { CATALOG, type CommandReader } from "./command.js";

const several =
  (read: Reader<string | DataSetName>): Reader<(string | DataSetName)[]> =>
  (item, note) =>
    valuesOf(item, 1, Infinity).map((value) => read({ ...item, list: [value] }, note));

const BLDINDEX = {
  acted: { ...INPUT_KEYWORDS, OUTFILE: ["OFILE", several(ddName)], OUTDATASET: ["ODS", several(dataSetName)] },
  exclusive: [INPUT_RIVALS, ["OUTFILE", "OUTDATASET"]],
  idle: `${CATALOG}, EXTERNALSORT ESORT, INTERNALSORT ISORT, SORTCALL, NOSORTCALL, SORTDEVICETYPE SDVT SORTDVT(),
    SORTFILENUMBER SFN SORTFN(), SORTMESSAGEDD SMDD SORTMDD(), SORTMESSAGELEVEL SML SORTML(), WORKFILES WFILE()`,
} as const;

export const readBldindex: CommandReader = (items, verb, note) => {
  const given = readKeywords(BLDINDEX, items, verb, note);
  const from = inputIn(given, verb);
  const targets = required(given.OUTFILE ?? given.OUTDATASET, verb, "OUTFILE or OUTDATASET");
  return {
    dataSets: [...useOf(from, "read"), ...targets.flatMap((to) => useOf(to, "written"))],
    run(invocation) {
      for (const to of targets) {
        const index = invocation.operate((operation, entries) => {
          const base = endOf(from, "read", operation, entries);
          const { name, entry, through = entry } = endOf(to, "written", operation, entries);
          if (!base.entry || through?.cluster.alternate?.base !== base.entry.name)
            throw failure(`${name} is not an alternate index of ${base.name}`);
          if (!through.cluster.reuse && isLoaded(through, operation))
            throw failure(`${through.name} has been built, and was not defined with REUSE`);
          return through;
        });
        build(index, invocation, false);
      }
    },
  };
};

/** Builds an index from its base: for BLDINDEX, or to upgrade it after a change to the base. */
export function build(index: ClusterEntry, invocation: Invocation, isUpgrade: boolean): void {
  const { alternate } = index.cluster;
  const code = isUpgrade ? Severity.bypassed : Severity.warning;
  invocation.operate((operation, entries) => {
    const entry = entries.get(alternate?.base ?? "");
    if (!alternate || !isCluster(entry)) throw failure(`${index.name} has no base cluster`);
    const base = endOfCluster(entry, operation.dds);
    const input = openEnd(base, operation);
    if (!isUpgrade) refuseUnloaded(base, input);
    const indexing = { input, base: entry.cluster, index, alternate };
    const { tooShort, excess } = buildIndex(indexing, endOfCluster(index, operation.dds).dd, operation);
    const leftOut = (count: number, cause: string) => `${index.name} leaves out ${plural(count, "record")} ${cause}`;
    if (tooShort > 0 && !isUpgrade) invocation.flag(code, leftOut(tooShort, "too short to hold its key"));
    const cause = alternate.unique
      ? "with a repeated key, as it has UNIQUEKEY"
      : "for which its RECORDSIZE has no room";
    if (excess > 0) invocation.flag(code, leftOut(excess, cause));
    if (tooShort + excess === 0 && !isUpgrade) invocation.say(`IDC0652I ${index.name} SUCCESSFULLY BUILT`);
  });
}
