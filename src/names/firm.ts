import { Mark } from "../words/alphabet.js";
import { NameRoles, THE } from "./name-roles.js";
import { NameKind } from "./name-words.js";

/** `kinds` and `marks` are those of all the words together, which settle most names at once. */
export function isFirm(name: NameRoles, kinds: i32, marks: i32): boolean {
  const words = name.words;
  const start = name.start;
  const end = name.end;
  if ((kinds & (NameKind.Firm | NameKind.FirmOrSurname | NameKind.Noise)) === 0 && (marks & Mark.Digit) === 0)
    return false;
  if (words.is(start, THE))
    return end - start < 2 || !(name.is(start + 1, NameKind.Title) || name.is(end - 1, NameKind.Household));
  for (let word = start; word < end && !name.startsOffice(word); word++) {
    if (name.is(word, NameKind.FirmOrSurname) ? !mayBeSurname(name, word) : name.is(word, NameKind.Firm)) return true;
    if (words.has(word, Mark.Digit) && !name.is(word, NameKind.Generation)) return true;
    if (name.is(word, NameKind.And) && !joinsPeople(name, word)) return true;
  }
  return false;
}

/** The CHURCH of ANN CHURCH, of CHURCH, ANN and of any name that ends in JR or MD, but not of GRACE BIBLE CHURCH. */
function mayBeSurname(name: NameRoles, word: i32): boolean {
  const start = name.start;
  const last = name.end - 1;
  if (start === last || name.words.has(word + 1, Mark.Comma)) return true;
  if (name.is(last, NameKind.Generation | NameKind.Profession)) return true;
  return word === last && isPersonal(name, start) && isPersonal(name, word - 1);
}

function isPersonal(name: NameRoles, word: i32): boolean {
  return name.is(word, NameKind.Given | NameKind.Title) || name.words.length(word) === 1;
}

/** JOHN AND MARY SMITH is a couple; BARON & BUDD is a firm. */
function joinsPeople(name: NameRoles, and: i32): boolean {
  const start = name.start;
  if (and === start || and === name.end - 1) return false;
  if (and < name.end - 2)
    return and === start + 1 || name.is(start, NameKind.Given | NameKind.Title) || name.is(and + 1, NameKind.Given);

  // Only one word follows, so it is the partner's first name, as in JOHN SMITH AND MARY.
  if (name.is(start, NameKind.Title)) return true;
  const followsPerson =
    name.is(and - 1, NameKind.Given) ||
    name.words.length(and - 1) === 1 ||
    (and === start + 2 && name.is(start, NameKind.Given));
  return followsPerson && name.is(and + 1, NameKind.CommonGiven);
}
