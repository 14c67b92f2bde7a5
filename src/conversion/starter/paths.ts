import { basename, dirname, join, parse, resolve } from "node:path";
import { parseDataSetName } from "../../datasets/data-set-name.js";
import { misuse } from "../misfit.js";
import { plainName } from "../names.js";

/** Where a starter's files go. */
export interface Paths {
  /** The job's name, and the first part of its data sets' names. */
  readonly name: string;
  readonly copybook: string;
  readonly job: string;
  readonly data: string;
  readonly deck: string;
  readonly mail: string;
  /** The data set that the job reads. */
  readonly lists: string;
  /** The same, unless that is the output itself. */
  readonly copy?: string;
}

/** Where `run` looks for data sets, beside the job. */
const DATA_FOLDER = "data";
const LONGEST_DSN = 44;
const LONGEST_STEM = LONGEST_DSN - ".LISTS".length;

/** As `run` would look for it: in capitals, and no member or generation. */
const isDataSetName = (file: string) =>
  file.length <= LONGEST_DSN && /^[^a-z()]+$/.test(file) && typeof parseDataSetName(file) !== "string";

export function pathsFor(output: string): Paths {
  const file = basename(output);
  const isInData = basename(dirname(resolve(output))) === DATA_FOLDER;
  const isDataSet = isInData && isDataSetName(file);
  const folder = isDataSet ? join(dirname(output), "..") : dirname(output);
  const stem = isDataSet ? file.toLowerCase() : parse(file).name;
  const name = plainName(stem)
    .replace(/^(?![A-Z])/, "L")
    .slice(0, LONGEST_STEM);
  const data = join(folder, DATA_FOLDER);
  const lists = isDataSet ? output : join(data, `${name}.LISTS`);
  const [copybook, job] = [".cpy", ".jcl"].map((ending) => join(folder, stem + ending));
  if ([copybook, job, data].some((path) => resolve(path) === resolve(output)))
    throw misuse(`${output} is a name that the starter job needs; give the records another, such as lists.dat`);
  const [deck, mail] = [".DECK", ".MAIL"].map((ending) => join(data, name + ending));
  return { name, copybook, job, data, deck, mail, lists, copy: isDataSet ? undefined : lists };
}
