import { Sex } from "../names/name-words.js";
import { intsOf } from "../portable/bytes.js";
import { Ascii } from "../portable/letters.js";
import { Bytes, copyBytes, Ints, min, sameBytes } from "../portable/primitives.js";
import { Words } from "../words/words.js";

/** Where each text starts in a profile. The byte before it holds its length, and it may run up to the next one's. */
export const enum Text {
  Zip = 1,
  House = 8,
  Directional = 19,
  Street = 22,
  Suffix = 43,
  UnitType = 48,
  Unit = 53,
  PoBox = 62,
  Route = 73,
  RouteBox = 79,
  Surname = 90,
  First = 104,
  Middle = 116,
  Generation = 120,
  Title = 124,
  Partner = 132,
  Profession = 139,
  /** A firm's words, or a person's first, middle and last names. */
  Formatted = 155,
  /** Not a text: where the next would start. */
  End = 194,
}

/** In the order of their places. */
export const TEXTS = intsOf([
  Text.Zip,
  Text.House,
  Text.Directional,
  Text.Street,
  Text.Suffix,
  Text.UnitType,
  Text.Unit,
  Text.PoBox,
  Text.Route,
  Text.RouteBox,
  Text.Surname,
  Text.First,
  Text.Middle,
  Text.Generation,
  Text.Title,
  Text.Partner,
  Text.Profession,
  Text.Formatted,
]);

/** By where each text starts. */
export const WIDTHS = new Bytes(Text.End);
for (let index = 0; index < TEXTS.length; index++) {
  WIDTHS[TEXTS[index]] = (index + 1 < TEXTS.length ? TEXTS[index + 1] : Text.End) - TEXTS[index] - 1;
}

export const enum Byte {
  Gender = 194,
  Sex = 195,
  Flags = 196,
}

export const enum Flag {
  Firm = 1,
  LoneWord = 2,
  /** The name is blank, RESIDENT or OCCUPANT. */
  Nameless = 4,
  MayBeReversed = 8,
  /** Set for a run by its cards, not by the name's words. */
  ComparedAsResident = 16,
}

/** Numbers derived from the texts, to spare the comparisons. */
export const enum Fact {
  Shape,
  House,
  PoBox,
  RouteBox,
  Unit,
  StreetHead,
  StreetTail,
  Name,
}

/** The elements that an address has. */
export const enum Shape {
  House = 1,
  Street = 2,
  Unit = 4,
  PoBox = 8,
  Route = 16,
  RouteBox = 32,
  /** Only of two addresses: one has a post office box and the other a route box. */
  EitherBox = 64,
}

export const enum Size {
  Profile = 200,
  Facts = 8,
}

/** What matching knows of each record: the elements of its name and address, in ASCII capitals. */
export class Profiles {
  readonly bytes: Bytes;
  readonly facts: Ints;
  /** Keeps the compiler from dropping the reads of `fetch`. */
  fetched: i32 = 0;

  constructor(capacity: i32) {
    this.bytes = new Bytes(capacity * Size.Profile);
    this.facts = new Ints(capacity * Size.Facts);
  }

  start(row: i32, text: Text): i32 {
    return row * Size.Profile + text;
  }

  end(row: i32, text: Text): i32 {
    return this.start(row, text) + this.length(row, text);
  }

  length(row: i32, text: Text): i32 {
    return this.bytes[row * Size.Profile + text - 1];
  }

  initial(row: i32, text: Text): i32 {
    return this.bytes[row * Size.Profile + text];
  }

  same(a: i32, b: i32, text: Text): boolean {
    const length = this.length(a, text);
    return (
      length === this.length(b, text) &&
      sameBytes(this.bytes, this.start(a, text), this.bytes, this.start(b, text), length)
    );
  }

  identical(a: i32, b: i32): boolean {
    return (
      this.fact(a, Fact.Name) === this.fact(b, Fact.Name) &&
      sameBytes(this.bytes, a * Size.Profile, this.bytes, b * Size.Profile, Size.Profile)
    );
  }

  holds(row: i32, text: Text, word: Bytes): boolean {
    return this.length(row, text) === word.length && sameBytes(this.bytes, this.start(row, text), word, 0, word.length);
  }

  bothHave(a: i32, b: i32, text: Text): boolean {
    return this.length(a, text) > 0 && this.length(b, text) > 0;
  }

  /** Both have the text, and not the same. */
  conflict(a: i32, b: i32, text: Text): boolean {
    return this.bothHave(a, b, text) && !this.same(a, b, text);
  }

  /** Whether the first `count` letters are equal, a shorter text counting as padded with blanks. */
  sameStart(a: i32, b: i32, text: Text, count: i32): boolean {
    const length = min(count, this.length(a, text));
    return (
      length === min(count, this.length(b, text)) &&
      sameBytes(this.bytes, this.start(a, text), this.bytes, this.start(b, text), length)
    );
  }

  is(row: i32, flags: i32): boolean {
    return (this.bytes[row * Size.Profile + Byte.Flags] & flags) !== 0;
  }

  gender(row: i32): Sex {
    return this.bytes[row * Size.Profile + Byte.Gender];
  }

  sex(row: i32): Sex {
    return this.bytes[row * Size.Profile + Byte.Sex];
  }

  fact(row: i32, fact: Fact): i32 {
    return this.facts[row * Size.Facts + fact];
  }

  byte(row: i32, byte: Byte): i32 {
    return this.bytes[row * Size.Profile + byte];
  }

  /** Brings a row into the cache. In a large load, asking for all its lines at once saves waiting for each in turn. */
  fetch(row: i32): void {
    const bytes = this.bytes;
    const at = row * Size.Profile;
    this.fetched = bytes[at] | bytes[at + 64] | bytes[at + 128] | bytes[at + Byte.Flags] | this.fact(row, Fact.Shape);
  }

  clear(row: i32): void {
    this.bytes.fill(0, row * Size.Profile, (row + 1) * Size.Profile);
  }

  cut(row: i32, text: Text, width: i32): void {
    const start = row * Size.Profile + text;
    if (this.bytes[start - 1] <= width) return;
    this.bytes[start - 1] = width > 0 && this.bytes[start + width - 1] === Ascii.Blank ? width - 1 : width;
  }

  setByte(row: i32, byte: Byte, value: i32): void {
    this.bytes[row * Size.Profile + byte] = value;
  }

  addFlag(row: i32, flag: Flag): void {
    this.bytes[row * Size.Profile + Byte.Flags] |= flag;
  }

  appendAll(row: i32, text: Text, separator: i32, word: Bytes): void {
    this.append(row, text, separator, word, 0, word.length);
  }

  appendWord(row: i32, text: Text, separator: i32, words: Words, word: i32): void {
    this.append(row, text, separator, words.text, words.starts[word], words.length(word));
  }

  /** Adds to a text as much as fits, after `separator` if the text has begun and the separator is not 0. */
  append(row: i32, text: Text, separator: i32, from: Bytes, start: i32, length: i32): void {
    const bytes = this.bytes;
    const first = row * Size.Profile + text;
    const limit = first + WIDTHS[text];
    let at = first + bytes[first - 1];
    if (separator !== 0 && at > first) {
      if (at + 1 >= limit) return; // A text never ends in a separator, which a blank-padded field could not show.
      bytes[at++] = separator;
    }
    const count = min(length, limit - at);
    copyBytes(from, start, bytes, at, count);
    bytes[first - 1] = at + count - first;
  }
}
