/** Looks a word up in the vocabularies. */
import { ADDRESS_WORDS, AddressKind, type AddressWord } from "../../addresses/address-words.js";
import { putText } from "../../postal/reading/spelling.js";
import { wordsIn } from "../../words/tables.js";
import { BEYOND_ASCII } from "./accents.js";
import { ENGLISH, LANGUAGES, Sense } from "./vocabulary.js";

/** For each sense, the languages in which a word has it. */
export type Senses = readonly number[];

const NO_SENSES: Senses = new Array<number>(Sense.Count).fill(0);
const SENSES = new Map<string, number[]>();
const ENDINGS = LANGUAGES.flatMap(({ endings }, index) =>
  endings ? [{ bit: 1 << index, pattern: new RegExp(`..(?:${wordsIn(endings).join("|")})$`) }] : [],
);

LANGUAGES.forEach(({ words }, index) => {
  for (const [sense, list] of Object.entries(words)) {
    for (const key of wordsIn(list)) {
      const senses = SENSES.get(key) ?? [...NO_SENSES];
      senses[Number(sense)] |= 1 << index;
      SENSES.set(key, senses);
    }
  }
});

const FRENCH_DIRECTIONS = new Map(
  Object.entries({ O: "O", OUEST: "O", NORDEST: "NE", NORDOUEST: "NO", SUDEST: "SE", SUDOUEST: "SO" }),
);
const ANY_ENDING = new RegExp(`(?:${LANGUAGES.flatMap(({ endings = "" }) => wordsIn(endings)).join("|")})$`);
const SHORTEST_COMPOUND = 6;
const letters = new Uint8Array(32);

export const sharedEntryOf = (key: string): AddressWord =>
  BEYOND_ASCII.test(key) ? ADDRESS_WORDS.unknown : ADDRESS_WORDS.find(letters, 0, putText(key, letters));

export interface Meaning {
  readonly senses: Senses;
  /** The one or two letters of a point of the compass. */
  readonly direction: string;
}

export const NO_MEANING: Meaning = { senses: NO_SENSES, direction: "" };

export function meaningOf(key: string): Meaning {
  const [own, { kinds, short }] = [SENSES.get(key), sharedEntryOf(key)];
  const isCompound = key.length >= SHORTEST_COMPOUND && ANY_ENDING.test(key);
  const french = FRENCH_DIRECTIONS.get(key);
  if (!own && kinds === 0 && !isCompound && !french) return NO_MEANING;
  const senses = [...(own ?? NO_SENSES)];
  if (kinds & AddressKind.Suffix)
    senses[kinds & AddressKind.CommonSuffix ? Sense.TrailingType : Sense.WeakType] |= ENGLISH;
  if (kinds & AddressKind.Unit) senses[Sense.Unit] |= ENGLISH;
  if (isCompound) for (const { bit, pattern } of ENDINGS) if (pattern.test(key)) senses[Sense.Compound] |= bit;
  return { senses, direction: french ?? (kinds & AddressKind.Directional ? String.fromCharCode(...short) : "") };
}
