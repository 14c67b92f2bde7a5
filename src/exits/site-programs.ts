import { spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { closeSync, openSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { delimiter, resolve } from "node:path";
import { heedingSignals } from "../datasets/atomic/stopping.js";
import { isName } from "../datasets/data-set-name.js";
import { causeOf, systemCode } from "../datasets/file-errors.js";
import { Abend } from "../diagnostics/diagnostic.js";
import { stopTree } from "./process-tree.js";

const ENDINGS = ["", ".exe", ".so"];
const STANDARD_ERROR = 2;

/** An executable, or a GnuCOBOL module, from the first folder that has one. No name that passes can lead out of it. */
export function findSiteProgram(name: string, folders: readonly string[]): string | undefined {
  if (!isName(name)) return undefined;
  const paths = folders.flatMap((folder) => ENDINGS.map((ending) => resolve(folder, name + ending)));
  return paths.find((path) => statSync(path, { throwIfNoEntry: false })?.isFile());
}

export interface Launch {
  readonly name: string;
  readonly path: string;
  readonly parm: string;
  /** The file of each DD. */
  readonly files: ReadonlyMap<string, string>;
  readonly input?: string;
  /** Where what it displays is added. Without one that goes to standard error, since standard output may be JSON. */
  readonly output?: string;
  /** Where a COBOL program's CALLs are sought. */
  readonly folders: readonly string[];
}

/** Runs a site's program to its end, with no shell, and returns its code. */
export async function launch({ name, path, parm, files, input, output, folders }: Launch): Promise<number> {
  const [command, ...args] = path.endsWith(".so")
    ? [process.execPath, createRequire(import.meta.url).resolve("#cobol-main"), path, name, parm]
    : [path, ...(parm === "" ? [] : [parm])];
  const env = {
    ...Object.fromEntries(Object.entries(process.env).filter(([variable]) => !variable.startsWith("DD_"))),
    ...Object.fromEntries([...files].map(([dd, file]) => [`DD_${dd}`, file])),
    COB_LIBRARY_PATH: folders.map((folder) => resolve(folder)).join(delimiter),
  };
  const reads = input ? openSync(input, "r") : undefined;
  const writes = output ? openSync(output, "a") : undefined;
  const { status, signal, error } = await runToEnd(name, () =>
    spawn(command, args, { env, stdio: [reads ?? "ignore", writes ?? STANDARD_ERROR, STANDARD_ERROR] }),
  );
  for (const file of [reads, writes]) if (file !== undefined) closeSync(file);
  if (status !== null) return status;
  const text = error
    ? `cannot start ${name} (${path}): ${causeOf(systemCode(error) ?? error.message)}`
    : `${name} (${path}) was ended by ${signal ?? "a signal"}`;
  throw new Abend({
    id: "JCL013E",
    text,
    hint: error && "It must be executable, and a script must start with #! and its interpreter.",
  });
}

interface Ending {
  readonly status: number | null;
  readonly signal?: NodeJS.Signals | null;
  readonly error?: Error;
}

/** A signal that stops the job stops the program first. */
function runToEnd(name: string, start: () => ChildProcess): Promise<Ending> {
  let child: ChildProcess | undefined;
  const stop = async (signal: NodeJS.Signals) => {
    if (child?.pid !== undefined && child.exitCode === null && child.signalCode === null)
      await stopTree(child.pid, signal);
  };
  return heedingSignals({ when: () => `while ${name} was running`, stop }, async () => {
    try {
      const [status, signal] = (await once((child = start()), "exit")) as [number | null, NodeJS.Signals | null];
      return { status, signal };
    } catch (error) {
      return { status: null, error: error as Error };
    }
  });
}
