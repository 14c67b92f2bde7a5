import { isDigit } from "../portable/letters.js";
import { cut, keyOfPhrase, type Phrase } from "./text/word.js";
import { Status } from "./types.js";

export interface PostcodeForm {
  /** Without the separator. */
  readonly pattern: string;
  readonly separator?: string;
  /** Where the separator goes, counted from the end if negative. */
  readonly at?: number;
}

export interface Postcode {
  readonly typed: Phrase;
  /** Letters and digits only. Empty if it does not fit its country's pattern. */
  readonly key: string;
  readonly text: string;
  readonly status: Status;
}

/** What is written before a postcode: a country's letters, or a word for "postcode". */
const PREFIX = /^(?:[A-Z]{1,3}(?=-)|CEP|CAP|PLZ|PIN|CP|PC)/;
const CAPTIONS = new Set(["CP", "CEP", "CAP", "PLZ", "PIN", "PINCODE", "PC", "ZIP", "POSTCODE"]);
const LOOKALIKES: Partial<Record<string, string>> = { O: "0", "0": "O", I: "1", "1": "I" };
/** Postcodes that are a word and a number. */
const NAMED = /^(?:BFPO|LIMA|CALLAO)(?=\d)/;
/** With its prefix. */
const LONGEST = 16;

/** It is wrong if its country has a pattern, and otherwise cannot be checked. */
export const unfitPostcode = (typed: Phrase, postcodes: Postcodes | undefined): Postcode => ({
  typed,
  key: "",
  text: typed.map((word) => word.capitals).join(" "),
  status: postcodes ? Status.Indeterminate : Status.NoData,
});

export class Postcodes {
  /** Its first part may have no digit, as in VLT 1117 and FIQQ 1ZZ. */
  readonly startsWithLetters: boolean;
  private readonly pattern: RegExp;
  private readonly hasLetters: boolean;
  /** The letters that start every postcode of some countries, as LV does, and that people leave out. */
  private readonly ownPrefix: string;

  constructor(
    private readonly form: PostcodeForm,
    private readonly country: string,
  ) {
    this.pattern = new RegExp(`^(?:${form.pattern})$`);
    this.startsWithLetters = /^(?:\(\?:)?(?:[A-Z]{2}|\[A-Z\]\{)/.test(form.pattern);
    this.hasLetters = /\[[^\]]*[A-Z]/.test(form.pattern);
    this.ownPrefix = form.pattern.startsWith(country) ? country : "";
  }

  /** Undefined if the words are no postcode of this country. */
  read(words: Phrase, start = 0, end = words.length): Postcode | undefined {
    const typedKey = keyOfPhrase(words, start, end);
    if (typedKey.length > LONGEST) return undefined;
    const exact = this.pattern.test(typedKey) ? typedKey : this.withRightPrefix(typedKey, words[start].capitals);
    const key = exact ?? this.withoutMisreadings(typedKey);
    if (key === undefined) return undefined;
    const [typed, text] = [cut(words, start, end), this.format(key)];
    const isAsTyped = text === (typed.length === 1 ? typed[0].text : typed.map((word) => word.text).join(" "));
    const status = exact === undefined ? Status.Corrected : isAsTyped ? Status.Confirmed : Status.Reformatted;
    return { typed, key, text, status };
  }

  format(key: string): string {
    const { separator = "", at = 0 } = this.form;
    if (NAMED.test(key)) return key.replace(NAMED, "$& ");
    return at === 0 || at >= key.length ? key : key.slice(0, at) + separator + key.slice(at);
  }

  /** The CP of CP 06000, or the country's letters standing apart. */
  isCaption(key: string): boolean {
    return CAPTIONS.has(key) || (key === this.country && !this.hasLetters);
  }

  private withRightPrefix(key: string, firstWord: string): string | undefined {
    if (isDigit(key.charCodeAt(0)))
      return this.ownPrefix && this.pattern.test(this.ownPrefix + key) ? this.ownPrefix + key : undefined;
    const prefix =
      PREFIX.exec(firstWord.replaceAll(".", ""))?.[0] ?? (key.startsWith(this.country) ? this.country : "");
    const bare = key.slice(prefix.length);
    return this.pattern.test(bare) ? bare : undefined;
  }

  /** S7N OB3 has a letter for a digit. Tries each choice of the lookalikes, and wants just one to fit. */
  private withoutMisreadings(key: string): string | undefined {
    if (!this.hasLetters || key.length < 5 || key.length > 7 || !/[OI]|^0|^.0/.test(key)) return undefined;
    let spellings = [""];
    for (const character of key) {
      const other = LOOKALIKES[character];
      spellings = spellings.flatMap((start) => (other ? [start + character, start + other] : [start + character]));
    }
    const fitting = spellings.filter((spelling) => this.pattern.test(spelling));
    return fitting.length === 1 ? fitting[0] : undefined;
  }
}
