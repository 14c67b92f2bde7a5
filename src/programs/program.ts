import type { Allocation } from "../datasets/allocation.js";
import type { StatedAttributes } from "../datasets/attributes.js";
import type { Catalog } from "../datasets/catalog.js";
import type { CodePage } from "../datasets/code-page.js";
import type { Collation } from "../datasets/collation.js";
import type { DataSetName } from "../datasets/data-set-name.js";
import type { Cluster } from "../datasets/definitions.js";
import type { Expectation } from "../datasets/examine.js";
import type { Input } from "../datasets/input.js";
import type { OutputShape } from "../datasets/output-attributes.js";
import type { Output } from "../datasets/output.js";
import type { RecordSupplier } from "../datasets/supplied.js";
import type { CardTable } from "../deck/card-table.js";
import type { Deck } from "../deck/deck.js";
import type { CardImage, Diagnostic } from "../diagnostics/diagnostic.js";
import type { Routine } from "../exits/routine.js";
import type { Chart } from "../print/charts.js";
import type { PageSetup, Printer } from "../print/printer.js";

/** A PGM=. It knows nothing of JCL, paths or the terminal. */
export interface Program<Plan = unknown> {
  readonly name: string;
  /** For page headings and help. */
  readonly title: string;
  /** The DD of its parameter cards, which `--deck` stands for. */
  readonly cardDd?: string;
  readonly reportDd?: string;
  /** The code that IBM has it return for bad cards. Without one, it abends. */
  readonly cardErrorCode?: number;
  /** The DDs that it writes even if its cards do not name them. Later steps may not read them if it fails. */
  readonly outputDds?: RegExp;
  /** The file of a site's own program. */
  readonly path?: string;
  /** The cards that the reference describes. */
  readonly cards?: readonly CardTable[];
  /** Parses and validates. It opens no data set. */
  plan(context: PlanContext): Planned<Plan>;
  run(plan: Plan, step: Step): Promise<Outcome> | Outcome;
}

/** Choices made on the command line for the whole job. */
export interface Settings {
  /** The code page of in-stream data, and of outputs that have no input to follow. */
  readonly ccsid: number;
  readonly collate: Collation;
  readonly seed: number;
  readonly threads: number;
  /** The size in bytes of the original CM30's memory-load area, where its overflows are to be reproduced. */
  readonly maxsavin?: number;
  /** The folders of exit routines, in the order in which they are searched. */
  readonly steplib: readonly string[];
  /** The folder of the postal reference. */
  readonly postal?: string;
  /** The URL of the Redis server on which workers take CM30's and C1BM00's work. */
  readonly redis?: string;
  /** How many seconds to wait for a data set that another job holds, or for a worker. */
  readonly wait?: number;
  /** Go on from a checkpoint, if there is one. */
  readonly resume: boolean;
  /** The step is part of a mainframe job, so a result that the mainframe would not have given deserves a warning. */
  readonly underJcl: boolean;
}

export interface PlanContext {
  readonly settings: Settings;
  /** EXEC PARM=, or "". */
  readonly parm: string;
  readonly ddNames: readonly string[];
  has(dd: string): boolean;
  isDummy(dd: string): boolean;
  isCluster(dd: string): boolean;
  hasExit(name: string): boolean;
  /** None, for a DD that is absent. */
  cards(dd: string): CardImage[];
  /** What an input's DD and neighbour say. A concatenation has a length only if all its parts do. */
  inputAttributes(dd: string): StatedAttributes;
  /** What an output's DD says, and the format that an old data set keeps. */
  outputAttributes(dd: string): StatedAttributes;
}

export interface Planned<Plan> {
  /** Absent when the errors keep the program from running. */
  readonly plan?: Plan;
  /** The cards for the Parameter Listing. */
  readonly images: readonly CardImage[];
  readonly diagnostics: readonly Diagnostic[];
  readonly pageSetup?: PageSetup;
  /** The deck as planning has left it, for `explain`. */
  readonly deck?: Deck;
  /** The data sets that the cards themselves name, in order, for `check`. */
  readonly dataSets?: readonly { readonly dataSet: DataSetName; readonly use: "read" | "written" | "deleted" }[];
}

export interface InputRequest extends Expectation {
  readonly dd: string;
  /** Stands in for the DD's files. */
  readonly supplier?: RecordSupplier;
}

/** Watches for the operator's interrupt. */
export interface Attention {
  /** Undefined unless there has been an interrupt since the last call. */
  reply(): Promise<string | undefined>;
  close(): void;
}

