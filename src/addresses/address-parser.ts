import { Ascii, isDigit } from "../portable/letters.js";
import { Mark } from "../words/alphabet.js";
import { AddressRole, AddressRoles, NO_WORD } from "./address-roles.js";
import { ADDRESS_WORDS, AddressKind } from "./address-words.js";
import { takeBoxes } from "./boxes.js";
import { findHouse, takeHouse } from "./house.js";
import { leadingDigits } from "./ordinals.js";
import { takeStreet } from "./street.js";
import { takeUnit } from "./units.js";

const LABELS: i32 = AddressKind.Box | AddressKind.Route | AddressKind.Unit | AddressKind.Highway;

/** Gives each word of an address its role. The results hold until the next address is parsed. */
export class AddressParser extends AddressRoles {
  /** In a `canadian` address, a number before the house number's hyphen is the unit. */
  parse(canadian: boolean): void {
    const words = this.words;
    const entries = this.entries;
    const roles = this.roles;
    let kinds = 0;
    let marks = 0;
    for (let word = 0; word < words.count; word++) {
      if (words.has(word, Mark.Digit) && words.has(word, Mark.Letter)) this.mendMixedWord(word);
      entries[word] = ADDRESS_WORDS.ofWord(words, word);
      roles[word] = AddressRole.Other;
      kinds |= entries[word].kinds;
      marks |= words.marks[word];
    }
    roles[words.count] = AddressRole.Other;
    // Most addresses are a number, a name and a suffix; ROAD may lead a route number, but not after a house number.
    const mayHaveBox =
      (kinds & (AddressKind.Box | AddressKind.BoxLead | AddressKind.Route)) !== 0 ||
      ((kinds & AddressKind.RouteLead) !== 0 && !words.isNumber(0));
    if (mayHaveBox) takeBoxes(this);
    const hasBox = mayHaveBox && this.anyIs(AddressRole.Label);
    const mayHaveUnit =
      (kinds & (AddressKind.Unit | AddressKind.BareUnit | AddressKind.NumberSign)) !== 0 || (marks & Mark.Hash) !== 0;
    if (mayHaveUnit) takeUnit(this);
    const hasUnit = mayHaveUnit && (this.anyIs(AddressRole.Unit) || this.anyIs(AddressRole.UnitType));

    const house = findHouse(this, hasBox);
    const street = house === NO_WORD ? this.findStreetAlone(hasBox) : takeHouse(this, house, canadian && !hasUnit);
    if (this.isFree(street))
      takeStreet(this, street, hasUnit || (house !== NO_WORD && this.roleOf(house) === AddressRole.Unit));
  }

  private anyIs(role: AddressRole): boolean {
    for (let word = 0; word < this.words.count; word++) if (this.roleOf(word) === role) return true;
    return false;
  }

  /** APT4, RR3 and 123MAIN are two words each; 0AK and APP1E are one, misread. */
  private mendMixedWord(word: i32): void {
    const words = this.words;
    const start = words.starts[word];
    const digits = leadingDigits(words, word);
    let letters = 0;
    while (digits + letters < words.length(word) && !isDigit(words.text[start + digits + letters])) letters++;
    if (digits === 0 && (ADDRESS_WORDS.find(words.text, start, letters).kinds & LABELS) !== 0)
      words.split(word, letters);
    else if (digits > 0 && word === 0 && letters > 2) words.split(word, digits);
    else if (word > 0 && words.digitsIn(word) === 1 && !this.is(word - 1, LABELS) && !words.has(word, Mark.Hash)) {
      const hasLettersAround = digits === 0 && letters < words.length(word) - 1;
      if (
        words.length(word) > 3 ||
        (words.length(word) === 3 && (hasLettersAround || words.initial(word) === Ascii.Zero))
      )
        words.readAsLetters(word);
    }
  }

  /** With no house number: the last phrase that ends in a suffix, or else the last line's first, as in BOSTON COLLEGE. */
  private findStreetAlone(hasBox: boolean): i32 {
    let withSuffix = NO_WORD;
    let plain = NO_WORD;
    let phrase = NO_WORD;
    for (let word = 0; word < this.words.count; word++) {
      if (!this.isFree(word)) continue;
      if (!this.continues(word) || !this.isFree(word - 1)) phrase = word;
      if (plain === NO_WORD || this.words.has(word, Mark.Line)) plain = word;
      if (word > phrase && this.is(word, AddressKind.CommonSuffix) && !this.continues(word + 1)) withSuffix = phrase;
    }
    return withSuffix !== NO_WORD || hasBox ? withSuffix : plain;
  }
}
