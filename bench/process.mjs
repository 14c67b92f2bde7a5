import { spawnSync } from "node:child_process";
import { WORK } from "./files.mjs";

export const REPORT_USAGE =
  "data:text/javascript,import{isMainThread as m}from'worker_threads';if(m)process.on('exit',()=>{const u=process.resourceUsage();console.error('peak',u.maxRSS,u.userCPUTime+u.systemCPUTime)})";

/** What a process that imported REPORT_USAGE printed as it ended. */
export function usageIn(stderr) {
  const [, kilobytes, microseconds] = /^peak (\d+) (\d+)/m.exec(stderr) ?? [];
  return { megabytes: kilobytes / 1024, cpuSeconds: microseconds / 1e6 };
}

/** Runs Node, or another program, once, and measures the whole process. */
export function run(args, { peak = false, highestCode = 0, program = process.execPath } = {}) {
  const start = performance.now();
  const { status, stderr } = spawnSync(program, [...(peak ? ["--import", REPORT_USAGE] : []), ...args], {
    cwd: WORK,
    env: { ...process.env, LC_ALL: "C" },
    encoding: "utf8",
  });
  if (status === null || status > highestCode)
    throw new Error(`${program} ${args.join(" ")} ended with ${status}:\n${stderr}`);
  return { seconds: (performance.now() - start) / 1000, ...usageIn(stderr) };
}

/** The least time of each contestant. They take turns, so that a busy spell on the machine falls on all alike. */
export function race(contestants, rounds) {
  const best = Object.fromEntries(Object.keys(contestants).map((name) => [name, Infinity]));
  for (let round = 0; round < rounds; round++) {
    for (const [name, argsOf] of Object.entries(contestants)) best[name] = Math.min(best[name], run(argsOf()).seconds);
  }
  return best;
}
