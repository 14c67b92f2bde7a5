import { unreadable, type Row } from "../../datasets/lists/list.js";
import type { Field } from "../../layouts/fields.js";
import type { Form, RecordType } from "../../layouts/layout.js";
import type { Conversion } from "../conversion.js";
import { FieldNames, shownFields, warnOfUnfilled } from "../field-names.js";
import { Misfit, misuse } from "../misfit.js";
import { someOf } from "../names.js";
import type { Value } from "../records/area-writer.js";
import { Key, type Entry } from "../records/entry.js";
import { typeNamed, typesHint, usualType } from "../type-names.js";
import { CellValues, type CellReader } from "./cell-values.js";
import { columnTitle, type OpenList } from "./open.js";

interface Binding {
  readonly column: number;
  readonly field: Field;
  readonly read: CellReader;
}

export interface ListReading {
  readonly isBinary: boolean;
  /** Values for every row. With them the layout is taken to be made for the lists, so that a field may have no column. */
  readonly constants?: ReadonlyMap<string, string>;
}

const TOTAL = /^ *(grand )?(totals?|sum)\b *(:|$)/i;
const MAP_HINT = '--map "Column=FIELD" pairs a column with a field, and --map "Column=" leaves it out.';

/** Reads the rows of one list as records of a form. */
export class ListEntries {
  private readonly bindings = new Map<RecordType, readonly Binding[]>();
  private readonly cells: CellValues;
  private readonly isVerbatim: boolean;
  private readonly typeColumn: number;
  private readonly usual?: RecordType;
  /** The columns that go to some field, and those that go to none although they have no name to warn of. */
  private readonly matched: number[] = [];
  private readonly nameless = new Set<number>();

  constructor(
    private readonly opened: OpenList,
    private readonly form: Form,
    private readonly reading: ListReading,
    private readonly conversion: Conversion,
  ) {
    const { list, names } = opened;
    this.typeColumn = names.indexOf(Key.record);
    this.usual = usualType(form, conversion.options.type);
    if (this.typeColumn < 0 && !this.usual)
      throw misuse(
        `${list.name} has no column ${Key.record}, so --type must name the type of its rows`,
        typesHint(form),
      );
    const fields = new FieldNames(this.typeColumn < 0 && this.usual ? [this.usual] : form.types);
    this.matchColumns(fields);
    const isOwn = (cell: string) => cell === Key.record || cell === Key.form || fields.find(cell)?.name === cell;
    const isVerbatim = !reading.constants && !list.isPadded && list.header.cells.every(isOwn);
    this.isVerbatim = isVerbatim;
    this.cells = new CellValues(list, { isVerbatim, keepsLineBreaks: isVerbatim && reading.isBinary }, conversion);
  }

  /** Each record with the segments of the rows that follow it. */
  *[Symbol.iterator](): Generator<Entry[]> {
    let record: Entry[] = [];
    let last: Row | undefined;
    for (const row of this.opened.list.rows()) {
      this.opened.source.read++;
      last = row;
      const entry = this.entryOf(row);
      if (!entry) continue;
      if (entry.type?.role !== "segment") {
        if (record.length > 0) yield record;
        record = [entry];
      } else if (record.at(0)?.type?.takesSegments) record.push(entry);
      else this.refuse(entry.where(), `the segment ${entry.type.name} follows no record that takes segments`);
      // Without segments, a row's faults are all told before the next row's.
      if (record.length > 0 && !record[0].type?.takesSegments) yield record.splice(0);
    }
    if (record.length > 0) yield record;
    if (last && !this.isVerbatim && TOTAL.test(last.cells.find((cell) => cell.trim() !== "") ?? "")) {
      const text = `${this.opened.list.name} line ${last.line} looks like a row of totals, but is converted as a record`;
      this.conversion.tell({ id: "CNV005W", text, hint: "If it is one, delete it from the list." });
    }
  }

