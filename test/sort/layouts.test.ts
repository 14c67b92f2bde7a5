import { join } from "node:path";
import { checkDecks } from "../../src/index.js";
import { located } from "../deck/support.js";
import { copyStep, job } from "../job/support.js";
import { folder, lines } from "../support/cardrun.js";
import { asHex } from "./support.js";

test.each([
  ["OUTREC BUILD=(1,5,3:X)", ["SRT001E 2:20-22"]],
  ["OUTREC BUILD=(9,5,3:X)", ["SRT001E 2:20-22"]],
  ["INREC BUILD=(%01)", ["SRT001E 2:15-17"]],
  ["OUTFIL BUILD=(1,2),HEADER1=('ABCDE')", ["SRT001E 2:21-27"]],
  ["INREC BUILD=(5,2)\n OUTREC BUILD=(1,3)", ["CRD009E 3:16-18"]],
  ["OUTREC BUILD=(1,4,9)", []],
  ["OUTREC OVERLAY=(1:C'Ω',30000,2)", []],
  ["OUTFIL HEADER1=(200:'T')", []],
])("with no input to look at, check finds in %s %j", async (text, expected) => {
  const deck = join(folder({ deck: lines(" OPTION COPY", ` ${text}`) }), "deck");
  expect((await checkDecks([deck], "SORT")).diagnostics.map(located)).toEqual(expected);
});

test("a longer LRECL pads copied records with zeros, and joined ones with blanks", async () => {
  const to = (name: string) => `DSN=${name},DISP=(,CATLG),RECFM=FB,LRECL=3`;
  const keys = [1, 2].map((side) => ` JOINKEYS F${side}=SORTIN,FIELDS=(1,1,A)`);
  const run = await job(
    [
      copyStep("S1", ["*", "A"], to("COPIED"), " OPTION COPY\n INREC BUILD=(1,1)"),
      copyStep("S2", ["*", "A"], to("JOINED"), [" OPTION COPY", ...keys, " REFORMAT FIELDS=(F1:1,1)"].join("\n")),
    ],
    {},
    { ccsid: 37 },
  );
  expect([asHex(run.data("COPIED")), asHex(run.data("JOINED"))]).toEqual(["C10000", "C14040"]);
});
