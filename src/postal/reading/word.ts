import { ADDRESS_WORDS, AddressKind } from "../../addresses/address-words.js";
import { Ascii, isDigit } from "../../portable/letters.js";
import { ByteMemo } from "./byte-memo.js";
import { putText } from "./spelling.js";
import { SPOKEN_NUMBERS } from "./spoken-numbers.js";
import type { Words } from "../../words/words.js";

export const DIRECTIONS: Partial<Record<string, string>> = {
  N: "NORTH",
  S: "SOUTH",
  E: "EAST",
  W: "WEST",
  NE: "NORTHEAST",
  NW: "NORTHWEST",
  SE: "SOUTHEAST",
  SW: "SOUTHWEST",
};

/** Words of names that the shared tables do not equate. */
const SAME_AS = new Map(
  Object.entries({
    SAINT: "ST",
    SAINTE: "STE",
    RT: "RTE",
    CO: "COUNTY",
    CNTY: "COUNTY",
    TWP: "TOWNSHIP",
    DOCTOR: "DR",
    "&": "AND",
  }),
);

/** The first word of each label of care-of data. */
const CARE_OF_LEADS = new Set(
  "C CO CARE ATTN ATTENTION MC MS MAIL MAILSTOP CAMPUS COLLEGE HALL DORM LEAVE REAR CIMS BLDG BLD FL FLR".split(" "),
);

/** With the endings that people mistype. */
const ORDINAL = /^0*(\d+)(?:ST|ND|RD|TH|HT|TS|DN)$/;

export const NOT_A_NUMBER = -1;
const APOSTROPHE = 0x27;

type Form = "text" | "key" | "long";

export function textOf(bytes: Uint8Array, start = 0, length = bytes.length): string {
  const codes = new Array<number>(length);
  for (let at = 0; at < length; at++) codes[at] = bytes[start + at];
  return String.fromCharCode(...codes);
}

const [entryText, wordText] = [new Uint8Array(255), new Uint8Array(255)];
const entryOf = (text: string) => ADDRESS_WORDS.find(entryText, 0, putText(text, entryText));

/**
 * A word, with all that look-ups ask of it. A reference stores spellings made from `key` and `long`, so a change to
 * either needs a new version of its format.
 */
export class Word {
  readonly kinds: number;
  /** Its abbreviation as a suffix or a directional, or else its text. */
  readonly short: string;
  readonly unitType: string;
  /** The same for all spellings of one word: RD for ROAD, 4 for FOURTH. */
  readonly key: string;
  /** Like `key`, but in full, which survives a slip better. */
  readonly long: string;
  /** Of a word of up to nine digits. */
  readonly value: number;
  readonly isOrdinal: boolean;
  readonly isSpokenNumber: boolean;
  readonly startsWithDigit: boolean;
  readonly mayLeadCareOf: boolean;

  constructor(readonly text: string) {
    this.startsWithDigit = isDigit(text.charCodeAt(0));
    this.value = this.startsWithDigit && /^\d{1,9}$/.test(text) ? Number(text) : NOT_A_NUMBER;
    const entry = this.startsWithDigit ? ADDRESS_WORDS.unknown : entryOf(text);
    // EST is French for east, but here it is an estate.
    const isEstate = (entry.kinds & AddressKind.Suffix) !== 0 && (entry.kinds & AddressKind.Directional) !== 0;
    this.kinds = isEstate ? AddressKind.Suffix : entry.kinds;
    this.short = isEstate || !this.is(AddressKind.Suffix | AddressKind.Directional) ? text : textOf(entry.short);
    this.unitType = entry.unitType.length > 0 ? textOf(entry.unitType) : "";
    this.mayLeadCareOf = CARE_OF_LEADS.has(text);

    const spoken = SPOKEN_NUMBERS.get(text);
    const ordinal = this.startsWithDigit ? ORDINAL.exec(text)?.[1] : undefined;
    const value = spoken?.value ?? this.value;
    const digits = ordinal ?? (value === NOT_A_NUMBER ? undefined : String(value));
    this.isSpokenNumber = spoken !== undefined;
    this.isOrdinal = spoken?.isOrdinal ?? ordinal !== undefined;
    this.key = digits ?? SAME_AS.get(text) ?? this.short;
    this.long = digits ?? (this.kinds === 0 ? this.key : longFormOf(this.key));
  }

  is(kinds: number): boolean {
    return (this.kinds & kinds) !== 0;
  }
}

export const longFormOf = (key: string): string => DIRECTIONS[key] ?? (textOf(entryOf(key).inName) || key);

const known = new ByteMemo(1 << 13, (bytes, start, length) => new Word(textOf(bytes, start, length)));

export const wordAt = (words: Words, word: number): Word =>
  known.of(words.text, words.starts[word], words.length(word));

export const wordFor = (text: string): Word => known.of(wordText, 0, putText(text, wordText));

/** The words of text that is in ASCII capitals already, as a reference's is. */
export function wordsOf(text: string): Word[] {
  const words: Word[] = [];
  let length = 0;
  for (let at = 0; at <= text.length; at++) {
    const code = at < text.length ? text.charCodeAt(at) : Ascii.Blank;
    if (isDigit(code) || (code >= Ascii.A && code <= Ascii.Z)) {
      if (length < wordText.length) wordText[length++] = code;
    } else if (code !== APOSTROPHE) {
      if (length > 0) words.push(known.of(wordText, 0, length));
      if (code === Ascii.Ampersand) words.push(wordFor("&"));
      length = 0;
    }
  }
  return words;
}

/** Quicker than `word[form]`. */
const formOf = (word: Word, form: Form) => (form === "text" ? word.text : form === "key" ? word.key : word.long);

export function joined(words: readonly Word[], form: Form, separator = ""): string {
  let text = words.length > 0 ? formOf(words[0], form) : "";
  for (let word = 1; word < words.length; word++) text += separator + formOf(words[word], form);
  return text;
}

/** Makes one word of TWENTY FIRST, and of 4 TH. */
export function withWholeNumbers(words: readonly Word[]): readonly Word[] {
  for (let first = 0; first + 1 < words.length; first++) {
    const end = endOfNumber(words, first);
    if (end === first + 1) continue;
    const whole = wordFor(closedNumber(words.slice(first, end)));
    return [...words.slice(0, first), whole, ...withWholeNumbers(words.slice(end))];
  }
  return words;
}

const closedNumber = (words: readonly Word[]) => joined(words, "text").replace("HUNDREDAND", "HUNDRED");

function endOfNumber(words: readonly Word[], first: number): number {
  if (words[first].value !== NOT_A_NUMBER) {
    const ending = words[first + 1].text;
    // In 21 ST and 3 RD N the ending is the suffix.
    const isEnding =
      ending === "TH" ||
      ending === "ND" ||
      ((ending === "ST" || ending === "RD") && words.at(first + 2)?.is(AddressKind.CommonSuffix) === true);
    return first + (isEnding ? 2 : 1);
  }
  if (!words[first].isSpokenNumber) return first + 1;
  let end = Math.min(words.length, first + 5);
  while (end > first + 1 && !SPOKEN_NUMBERS.has(closedNumber(words.slice(first, end)))) end--;
  return end;
}
