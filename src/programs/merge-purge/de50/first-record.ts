import { Abend } from "../../../diagnostics/diagnostic.js";
import { checkFieldsInFile } from "../field-checks.js";
import type { RecordReader } from "../record-reader.js";
import type { Plan } from "./plan.js";

/** The files that lie beside file OD after a merge/purge, and so may be given in its place. */
const STATISTICS = [
  [/^DE \d{4}.{33}\d{40} *$/s, "summary statistics (CM30's file OT)"],
  [/^LC .{29}\d{24}/s, "list-conversion statistics (file IS)"],
  [/^[ \w]{8}.{28}\d{4}.{24}(\p{Cc}.{3}){7}$/su, "state-count statistics (CM30's file OX)"],
] as const;

/** Refuses a file ID that is of the wrong kind, or too short for the cards. */
export function checkFirstRecord({ input, bytes, start, length }: RecordReader, { fields, duplicates }: Plan): void {
  const record = input.page.decode(bytes, start, start + length);
  const holds = STATISTICS.find(([form]) => form.test(record))?.[1];
  if (holds) {
    throw new Abend({
      id: "MPG011E",
      text: `${input.dd} record 1 is of the wrong kind: it holds ${holds}, not duplicates (CM30's file OD)`,
      hint: "Give it the data set that CM30 wrote to SYS015.",
    });
  }
  checkFieldsInFile(fields, input, duplicates);
}
