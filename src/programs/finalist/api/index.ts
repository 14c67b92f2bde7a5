export { openFinalist, transactFinalist, type Finalist } from "./finalist.js";
export { changeCase } from "./result.js";
export type { FinalistStatistics } from "./statistics.js";
export type {
  AliasEntry,
  Area,
  CodeMeaning,
  FinalistAddress,
  FinalistResult,
  FinalistSetup,
  RangeEntry,
  ReturnCode,
  Suggestion,
  ZipEntry,
} from "./types.js";
