import type { CodePage } from "../../datasets/code-page.js";
import { endOf, type Span } from "../../datasets/records.js";
import { codecOf, Fault, type Codec } from "../../layouts/codec.js";
import type { FloatForm } from "../../layouts/codec/floats.js";
import type { Field, Shape } from "../../layouts/fields.js";
import type { RecordType } from "../../layouts/layout.js";

/** A field that has a value in CSV and JSON Lines. */
export interface Slot {
  readonly field: Field;
  readonly codec: Codec;
  /** Another field with a value covers some of its bytes. */
  readonly isShared: boolean;
}

/** Bytes that stand or fall together: one field, fields that overlap, or the slack between two. */
export interface Area extends Span {
  /** Stays the same when a table before it grows or shrinks. */
  readonly key: string;
  readonly fields: readonly Field[];
  readonly slots: readonly Slot[];
  readonly isBinary: boolean;
}

/** Where a description has chosen among redefinitions, the others are not shown. */
export const isShown = ({ isFiller, isRedefinition }: Field, { chosen }: RecordType): boolean =>
  !isFiller && !(isRedefinition && chosen.length > 0);

export const isBinary = ({ usage }: Field): boolean => usage !== "display";

/** Cuts each shape into areas, once. */
export class Areas {
  private readonly known = new WeakMap<Shape, readonly Area[]>();
  private readonly codecs = new WeakMap<Field, Codec>();

  constructor(
    readonly page: CodePage,
    private readonly floats?: FloatForm,
  ) {}

  of(type: RecordType, shape: Shape): readonly Area[] {
    const areas = this.known.get(shape) ?? this.cut(type, shape);
    this.known.set(shape, areas);
    return areas;
  }

  codecOf(field: Field): Codec {
    const codec = this.codecs.get(field) ?? codecOf(field, this.page, this.floats);
    this.codecs.set(field, codec);
    return codec;
  }

  private cut(type: RecordType, shape: Shape): Area[] {
    const areas: Area[] = [];
    const uses = new Map<string, number>();
    let covered = 0;
    const add = (name: string, end: number, fields: readonly Field[]) => {
      const use = (uses.get(name) ?? 0) + 1;
      uses.set(name, use);
      const shown = fields
        .filter((field) => isShown(field, type))
        .sort((a, b) => shape.fields.indexOf(a) - shape.fields.indexOf(b));
      const slots = shown.map((field) => ({ field, codec: this.codecOf(field), isShared: shown.length > 1 }));
      const key = use === 1 ? name : `${name}(${use})`;
      areas.push({ key, start: covered, length: end - covered, fields, slots, isBinary: fields.some(isBinary) });
      covered = end;
    };
    for (const fields of overlapping(shape.fields.filter((field) => endOf(field) <= shape.length))) {
      const [{ start, name, isFiller, item }] = fields;
      const key = isFiller ? `FILLER@${item.start + 1}` : name;
      if (start > covered) add(`before ${key}`, start, []);
      add(key, Math.max(...fields.map(endOf)), fields);
    }
    if (shape.length > covered) add("end", shape.length, []);
    return areas;
  }
}

function overlapping(fields: readonly Field[]): Field[][] {
  const runs: Field[][] = [];
  let end = 0;
  for (const field of fields.toSorted((a, b) => a.start - b.start)) {
    if (field.start >= end) runs.push([]);
    runs[runs.length - 1].push(field);
    end = Math.max(end, endOf(field));
  }
  return runs;
}

const NOT_TEXT = new Fault("damaged", "is not text");

/** Text loses the low values that pad it, as it does blanks. Another description's packed bytes are no text. */
export function valueOf({ field, codec, isShared }: Slot, bytes: Uint8Array, at: number): string | Fault {
  const value = codec.read(bytes, at);
  if (field.isNumeric || value instanceof Fault) return value;
  let end = value.length;
  while (end > 0 && (value[end - 1] === "\0" || value[end - 1] === " ")) end--;
  const text = value.slice(0, end);
  return isShared && /\p{Cc}/u.test(text) ? NOT_TEXT : text;
}
