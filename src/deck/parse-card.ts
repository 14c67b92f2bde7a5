import { CARD_WIDTH } from "../datasets/attributes.js";
import { isError, type CardImage, type Columns, type Diagnostic } from "../diagnostics/diagnostic.js";
import type { MessageId } from "../diagnostics/messages.js";
import { columnsOf, isRepeat, labelOf, shifted, spanOf } from "./card-table.js";
import type { CardTable, Field, Layout, Repeat, Values } from "./card-table.js";
import { Refusal } from "./field-types.js";
import { withoutSequenceNumber } from "./sequence-number.js";

export interface CardReading<Items extends Layout> {
  /** Absent when a field is wrong. */
  readonly values?: Values<Items>;
  /** The values even so, with a wrong field taken as blank. */
  readonly asRead: Values<Items>;
  /** The card's 80 columns, less any sequence number. */
  readonly text: string;
  readonly diagnostics: Diagnostic[];
}

export function keywordOf(table: CardTable, text: string): string | undefined {
  return table.keywords.find((keyword) => text.slice(0, keyword.length).toUpperCase() === keyword);
}

export function parseCard<Items extends Layout>(table: CardTable<Items>, image: CardImage): CardReading<Items> {
  const reader = new CardReader(table, image);
  const values = reader.read() as Values<Items>;
  const { diagnostics, text } = reader;
  if (reader.fieldsAreSound)
    table.check?.(values, (place, why, hint) => diagnostics.push({ id: "CRD008E", text: why, place, hint }));
  diagnostics.sort((a, b) => (a.place?.columns[0] ?? 0) - (b.place?.columns[0] ?? 0));
  return { values: diagnostics.some(isError) ? undefined : values, asRead: values, text, diagnostics };
}

class CardReader {
  readonly diagnostics: Diagnostic[] = [];
  fieldsAreSound = true;
  readonly text: string;
  private readonly keyword: string;
  /** The last column that is checked. What follows it is a comment. */
  private lastChecked: number;

  constructor(
    private readonly table: CardTable,
    private readonly image: CardImage,
  ) {
    this.text = withoutSequenceNumber(table.fields, image.text.padEnd(CARD_WIDTH));
    this.keyword = keywordOf(table, image.text) ?? "";
    this.lastChecked = table.blankTo ?? spanOf([[1, this.keyword.length], ...columnsOf(table.fields)])[1] + 1;
  }

  read(): unknown {
    const values = this.readFields(this.table.fields, 0, [1, this.keyword.length]);
    this.checkGaps();
    return values;
  }

  private readFields(items: Layout, shift: number, whole: Columns): Record<string, unknown> {
    const columns = (name: string) => shifted(spanOf(columnsOf({ [name]: items[name] })), shift);
    const at = (first?: string, last = first) => ({
      card: this.image,
      columns: first && last ? spanOf([columns(first), columns(last)]) : whole,
    });
    const values: Record<string, unknown> = { image: this.image, at };
    for (const [name, item] of Object.entries(items)) {
      if (isRepeat(item)) values[name] = this.readList(item);
      else values[name] = applies(item, values) ? this.readField(name, item, columns(name)) : item.blank;
    }
    return values;
  }

  private readList({ times, every, entry, endsAtBlank }: Repeat): unknown[] {
    const spans = Array.from({ length: times }, (_, index) => shifted(spanOf(columnsOf(entry)), index * every));
    const entries = [];
    for (const [index, span] of spans.entries()) {
      if (index === 0 || this.slice(span).trim() !== "") entries.push(this.readFields(entry, index * every, span));
      else if (endsAtBlank) {
        this.lastChecked = span[1];
        const stranded = spans.slice(index).find((later) => /^[ \d]*\d\S?$/.test(this.slice(later).trimEnd()));
        if (stranded)
          this.report(
            "CRD012W",
            stranded,
            `this entry is not used, because the blank one in columns ${span.join("-")} ends the list`,
          );
        break;
      }
    }
    return entries;
  }

  private readField(name: string, field: Field, columns: Columns): unknown {
    const text = this.slice(columns);
    const label = `${this.table.name} ${labelOf(name)}`;
    if (text.trim() === "") {
      if (!("blank" in field)) this.refuse("CRD003E", columns, `${label} is required (${field.type.takes})`);
      return field.blank;
    }
    const value = field.type.parse(text, { firstColumn: columns[0], lowerCase: !this.text.startsWith(this.keyword) });
    if (!(value instanceof Refusal)) return value;
    if (field.lenient) this.report("CRD012W", columns, `${label} ${value.reason}; it is taken as blank`, value.hint);
    else this.refuse("CRD002E", columns, `${label} ${value.reason}`, value.hint);
    return field.blank;
  }

  /** Text between fields is nearly always a field that has slipped. */
  private checkGaps(): void {
    const fields = Object.values(this.table.fields).filter((item) => !isRepeat(item)) as Field[];
    const lenient = spanOf(fields.filter((field) => field.lenient).map((field) => field.cols));
    const gaps = this.text.slice(0, this.lastChecked).split("").fill(" ", 0, this.keyword.length);
    for (const [first, last] of columnsOf(this.table.fields)) gaps.fill(" ", first - 1, last);
    for (const { 0: stray, index } of gaps.join("").matchAll(/\S+/g)) {
      const id = index + 1 >= lenient[0] && index <= lenient[1] ? "CRD012W" : "CRD004E";
      this.report(
        id,
        [index + 1, index + stray.length],
        `${this.table.name} has no field here, but the card holds "${stray}"`,
      );
    }
  }

  private slice([first, last]: Columns): string {
    return this.text.slice(first - 1, last);
  }

  private refuse(id: MessageId, columns: Columns, text: string, hint?: string): void {
    this.fieldsAreSound = false;
    this.report(id, columns, text, hint);
  }

  private report(id: MessageId, columns: Columns, text: string, hint?: string): void {
    this.diagnostics.push({ id, text, place: { card: this.image, columns }, hint });
  }
}

export function applies({ onlyWith }: Field, earlier: Record<string, unknown>): boolean {
  if (!onlyWith) return true;
  const value = earlier[onlyWith.field];
  return onlyWith.values ? onlyWith.values.some((wanted) => wanted === value) : value !== undefined;
}
