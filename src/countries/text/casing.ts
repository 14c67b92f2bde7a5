import { wordsIn } from "../../words/tables.js";
import { withoutAccents, withoutUmlauts } from "./accents.js";
import { ANY_LANGUAGE, ENGLISH, Sense } from "./vocabulary.js";
import { COMMA, wordOf, type Phrase, type Word } from "./word.js";

/** Words whose case no rule gives. */
const SPELLINGS = new Map(
  wordsIn(`PO GPO BP CP CS TSA RR NE NW SE SW II III IV VI VII VIII IX XI XII XIII XIV XV XX XXIII GmbH AG KG SA SAS SARL
    SpA BV NV AB LLC LLP PLC CEDEX OG CDMX c/o s/n SCOTLAND ENGLAND`).map((word) => [word.toUpperCase(), word]),
);
const SMALL_AFTER_HYPHEN = /^(?:ku|shi|cho|chome|machi|gun|ken|to|fu|gu|dong|ro|gil|daero|si|do)$/;
const ABBREVIATIONS = /^(?:MRS?|MS|DR|JR|SR|LTD|PTY|MT|FT|ST|MME|BLDG)$/;

const isMixed = (text: string) => text !== text.toUpperCase() && text !== text.toLowerCase();
const KEYWORDS = [
  Sense.LeadingType,
  Sense.TrailingType,
  Sense.WeakType,
  Sense.Unit,
  Sense.NumberSign,
  Sense.HouseSuffix,
];
const isAddressWord = (word: Word) => KEYWORDS.some((sense) => word.is(sense, ANY_LANGUAGE));

function capitalised(part: string, at: number, whole: string): string {
  const [before, after] = [whole.charAt(at - 1), whole.charAt(at + part.length)];
  if (/['’]/.test(before) && part === "s") return part;
  const isJoint = after === "-" && wordOf(part).is(Sense.Grammar, ANY_LANGUAGE);
  if (before === "-" && (isJoint || SMALL_AFTER_HYPHEN.test(part))) return part;
  if (part.startsWith("mc") && part.length > 3) return `Mc${part[2].toUpperCase()}${part.slice(3)}`;
  return part[0].toUpperCase() + part.slice(1);
}

function mixedCaseOf(word: Word): string {
  const { text, capitals } = word;
  if (isMixed(text)) return text;
  if (word.isOrdinal) return word.isAscii ? text.toLowerCase() : text;
  if (word.hasDigit && !/\p{L}{3}/u.test(text)) return /^\d+[a-z]$/.test(text) ? text : capitals;
  const isInitials = /^[B-DF-HJ-NP-TV-XZ]+$/.test(capitals) && !ABBREVIATIONS.test(capitals) && !isAddressWord(word);
  if (isInitials) return capitals;
  return SPELLINGS.get(capitals) ?? text.toLowerCase().replace(/[\p{L}\p{M}]+/gu, capitalised);
}

/** Writes phrases in a country's languages, with or without their accents. */
export class Speller {
  constructor(
    private readonly languages: number,
    private readonly keepsAccents: boolean,
    private readonly spellsOutUmlauts: boolean,
  ) {}

  spell(words: Phrase, inCapitals: boolean): string {
    let text = "";
    let isAscii = true;
    for (let at = 0; at < words.length; at++) {
      const word = words[at];
      const spelling = inCapitals ? word.capitals : this.inMixedCase(words, at);
      text += at === 0 || word === COMMA ? spelling : ` ${spelling}`;
      isAscii &&= word.isAscii;
    }
    return isAscii ? text : this.fold(text);
  }

  fold(text: string): string {
    if (this.keepsAccents) return text;
    return withoutAccents(this.spellsOutUmlauts ? withoutUmlauts(text) : text);
  }

  private inMixedCase(words: Phrase, at: number): string {
    const word = words[at];
    const mixed = (word.mixed ||= mixedCaseOf(word));
    if (mixed === word.text && word.text !== word.capitals) return mixed;
    const isInside = at > 0 && at < words.length - 1 && !words[at - 1].startsWithDigit;
    if (isInside && word.is(Sense.Grammar, this.languages) && word.key.length > 1) return mixed.toLowerCase();
    if (at > 0 && /^[DL]['’]./.test(mixed)) return mixed[0].toLowerCase() + mixed.slice(1);
    return mixed !== word.text && this.isDeliberate(word, words) ? word.text : mixed;
  }

  /** In a line that was typed with care, "rue" is meant, and so is a lone acronym. */
  private isDeliberate(word: Word, words: Phrase): boolean {
    const inCapitals = (each: Word) => each.key.length > 1 && !each.hasDigit && each.text === each.capitals;
    const isSmall =
      word.is(Sense.Grammar, this.languages) || KEYWORDS.some((sense) => word.is(sense, this.languages & ~ENGLISH));
    const mayBe = inCapitals(word)
      ? word.key.length <= 4 && words.every((other) => other.text === word.text || !inCapitals(other))
      : word.text !== word.capitals && (isSmall || word.key.length === 1);
    return mayBe && words.some(({ text }) => isMixed(text));
  }
}
