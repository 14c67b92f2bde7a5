import { ebcdic } from "../datasets/support.js";
import { lines } from "../support/cardrun.js";
import { exec } from "../support/step.js";

export const asLines = (records: string[]) => lines(records);
export const asCutLines = (records: string[]) => records.map((record) => `${record.trimEnd()}\r\n`).join("");
export const asEbcdic = (records: string[]) => ebcdic(records.join(""));

/** Runs CTLTOTAL, which is to recognise the layout if none is named. */
export async function balance(content: string | Uint8Array, layout?: string) {
  const run = await exec("CTLTOTAL", { file: content, deck: layout ? `LAYOUT ${layout}\n` : "" }, { SYSUT1: "file" });
  const totals = { ...run.step.totals, ...run.step.sums };
  return {
    cc: run.step.cc,
    totals,
    faults: [...run.errors, ...run.warnings].map(({ text }) => text),
    readAs: run.information.find(({ id }) => id === "LAY003I")?.text.replace(/.* is read as /, ""),
    /** The net sums that are not zero, by "RECORD.FIELD". */
    sums: Object.fromEntries(
      Object.entries(totals).flatMap(([key, value]) =>
        key.startsWith("sum:") && Number(value) !== 0 ? [[key.slice(4), value]] : [],
      ),
    ),
  };
}
