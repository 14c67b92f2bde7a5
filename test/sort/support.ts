import { lines } from "../support/cardrun.js";
import { exec } from "../support/step.js";

/** Runs SORT from the file "in", whose FILESPEC ends in `attributes`, to the file "out". */
export const sort = (cards: string[], input: string | Uint8Array, attributes = "", options = {}) =>
  exec("SORT", { deck: lines(cards), in: input }, { SORTIN: `in${attributes}`, SORTOUT: "out" }, options);

export async function sortedLines(cards: string[], input: string[], options = {}) {
  const run = await sort(cards, lines(input), "", options);
  expect(run.errors).toEqual([]);
  return run.file("out")?.split("\n").slice(0, -1);
}

export const binary = (lrecl: number, recfm = "FB") => `,RECFM=${recfm},LRECL=${lrecl},FILEDATA=BINARY,CCSID=37`;

export const fromHex = (records: string[]) => Buffer.from(records.join(""), "hex");

export const asHex = (file = "") => Buffer.from(file, "latin1").toString("hex").toUpperCase();

/** Runs a program on DDs of lines. Each DD, such as "OUT" or "OUT,LRECL=9", is the file of its name. */
export async function withFiles(
  program: string,
  cards: string[],
  inputs: Record<string, string[]>,
  outputs: string[],
  options = {},
) {
  const nameOf = (spec: string) => spec.split(",")[0];
  const files = Object.fromEntries(Object.entries(inputs).map(([spec, records]) => [nameOf(spec), lines(records)]));
  const dds = Object.fromEntries([...Object.keys(inputs), ...outputs].map((spec) => [nameOf(spec), spec]));
  const run = await exec(program, { deck: lines(cards), ...files }, dds, options);
  const records = (dd = nameOf(outputs[0])) => run.file(dd)?.split("\n").slice(0, -1);
  return { ...run, records, trimmed: (dd?: string) => records(dd)?.map((record) => record.trimEnd()) };
}

export const sortFiles = (cards: string[], inputs: Record<string, string[]>, outputs: string[] = [], options = {}) =>
  withFiles("SORT", cards, inputs, outputs.length > 0 ? outputs : ["SORTOUT"], options);

/** A statement of any length, broken after commas. */
export const statement = (text: string) => (text.match(/.{1,66}(,|$)/g) ?? []).map((part) => ` ${part}`);

export const copied = (text: string, input: string[]) => sortedLines([" OPTION COPY", ...statement(text)], input);
