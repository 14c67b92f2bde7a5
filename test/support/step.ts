import { join } from "node:path";
import { runProgram, severityOf } from "../../src/index.js";
import { contents, folder } from "./cardrun.js";

/**
 * Runs a program in this process, which is far quicker than the command. `dds` are FILESPECs inside a new folder that
 * holds `files`; the cards are its file "deck".
 */
export async function exec(
  program: string,
  files: Record<string, string | Uint8Array>,
  dds: Record<string, string | string[]>,
  options = {},
) {
  const dir = folder(files);
  const inside = (spec: string) => (spec.startsWith("DUMMY") ? spec : join(dir, spec));
  let report = "";
  const result = await runProgram(program, {
    deck: inside("deck"),
    dds: Object.fromEntries(Object.entries(dds).map(([dd, specs]) => [dd, [specs].flat().map(inside)])),
    date: "2001-02-03",
    threads: 1,
    print: (text) => (report += text),
    ...options,
  });
  const of = (severity: string) => result.diagnostics.filter((diagnostic) => severityOf(diagnostic) === severity);
  expect(of("error").filter(({ id }) => id === "RUN002E")).toEqual([]);
  return {
    ...result,
    dir,
    report,
    step: result.steps[0],
    errors: of("error"),
    warnings: of("warning"),
    information: of("information"),
    file: (name: string) => contents(dir, name),
  };
}
