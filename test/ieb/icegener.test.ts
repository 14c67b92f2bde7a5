import { join } from "node:path";
import { Catalog } from "../../src/datasets/catalog.js";
import { Locks } from "../../src/datasets/atomic/locks.js";
import { environmentOf } from "../../src/job/environment.js";
import { ddsOf } from "../../src/job/run-program.js";
import { runStep } from "../../src/job/run-step.js";
import { ICEGENER } from "../../src/programs/utilities/iebgener/index.js";
import { contents, folder } from "../support/cardrun.js";

test.each([
  ["ABCD1234", 3, "", 0, "ABC123"],
  ["ABCD1234", 5, "", 0, "ABCD\x001234\0"],
  ["ABCD\n1234\n", 5, "", 0, "ABCD \n1234 \n"],
  ["ABCD1234", 3, " GENERATE\n", 12, undefined],
])("ICEGENER copies %j to LRECL %i, given the cards %j", async (records, lrecl, cards, cc, written) => {
  const dir = folder({ in: records, cards });
  const files = { SYSUT1: join(dir, "in,LRECL=4"), SYSUT2: join(dir, `out,LRECL=${lrecl}`), SYSPRINT: "DUMMY" };
  const dds = ddsOf(ICEGENER, { dds: files, deck: join(dir, "cards") });
  const step = { name: "S", program: ICEGENER, parm: "", dds, catalog: new Catalog(dir), locks: new Locks() };
  expect([(await runStep(step, environmentOf({}, false))).cc, contents(dir, "out")]).toEqual([cc, written]);
});
