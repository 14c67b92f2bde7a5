import { lines } from "../support/cardrun.js";
import { exec } from "../support/step.js";

export const word = (length: number) => Buffer.from([length >> 8, length & 255, 0, 0]);

interface Given {
  cards?: string[];
  copybook?: string;
  description?: object;
  attributes?: string;
  files?: Record<string, string | Uint8Array>;
}

/** Runs CTLTOTAL on one file, or on a concatenation. */
export async function balance(content: string | Uint8Array | (string | Uint8Array)[], given: Given = {}) {
  const { cards = [], copybook, description, attributes = "", files = {} } = given;
  const parts = Object.fromEntries([content].flat().map((part, index) => [`in${index}`, part]));
  const json = JSON.stringify({ version: 1, ...description });
  const run = await exec(
    "CTLTOTAL",
    { ...parts, ...files, deck: lines(cards), "book.cpy": copybook ?? "", "own.json": json },
    {
      SYSUT1: Object.keys(parts).map((name) => name + attributes),
      ...(copybook !== undefined && { COPYBOOK: "book.cpy" }),
      ...(description !== undefined && { LAYOUT: "own.json" }),
    },
  );
  expect(run.report.split(/[\n\f]/).filter((line) => line.length > 132)).toEqual([]);
  return {
    ...run,
    totals: { ...run.step.totals, ...run.step.sums },
    said: run.errors.map(({ id, text }) => `${id} ${text}`),
  };
}
