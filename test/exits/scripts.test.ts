import { at, folder, latin1 } from "../support/cardrun.js";
import { fileOf, LRECL, records } from "../support/cm30.js";
import { expectFailure, runCommand, runHere } from "./steplib.js";
import { pexits, sample } from "./support.js";

const withColumns = (columns: Record<number, string>[]) =>
  latin1(columns.map((more, index) => records([{}], index + 1)[0].slice(0, 110) + at(more, LRECL).slice(110)).join(""));

test("the JavaScript sample keeps seeds apart", async () => {
  const { mail } = await runHere(
    folder({ "SEEDS.mjs": sample("SEEDS.mjs") }),
    [pexits("L", "SEEDS", "SEED")],
    withColumns([{}, {}, { 111: "SEED" }]),
  );
  expect([mail.length / LRECL, mail[LRECL]]).toEqual([2, "3"]);
});

test("the TypeScript sample rejects small buyers and counts them", () => {
  const input = withColumns([{ 115: "00019" }, { 115: "00020" }, { 115: "00003" }]);
  const { mail, report } = runCommand(
    folder({ "BIGBUYER.ts": sample("BIGBUYER.ts") }),
    [pexits("AX", "BIGBUYER")],
    input,
  );
  expect([mail[0], mail.length, report]).toEqual(["2", LRECL, expect.stringContaining("2 SMALL BUYERS WERE REJECTED")]);
});

test.each(["export const A = () => 4;", "exports.A = () => 4;"])("a .js exit may say %s", async (script) => {
  expect((await runHere(folder({ "SITE.js": script }), [pexits("A")], fileOf([{}]))).mail).toBe("");
});

test.each([
  [{}, 12, /EXT001E.*exit routine SITE is not found/],
  [{ "SITE.mjs": "export const A = (" }, 16, /exit SITE cannot be loaded/],
  [{ "SITE.mjs": "export const B = () => 0;" }, 16, /exit SITE function A, on SYS010 record 1, is not exported/],
  [{ "SITE.mjs": "export const A = (r) => r.packed(1, 2);" }, 16, /SITE function A.*positions 1-2 hold X'3120'/],
  [{ "SITE.mjs": "export const A = async () => 4;" }, 16, /SITE.*returned a promise/],
])("a script that fails is named, and replaces no output: %j", async (exits, code, message) => {
  expectFailure(await runHere(folder(exits), [pexits("A")], fileOf([{}])), code, message);
});

test.each([
  "export const A = () => { try { process.exit(0); } catch {} };",
  "import { exit } from 'node:process'; exit(0);",
])("a script cannot end the command: %s", (script) => {
  const result = runCommand(folder({ "SITE.mjs": script }), [pexits("A")], fileOf([{}]));
  expectFailure(result, 16, /SITE.*tried to end the process/);
});
