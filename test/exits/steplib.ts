import { join, relative } from "node:path";
import { cardrun, contents, folder, listing } from "../support/cardrun.js";
import { deck, LRECL } from "../support/cm30.js";
import { exec } from "../support/step.js";

/** Two ways to run CM30 with its exits in the folder `exits`, the second of two libraries. File OM is there already. */

const FIXED = `RECFM=FB,LRECL=${LRECL}`;

const filesOf = (cards: string[], ia: Uint8Array) => ({ deck: deck(["-TAPEOD", ...cards]), ia, om: "last month" });

const ddsOf = (ccsid = 1252, form = FIXED) => ({
  SYS010: `ia,${form},FILEDATA=BINARY,CCSID=${ccsid}`,
  SYS017: "om",
  SYS018: "ot",
});

export async function runHere(exits: string, cards: string[], input: Uint8Array, ccsid?: number, form?: string) {
  const steplib = [join(folder(), "none"), exits];
  const { cc, dir, report, errors } = await exec("CM30", filesOf(cards, input), ddsOf(ccsid, form), { steplib });
  const said = errors.map(({ id, text, hint = "" }) => `${id} ${text}\n${hint}`).join("\n");
  return { cc, dir, report, said, mail: contents(dir, "om") };
}

/** For what only a process shows: how it ends, what an exit displays, and that the bundle finds what it loads. */
export function runCommand(exits: string, cards: string[], input: Uint8Array, ccsid?: number) {
  const dir = folder(filesOf(cards, input));
  const dds = Object.entries(ddsOf(ccsid)).flatMap(([dd, spec]) => ["--dd", `${dd}=${spec}`]);
  const steplib = ["--steplib", "none", "--steplib", relative(dir, exits)];
  const { cc, stdout, stderr } = cardrun(dir, "exec", "CM30", "--deck", "deck", ...steplib, ...dds);
  return { cc, dir, report: stdout, said: stderr, mail: contents(dir, "om") };
}

export function expectFailure({ cc, said, mail, dir }: ReturnType<typeof runCommand>, code: number, message: RegExp) {
  expect([cc, said, mail]).toEqual([code, expect.stringMatching(message), "last month"]);
  expect(listing(dir).filter((name) => name.startsWith("."))).toEqual([]);
}
