import { NameForm, NameParser } from "../names/name-parser.js";
import { NameRole } from "../names/name-roles.js";
import { NameKind } from "../names/name-words.js";
import { Ascii } from "../portable/letters.js";
import { Mark } from "../words/alphabet.js";
import { Words } from "../words/words.js";
import { Byte, Flag, Profiles, Text } from "./profiles.js";

/** The extract area spends on a person's first name the bytes that hold the rest of a firm's name. */
const PERSON_WIDTH = 30;

/** Puts a parsed name into a cleared profile. */
export function profileName(name: NameParser, profiles: Profiles, row: i32): void {
  profiles.setByte(row, Byte.Gender, name.gender);
  profiles.setByte(row, Byte.Sex, name.sex);
  if (name.mayBeReversed) profiles.addFlag(row, Flag.MayBeReversed);
  if (name.form === NameForm.LoneWord) profiles.addFlag(row, Flag.LoneWord);
  if (name.form === NameForm.Person || name.form === NameForm.LoneWord) profilePerson(name, profiles, row);
  else {
    profiles.addFlag(row, name.form === NameForm.Firm ? Flag.Firm : Flag.Nameless);
    profileWords(name, profiles, row);
  }
}

function isInitial(words: Words, word: i32): boolean {
  return word >= 0 && words.length(word) === 1 && words.has(word, Mark.Letter);
}

function profileWords(name: NameParser, profiles: Profiles, row: i32): void {
  const words = name.words;
  for (let word = 0; word < words.count; word++) {
    // A B C and A.B.C. are ABC.
    const separator = isInitial(words, word) && isInitial(words, word - 1) ? 0 : Ascii.Blank;
    const standard = name.entries[word].standard;
    if (standard.length > 0 && !name.is(word, NameKind.Title))
      profiles.appendAll(row, Text.Formatted, separator, standard);
    else profiles.appendWord(row, Text.Formatted, separator, words, word);
  }
  // Where RESIDENT is to count as a name, it counts as a surname.
  if (name.form === NameForm.Resident) profiles.appendWord(row, Text.Surname, 0, words, words.count - 1);
}

function profilePerson(name: NameParser, profiles: Profiles, row: i32): void {
  const words = name.words;
  for (let word = 0; word < words.count; word++) {
    const role: NameRole = name.roles[word];
    switch (role) {
      case NameRole.First:
        profiles.appendWord(row, Text.First, 0, words, word);
        profiles.appendWord(row, Text.Formatted, Ascii.Blank, words, word);
        break;
      case NameRole.Middle:
        if (profiles.length(row, Text.Middle) === 0) profiles.appendWord(row, Text.Middle, 0, words, word);
        profiles.appendWord(row, Text.Formatted, Ascii.Blank, words, word);
        break;
      case NameRole.Surname:
        // VAN DYKE is also written VANDYKE; the halves of SMITH-JONES stay two words.
        profiles.appendWord(row, Text.Surname, name.is(word - 1, NameKind.Particle) ? 0 : Ascii.Blank, words, word);
        break;
      case NameRole.Partner:
        profiles.appendWord(row, Text.Partner, 0, words, word);
        break;
      case NameRole.Profession:
        profiles.appendWord(row, Text.Profession, words.length(word) === 1 ? 0 : Ascii.Blank, words, word);
        break;
      case NameRole.Title:
      case NameRole.Generation: {
        const text = role === NameRole.Title ? Text.Title : Text.Generation;
        const separator = name.is(word, NameKind.And) || name.is(word - 1, NameKind.And) ? 0 : Ascii.Blank;
        if (name.entries[word].standard.length > 0)
          profiles.appendAll(row, text, separator, name.entries[word].standard);
        else profiles.appendWord(row, text, separator, words, word);
      }
    }
  }
  profiles.append(
    row,
    Text.Formatted,
    Ascii.Blank,
    profiles.bytes,
    profiles.start(row, Text.Surname),
    profiles.length(row, Text.Surname),
  );
  profiles.cut(row, Text.Formatted, PERSON_WIDTH);
}
