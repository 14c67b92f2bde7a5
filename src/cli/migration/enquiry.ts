import { Locks } from "../../datasets/atomic/locks.js";
import { Catalog } from "../../datasets/catalog.js";
import { Code, type Diagnostic } from "../../diagnostics/diagnostic.js";
import { environmentOf } from "../../job/environment.js";
import { jobResult, type StepResult } from "../../job/results.js";
import { runStep } from "../../job/run-step.js";
import { inputStudy, type Reading } from "../../programs/merge-purge/migration/input-study.js";
import type { StudiedDeck } from "../../programs/merge-purge/migration/studied-deck.js";
import { writeJson } from "../run-at-terminal.js";
import { showDiagnostic, shownLines } from "../terminal.js";
import type { DeckArguments, InputArguments } from "./options.js";
import { inputDds } from "./sources.js";

/** One run of `why`, `compare` or `tune`: what it says on the way, and how it ends. */
export class Enquiry {
  private readonly diagnostics: Diagnostic[] = [];
  private readonly steps: StepResult[] = [];

  constructor(
    private readonly name: string,
    private readonly args: DeckArguments,
  ) {}

  readonly onDiagnostic = (diagnostic: Diagnostic): void => {
    this.diagnostics.push(diagnostic);
    showDiagnostic(diagnostic);
  };

  /** Runs `study` on the deck's inputs, as a step. Undefined if that abends. */
  async withInputs<Found>(
    deck: StudiedDeck,
    args: InputArguments & DeckArguments,
    study: (reading: Reading) => Promise<Found>,
  ): Promise<Found | undefined> {
    const { name, onDiagnostic } = this;
    const findings: Found[] = [];
    const program = inputStudy(name, deck, async (reading) => void findings.push(await study(reading)));
    const request = {
      name,
      program,
      parm: "",
      dds: inputDds(deck.plan, args),
      catalog: new Catalog(args.data ?? "data"),
    };
    const locks = new Locks();
    try {
      this.steps.push(await runStep({ ...request, locks }, environmentOf({ ...args, onDiagnostic }, false)));
    } finally {
      locks.release();
    }
    return findings.at(0);
  }

  /** Writes what was found, as JSON under `key` or as `linesOf` words it, and returns the exit status. */
  end<Found>(
    key: string,
    found: Found | undefined,
    linesOf: (found: Found) => string[],
    code: number = Code.ok,
  ): number {
    const result = jobResult(this.name, this.steps, this.diagnostics, code);
    if (this.args.json) writeJson({ ...result, [key]: found });
    else if (found) process.stdout.write(shownLines(linesOf(found)));
    return result.cc;
  }
}