  private matchColumns(fields: FieldNames): void {
    const { list, names } = this.opened;
    const unmatched: string[] = [];
    names.forEach((name, column) => {
      if (name === undefined || name === Key.record || name === Key.form) return;
      if (name === "") this.nameless.add(column);
      else if (fields.find(name)) this.matched.push(column);
      else if (name === list.header.cells[column]) unmatched.push(name);
      else throw misuse(`--map names the field ${name}, which the layout lacks${fields.suggestion(name)}`);
    });
    if (this.matched.length === 0) {
      const wanted = someOf((this.usual ? [this.usual] : this.form.types).flatMap(shownFields).map(({ name }) => name));
      const text = `${list.name} line ${list.header.line} names no field: it has ${someOf(unmatched.map((name) => `"${name}"`))}, and the layout ${wanted}`;
      throw unreadable(text, `A list needs a row that names its columns. ${MAP_HINT}`);
    }
    for (const name of unmatched) {
      const text = `the column "${name}" of ${list.name} matches no field, and is left out${fields.suggestion(name)}`;
      this.conversion.warnings.add({ id: "CNV003W", text, hint: MAP_HINT });
    }
  }

  private bindingsOf(type: RecordType): readonly Binding[] {
    const known = this.bindings.get(type);
    if (known) return known;
    const { list, names } = this.opened;
    const fields = new FieldNames([type]);
    const bindings: Binding[] = [];
    for (const column of this.matched) {
      const field = fields.find(names[column] ?? "");
      if (!field) continue;
      const rival = bindings.find((other) => other.field === field);
      if (rival) {
        const both = `${columnTitle(list, rival.column)} and ${columnTitle(list, column)}`;
        throw unreadable(
          `${both} of ${list.name} are both for ${field.name}`,
          `${MAP_HINT} A letter names a column too.`,
        );
      }
      bindings.push({ column, field, read: this.cells.readerOf(column, field) });
    }
    const given = bindings.map(({ field }) => field);
    if (!this.reading.constants) warnOfUnfilled(type, given, list.name, this.conversion.tell);
    this.bindings.set(type, bindings);
    return bindings;
  }

  private entryOf(row: Row): Entry | undefined {
    const { list } = this.opened;
    const place = (column?: number) =>
      `${list.name} line ${row.line}${column === undefined ? "" : `, ${columnTitle(list, column)}`}`;
    const typeName = this.typeColumn < 0 ? "" : row.cells[this.typeColumn].trim();
    const type = typeName === "" ? this.usual : typeNamed(this.form, typeName);
    if (!type) {
      this.refuse(place(this.typeColumn), `"${typeName}" is no record type`, typesHint(this.form));
      return undefined;
    }
    const bindings = this.bindingsOf(type);
    const values = new Map<string, Value>(this.reading.constants);
    for (const { column, field, read } of bindings) {
      const value = read(row);
      if (value instanceof Misfit) this.conversion.faults.addMisfit(place(column), row.cells[column].trim(), value);
      else if (value !== "" || field !== type.lengthWord) values.set(field.name, value);
    }
    if (this.nameless.size > 0 || bindings.length < this.matched.length)
      this.checkOtherCells(row, type, bindings, place);
    return { type, values, where: (name) => place(bindings.find(({ field }) => field.name === name)?.column) };
  }

  private checkOtherCells(
    { cells }: Row,
    type: RecordType,
    bindings: readonly Binding[],
    place: (column: number) => string,
  ) {
    const isFilled = (column: number) => cells[column].trim() !== "";
    for (const column of [...this.nameless].filter(isFilled)) {
      this.nameless.delete(column);
      const text = `${place(column)} has a value but no header, and the column is left out`;
      this.conversion.warnings.add({ id: "CNV003W", text, hint: MAP_HINT });
    }
    const bound = new Set(bindings.map(({ column }) => column));
    for (const column of this.matched.filter((other) => !bound.has(other) && isFilled(other)))
      this.refuse(place(column), `${type.name} has no such field`);
  }

  private refuse(place: string, cause: string, hint?: string): void {
    this.conversion.faults.add({ id: "CNV002E", text: `${place}: ${cause}`, hint });
  }
}
