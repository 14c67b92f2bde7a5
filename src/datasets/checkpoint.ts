import { createHash } from "node:crypto";
import { copyFileSync, existsSync, linkSync, readFileSync, renameSync, rmSync } from "node:fs";
import { statSync, truncateSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { Abend } from "../diagnostics/diagnostic.js";
import { forceToDisk } from "./atomic/commit.js";
import { clearAway, newToken, temporaryOf } from "./atomic/leftovers.js";
import type { ByteSink } from "./byte-sink.js";
import { chunksOf, fileSource, readPart, type ByteSource } from "./byte-source.js";
import { attempt } from "./file-errors.js";
import type { Output } from "./output.js";

export const CHECKPOINT_DD = "SYS001";

/** It covers the state of each program too: a change to any of those needs a new version and a migration. */
const VERSION = 1;
const START = '{"cardrunCheckpoint":';

/** What must be the same for a run to go on from another's checkpoint, each under the name that a refusal gives it. */
export type Fingerprints = Readonly<Record<string, string>>;

/** What a checkpoint says of the run that it belongs to. */
export interface RunFacts {
  readonly fingerprints: Fingerprints;
  readonly exits: readonly string[];
  /** How the job's earlier steps ended. */
  readonly earlier: readonly {
    readonly name: string;
    readonly status: "ended" | "skipped" | "abended";
    readonly cc: number;
  }[];
}

interface Saved extends RunFacts {
  readonly cardrunCheckpoint: number;
  readonly outputs: readonly { readonly size: number; readonly records: number }[];
  readonly state: unknown;
}

export interface CheckpointedOutput {
  readonly output: Output;
  readonly sink: ByteSink;
}

export function digestOf(parts: Iterable<Uint8Array | string>): string {
  const hash = createHash("sha1");
  for (const part of parts) hash.update(part);
  return hash.digest("hex");
}

export function digestOfSource(source: ByteSource): string {
  const digest = digestOf(chunksOf(source));
  source.position = 0; // This is not progress.
  return digest;
}

export function holdsCheckpoint(path: string): boolean {
  if (!existsSync(path) || !statSync(path).isFile()) return false;
  const source = fileSource(path, path);
  const start = readPart(source, 0, START.length).toString("latin1");
  source.close();
  return start === START;
}

/** A second name for an output's temporary. The first is cleared away after a kill, and this one is spared. */
const keptName = (target: string) => join(dirname(target), `.${basename(target)}.checkpoint`);

function replace(path: string, make: (temporary: string) => void): void {
  const temporary = temporaryOf(path, newToken());
  try {
    make(temporary);
    renameSync(temporary, path);
  } finally {
    clearAway(temporary);
  }
}

/** A step's checkpoint data set, and the part of each output that it vouches for. */
export class CheckpointFile {
  private isLinked = false;

  constructor(
    private readonly path: string,
    private readonly name: string,
    private readonly facts: RunFacts,
    private readonly outputs: readonly CheckpointedOutput[],
  ) {}

  /** Puts the outputs back as they were at the checkpoint, and returns the program's state. */
  restore(): unknown {
    const saved = readCheckpoint(this.path, this.name);
    const names = new Set([...Object.keys(this.facts.fingerprints), ...Object.keys(saved.fingerprints)]);
    const changed = [...names].find((name) => saved.fingerprints[name] !== this.facts.fingerprints[name]);
    if (changed) throw refusal(this.name, `${changed} changed after the checkpoint was taken`);
    if (saved.exits.length > 0) throw refusal(this.name, `the state of exit ${saved.exits.join(" and ")} is lost`);
    this.outputs.forEach(({ output, sink: { files } }, index) => {
      const { size, records } = saved.outputs[index];
      output.flush();
      output.recordsWritten = records;
      if (!files) return;
      const kept = keptName(files.target);
      if (!existsSync(kept) || statSync(kept).size < size)
        throw refusal(this.name, `its part of ${files.target} is gone`);
      attempt(`restore ${files.target}`, () => {
        copyFileSync(kept, files.temporary);
        truncateSync(files.temporary, size);
      });
    });
    return saved.state;
  }

  save(state: unknown): void {
    attempt(`write the checkpoint ${this.name}`, () => {
      const outputs = this.outputs.map(({ output, sink: { files } }) => {
        output.flush();
        if (!files) return { size: 0, records: output.recordsWritten };
        forceToDisk(files.temporary);
        if (!this.isLinked)
          replace(keptName(files.target), (link) => {
            linkSync(files.temporary, link);
          });
        return { size: statSync(files.temporary).size, records: output.recordsWritten };
      });
      this.isLinked = true;
      const saved: Saved = {
        cardrunCheckpoint: VERSION,
        ...this.facts,
        outputs,
        state,
      };
      replace(this.path, (temporary) => {
        writeFileSync(temporary, `${JSON.stringify(saved)}\n`, { flush: true });
      });
    });
  }

  /** The checkpoint comes first, so that none is ever left without its outputs. The first release left NAME.new too. */
  files(): string[] {
    const withOldTemporary = (path: string) => [path, `${path}.new`];
    const kept = this.outputs.flatMap(({ sink: { files } }) => (files ? withOldTemporary(keptName(files.target)) : []));
    return [...withOldTemporary(this.path).filter(holdsCheckpoint), ...kept];
  }

  remove(): void {
    attempt(`remove the checkpoint ${this.name}`, () => {
      for (const file of this.files()) rmSync(file, { force: true });
    });
  }
}

export function readCheckpoint(path: string, name: string): Saved {
  const text = attempt(`read ${name}`, () => readFileSync(path, "utf8"));
  let saved: Saved;
  try {
    saved = JSON.parse(text) as Saved;
  } catch {
    throw refusal(name, "it is damaged");
  }
  if (saved.cardrunCheckpoint !== VERSION) throw refusal(name, "a later release of cardrun wrote it");
  return saved;
}

export const refusal = (name: string, cause: string): Abend =>
  new Abend({
    id: "CKP001E",
    text: `cannot resume from ${name}: ${cause}`,
    hint: "Run without --resume to start from the beginning.",
  });
