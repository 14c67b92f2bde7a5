import { writeFileSync } from "node:fs";
import { mutating } from "../../fuzz/mutation/files.mjs";
import { NUMBERS, oneOf } from "../../fuzz/mutation/text.mjs";
import { checkingIndexes } from "../../fuzz/targets/checked-arrays.mjs";

const { Bytes } = await import("../../dist/portable/primitives.js");

/** A parser of "SIZE=n" with a fault that a size of 0 brings on. */
const planted = (fault) => ({
  refusals: /^CRD/,
  seeds: () => [{ deck: "NAME=A\nSIZE=1\nMORE=B\n", other: "UNUSED\n" }],
  mutate: mutating([/deck/, 1, oneOf(NUMBERS)]),
  run({ deck = "" }, witness) {
    if (/SIZE=0\b/.test(deck)) return fault(witness);
    if (/\d\d/.test(deck)) witness.tell({ id: "CRD002E", text: "the size is too large" });
  },
});

function hoard() {
  for (const kept = []; ;) kept.push(Buffer.alloc(1 << 24, 1));
}

export const TARGETS = {
  throws: planted(() => [].at(0).length),
  fails: planted(({ tell }) => tell({ id: "RUN002E", text: "cardrun failed: planted" })),
  mumbles: planted(({ print }) => print(`SIZE ${0 / 0}`)),
  escapes: planted(() => writeFileSync(process.env.TMPDIR.replace(/[^/]*$/, "escaped"), "")),
  overruns: planted(() => checkingIndexes(() => new Bytes(2)[2])),
  dies: planted(() => process.exit(3)),
  hoards: planted(hoard),
  loops: planted(() => {
    for (;;);
  }),
};
