import { ascii } from "../portable/bytes.js";
import { max } from "../portable/primitives.js";
import { Mark } from "../words/alphabet.js";
import { NameRole, NameRoles, THE } from "./name-roles.js";
import { NAME_WORDS, NameKind, NameWord } from "./name-words.js";

const V = ascii("V");

/** Gives roles to the words of a person's or a couple's name. `kinds` and `marks` are those of all the words together. */
export function takePerson(name: NameRoles, kinds: i32, marks: i32): void {
  const words = name.words;
  if (words.is(name.start, THE)) name.start++;
  const isHousehold = name.end - name.start > 1 && name.is(name.end - 1, NameKind.Household);
  if (isHousehold) name.end--;
  const mayHaveSuffix =
    (kinds & (NameKind.Generation | NameKind.Profession)) !== 0 ||
    (marks & Mark.Comma) !== 0 ||
    words.length(name.end - 1) === 1;
  if (mayHaveSuffix) takeSuffixes(name);
  const first = takeTitles(name, name.start, name.end - 1);

  let comma = first + 1;
  while (comma < name.end && !words.has(comma, Mark.Comma)) comma++;
  if (comma < name.end) takeSurnameFirst(name, first, comma);
  else if (endsInInitial(name, first)) takeTrailingInitial(name, first);
  else takeNaturalOrder(name, first, (kinds & NameKind.And) !== 0);
}

/** In JOHN S the initial is the surname's, so it does not count. */
function endsInInitial(name: NameRoles, first: i32): boolean {
  const count = name.end - first;
  if (count < 2 || name.words.length(name.end - 1) > 1 || name.words.length(first) === 1) return false;
  return count > 2 || !name.is(first, NameKind.CommonGiven);
}

function takeSuffixes(name: NameRoles): void {
  const words = name.words;
  const roles = name.roles;
  for (let word = name.start + 2; word < name.end; word++) {
    if (!name.startsOffice(word)) continue;
    for (let tail = word; tail < name.end; tail++)
      roles[tail] = name.is(tail, NameKind.Generation) ? NameRole.Generation : NameRole.Profession;
    name.end = word;
  }
  while (name.end - name.start > 1) {
    const last = name.end - 1;
    // DO, SENIOR and the like are surnames too, so they need a whole name before them.
    const wholeNameBefore =
      (last - takeTitles(name, name.start, last) > 1 && words.length(last - 1) > 1) || words.has(last, Mark.Comma);
    if (name.is(last, NameKind.Generation) && (wholeNameBefore || words.length(last) <= 3))
      roles[last] = NameRole.Generation;
    else if (
      name.is(last, NameKind.Profession) &&
      (wholeNameBefore || (words.length(last) > 6 && last - name.start > 1))
    )
      roles[last] = NameRole.Profession;
    else if (endsInDottedDegree(name)) {
      roles[last] = roles[last - 1] = NameRole.Profession;
      name.end--;
    } else break;
    name.end--;
  }
}

/** M.D. and PH.D. come as two words. */
function endsInDottedDegree(name: NameRoles): boolean {
  const words = name.words;
  const first = name.end - 2;
  if (first - name.start < 2 || words.length(first) > 2 || words.length(first + 1) > 1) return false;
  // In SMITH, JOHN M D they are initials.
  if (words.has(first - 1, Mark.Comma) && !words.has(first, Mark.Comma)) return false;
  const start = words.starts[first];
  return (NAME_WORDS.find(words.text, start, words.starts[name.end] - start).kinds & NameKind.Profession) !== 0;
}

/** Marks the titles from `start`, short of `limit`, and returns the word after them. */
function takeTitles(name: NameRoles, start: i32, limit: i32): i32 {
  let word = start;
  while (word < limit) {
    const joinsTitles =
      word > start && name.is(word, NameKind.And) && word + 1 < limit && name.is(word + 1, NameKind.Title);
    if (!joinsTitles && (!name.is(word, NameKind.Title) || name.words.has(word + 1, Mark.Comma))) break;
    name.roles[word++] = NameRole.Title;
  }
  return word;
}

function takeSurnameFirst(name: NameRoles, start: i32, given: i32): void {
  for (let word = start; word < given; word++) {
    name.roles[word] = word > start && name.is(word, NameKind.Generation) ? NameRole.Generation : NameRole.Surname;
  }
  takeGivenNames(name, takeTitles(name, given, name.end), name.end);
}

/** SMITH JOHN A and SMITH J are surname first, without the comma; JOHN SMITH V is not. */
function takeTrailingInitial(name: NameRoles, first: i32): void {
  const last = name.end - 1;
  if (
    name.words.is(last, V) &&
    last - first > 1 &&
    name.is(first, NameKind.Given) &&
    !name.is(last - 1, NameKind.CommonGiven)
  ) {
    name.roles[--name.end] = NameRole.Generation;
    takeNaturalOrder(name, first, false);
    return;
  }
  let given = first + 1;
  while (given < last && (name.words.isHyphenated(given) || name.is(given - 1, NameKind.Particle))) given++;
  takeSurnameFirst(name, first, given);
}

function takeNaturalOrder(name: NameRoles, first: i32, hasAnd: boolean): void {
  const words = name.words;
  const roles = name.roles;
  let last = name.end - 1;
  for (let and = first + 2; hasAnd && and < last; and++) {
    // In JOHN SMITH AND MARY JONES the first person has a surname of his own.
    const ownSurname =
      name.is(and, NameKind.And) &&
      words.length(and - 1) > 1 &&
      (!name.is(and - 1, NameKind.Given) || words.hash(and - 1) === words.hash(last));
    if (!ownSurname) continue;
    takeGivenNames(name, and, name.end);
    last = and - 1;
  }
  let surname = last;
  while (surname > first && extendsSurname(name, surname - 1, first)) surname--;
  for (let word = surname; word <= last; word++) roles[word] = NameRole.Surname;
  takeGivenNames(name, first, surname);
  const endsLikeFirstName =
    words.length(last) === 1 || usualness(name.entries[last]) >= max(NameKind.Given, usualness(name.entries[first]));
  name.mayBeReversed = surname === last && last === first + 1 && words.length(first) > 1 && endsLikeFirstName;
}

function extendsSurname(name: NameRoles, word: i32, first: i32): boolean {
  if (name.words.isHyphenated(word + 1)) return true;
  return name.is(word, NameKind.Particle) && (word > first || !name.is(word, NameKind.Given));
}

function takeGivenNames(name: NameRoles, start: i32, end: i32): void {
  const words = name.words;
  const roles = name.roles;
  let role = NameRole.First;
  let inNickname = false;
  for (let word = start; word < end; word++) {
    // A quote closes what a quote opened.
    if (word > start && words.has(word, Mark.Open | Mark.Close)) inNickname = !inNickname && words.has(word, Mark.Open);
    if (name.is(word, NameKind.And)) role = NameRole.Partner;
    else if (word > start && words.isHyphenated(word)) roles[word] = roles[word - 1];
    else if (!inNickname && !(role === NameRole.Partner && name.is(word, NameKind.Title))) {
      roles[word] = role;
      role = role === NameRole.First || role === NameRole.Middle ? NameRole.Middle : NameRole.Other;
    }
  }
}

function usualness(entry: NameWord): i32 {
  return entry.kinds & (NameKind.Given | NameKind.CommonGiven);
}
