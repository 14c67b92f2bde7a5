/** Every name and code of every country, for exact and near look-up. */
import { countryRows, type CountryRow } from "./countries.js";
import { withoutUmlauts } from "./text/accents.js";
import { memo } from "./text/memo.js";
import { nearest } from "./text/near.js";
import { cut, keyOfPhrase, phraseOf, type Phrase } from "./text/word.js";

export interface Name {
  readonly row: CountryRow;
  /** A part, a former name or a slip, which counts as a correction. */
  readonly isLoose: boolean;
  /** So short that it may as well be a province or a word. */
  readonly isCode: boolean;
}

const NOISE = new Set(["THE", "AND", "ET", "UND", "Y"]);
const IN_FULL = new Map(Object.entries({ ST: "SAINT", REP: "REPUBLIC", DEM: "DEMOCRATIC", ISL: "ISLANDS" }));

export const inFull = (key: string): string => IN_FULL.get(key) ?? key;

export function nameKey(words: Phrase, start = 0, end = words.length): string {
  if (end - start === 1) return words[start].key;
  let key = "";
  for (let at = start; at < end; at++) if (!NOISE.has(words[at].key)) key += inFull(words[at].key);
  return key;
}

type Spelling = readonly [key: string, row: CountryRow];

function hasLettersOf(typed: string, known: string): boolean {
  const unused = Array.from(typed).reduce((rest, letter) => rest.replace(letter, ""), known);
  return unused.length === known.length - typed.length;
}

/** A letter is more often left out or swapped than added, so AUSTRLIA is Australia and not Austria. */
export function nearestRow(typed: string, spellings: readonly Spelling[]): CountryRow | null {
  let rows = nearest(typed, spellings);
  if (rows.length > 1) {
    const likelier = spellings.filter(([key, row]) => rows.includes(row) && hasLettersOf(typed, key));
    rows = nearest(typed, likelier);
  }
  return rows.length === 1 ? rows[0] : null;
}

class Names {
  readonly exact = new Map<string, Name>();
  /** The last word of each name, so that most words of a label are dismissed at one look, and the names it ends. */
  readonly endingIn = new Map<string, Spelling[]>();
  private readonly spellings: Spelling[] = [];
  readonly near = memo(5000, (key) => nearestRow(key, this.spellings));

  /** Where two countries claim a name, the earlier kind of name wins. */
  constructor(rows: readonly CountryRow[]) {
    for (const row of rows) this.learn(row, [row.names[0], row.codes[0]]);
    for (const row of rows) this.learn(row, [...row.names, ...row.codes]);
    for (const row of rows) this.learn(row, row.others);
    for (const row of rows) this.learn(row, row.loose ?? [], { isLoose: true });
    for (const row of rows) this.learn(row, row.foreign, { maySlip: false });
  }

  private learn(row: CountryRow, names: readonly string[], { isLoose = false, maySlip = true } = {}): void {
    for (const name of new Set([...names, ...names.map(withoutUmlauts)])) {
      const words = cut(phraseOf(name), 0);
      const key = nameKey(words);
      if (key === "" || this.exact.has(key)) continue;
      this.exact.set(key, { row, isLoose, isCode: /^[A-Z]{1,3}$/.test(key) });
      // A slip in AND keeps it from being left out of the key.
      const keys = maySlip && /^[A-Z]+$/.test(key) ? [...new Set([key, keyOfPhrase(words)])] : [];
      const spellings = keys.map((spelling) => [spelling, row] as const);
      const last = inFull(words[words.length - 1].key);
      this.spellings.push(...spellings);
      this.endingIn.set(last, [...(this.endingIn.get(last) ?? []), ...(words.length > 1 ? spellings : [])]);
      if (!this.endingIn.has(key)) this.endingIn.set(key, []);
    }
  }
}

let known: Names | undefined;
export const countryNames = (): Names => (known ??= new Names([...countryRows().values()]));
