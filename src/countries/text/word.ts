import { hashStep } from "../../portable/bytes.js";
import { isDigit } from "../../portable/letters.js";
import { BEYOND_ASCII, keyOf } from "./accents.js";
import { meaningOf, NO_MEANING, type Senses } from "./meaning.js";
import type { Sense } from "./vocabulary.js";

const ORDINAL = /^\d+(?:ST|ND|RD|TH|ER|RE|ERE|EME|IEME)$/;

/** What a word's characters are. */
const enum Holds {
  Digit = 1,
  Letter = 2,
  Joint = 4,
  Sign = 8,
  BeyondAscii = 16,
}

const ASCII_KINDS = Uint8Array.from({ length: 0x80 }, (_, code) => {
  const character = String.fromCharCode(code);
  if (/[a-z\d]/i.test(character)) return /\d/.test(character) ? Holds.Digit : Holds.Letter;
  return "-/".includes(character) ? Holds.Joint : Holds.Sign;
});

function kindsIn(text: string): number {
  let kinds = 0;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    kinds |= code < 0x80 ? ASCII_KINDS[code] : Holds.BeyondAscii;
  }
  return kinds;
}

/** What stands between blanks, with all that can be known of it alone. Two of one spelling may be one object or two. */
export class Word {
  readonly key: string;
  readonly capitals: string;
  readonly isAscii: boolean;
  readonly hasDigit: boolean;
  readonly startsWithDigit: boolean;
  readonly isOrdinal: boolean;
  /** It has a hyphen or a slash. */
  readonly hasJoint: boolean;
  readonly direction: string;
  /** Filled in when it is first written in mixed case. */
  mixed = "";
  private readonly senses: Senses;

  constructor(readonly text: string) {
    const kinds = kindsIn(text);
    const isNumber = kinds === Holds.Digit;
    this.isAscii = (kinds & Holds.BeyondAscii) === 0;
    this.capitals = isNumber ? text : text.toUpperCase();
    this.key = kinds < Holds.Joint ? this.capitals : keyOf(text);
    this.hasDigit = this.isAscii ? (kinds & Holds.Digit) !== 0 : /\d/.test(this.key);
    this.startsWithDigit = this.hasDigit && isDigit(this.key.charCodeAt(0));
    this.isOrdinal = this.startsWithDigit && !isNumber && (ORDINAL.test(this.key) || /\d\.?[ºª°]/.test(text));
    this.hasJoint = (kinds & Holds.Joint) !== 0;
    const meaning = this.hasDigit ? NO_MEANING : meaningOf(this.key);
    this.senses = meaning.senses;
    this.direction = meaning.direction;
  }

  is(sense: Sense, languages: number): boolean {
    return (this.senses[sense] & languages) !== 0;
  }
}

/** A line, or a part of one. */
export type Phrase = readonly Word[];

export const NOTHING: Phrase = [];
export const COMMA = new Word(",");

/** Hauptstr.5, Nº12 and C/Mayor are two words each. */
const GLUED = /^(\p{L}[\p{L}-]{2,}\.|\p{Script=Latin}{6,}|N[or]\.|N[º°]|No:|C\.?P\.)(\d.*)$|^(C\/)(\p{L}{3,})$/iu;

/** Recent words, each in the slot of its hash, so that a word that is met again costs no string. */
const SLOTS = 1 << 15;
const recent = new Array<Word>(SLOTS).fill(COMMA);
const hashes = new Int32Array(SLOTS);

function addWord(words: Word[], line: string, start: number, end: number, hash: number): void {
  const slot = (hash ^ (hash >>> 15)) & (SLOTS - 1);
  const known = recent[slot];
  if (hashes[slot] === hash && known.text.length === end - start && line.startsWith(known.text, start)) {
    words.push(known);
    return;
  }
  const spelling = line.slice(start, end);
  const word = new Word(BEYOND_ASCII.test(spelling) ? spelling.normalize("NFC") : spelling);
  const parts = !word.startsWithDigit && (word.hasDigit || word.hasJoint) ? GLUED.exec(word.text) : null;
  if (parts) for (const part of parts.slice(1).filter(Boolean)) words.push(new Word(part));
  else words.push(word);
  // Postcodes are too many to keep, and cheap to make.
  if (parts || (word.startsWithDigit && end - start > 4)) return;
  recent[slot] = word;
  hashes[slot] = hash;
}

const enum Code {
  Blank = 0x20,
  Comma = 0x2c,
  Semicolon = 0x3b,
  Delete = 0x7f,
  NoBreakSpace = 0xa0,
  IdeographicSpace = 0x3000,
}

const isBlank = (code: Code) =>
  code <= Code.Blank || (code >= Code.Delete && (code <= Code.NoBreakSpace || code === Code.IdeographicSpace));

/** A comma is a word too, but never the first, the last or one of two together. Control characters are blanks. */
export function phraseOf(text: string | undefined): Phrase {
  if (!text) return NOTHING;
  const words: Word[] = [];
  const length = text.length;
  let afterComma = false;
  for (let start = 0, at = 0, hash = 0; at <= length; at++) {
    const code: Code = at < length ? text.charCodeAt(at) : Code.Blank;
    const isComma = code === Code.Comma || code === Code.Semicolon;
    if (!isComma && !isBlank(code)) {
      hash = hashStep(hash, code);
      continue;
    }
    if (at > start) {
      if (afterComma && words.length > 0) words.push(COMMA);
      afterComma = false;
      addWord(words, text, start, at, hash);
    }
    afterComma ||= isComma;
    start = at + 1;
    hash = 0;
  }
  return words;
}

export const wordOf = (text: string): Word => new Word(text);

export function phrasesOf(lines: readonly string[] | undefined): Phrase[] {
  const phrases: Phrase[] = [];
  for (const line of lines ?? []) {
    const phrase = phraseOf(line);
    if (phrase.length > 0) phrases.push(phrase);
  }
  return phrases;
}

export function keyOfPhrase(words: Phrase, start = 0, end = words.length): string {
  let key = "";
  for (let at = start; at < end; at++) key += words[at].key;
  return key;
}

export function hasDigit(words: Phrase): boolean {
  for (const word of words) if (word.hasDigit) return true;
  return false;
}

/** A part of a phrase, without commas and dashes at its ends. */
export function cut(words: Phrase, start: number, end = words.length): Phrase {
  while (start < end && words[start].key === "") start++;
  while (end > start && words[end - 1].key === "") end--;
  if (start >= end) return NOTHING;
  return end - start === words.length ? words : words.slice(start, end);
}

export function asTyped(words: Phrase): string {
  let text = "";
  for (const word of words) text += text === "" || word === COMMA ? word.text : ` ${word.text}`;
  return text;
}
