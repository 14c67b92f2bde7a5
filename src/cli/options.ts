import type { Argv } from "yargs";
import { parseFileSpec } from "../datasets/attributes.js";
import { CCSIDS, parseCcsid } from "../datasets/ccsids.js";
import { isCalendarDate } from "../deck/field-types.js";
import { listOf } from "../diagnostics/wording.js";
import { isRedisUrl, REDIS_URL_FORM } from "../programs/tasks/shards/redis-url.js";

/** An option that may be given once, and whose text `parse` turns into a value or refuses. */
export function single<Value>(
  name: string,
  describe: string,
  takes: string,
  parse: (text: string) => Value | undefined,
) {
  const coerce = (given: string | string[]): Value => {
    if (Array.isArray(given)) throw new Error(`--${name} is given more than once`);
    const value = parse(given);
    if (value === undefined) throw new Error(`--${name} must be ${takes}, not "${given}"`);
    return value;
  };
  return { type: "string", requiresArg: true, describe, coerce } as const;
}

export function repeated<Value>(describe: string, parse: (texts: string[]) => Value) {
  return {
    type: "string",
    requiresArg: true,
    describe,
    coerce: (given: string | string[]) => parse([given].flat()),
  } as const;
}

export const textOption = (name: string, describe: string) =>
  single(name, describe, "given a value", (text) => text || undefined);

export const parmOption = single("parm", "The text of EXEC PARM=", "text", String);

export function wholeNumber(name: string, describe: string, least: number, most: number) {
  const inRange = (text: string) => /^\d+$/.test(text) && Number(text) >= least && Number(text) <= most;
  return single(name, describe, `a whole number from ${least} to ${most}`, (text) =>
    inRange(text) ? Number(text) : undefined,
  );
}

export function choice<const Word extends string>(name: string, describe: string, words: readonly Word[]) {
  return single(name, `${describe}: ${listOf(words, "or")}`, listOf(words, "or"), (text) =>
    words.find((word) => word === text.toLowerCase()),
  );
}

export const ccsidOption = single(
  "ccsid",
  "Code page of in-stream data, and of files that state none (default 1252)",
  `one of ${CCSIDS.join(", ")}`,
  parseCcsid,
);

export const dataOption = textOption("data", "Folder of data sets (default: data)");

export const collateOption = choice("collate", "Order of character keys", ["native", "ebcdic"]);

export const maxsavinOption = (describe: string) => wholeNumber("maxsavin", describe, 1, 2 ** 31 - 1);

export const dateOption = single("date", "Date for page headings (default: today)", "a date as YYYY-MM-DD", (text) =>
  isCalendarDate(text) ? text : undefined,
);

export const jsonOption = {
  type: "boolean",
  describe: "Write the result to standard output as JSON, and nothing else",
} as const;

export const threadsOption = wholeNumber("threads", "Threads to work on (default: all cores)", 1, 256);

export const logOptions = {
  "log-level": choice("log-level", "Write JSON logs from this level up", [
    "trace",
    "debug",
    "info",
    "warn",
    "error",
    "fatal",
    "silent",
  ]),
  "log-file": textOption("log-file", "Write the logs to this file, not to standard error"),
};

export const redisOption = {
  ...textOption("redis", "URL of the Redis server through which jobs reach workers"),
  coerce(given: string | string[]): string {
    // A wrong one is not shown, as it may hold a password.
    if (Array.isArray(given) || !isRedisUrl(given)) throw new Error(`--redis must be given once, as ${REDIS_URL_FORM}`);
    return given;
  },
};

export const waitOption = wholeNumber(
  "wait",
  "Seconds to wait for a data set that another job holds (default 30), or for a worker (default 15)",
  0,
  86_400,
);

export const ddOption = repeated(
  "NAME=PATH[,RECFM=FB][,LRECL=n][,FILEDATA=TEXT|BINARY][,CCSID=n]; repeat a name to concatenate",
  parseDds,
);

function parseDds(texts: readonly string[]): Record<string, string[]> {
  const dds = new Map<string, string[]>();
  for (const text of texts) {
    const [, name = "", spec = ""] = /^([A-Z@#$][A-Z0-9@#$]{0,7})=(.+)$/is.exec(text) ?? [];
    if (name === "") throw new Error(`--dd must be NAME=FILESPEC, not "${text}"`);
    parseFileSpec(spec); // A bad attribute is a wrong use of the command, not a failed job.
    dds.set(name.toUpperCase(), [...(dds.get(name.toUpperCase()) ?? []), spec]);
  }
  return Object.fromEntries(dds);
}

function parseSymbol(text: string): [name: string, value: string] {
  const [, name = "", value = ""] = /^&?([A-Z@#$][\w@#$]{0,7})=(.{0,255})$/i.exec(text) ?? [];
  if (name === "") throw new Error(`--set must be NAME=VALUE, with a name of up to 8 characters, not "${text}"`);
  return [name, value];
}

/** The options of the commands that read JCL. */
export function withJclOptions<Given>(yargs: Argv<Given>) {
  return yargs.options({
    data: textOption("data", "Folder of data sets (default: data beside the job)"),
    set: repeated("NAME=VALUE of a JCL symbol; repeat for several", (texts) =>
      Object.fromEntries(texts.map(parseSymbol)),
    ),
    proclib: repeated("Folder of procedures and INCLUDE groups; repeat for several", (folders) => folders),
  });
}

/** The options of every command that runs a program. */
export function withRunOptions<Given>(yargs: Argv<Given>) {
  return yargs.options({
    json: jsonOption,
    threads: threadsOption,
    ccsid: ccsidOption,
    collate: collateOption,
    seed: wholeNumber("seed", "Varies the choices that the manuals call random (default 0)", 0, 2 ** 32 - 1),
    date: dateOption,
    maxsavin: maxsavinOption("Limit CM30's memory loads as the original's area of this many bytes did"),
    steplib: repeated("Folder of exit routines and of a site's own programs; repeat for several", (folders) => folders),
    postal: textOption("postal", "Folder of the postal reference that `cardrun postal build` made"),
    resume: { type: "boolean", describe: "Go on from the last checkpoint of an interrupted run" },
    ...logOptions,
  });
}

export type RunArguments = Awaited<ReturnType<typeof withRunOptions<object>>["argv"]>;
