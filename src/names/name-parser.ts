import { ascii } from "../portable/bytes.js";
import { isDigit } from "../portable/letters.js";
import { Mark } from "../words/alphabet.js";
import { Words } from "../words/words.js";
import { isFirm } from "./firm.js";
import { NameRole, NameRoles } from "./name-roles.js";
import { isKnown, NAME_WORDS, NameKind, Sex } from "./name-words.js";
import { takePerson } from "./person.js";

export const enum NameForm {
  Blank,
  Resident,
  Person,
  /** One word and no title. CM30 counts it as a company's name, and compares it as a surname. */
  LoneWord,
  Firm,
}

const C = ascii("C");
const O = ascii("O");

/** SM1TH, but not 3RD or A1. */
function isMisread(words: Words, word: i32): boolean {
  return 3 * words.digitsIn(word) <= words.length(word) && (words.length(word) > 3 || !isDigit(words.initial(word)));
}

/** Gives each word of a name its role. The results hold until the next name is parsed. */
export class NameParser extends NameRoles {
  form: NameForm = NameForm.Blank;
  /** From the first, middle and generation words. */
  gender: Sex = Sex.Blank;
  /** From the gender and the titles. */
  sex: Sex = Sex.Blank;

  parse(alwaysFirm: boolean): void {
    const words = this.words;
    const entries = this.entries;
    const roles = this.roles;
    let kinds = 0;
    let marks = 0;
    for (let word = 0; word < words.count; word++) {
      if (!alwaysFirm && words.has(word, Mark.Digit) && isMisread(words, word)) words.readAsLetters(word);
      entries[word] = NAME_WORDS.ofWord(words, word);
      roles[word] = NameRole.Other;
      kinds |= entries[word].kinds;
      marks |= words.marks[word];
    }
    this.start = 0;
    this.end = words.count;
    this.mayBeReversed = false;
    this.gender = this.sex = Sex.Blank;
    if ((kinds & (NameKind.Resident | NameKind.Attention)) !== 0 || (marks & Mark.Slash) !== 0) this.dropAsides();

    if (words.count === 0) this.form = NameForm.Blank;
    else if (this.end === this.start) this.form = NameForm.Resident;
    else if (alwaysFirm || isFirm(this, kinds, marks)) this.form = NameForm.Firm;
    else this.parsePerson(kinds, marks);
    if (this.form === NameForm.Firm || this.form === NameForm.LoneWord) this.gender = this.sex = Sex.Company;
  }

  /** Leaves out ATTN before a name, and C/O SOMEBODY or OR CURRENT RESIDENT after it. */
  private dropAsides(): void {
    const words = this.words;
    if (this.end > 1 && this.is(0, NameKind.Attention)) this.start = 1;
    for (let word = this.start; word + 2 < this.end; word++) {
      if (!words.is(word, C) || !words.is(word + 1, O) || !words.has(word + 1, Mark.Slash)) continue;
      if (word === this.start) this.start += 2;
      else this.end = word;
    }
    if (!this.is(this.end - 1, NameKind.Resident)) return;
    let first = this.end - 1;
    while (first > this.start && this.is(first - 1, NameKind.Resident | NameKind.ResidentFiller)) first--;
    if (first === this.start || this.is(first, NameKind.And)) this.end = first;
  }

  private parsePerson(kinds: i32, marks: i32): void {
    takePerson(this, kinds, marks);
    this.form = this.words.count === 1 ? NameForm.LoneWord : NameForm.Person;
    this.settleSex();
  }

  private settleSex(): void {
    const words = this.words;
    const roles = this.roles;
    const entries = this.entries;
    let gender = Sex.Blank;
    let titled = Sex.Blank;
    let hasPartner = false;
    for (let word = 0; word < words.count; word++) {
      const role: NameRole = roles[word];
      const titleSex = entries[word].titleSex;
      if (role === NameRole.Title && titleSex !== Sex.Blank)
        titled = titled === Sex.Blank || titled === titleSex ? titleSex : Sex.Dual;
      else if (role === NameRole.Title && this.is(word, NameKind.And)) titled = Sex.Dual;
      else if (role === NameRole.Partner) hasPartner = true;
      else if (isKnown(gender)) continue;
      else if (role === NameRole.Generation) gender = Sex.Male;
      else if (role === NameRole.First || role === NameRole.Middle) {
        const own = words.length(word) === 1 ? Sex.Initials : entries[word].gender;
        if (isKnown(own) || gender === Sex.Blank || gender === Sex.Initials) gender = own;
      }
    }
    this.gender = gender;
    if (titled === Sex.Dual || hasPartner) this.sex = Sex.Dual;
    else if (titled === Sex.Blank) this.sex = gender;
    else this.sex = isKnown(gender) && gender !== titled ? Sex.Conflict : titled;
  }
}
