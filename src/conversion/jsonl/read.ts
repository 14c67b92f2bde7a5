import type { ByteSource } from "../../datasets/byte-source.js";
import { textOf } from "../../datasets/lists/list-text.js";
import { Abend } from "../../diagnostics/diagnostic.js";
import { holdTo, LIMITS } from "../../diagnostics/limits.js";
import { isObject } from "../../layouts/description/checks.js";
import type { Field } from "../../layouts/fields.js";
import type { Form, RecordType } from "../../layouts/layout.js";
import type { Conversion } from "../conversion.js";
import { FieldNames, warnOfUnfilled } from "../field-names.js";
import { quoted } from "../misfit.js";
import { folded } from "../names.js";
import type { Value } from "../records/area-writer.js";
import { Key, type Entry } from "../records/entry.js";
import { typeNamed, typesHint, usualType } from "../type-names.js";

export interface JsonLine {
  readonly place: string;
  readonly members: Readonly<Record<string, unknown>>;
}

/** A string that is never closed is matched too, or each escaped quote in it would start another search. */
const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"?|-?\d[\d.eE+-]*|[[\]{}]/g;
const OWN_KEYS: readonly string[] = Object.values(Key);

/** The objects of a file. Each number comes as the string that spells it, and so never as a float. */
export function* jsonLines(
  file: ByteSource,
  ccsid: number | undefined,
  { options, tell, faults }: Conversion,
): Generator<JsonLine> {
  let number = 0;
  for (const piece of textOf(file, { ccsid, encoding: options.encoding, tell }, LIMITS.lists.jsonLine)) {
    for (const line of piece.replace(/\n$/, "").split("\n")) {
      const place = `${file.name} line ${++number}`;
      if (line.trim() === "") continue;
      const members = parsed(line, place);
      if (isObject(members)) yield { place, members };
      else {
        const hint = "JSON Lines have one whole object on each line, and no brackets or commas between them.";
        faults.add({ id: "CNV001E", text: `${place} is not a JSON object`, hint });
      }
    }
  }
}

function parsed(line: string, place: string): unknown {
  let depth = 0;
  const spelt = (token: string) => {
    if (token.startsWith('"')) return token;
    if (token === "[" || token === "{") holdTo(LIMITS.lists.jsonDepth, ++depth, place);
    else if (token === "]" || token === "}") depth--;
    else return `"${token}"`;
    return token;
  };
  try {
    return JSON.parse(line.replace(TOKEN, spelt));
  } catch (error) {
    if (error instanceof Abend) throw error;
    return undefined;
  }
}

/** Reads the objects of one form's records. */
export class JsonEntries {
  private readonly names = new Map<RecordType, FieldNames>();
  private readonly map: ReadonlyMap<string, string>;
  private readonly usual?: RecordType;

  constructor(
    private readonly form: Form,
    private readonly conversion: Conversion,
  ) {
    const { map = [], type } = conversion.options;
    this.map = new Map(map.map(([key, field]) => [folded(key), field]));
    this.usual = usualType(form, type);
  }

  /** The record and its segments, or nothing after a fault. */
  of({ place, members }: JsonLine): Entry[] | undefined {
    const before = this.conversion.faults.count;
    const { [Key.segments]: segments = [], [Key.form]: form = this.form.name } = members;
    if (form !== this.form.name && this.conversion.options.form === undefined)
      this.refuse(place, `${Key.form} is not "${this.form.name}", as for the other records`);
    const entries = [this.entryOf(place, members, false)];
    if (Array.isArray(segments) && segments.every(isObject))
      entries.push(...segments.map((segment, index) => this.entryOf(`${place}, segment ${index + 1}`, segment, true)));
    else this.refuse(place, `${Key.segments} must be a list of objects`);
    return this.conversion.faults.count === before ? entries : undefined;
  }

  private entryOf(place: string, members: JsonLine["members"], isSegment: boolean): Entry {
    const { [Key.record]: name, [Key.bytes]: patches = {}, [Key.length]: length } = members;
    const type = typeof name === "string" ? typeNamed(this.form, name) : name === undefined ? this.usual : undefined;
    if (type ? (type.role === "segment") !== isSegment : name !== null || isSegment)
      this.refuse(
        place,
        `${Key.record} does not name a type of ${isSegment ? "segment" : "record"}`,
        typesHint(this.form),
      );
    if (!isObject(patches)) this.refuse(place, `${Key.bytes} must be an object`);
    if (length !== undefined && !(typeof length === "string" && /^\d+$/.test(length)))
      this.refuse(place, `${Key.length} must be a whole number`);
    return {
      type,
      values: type ? this.valuesOf(place, members, type) : new Map(),
      patches: new Map(Object.entries(patches ?? {}).map(([key, constants]) => [key, String(constants)])),
      length: length === undefined ? undefined : Number(length),
      where: () => place,
    };
  }

  private valuesOf(place: string, members: JsonLine["members"], type: RecordType): Map<string, Value> {
    const isFirst = !this.names.has(type);
    const names = this.names.get(type) ?? new FieldNames([type]);
    this.names.set(type, names);
    const values = new Map<string, Value>();
    const given: Field[] = [];
    for (const [key, value] of Object.entries(members)) {
      const name = this.map.size === 0 ? key : (this.map.get(folded(key)) ?? key);
      if (name === "" || OWN_KEYS.includes(key)) continue;
      const field = names.find(name);
      if (!field)
        this.refuse(
          place,
          `${type.name} has no field ${quoted(name)}${names.suggestion(name)}`,
          "--map KEY= leaves a key out.",
        );
      else if (values.has(field.name)) this.refuse(place, `${field.name} is given twice`);
      else if (value !== null && typeof value !== "string")
        this.refuse(place, `${field.name} must be text, a number or null`);
      else {
        values.set(field.name, value === "" && field.isNumeric ? null : value);
        given.push(field);
      }
    }
    if (isFirst && !(Key.length in members)) warnOfUnfilled(type, given, place, this.conversion.tell);
    return values;
  }

  private refuse(place: string, cause: string, hint?: string): void {
    this.conversion.faults.add({ id: "CNV001E", text: `${place}: ${cause}`, hint });
  }
}
