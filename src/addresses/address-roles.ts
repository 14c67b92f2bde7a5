import { Bytes } from "../portable/primitives.js";
import { Mark } from "../words/alphabet.js";
import { MOST_WORDS, Words } from "../words/words.js";
import { ADDRESS_WORDS, AddressWord } from "./address-words.js";

export const enum AddressRole {
  /** A firm, a city or anything else that is no element. */
  Other,
  House,
  Directional,
  Street,
  /** ROUTE, STATE HIGHWAY and the like, before a highway's number. */
  Highway,
  /** AVENUE, in AVENUE A. */
  Avenue,
  Suffix,
  UnitType,
  Unit,
  /** A building or floor that a more exact unit has displaced. */
  OuterUnit,
  /** The words before a box or route number. */
  Label,
  PoBox,
  Route,
  RouteBox,
}

export const NO_WORD = -1;

/** The words of an address, and the role that each has been given so far. */
export class AddressRoles {
  readonly roles: Bytes = new Bytes(MOST_WORDS + 1);
  readonly entries: AddressWord[] = new Array<AddressWord>(MOST_WORDS).fill(ADDRESS_WORDS.unknown);

  constructor(readonly words: Words) {}

  roleOf(word: i32): AddressRole {
    return this.roles[word];
  }

  is(word: i32, kinds: i32): boolean {
    return word >= 0 && word < this.words.count && (this.entries[word].kinds & kinds) !== 0;
  }

  isFree(word: i32): boolean {
    return word >= 0 && word < this.words.count && this.roleOf(word) === AddressRole.Other;
  }

  /** Free, and in the same phrase as the word before it. */
  continues(word: i32): boolean {
    return this.isFree(word) && !this.words.has(word, Mark.Comma | Mark.Line);
  }

  give(role: AddressRole, word: i32): void {
    this.roles[word] = role;
  }

  giveAll(role: AddressRole, start: i32, end: i32): void {
    for (let word = start; word < end; word++) this.roles[word] = role;
  }

  /** Gives `role` to a number and whatever is hyphenated to it, as in 4-B. Returns the word after them. */
  giveNumber(role: AddressRole, word: i32): i32 {
    let end = word + 1;
    while (
      this.isFree(end) &&
      this.words.isHyphenated(end) &&
      (this.words.has(end, Mark.Digit) || this.words.length(end) <= 2)
    )
      end++;
    this.giveAll(role, word, end);
    return end;
  }
}
