import { existsSync, statSync } from "node:fs";
import type { Allocation } from "../datasets/allocation.js";
import type { Transaction } from "../datasets/atomic/transaction.js";
import { CheckpointFile, digestOf, holdsCheckpoint, type RunFacts } from "../datasets/checkpoint.js";
import { Abend, type CardImage, type Diagnostic } from "../diagnostics/diagnostic.js";
import type { Checkpoints, Settings } from "../programs/program.js";
import type { Dds } from "./step-dds.js";
import type { StepFiles } from "./step-files.js";

interface CheckpointedStep {
  readonly dds: Dds;
  readonly files: StepFiles;
  readonly settings: Settings;
  readonly earlier: RunFacts["earlier"];
  readonly tell: (diagnostic: Diagnostic) => void;
}

const NONE: Checkpoints = { resumed: undefined, save: () => undefined };

const isFleeting = (allocation?: Allocation) =>
  allocation?.kind === "sysout" || (allocation?.kind === "file" && allocation.temporary);

/** Ties a step's checkpoints to its cards, options and files. */
export class StepCheckpoints {
  private file?: CheckpointFile;

  constructor(private readonly step: CheckpointedStep) {}

  open(dd: string, cards: readonly CardImage[], exits: readonly string[]): Checkpoints {
    const { dds, files, settings, earlier, tell } = this.step;
    const allocation = dds.get(dd)?.at(0);
    if (allocation?.kind !== "file" || allocation.temporary) return NONE;
    const { path } = allocation;
    const name = `${dd} (${path})`;
    const fleeting = files.outputs.find((output) => isFleeting(dds.get(output.dd)?.at(0)));
    if (fleeting) {
      tell({
        id: "CKP003W",
        text: `no checkpoints are taken: a resumed run could not put back ${fleeting.dd}, which is SYSOUT or temporary`,
      });
      return NONE;
    }
    files.changes.reserve(path);
    const isThere = holdsCheckpoint(path);
    if (!isThere && existsSync(path) && statSync(path).size > 0)
      throw new Abend({ id: "DAT001E", text: `cannot write checkpoints to ${name}: it holds something else` });

    const { ccsid, collate, seed, maxsavin } = settings;
    const fingerprints = {
      "the cards": digestOf(cards.map(({ text }) => `${text.trimEnd()}\n`)),
      "--ccsid, --collate, --seed or --maxsavin": JSON.stringify([ccsid, collate, seed, maxsavin]),
      ...files.fingerprints(),
    };
    const file = new CheckpointFile(path, name, { fingerprints, exits, earlier }, files.outputs);
    const resumed = settings.resume && isThere ? file.restore() : undefined;
    if (resumed === undefined) file.remove();
    if (settings.resume)
      tell({
        id: "CKP002I",
        text: isThere
          ? `going on from the checkpoint in ${name}`
          : `${name} holds no checkpoint, so the step starts afresh`,
      });
    this.file = file;
    return {
      resumed,
      save: (state) => {
        file.save(state);
      },
    };
  }

  /** The checkpoint goes in the commit that makes it needless, and not before. */
  removeWith(changes: Transaction): void {
    for (const path of this.file?.files() ?? []) changes.delete(path);
  }
}
