import { existsSync } from "node:fs";
import { Ccsid, isEbcdic } from "../../datasets/ccsids.js";
import { unreadable } from "../../datasets/lists/list.js";
import { bareLayout } from "../../layouts/bare.js";
import { parseCopybook, readCopybook } from "../../layouts/copybook.js";
import type { Field } from "../../layouts/fields.js";
import type { Form } from "../../layouts/layout.js";
import type { Conversion } from "../conversion.js";
import { FieldNames, shownFields } from "../field-names.js";
import { openLists, type OpenList } from "../lists/open.js";
import { misuse } from "../misfit.js";
import { writeLists } from "../to-records.js";
import { deckText, jobText } from "./job-text.js";
import { listCodes, mailingOf, type Mailing } from "./mailing.js";
import { pathsFor, type Paths } from "./paths.js";
import { LIST_CODE, Proposal, type Column } from "./proposal.js";
import { roleOf, rolesOf } from "./roles.js";
import { isEdited, sealed } from "./sealed-text.js";

/** A ZIP Code, a street address or an e-mail address. */
const PLAINLY_DATA = /^\d{5}(-\d{4})?$|^\d+ \w+ \w|\w@\w/;

/** A file that goes with the records. */
export interface Companion {
  readonly kind: "copybook" | "deck" | "job" | "data set";
  readonly path: string;
  /** It was there already, and is left as it was. */
  readonly isKept: boolean;
}

export interface Starter {
  readonly files: readonly Companion[];
  /** What the job will write, if there is a job. */
  readonly mailFile?: string;
}

/** Gives lists that have no copybook a layout of their own, and a job that merges them. */
export async function startFromLists(conversion: Conversion): Promise<Starter> {
  const { destination, sources } = conversion;
  if (!destination.isFile) throw misuse("a list with no copybook needs a file to go to, with its copybook beside it");
  const paths = pathsFor(destination.path);
  const lists = await openLists(conversion, (name) => roleOf(name) !== undefined);
  lists.forEach(refuseHeaderless);
  const proposal = new Proposal(lists, conversion.options);
  const { form, isKept } = settleLayout(proposal, paths, conversion);
  const files: Companion[] = [{ kind: "copybook", path: paths.copybook, isKept }];
  const fields = fieldsFor([...proposal.columns.values()], form);
  const codes = listCodes(sources.map(({ path }) => path));
  const mailing = mailingOf(paths, form, fields, codes, conversion.tell);
  if (mailing) files.push(...offerJob(mailing, isKept, conversion));
  const named = lists.map((opened, index) => {
    // A column that a kept copybook lacks goes by its own header, which the warning about it then shows.
    const nameOf = (column: Column | undefined, at: number) =>
      column && (fields.get(column)?.name ?? opened.list.header.cells[at]);
    return { ...opened, names: proposal.placed[index].map(nameOf) };
  });
  const constants = codes.map(({ code }) => new Map([[LIST_CODE, code]]));
  writeLists(named, form, conversion, constants);
  return { files, mailFile: mailing && paths.mail };
}

/** A first row of data would be lost as a header. */
function refuseHeaderless({ list, names }: OpenList): void {
  const { line, cells } = list.header;
  const data = cells.find((cell) => PLAINLY_DATA.test(cell));
  if (data === undefined || names.filter((name) => roleOf(name ?? "")).length > 1) return;
  const text = `${list.name} has no header: line ${line} holds "${data}", which is data`;
  throw unreadable(text, "Add a first row that names the columns, such as Name, Address, City, State and ZIP.");
}

/** Edited cards name positions, so while they stand the copybook does too. */
function settleLayout(proposal: Proposal, { copybook, deck, job }: Paths, { destination }: Conversion) {
  const isKept = existsSync(copybook) && [copybook, deck, job].some(isEdited);
  const lines = isKept ? undefined : proposal.copybook();
  if (lines) destination.writeBeside(copybook, sealed(lines, "      *"));
  const { forms } = bareLayout(lines ? parseCopybook(lines, copybook) : readCopybook(copybook));
  return { form: forms[forms.length - 1], isKept };
}

/** By name, or in a kept copybook by role. */
function fieldsFor(columns: readonly Column[], { types }: Form): Map<Column, Field> {
  const names = new FieldNames(types);
  const all = types.flatMap(shownFields);
  const roles = rolesOf(all.map(({ name }) => name));
  return new Map(
    columns.flatMap((column) => {
      const field = names.find(column.name) ?? all.find((_, index) => column.role && roles[index] === column.role);
      return field ? [[column, field]] : [];
    }),
  );
}

/** The job's copy of the records, its deck and the job. An edited file is kept. */
function offerJob(mailing: Mailing, isLayoutKept: boolean, { destination, options, tell }: Conversion): Companion[] {
  const offer = (kind: "deck" | "job", path: string, text: string): Companion => {
    const isKept = isEdited(path);
    if (!isKept) destination.writeBeside(path, text);
    else if (!isLayoutKept) {
      const hint = "Check its positions against the copybook, or delete it to get a new one.";
      tell({ id: "CNV003W", text: `the ${kind} ${path} is kept, but was not made for this layout`, hint });
    }
    return { kind, path, isKept };
  };
  const { paths } = mailing;
  const ccsid = destination.stated.ccsid ?? options.ccsid ?? Ccsid.utf8;
  destination.makeFolder(paths.data);
  destination.copies = paths.copy === undefined ? [] : [paths.copy];
  return [
    ...destination.copies.map((path): Companion => ({ kind: "data set", path, isKept: false })),
    offer("deck", paths.deck, sealed(deckText(mailing), "*")),
    offer("job", paths.job, sealed(jobText(mailing, isEbcdic(ccsid)), "//*")),
  ];
}
