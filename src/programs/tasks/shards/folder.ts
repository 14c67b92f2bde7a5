import {
  chmodSync,
  chownSync,
  constants,
  copyFileSync,
  existsSync,
  linkSync,
  lstatSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { join } from "node:path";
import { deserialize, serialize } from "node:v8";
import { attempt } from "../../../datasets/file-errors.js";
import { recover } from "../../../datasets/atomic/recovery.js";
import { clearAway, leftoverPrefix } from "../../../datasets/atomic/leftovers.js";
import { Abend } from "../../../diagnostics/diagnostic.js";
import { REFERENCE_FILE } from "../../../postal/reference/reference.js";

/** All that Redis is told of a shard. */
export interface Shard {
  /** The name of the step's folder, in the data folder. */
  readonly folder: string;
  readonly number: number;
  readonly tasks: number;
}

/** All that Redis is told of its result. Each attempt writes a file of its own, so two never meet. */
export interface ShardResult {
  readonly attempt: string;
  /** One for each task, up to the first that failed. */
  readonly replies: number;
}

/** What a step's workers start from. */
export interface Assignment {
  readonly kind: string;
  readonly setup: unknown;
  readonly hasReference: boolean;
}

const FOLDER_NAME = /^\.cardrun-[\w-]+\.workshards$/;
const ATTEMPT = /^[0-9a-f]+$/;
const ASSIGNMENT_FILE = "assignment";
const SAME_OWNER = -1;

const refusal = (text: string, hint?: string) => new Abend({ id: "WRK003E", text, hint });

/** One step's shards and their results: a hidden folder in the data folder, which is all that a worker touches. */
export class ShardFolder {
  readonly path: string;

  /** It is named as a temporary is, so that a later run clears it away if this one is killed. */
  static make(data: string): ShardFolder {
    const folder = new ShardFolder(data, `${leftoverPrefix()}shards`);
    recover(folder.path);
    attempt(`make a folder for shards in ${data}`, () => {
      mkdirSync(folder.path);
    });
    copyAccess(data, folder.path);
    return folder;
  }

  /** The name comes from Redis, so it is trusted no further than to be a folder's own name, and no link. */
  static find(data: string, name: unknown): ShardFolder {
    if (typeof name !== "string" || !FOLDER_NAME.test(name)) throw refusal("the shard names no folder of shards");
    const folder = new ShardFolder(data, name);
    if (!lstatSync(folder.path, { throwIfNoEntry: false })?.isDirectory())
      throw refusal(
        `its data folder ${data} does not hold the step's shards`,
        "Each worker's --data must be the job's data folder.",
      );
    return folder;
  }

  private constructor(
    data: string,
    readonly name: string,
  ) {
    this.path = join(data, name);
  }

  get exists(): boolean {
    return existsSync(this.path);
  }

  /** The reference goes in too, so that workers need no path outside their data folder. */
  assign(kind: string, setup: unknown, postal?: string): void {
    const assignment: Assignment = { kind, setup, hasReference: postal !== undefined };
    attempt(`write the shards in ${this.path}`, () => {
      writeFileSync(join(this.path, ASSIGNMENT_FILE), serialize(assignment));
      if (postal !== undefined) linkOrCopy(join(postal, REFERENCE_FILE), join(this.path, REFERENCE_FILE));
    });
  }

  assignment(): Assignment {
    const read = () => readFileSync(this.plainFile(ASSIGNMENT_FILE));
    const assignment = deserialize(attempt(`read the shards in ${this.path}`, read)) as Assignment;
    if (assignment.hasReference) this.plainFile(REFERENCE_FILE);
    return assignment;
  }

  requestFile(shard: number): string {
    if (!Number.isSafeInteger(shard)) throw refusal("the shard has no number");
    return join(this.path, `${shard}`);
  }

  resultFile(shard: number, attempt: string): string {
    if (!ATTEMPT.test(attempt)) throw refusal(`the answer for shard ${shard} names no result`);
    return `${this.requestFile(shard)}.${attempt}`;
  }

  /** A late worker may add a file meanwhile, which fails the first try. What both leave, a later run clears. */
  remove(): void {
    clearAway(this.path);
    clearAway(this.path);
  }

  private plainFile(name: string): string {
    const path = join(this.path, name);
    if (!lstatSync(path, { throwIfNoEntry: false })?.isFile()) throw refusal(`${path} is missing, or is a link`);
    return path;
  }
}

/** A worker may be another user, who can write in the data folder but not in one made under the job's umask. */
function copyAccess(from: string, to: string): void {
  const { gid, mode } = statSync(from);
  const ifAllowed = (change: () => void) => {
    try {
      change();
    } catch {
      // The group is not the user's, or the file system keeps no owners. A worker that is shut out will say so.
    }
  };
  ifAllowed(() => {
    chownSync(to, SAME_OWNER, gid);
  });
  ifAllowed(() => {
    chmodSync(to, mode | constants.S_IRWXU);
  });
}

function linkOrCopy(from: string, to: string): void {
  try {
    linkSync(realpathSync(from), to);
  } catch {
    copyFileSync(from, to, constants.COPYFILE_FICLONE); // It is on another file system, or is another user's.
  }
}
