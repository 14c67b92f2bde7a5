import { readFileSync } from "node:fs";
import Sequencer from "@jest/test-sequencer";

const startsProcesses = ({ path }) => /node:child_process|\bcardrun\(/.test(readFileSync(path, "utf8"));

/** jest runs the slowest first, and until it has timed them, the largest. Those that start processes are slower. */
export default class extends Sequencer {
  sort(tests) {
    const sorted = super.sort(tests);
    const first = sorted.filter((test) => test.duration === undefined && startsProcesses(test));
    return [...new Set([...first, ...sorted])];
  }
}
