import { LONGEST_RECORD } from "../../datasets/attributes.js";
import { unreadable, type List } from "../../datasets/lists/list.js";
import { withCommas } from "../../diagnostics/wording.js";
import { parseCopybook } from "../../layouts/copybook.js";
import { amountOf, type DecimalMark } from "../cells/amounts.js";
import { namesDate } from "../cells/dates.js";
import { Habits, type StatedHabits } from "../cells/habits.js";
import { namesZipCode } from "../cells/zip-codes.js";
import { textOfCell } from "../lists/cell-values.js";
import type { OpenList } from "../lists/open.js";
import { columnLetters, folded, plainName, unusedName } from "../names.js";
import { rolesOf, usualWidth, type Role } from "./roles.js";

export const LIST_CODE = "LIST-CODE";
export const LIST_CODE_LENGTH = 8;

const LONGEST_NAME = 30;
const WIDTH_STEP = 5;
const ZIP_OR_DATE_WIDTH = 10;
const MOST_DIGITS = 18;
/** Room for a list whose figures are larger than these. */
const SPARE_DIGITS = 2;
const IDENTIFIER = /(?:^|-)(?:ID|NO|NUM|NUMBER|CODE|KEY|ACCOUNT|ACCT|SSN|FAX|MOBILE|CELL|TEL)\d*(?:-|$)|PHONE|ID$/;

const isZipOrDate = (name: string) => namesZipCode(name) || namesDate(name);

/** A field as the copybook declares it. */
interface Declaration {
  readonly name: string;
  readonly picture: string;
  readonly isSigned?: boolean;
  readonly length: number;
}

const textField = (name: string, length: number): Declaration => ({ name, picture: `X(${length})`, length });

/** One field of the proposal, and what the lists hold for it. */
export class Column {
  private longest = 0;
  /** How many of the lists have it. */
  private lists = 0;
  /** Undefined once a cell is not a number. */
  private number? = { wholeDigits: 1, decimals: 0, isSigned: false };

  constructor(
    readonly name: string,
    readonly role: Role | undefined,
  ) {
    if (role !== undefined || IDENTIFIER.test(name) || isZipOrDate(name)) this.number = undefined;
  }

  addList(): void {
    this.lists++;
  }

  see(text: string, mark: () => DecimalMark | undefined): void {
    this.longest = Math.max(this.longest, text.length);
    if (!this.number) return;
    const amount = amountOf(text, mark);
    // A number would lose a leading zero or a plus, and cannot be empty.
    if (typeof amount !== "string" || /^'?(?:0\d|\+)/.test(text)) {
      this.number = undefined;
      return;
    }
    const [whole, fraction = ""] = amount.replace("-", "").split(".");
    this.number.wholeDigits = Math.max(this.number.wholeDigits, whole.length);
    this.number.decimals = Math.max(this.number.decimals, fraction.length);
    this.number.isSigned ||= amount.startsWith("-");
  }

  /** It is a number only if all the `lists` have it. */
  declaration(lists: number): Declaration {
    const { wholeDigits = MOST_DIGITS, decimals = 0, isSigned = false } = this.number ?? {};
    const whole = wholeDigits + SPARE_DIGITS;
    if (this.lists === lists && this.longest > 0 && whole + decimals <= MOST_DIGITS) {
      const digits = `9(${whole})${decimals > 0 ? `V9(${decimals})` : ""}`;
      const length = whole + decimals + Number(isSigned);
      return { name: this.name, picture: isSigned ? `S${digits}` : digits, isSigned, length };
    }
    const usual = this.role ? usualWidth(this.role) : isZipOrDate(this.name) ? ZIP_OR_DATE_WIDTH : WIDTH_STEP;
    const width = this.longest <= usual ? usual : Math.ceil(this.longest / WIDTH_STEP) * WIDTH_STEP;
    return textField(this.name, width);
  }
}

/** The columns of all the lists. Those of one role or one name are one. */
export class Proposal {
  readonly columns = new Map<string, Column>();
  /** For each list, what each of its columns became. */
  readonly placed: (Column | undefined)[][];

  constructor(
    private readonly lists: readonly OpenList[],
    private readonly stated: StatedHabits,
  ) {
    this.placed = lists.map((list) => this.place(list));
  }

  private place({ list, names }: OpenList): (Column | undefined)[] {
    const roles = rolesOf(names.map((name) => name ?? ""));
    const filled = names.includes("") ? filledColumns(list) : undefined;
    const keys = new Set<string>();
    return names.map((header, column) => {
      if (header === undefined || (header === "" && !filled?.has(column))) return undefined;
      const name = fieldName(header, column);
      const key = unusedName(roles[column] ?? folded(name), (other) => keys.has(other), Infinity);
      keys.add(key);
      const isTaken = (other: string) => [LIST_CODE, ...this.names()].some((taken) => folded(taken) === folded(other));
      const known = this.columns.get(key) ?? new Column(unusedName(name, isTaken, LONGEST_NAME), roles[column]);
      this.columns.set(key, known);
      known.addList();
      return known;
    });
  }

  private names(): string[] {
    return [...this.columns.values()].map(({ name }) => name);
  }

  /** The lines of a copybook that holds all the lists' values. */
  copybook(): string[] {
    this.readThrough();
    const fields = Array.from(this.columns.values(), (column) => column.declaration(this.lists.length));
    refuseTooLong(fields);
    return ["       01  LIST-RECORD.", ...[...fields, textField(LIST_CODE, LIST_CODE_LENGTH)].flatMap(entryLines)];
  }

  private readThrough(): void {
    this.lists.forEach(({ list }, index) => {
      const habits = new Habits(list, this.stated);
      for (const { cells } of list.rows(() => undefined)) {
        this.placed[index].forEach((column, at) => {
          const text = textOfCell(cells[at]);
          column?.see(text, () => habits.decimalMark(at, text, 0));
        });
      }
    });
  }
}

function filledColumns(list: List): Set<number> {
  const filled = new Set<number>();
  for (const { cells } of list.rows(() => undefined))
    for (const [column, cell] of cells.entries()) if (cell.trim() !== "") filled.add(column);
  return filled;
}

function refuseTooLong(fields: readonly Declaration[]): void {
  const used = fields.reduce((sum, { length }) => sum + length, LIST_CODE_LENGTH);
  if (used <= LONGEST_RECORD) return;
  const [widest] = fields.toSorted((a, b) => b.length - a.length);
  const text = `a record would take ${withCommas(used)} bytes, and the most is ${withCommas(LONGEST_RECORD)}`;
  throw unreadable(text, `--map "${widest.name}=" leaves out the widest column.`);
}

/** A sign goes under the picture, so as to end within column 72. */
function entryLines({ name, picture, isSigned }: Declaration): string[] {
  const start = `           05  ${name.padEnd(LONGEST_NAME)} `;
  if (!isSigned) return [`${start}PIC ${picture}.`];
  return [`${start}PIC ${picture}`, `${" ".repeat(start.length)}SIGN LEADING SEPARATE.`];
}

function fieldName(header: string, column: number): string {
  const plain = plainName(header).slice(0, LONGEST_NAME).replace(/-$/, "");
  if (plain === "") return `COLUMN-${columnLetters(column)}`;
  return isDataName(plain) ? plain : `COLUMN-${plain}`;
}

/** Not digits alone, nor a word such as VALUE or FILLER that the copybook reader takes for something else. */
function isDataName(name: string): boolean {
  try {
    const [record] = parseCopybook(["       01  R.", ...entryLines(textField(name, 1))], name).records;
    return name !== "FILLER" && record.children[0].name === name;
  } catch {
    return false;
  }
}
