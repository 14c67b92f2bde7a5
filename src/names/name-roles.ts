import { ascii } from "../portable/bytes.js";
import { Bytes } from "../portable/primitives.js";
import { Mark } from "../words/alphabet.js";
import { MOST_WORDS, Words } from "../words/words.js";
import { NAME_WORDS, NameKind, NameWord } from "./name-words.js";

export const enum NameRole {
  Other,
  Title,
  First,
  Middle,
  Surname,
  Generation,
  Profession,
  /** The first name of the second person of a couple. */
  Partner,
}

export const THE = ascii("THE");

/** The words of a name, and the role that each has been given so far. */
export class NameRoles {
  readonly roles: Bytes = new Bytes(MOST_WORDS);
  readonly entries: NameWord[] = new Array<NameWord>(MOST_WORDS).fill(NAME_WORDS.unknown);
  /** The name proper is words `start` to `end`, less one. */
  start: i32 = 0;
  end: i32 = 0;
  /** The surname is as usual a given name as the first name is, as in SMITH JOHN. */
  mayBeReversed: boolean = false;

  constructor(readonly words: Words) {}

  is(word: i32, kinds: i32): boolean {
    return word >= 0 && word < this.words.count && (this.entries[word].kinds & kinds) !== 0;
  }

  /** A comma before the word sets off a person's office, as in ANN LEE, MARKETING DIRECTOR. */
  startsOffice(word: i32): boolean {
    if (!this.words.has(word, Mark.Comma) || word < this.start + 2) return false;
    for (let later = word; later < this.end; later++) if (this.is(later, NameKind.Profession)) return true;
    return false;
  }
}
