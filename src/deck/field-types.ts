import { listOf, suggestion, withCommas } from "../diagnostics/wording.js";

/** Why a field's text is not a value. The reason follows the field's name: "location must be digits". */
export class Refusal {
  constructor(
    readonly reason: string,
    readonly hint?: string,
  ) {}
}

export interface FieldContext {
  readonly firstColumn: number;
  /** The card's keyword was typed in lower case. */
  readonly lowerCase: boolean;
}

export interface FieldType<Value> {
  /** What the reference says that the field takes. */
  readonly takes: string;
  /** The meaning of each code, for a field of codes. */
  readonly codes?: Readonly<Record<string, string>>;
  /** `text` is the field's full width, and is not blank. */
  parse(text: string, context: FieldContext): Value | Refusal;
}

/** Anything, less its trailing blanks. */
export const text: FieldType<string> = { takes: "text", parse: (value) => value.trimEnd() };

/** Text that is compared with records. A deck typed in lower case still means the capitals in its files. */
export const literal: FieldType<string> = {
  takes: "text",
  parse: (value, { lowerCase }) => (lowerCase ? value.toUpperCase() : value).trimEnd(),
};

export function leftJustified(type: FieldType<string>): FieldType<string> {
  return {
    takes: `${type.takes}, left-justified`,
    parse: (value, context) =>
      value.startsWith(" ") ? new Refusal(`must start in column ${context.firstColumn}`) : type.parse(value, context),
  };
}

/** Text of a fixed form, in capitals. */
export function matching(form: RegExp, takes: string): FieldType<string> {
  return {
    takes,
    parse(value) {
      const word = value.trimEnd().toUpperCase();
      return form.test(word) ? word : new Refusal(`must be ${takes}, not "${value.trimEnd()}"`);
    },
  };
}

export const routineName = matching(/^[A-Z@#$][A-Z0-9@#$_-]*$/, "a routine's name");

const LOOK_ALIKES: Partial<Record<string, string>> = { O: "0", o: "0", I: "1", l: "1" };

/** Right-justified digits. */
export function number(least: number, most: number): FieldType<number> {
  return {
    takes: `${withCommas(least)} to ${withCommas(most)}`,
    parse(value, { firstColumn }) {
      if (/^ *\d+$/.test(value)) {
        const inRange = Number(value) >= least && Number(value) <= most;
        return inRange
          ? Number(value)
          : new Refusal(`must be from ${withCommas(least)} to ${withCommas(most)}, not ${Number(value)}`);
      }
      if (/^ *\d+ +$/.test(value)) return new Refusal(`must end in column ${firstColumn + value.length - 1}`);
      const meant = value.replace(/\S/g, (character) => LOOK_ALIKES[character] ?? character);
      const at = value.search(/[^ \d]/);
      const hint = /^ *\d+$/.test(meant)
        ? `Column ${firstColumn + at} is the letter ${value[at]}. Did you mean ${meant.trim()}?`
        : undefined;
      return new Refusal(`must be digits, not "${value.trim()}"`, hint);
    },
  };
}

/** A position in a record, counted from 1. */
export const location = number(1, 9999);

/** One of some codes, each given with its meaning. */
export function oneOf<const Codes extends Record<string, string>>(
  codes: Codes,
): FieldType<`${keyof Codes & (string | number)}`> {
  const names = Object.keys(codes);
  return {
    takes: listOf(names, "or"),
    codes,
    parse(value) {
      const word = value.trimEnd().toUpperCase();
      if (names.includes(word)) return word as `${keyof Codes & (string | number)}`;
      return new Refusal(`must be ${listOf(names, "or")}, not "${value.trimEnd()}"`, suggestCode(word, names));
    },
  };
}

function suggestCode(word: string, names: readonly string[]): string | undefined {
  if (word === "O" && names.includes("0")) return "That is the letter O. Did you mean zero?";
  if (word === "0" && names.includes("O")) return "That is a zero. Did you mean the letter O?";
  return word.length > 2 ? suggestion(word, names) : undefined;
}

/** A column that is blank or holds one letter. */
export function flag(letter: string): { type: FieldType<boolean>; blank: boolean } {
  const parse = (value: string) =>
    value.toUpperCase() === letter || new Refusal(`must be ${letter} or blank, not "${value}"`);
  return { type: { takes: letter, parse }, blank: false };
}

export const date: FieldType<string> = {
  takes: "MM/DD/YYYY",
  parse(value) {
    const [, month = "", day = "", year = ""] = /^(\d\d)\/(\d\d)\/(\d{4})$/.exec(value) ?? [];
    return isCalendarDate(`${year}-${month}-${day}`)
      ? value
      : new Refusal(`must be a date as MM/DD/YYYY, not "${value.trim()}"`);
  },
};

export function isCalendarDate(iso: string): boolean {
  const parsed = new Date(`${iso}T00:00:00Z`);
  return /^\d{4}-\d\d-\d\d$/.test(iso) && !Number.isNaN(parsed.getTime()) && parsed.toISOString().startsWith(iso);
}
