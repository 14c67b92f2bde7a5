// Runs the cases in the folders named, one after another, and prints what each said and the most memory that was used.
import { existsSync, readFileSync } from "node:fs";
import { convert } from "../../dist/conversion/convert.js";
import { asAbend } from "../../dist/diagnostics/diagnostic.js";
import { checkJobs, runProgram } from "../../dist/index.js";

const CALLS = {
  check: async (file) => (await checkJobs([file])).diagnostics,
  exec: async (program, dds) => (await runProgram(program, { deck: "deck", dds, threads: 1, print() {} })).diagnostics,
  async convert(input, options) {
    const told = [];
    const tell = (diagnostic) => told.push(diagnostic);
    await convert([input], "out", options, { tell }).catch((error) => asAbend(error).diagnostics.forEach(tell));
    return told;
  },
};

const results = [];
for (const dir of process.argv.slice(2)) {
  process.chdir(dir);
  const [call, ...args] = JSON.parse(readFileSync("call.json", "utf8"));
  const errors = (await CALLS[call](...args)).filter(({ id }) => id.endsWith("E"));
  results.push(errors.slice(-2).map(({ id, text, hint, place }) => ({ id, text, hint, line: place?.card.line })));
}
// On Linux, maxRSS starts from the parent's.
const status = existsSync("/proc/self/status") ? readFileSync("/proc/self/status", "utf8") : "";
const kilobytes = Number(/^VmHWM:\s*(\d+)/m.exec(status)?.[1] ?? process.resourceUsage().maxRSS);
console.log(JSON.stringify({ results, megabytes: kilobytes / 1024 }));
