import { ascii } from "../portable/bytes.js";
import { Ascii, isDigit } from "../portable/letters.js";
import { Mark } from "../words/alphabet.js";
import { AddressRole, AddressRoles, NO_WORD } from "./address-roles.js";
import { AddressKind } from "./address-words.js";
import { isOrdinal } from "./ordinals.js";

const B = ascii("B");
const O = ascii("O");
const P = ascii("P");
const PO = ascii("PO");
const UNIT = ascii("UNIT");

/** Finds a rural, contract or military route and its box, and a post office box. */
export function takeBoxes(address: AddressRoles): void {
  const afterRoute = takeRoute(address);
  const words = address.words;
  // From the end, because in DRAWER 368 PO BOX 11407 the post office knows only the last.
  for (let word = words.count - 1; word >= 0; word--) {
    if (!address.isFree(word) || !endsBoxLabel(address, word)) continue;
    const number = address.is(word + 1, AddressKind.NumberSign) ? word + 2 : word + 1;
    const isBoxNumber =
      address.isFree(number) &&
      (words.has(number, Mark.Digit) ||
        (words.length(number) <= 2 && !address.is(number, AddressKind.Suffix | AddressKind.Box)));
    if (!isBoxNumber || (address.is(number + 1, AddressKind.CommonSuffix) && number + 2 === words.count)) continue;
    let label = word;
    while (
      address.isFree(label - 1) &&
      address.is(label - 1, AddressKind.BoxLead | AddressKind.Box) &&
      !words.has(label, Mark.Line)
    )
      label--;
    address.giveAll(AddressRole.Label, label, number);
    const isRural = afterRoute !== NO_WORD && label === word && words.initial(word) === Ascii.B;
    const end = address.giveNumber(isRural ? AddressRole.RouteBox : AddressRole.PoBox, number);
    if (end === words.count - 1 && words.length(end) === 1) address.giveNumber(address.roleOf(number), end);
    return;
  }
  if (afterRoute !== NO_WORD && afterRoute === words.count - 1 && words.has(afterRoute, Mark.Digit))
    address.give(AddressRole.RouteBox, afterRoute);
}

/** BOX and its like, or the end of P O B, PO, P O and C P. */
function endsBoxLabel(address: AddressRoles, word: i32): boolean {
  const words = address.words;
  if (address.is(word, AddressKind.Box)) return true;
  if (!words.isNumber(word + 1)) return false;
  if (words.is(word, PO)) return true;
  if (word === 0) return false;
  if (words.is(word, B)) return words.is(word - 1, O) || words.is(word - 1, PO);
  return words.is(word, O) ? words.is(word - 1, P) : words.is(word, P) && address.is(word - 1, AddressKind.BoxLead);
}

/** Returns the word after the route's number. */
function takeRoute(address: AddressRoles): i32 {
  const words = address.words;
  for (let start = 0; start < words.count; start++) {
    let number = start;
    let isCertain = false;
    for (; address.is(number, AddressKind.Route | AddressKind.RouteLead); number++)
      if (address.is(number, AddressKind.Route)) isCertain = true;
    const labelWords = number - start;
    if (labelWords === 0 && words.is(start, UNIT)) number++;
    if (number > start && address.is(number, AddressKind.NumberSign)) number++;
    if (number === start || number >= words.count || !isDigit(words.initial(number)) || isOrdinal(address, number))
      continue;

    // ROUTE 4 is a street after a house number, and UNIT 4 an apartment, unless a box follows.
    const followsBox = address.is(start - 2, AddressKind.Box);
    const startsPhrase = start === 0 || words.has(start, Mark.Line | Mark.Comma) || followsBox;
    const hasBox = followsBox || address.is(number + 1, AddressKind.Box);
    const standsAlone =
      labelWords > 1 ||
      (labelWords === 1 &&
        words.length(start) > 1 &&
        words.count === number + 1 &&
        start === 0 &&
        words.initial(start) === Ascii.R);
    if (!isCertain && !(startsPhrase && (hasBox || standsAlone))) continue;
    address.giveAll(AddressRole.Label, start, number);
    address.give(AddressRole.Route, number);
    return number + 1;
  }
  return NO_WORD;
}
