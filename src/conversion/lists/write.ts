import { printable } from "../../diagnostics/render.js";
import { Fault } from "../../layouts/codec.js";
import type { Field } from "../../layouts/fields.js";
import type { Form, RecordType } from "../../layouts/layout.js";
import { guarded, GUARDED_NOTHING } from "../cells/formula.js";
import { namesZipCode } from "../cells/zip-codes.js";
import { shownFields } from "../field-names.js";
import { BLANK_CELL, DAMAGED_CELL, Key } from "../records/entry.js";
import type { Reading } from "../records/reader.js";

/** Makes a row of each record and segment. Where there are several types, they share the columns of one name. */
export class RowWriter {
  private readonly columns: ReadonlyMap<string, number>;
  private readonly zipCodes: ReadonlySet<string>;
  private readonly needsQuotes: RegExp;

  constructor(
    private readonly form: Form,
    only: RecordType | undefined,
    private readonly delimiter: string,
    private readonly isForTerminal = false,
  ) {
    const types = only ? [only] : form.types;
    const own = types.length === 1 ? [] : form.name === "" ? [Key.record] : [Key.form, Key.record];
    const names = new Set([...own, ...types.flatMap(shownFields).map(({ name }) => name)]);
    this.columns = new Map([...names].map((name, column) => [name, column]));
    this.zipCodes = new Set([...names].filter(namesZipCode));
    // Every usual delimiter is quoted, so that a reader cannot settle on the wrong one.
    this.needsQuotes = new RegExp(`^ |["\\r\\n,;\\t|]|\\u{${delimiter.charCodeAt(0).toString(16)}}`, "u");
  }

  header(): string {
    return this.line([...this.columns.keys()]);
  }

  row({ type, values }: Reading): string {
    const cells = new Array<string>(this.columns.size).fill("");
    const put = (name: string, cell: string) => {
      const column = this.columns.get(name);
      if (column !== undefined) cells[column] = cell;
    };
    put(Key.form, this.form.name);
    put(Key.record, type.name);
    for (const [field, value] of values) put(field.name, this.cellOf(field, value));
    if (!cells.some(Boolean)) cells[0] = GUARDED_NOTHING;
    return this.line(cells);
  }

  private cellOf({ name, isNumeric, usage, isRedefinition, isInDoubt, item }: Field, value: string | Fault): string {
    if (value instanceof Fault) {
      if (!isNumeric || isRedefinition || isInDoubt) return "";
      return value.kind !== "blank" ? DAMAGED_CELL : usage === "display" ? "" : BLANK_CELL;
    }
    if (!isNumeric) return guarded(value);
    return this.zipCodes.has(name) && /^\d+$/.test(value) ? value.padStart(item.picture?.digits ?? 0, "0") : value;
  }

  private line(cells: readonly string[]): string {
    const shown = this.isForTerminal ? cells.map(printable) : cells;
    const quoted = shown.map((cell) => (this.needsQuotes.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell));
    return `${quoted.join(this.delimiter)}\n`;
  }
}
