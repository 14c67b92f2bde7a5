// Running and checking
export { severityOf, type Diagnostic } from "./diagnostics/diagnostic.js";
export { checkDecks, checkJobs, type CheckResult } from "./job/check/index.js";
export type { Inventory, InventoryItem } from "./job/check/inventory.js";
export type { RunOptions } from "./job/environment.js";
export type { FileUse, JobResult, StepResult } from "./job/results.js";
export { runJob, type JobOptions } from "./job/run-job.js";
export { runProgram, type ProgramOptions } from "./job/run-program.js";
export type { Attention, Logger, Operator } from "./programs/program.js";
export { startWorker, type RunningWorker, type WorkerOptions } from "./programs/tasks/shards/service.js";

// Decks and records
export { readRecords, type StoredRecord } from "./datasets/read-records.js";
export { parseDeck, type ParsedCard } from "./job/parse-deck.js";

// Migration
export type { TypedRecord } from "./programs/merge-purge/migration/why/index.js";
export { compareFiles, type FileComparison, type FileOptions } from "./programs/merge-purge/migration/compare/index.js";
export {
  compareRecords,
  type RecordComparison,
  type RecordOptions,
} from "./programs/merge-purge/migration/why/index.js";

// Addresses
export { addressLine, type Casing } from "./postal/format.js";
export { AddressMatcher, analyzeAddress, extractAddress, lookUpCity, matchAddress } from "./postal/library.js";
export type { CityAnswer, CityQuery, Sought } from "./postal/library.js";
export { Reference } from "./postal/reference/reference.js";
export type { Address, Match, MatchOptions } from "./postal/types.js";
export * from "./programs/finalist/api/index.js";

// Exit routines
export type { RecordView } from "./exits/record-view.js";
export type { ExitFile, FileExit, OutputExit, ProcessingExit, RecordForm } from "./exits/types.js";