export interface Checkpoints {
  /** What was last saved, if the step is being resumed. Its outputs have been put back as they were then. */
  readonly resumed: unknown;
  /** Saves JSON state, with all that has been written so far. */
  save(state: unknown): void;
}

export interface Operator {
  /** Resolves to one of `replies`, or to undefined when nobody is at a terminal. */
  ask(question: string, replies: readonly string[]): Promise<string | undefined>;
  /** How much of the step is done, from 0 to 1. */
  progress(fraction: number): void;
  /** Until it is closed, an interrupt puts this question instead of ending the job. */
  attend?(question: string, replies: readonly string[]): Attention;
}

/** Structured logging, as pino does it. Never given a name or an address. */
export interface Logger {
  debug(facts: object, message: string): void;
  info(facts: object, message: string): void;
}

export interface FileAccess {
  /** Opens inputs. The first that is ever opened sets the code page, and the others are translated to it. */
  read(requests: readonly InputRequest[]): Input[];
  /** Opens an output, for records in the code page. It replaces the old data set only if the step returns. */
  write(dd: string, shape: OutputShape): Output;
  /** That of the first input, or the job's if none is open yet. Once asked for, it is settled. */
  codePage(): CodePage;
}

/** What lies behind a step's DDs, for the utilities that work on libraries and on the catalog. */
export interface Allocations {
  has(dd: string): boolean;
  /** The parts of its concatenation, for the few programs that must look past its records to its files. */
  get(dd: string): readonly Allocation[] | undefined;
  /** Undefined unless the DD is of a catalogued data set. */
  nameOf(dd: string): DataSetName | undefined;
  clusterOf(dd: string): Cluster | undefined;
  /** Whether any of its data sets is there and not empty. */
  hasRecords(dd: string): boolean;
  /** What the DD says, and then what is stored with its data set. */
  attributesOf(dd: string): StatedAttributes;
  /** In order. Undefined unless the DD is of a library, or a concatenation of them. */
  members(dd: string): string[] | undefined;
  /** A new DD, to read or write a data set by. */
  forDataSet(dataSet: DataSetName): string;
  /** A new DD, for the member in the first of the DD's libraries that has it, or else in the first. */
  forMember(dd: string, member: string): string;
}

export interface Loan {
  /** By DD name. */
  readonly paths: ReadonlyMap<string, string>;
  /** Makes what has been written to them the step's output. */
  takeBack(): void;
}

/** One command of a utility that runs several. It has files and a code page of its own. */
export interface Operation extends Step {
  readonly catalog: Catalog;
}

/** How a step reaches the workers on other machines. */
export interface Sharing {
  /** The URL of the Redis server. */
  readonly redis: string;
  /** The folder that the workers see too. */
  readonly data: string;
  /** How many seconds to wait while there is no worker. */
  readonly wait?: number;
}

/** What a running program may use. */
export interface Step extends FileAccess {
  readonly settings: Settings;
  /** The run's date, as YYYY-MM-DD. */
  readonly date: string;
  readonly printer: Printer;
  readonly operator: Operator;
  readonly log: Logger;
  readonly dds: Allocations;
  /** If `work` returns, later operations see what it wrote, and that is committed with the step. If it throws, nothing is. */
  operation<Result>(work: (operation: Operation) => Result): Result;
  /** The printer of another DD than the program's own report. */
  report(dd: string, pageSetup?: PageSetup): Printer;
  /** For a program that opens its own files. */
  lendFiles(): Loan;
  loadExit(name: string): Promise<Routine>;
  /** Call once every input and output is open. */
  checkpoints(dd: string): Checkpoints;
  /** Undefined if the step is to run on this machine. Call it once every exit is loaded. */
  sharing(): Sharing | undefined;
  /** A folder for work files, removed when the step ends. */
  scratchFolder(): string;
  /** Gives the user a message, at the terminal and at the end of the report. */
  tell(diagnostic: Diagnostic): void;
}

export interface Outcome {
  readonly code: number;
  /** The program gave up. Its outputs are discarded as after an abend, but the job goes on with its code. */
  readonly failed?: boolean;
  /** The counts that `--json` shows. */
  readonly totals: Readonly<Record<string, number>>;
  /** Amounts, as decimal text, because a JSON number would be read back through a float. */
  readonly sums?: Readonly<Record<string, string>>;
  /** What the job's HTML page draws. */
  readonly charts?: readonly Chart[];
}
