import { dataLength, isVariable } from "../../../../datasets/attributes.js";
import { hexOf } from "../../../../datasets/bytes.js";
import { Abend } from "../../../../diagnostics/diagnostic.js";
import { plural, withCommas } from "../../../../diagnostics/wording.js";
import { LINE_WIDTH } from "../../../../print/print-line.js";
import type { Operation } from "../../../program.js";
import { type Entries, isCluster } from "../entries.js";
import { failure, type Invocation, Severity } from "../invocation.js";
import {
  type End,
  endOf,
  endOfCluster,
  INPUT_KEYWORDS,
  INPUT_RIVALS,
  inputIn,
  likelyLengthOf,
  openEnd,
  REPORT_DD,
  useOf,
} from "../records/ends.js";
import { RANGE_KEYWORDS, RANGE_REFUSED, RANGE_RIVALS, Selection } from "../records/range.js";
import { isLoaded, type Source, sourceOf } from "../records/source.js";
import { ClusterTarget, sequentialTarget, type Target } from "../records/targets.js";
import { flag, type Given, readKeywords, required } from "../syntax/grammar.js";
import { dataSetName, ddName, number } from "../syntax/values.js";
import { build } from "./bldindex.js";
import type { CommandReader } from "./command.js";

const USUAL_ERROR_LIMIT = 4;

const REPRO = {
  acted: {
    ...INPUT_KEYWORDS,
    ...RANGE_KEYWORDS,
    OUTFILE: ["OFILE", ddName],
    OUTDATASET: ["ODS", dataSetName],
    REPLACE: ["REP", flag],
    NOREPLACE: ["NREP", flag],
    REUSE: ["RUS", flag],
    NOREUSE: ["NRUS", flag],
    ERRORLIMIT: ["ELIMIT", number(1)],
  },
  exclusive: [...RANGE_RIVALS, INPUT_RIVALS, ["OUTFILE", "OUTDATASET"], ["REPLACE", "NOREPLACE"], ["REUSE", "NOREUSE"]],
  idle: "NOMERGECAT NOMRGC, NODBCSCHECK NODCK, NOCIMODE, MESSAGELEVEL(), RLSSOURCE(), RLSTARGET()",
  refused: `${RANGE_REFUSED}, MERGECAT MRGC, ENTRIES ENT, LEVEL LVL, FILE, VOLUMEENTRIES VOLENTRIES VOLENT, CIMODE,
    ENCIPHER ENCPHR, DECIPHER DECPHR`,
} as const;

type Options = Given<typeof REPRO.acted>;

export const readRepro: CommandReader = (items, verb, note) => {
  const options = readKeywords(REPRO, items, verb, note);
  const from = inputIn(options, verb);
  const to = required(options.OUTFILE ?? options.OUTDATASET, verb, "OUTFILE or OUTDATASET");
  return {
    dataSets: [...useOf(from, "read"), ...useOf(to, "written")],
    run(invocation) {
      const indexes = invocation.operate((operation, entries) => {
        const source = endOf(from, "read", operation, entries);
        const target = to === REPORT_DD ? { name: to, dd: to } : endOf(to, "written", operation, entries);
        copy(source, target, options, operation, invocation);
        return target.entry && upgradeSetOf(target.entry.name, entries, operation);
      });
      for (const index of indexes ?? []) build(index, invocation, true);
    },
  };
};

/** The built indexes that follow changes to a cluster. */
function upgradeSetOf(base: string, entries: Entries, operation: Operation) {
  const indexes = entries.dependentsOf(base).filter(isCluster);
  return indexes.filter((index) => index.cluster.alternate?.upgrade && isLoaded(index, operation));
}

function copy(from: End, to: End, options: Options, operation: Operation, invocation: Invocation): void {
  if (to.through) throw new Abend({ id: "CRD011E", text: `REPRO into the path ${to.name} is not supported yet` });
  const { entry, dd } = to;
  const hasRecords = entry !== undefined && isLoaded(entry, operation);
  if (hasRecords && options.REUSE && !entry.cluster.reuse)
    throw failure(`${to.name} has records, and was not defined with REUSE`);
  // The old records are opened first, so that the cluster keeps its code page.
  const old = hasRecords && !options.REUSE ? openEnd(endOfCluster(entry, operation.dds), operation) : undefined;
  const source = sourceOf(from, openEnd(from, operation, lengthWanted(to, operation)), operation);
  const selection = new Selection(source, options, invocation);
  if (entry) {
    const loading = { dd, entry, old, replace: options.REPLACE ?? false };
    transfer(source, selection, new ClusterTarget(loading, source, operation), options, invocation);
  } else {
    const target = dd === REPORT_DD ? reportTarget(source, operation) : sequentialTarget(dd, source, operation);
    transfer(source, selection, target, options, invocation);
  }
}

/** The best guess for an input that does not say how long its records are. */
function lengthWanted({ entry, dd }: End, { dds }: Operation): number | undefined {
  if (entry) return likelyLengthOf(entry.cluster);
  const stated = dds.attributesOf(dd);
  return isVariable(stated) || dd === REPORT_DD ? undefined : dataLength(stated);
}

function reportTarget({ cursor, input }: Source, { printer }: Operation): Target {
  return {
    put() {
      for (let at = 0; at === 0 || at < cursor.length; at += LINE_WIDTH)
        printer.line(input.page.decode(cursor.part(at, LINE_WIDTH)));
      return undefined;
    },
    close: () => undefined,
  };
}

/** What was copied before the error limit stays, as on z/OS. */
function transfer(
  source: Source,
  selection: Selection,
  target: Target,
  options: Options,
  invocation: Invocation,
): void {
  const { ERRORLIMIT: limit = USUAL_ERROR_LIMIT } = options;
  const { cursor, name } = source;
  let [copied, rejected, firstFault] = [0, 0, ""];
  while (rejected < limit && selection.next()) {
    const fault = target.put();
    if (fault === undefined) copied++;
    else {
      if (rejected++ === 0) firstFault = `record ${withCommas(cursor.number)}, because ${fault}`;
      invocation.say(`RECORD ${cursor.number}, X'${hexOf(cursor.part(0, 16))}', IS NOT COPIED: ${fault.toUpperCase()}`);
    }
  }
  target.close();
  selection.finish();
  invocation.totals.recordsRejected += rejected;
  if (rejected > 0) {
    const hasStopped = rejected >= limit;
    const text = `REPRO ${hasStopped ? "stopped at its error limit, after rejecting" : "rejected"} ${plural(rejected, "record")} of ${name}; the first was ${firstFault}`;
    const hint = firstFault.includes("EBCDIC") ? "--collate ebcdic gives the mainframe's order." : undefined;
    invocation.flag(hasStopped ? Severity.failed : Severity.bypassed, text, hint);
  }
  invocation.processed(copied);
}
