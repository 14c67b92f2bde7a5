/** Splits a person's name and gives its gender, with the parser of src/names. */
import { Ccsid } from "../../datasets/ccsids.js";
import { CodePage } from "../../datasets/code-page.js";
import { NameForm, NameParser } from "../../names/name-parser.js";
import { NameRole } from "../../names/name-roles.js";
import { isKnown, NameKind, Sex } from "../../names/name-words.js";
import { Mark } from "../../words/alphabet.js";
import { alphabetOf } from "../../words/page-alphabet.js";
import { Words } from "../../words/words.js";
import { keyOf } from "../text/accents.js";
import { COMMA, cut, NOTHING, wordOf, type Phrase, type Word } from "../text/word.js";
import { customsOf, LEGAL_FORMS, type Customs, type Gender } from "./customs.js";

export interface Person {
  readonly title: Phrase;
  readonly firstName: Phrase;
  readonly lastName: Phrase;
  readonly gender: Gender | "";
  /** It has a title or a known first name, and so is a person even where none was expected. */
  readonly isSure: boolean;
}

export const NOBODY: Person = { title: NOTHING, firstName: NOTHING, lastName: NOTHING, gender: "", isSure: false };
/** Nobody either, but told from `NOBODY` by its identity. */
export const FIRM: Person = { ...NOBODY };

const MOST_WORDS = 40;
const MOST_TITLES = 3;
const LONGEST_WORD = 24;
const JOINERS = new Set(["UND", "ET", "Y", "EN", "E"]);
const OTHER_SCRIPT = "X".charCodeAt(0);
/** A surname that the parser takes for nothing else. */
const STAND_IN = wordOf("Surname");

const words = new Words(alphabetOf(new CodePage(Ccsid.windows)));
const parser = new NameParser(words);
const bytes = new Uint8Array(LONGEST_WORD);
/** For each word of the phrase, the parser's word, or -1. */
const places = new Int32Array(MOST_WORDS);

/** JEAN-PIERRE goes by JEAN, and the parser knows & and C/O by their signs. */
function parsedAs({ key, capitals, hasJoint }: Word): string {
  if (capitals === "&" || capitals === "C/O") return capitals;
  return hasJoint && capitals.indexOf("-") > 0 ? keyOf(capitals.slice(0, capitals.indexOf("-"))) : key;
}

function parse(name: Phrase): void {
  words.truncate(0);
  name.forEach((word, at) => {
    const text = parsedAs(word);
    const length = Math.min(text.length, bytes.length);
    for (let letter = 0; letter < length; letter++)
      bytes[letter] = text.charCodeAt(letter) < 0x80 ? text.charCodeAt(letter) : OTHER_SCRIPT;
    places[at] = length > 0 ? words.count : -1;
    words.add(bytes, 0, length, at > 0 && name[at - 1] === COMMA ? Mark.Comma | Mark.Blank : Mark.Blank);
  });
  parser.parse(false);
}

const roleOf = (at: number): NameRole => (places[at] < 0 ? NameRole.Other : parser.roles[places[at]]);
const genderOf = (sex: Sex): Gender => (isKnown(sex) ? (sex === Sex.Male ? "M" : "F") : "A");

/** How many words at the start are titles, if the parser would not know them all: PROF. ING., but not MR. */
function countOfTitles(name: Phrase, { titles }: Customs): number {
  const count = name.findLastIndex((word, at) => at < MOST_TITLES && at < name.length - 1 && titles.has(word.key)) + 1;
  if (count <= 1) return count;
  parse([...name.slice(0, count), STAND_IN]);
  const isTitle = (word: Word, at: number) =>
    titles.has(word.key) || parser.is(places[at], NameKind.Title | NameKind.And) || JOINERS.has(word.key);
  const other = name.slice(0, count).findIndex((word, at) => !isTitle(word, at));
  return other < 0 ? count : other;
}

/** The GARCÍA of JUAN GARCÍA LÓPEZ, which the parser takes for a middle name. */
function isFathersSurname(name: Phrase, at: number, { hasTwoSurnames, givenNames }: Customs): boolean {
  if (!hasTwoSurnames || at + 1 >= name.length || roleOf(at + 1) !== NameRole.Surname) return false;
  return name[at].key.length > 1 && !parser.is(places[at], NameKind.CommonGiven) && !givenNames.has(name[at].key);
}

/** The gender of a parsed name's titles, or of two titles that differ. */
function genderOfTitles(foreign: Phrase, name: Phrase, { titles }: Customs): Gender | undefined {
  const genders = new Set(foreign.map((word) => titles.get(word.key) ?? "A"));
  name.forEach((_, at) => roleOf(at) === NameRole.Title && genders.add(genderOf(parser.entries[places[at]].titleSex)));
  genders.delete("A");
  return genders.size > 1 ? "A" : [...genders].at(0);
}

export function readPerson(whole: Phrase, country: string): Person {
  if (whole.length === 0) return NOBODY;
  const customs = customsOf(country);
  const foreign = whole.slice(0, countOfTitles(whole, customs));
  const name = cut(whole, foreign.length, Math.min(whole.length, MOST_WORDS));
  if (name.length > 1 && foreign.length === 0 && LEGAL_FORMS.has(name[name.length - 1].key)) return FIRM;
  parse(name);
  if (parser.form === NameForm.Firm) return FIRM;
  if (parser.form === NameForm.Blank || parser.form === NameForm.Resident) return NOBODY;

  const [title, firstName, lastName] = [[...foreign], [] as Word[], [] as Word[]];
  let isGiven = false;
  name.forEach((word, at) => {
    const role = roleOf(at);
    if (role === NameRole.Title) title.push(word);
    else if (role === NameRole.First) firstName.push(word);
    else if (role === NameRole.Surname || (role === NameRole.Middle && isFathersSurname(name, at, customs)))
      lastName.push(word);
    isGiven ||= role === NameRole.First && parser.is(places[at], NameKind.Given);
  });
  const local = firstName.length > 0 ? customs.givenNames.get(parsedAs(firstName[0])) : undefined;
  const titled = title.length > 0 ? genderOfTitles(foreign, name, customs) : undefined;
  const gender = parser.sex === Sex.Dual ? "A" : (titled ?? local ?? genderOf(parser.gender));
  return { title, firstName, lastName, gender, isSure: title.length > 0 || local !== undefined || isGiven };
}

/** A name whose parts came in fields of their own. Only a title is taken off. */
export function personOf(first: Phrase, last: Phrase, country: string): Person {
  if (first.length === 0) return last.length === 0 ? NOBODY : { ...NOBODY, lastName: last, gender: "A" };
  const { title, gender } = readPerson([...first, STAND_IN], country);
  return { ...NOBODY, title, firstName: cut(first, title.length), lastName: last, gender: gender || "A" };
}
