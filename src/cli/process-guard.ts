import { clearOwnLeftovers } from "../datasets/atomic/recovery.js";
import { catchSignalsWith } from "../datasets/atomic/stopping.js";
import { causeOf, systemCode } from "../datasets/file-errors.js";
import { Code } from "../diagnostics/diagnostic.js";
import { Signals } from "./signals.js";
import { showDiagnostic } from "./terminal.js";

/** Settles what happens on a signal, or when a standard stream fails. `fail` shows an error, and returns the exit status for it. */
export function guardProcess(args: readonly string[], fail: (error: unknown) => number): void {
  process.on("uncaughtException", (error) => {
    clearOwnLeftovers();
    process.exit(fail(error));
  });
  catchSignalsWith(new Signals(fail).catcher);
  // A reader such as `head` may stop listening. A job goes on to commit its files; `cat` has nothing left to do.
  process.stderr.on("error", () => undefined);
  process.stdout.on("error", (error: Error) => {
    if (systemCode(error) !== "EPIPE") {
      showDiagnostic({
        id: "DAT001E",
        text: `cannot write standard output: ${causeOf(systemCode(error) ?? error.message)}`,
      });
      process.once("exit", () => (process.exitCode = Code.failed));
    }
    if (args[0] === "cat") process.exit(Code.ok);
  });
}
