/** Writes what was read, in the case and letters that the options ask for. */
import type { Country } from "./countries.js";
import type { Person } from "./people/person.js";
import { LONGEST_PROVINCE_CODE } from "./provinces.js";
import type { Reading } from "./reading.js";
import type { Street } from "./street/parts.js";
import { withAccents } from "./text/accented-cities.js";
import { Speller } from "./text/casing.js";
import { languagesOf } from "./text/vocabulary.js";
import { keyOfPhrase, NOTHING, type Phrase } from "./text/word.js";
import {
  BLOCK_LINES,
  Status,
  type Addressee,
  type CoderOptions,
  type CountryNames,
  type Language,
  type StreetElements,
} from "./types.js";

const LANGUAGES: readonly Language[] = ["en", "fr", "de", "es"];

/** Joins the first lines, in place, until there are at most `most`. */
export function squeezed(lines: string[], most: number): string[] {
  while (lines.length > most) lines.splice(0, 2, `${lines[0]}, ${lines[1]}`);
  return lines;
}

/** Writes the fields that FORMAT's case governs. */
export class FieldWriter {
  protected readonly speller: Speller;
  private readonly inCapitals: boolean;

  constructor(options: CoderOptions, country?: Country) {
    const languages = country?.languages ?? languagesOf("US");
    this.speller = new Speller(languages, options.accents ?? false, country?.spellsOutUmlauts ?? false);
    this.inCapitals = !options.mixedCase;
  }

  field(words: Phrase): string {
    return words.length === 0 ? "" : this.speller.spell(words, this.inCapitals);
  }

  addressee({ title, firstName, lastName, gender }: Person, firm: Phrase): Addressee {
    return {
      firm: this.field(firm),
      title: this.field(title),
      firstName: this.field(firstName),
      lastName: this.field(lastName),
      gender,
    };
  }

  elements(street: Street): StreetElements {
    const { unit, box, type } = street;
    return {
      house: this.speller.spell(street.house, true),
      name: this.field(street.name),
      type: type ? this.field([type]).replace(/[./]$/, "") : "",
      leadingDirection: street.leadingDirection,
      trailingDirection: street.trailingDirection,
      unitKeyword: unit ? this.field(unit.keyword).replace(/\.$/, "") : "",
      unit: unit ? this.speller.spell(unit.number, true) : "",
      boxKeyword: box ? this.field(box.keyword) : "",
      box: box ? this.speller.spell(box.number, true).replaceAll(" ", "") : "",
      grammar: this.inCapitals ? this.field(street.grammar) : this.field(street.grammar).toLowerCase(),
    };
  }
}

/** One is made for each country that a run meets. */
export class CountryWriter extends FieldWriter {
  readonly names: CountryNames;
  private readonly countryLine: string;

  constructor(
    private readonly options: CoderOptions,
    private readonly country: Country,
  ) {
    super(options, country);
    const { names, label, codes } = country.row;
    const { language = "en", accents = false, mixedCase } = options;
    const spell = (name: string, own: Language) => new Speller(0, accents, own === "de").fold(name);
    const [en, fr, de, es] = LANGUAGES.map((own, at) => spell(mixedCase ? names[at] : names[at].toUpperCase(), own));
    this.names = { en, fr, de, es, iso: codes[0], upu: codes[1] };
    const name = (language === "en" ? label : undefined) ?? names[LANGUAGES.indexOf(language)];
    this.countryLine = spell(name.toUpperCase(), language);
  }

  city(words: Phrase): Phrase {
    return this.options.accents ? withAccents(words, this.country.code) : words;
  }

  /** A province's code stays in capitals. */
  state(words: Phrase): string {
    return this.isCode(words) ? this.speller.spell(words, true) : this.field(words);
  }

  block({ heading, lines, city, state, postcode }: Reading, firm: Phrase): string[] {
    const { layout, provinces } = this.country;
    const { speller } = this;
    const spellLine = (line: Phrase) => speller.spell(line, layout.streetInCapitals);
    // MADRID need not be said twice, though ROMA RM is.
    const repeatsCity = !this.isCode(state) && state.length > 0 && provinces?.named(keyOfPhrase(city))?.name === state;
    const shownState = repeatsCity ? NOTHING : state;
    const address: string[] = [];
    layout.write(
      {
        street: lines.map(spellLine),
        city: speller.spell(city, layout.cityInCapitals),
        state: speller.spell(shownState, layout.stateInCapitals || this.isCode(state)),
        postcode: postcode ? speller.fold(postcode.text) : "",
        postcodeFits: postcode?.status !== Status.Indeterminate,
      },
      address,
    );
    address.push(this.countryLine);
    if (heading.length + firm.length === 0 && address.length <= BLOCK_LINES) return address;
    const firmKey = keyOfPhrase(firm);
    const isNew = firm.length > 0 && ![...heading, ...lines].some((line) => keyOfPhrase(line) === firmKey);
    const block = [...heading.map(spellLine), ...(isNew ? [spellLine(firm)] : []), ...address];
    return squeezed(block, BLOCK_LINES);
  }

  private isCode(state: Phrase): boolean {
    return state.length === 1 && state[0].key.length <= LONGEST_PROVINCE_CODE && state[0].text === state[0].capitals;
  }
}

const PARSED = "1";
const UNCHECKED = "3";
const ABSENT = "5";

/** A keyword is validated if it is one of the country's own. Nothing validates a unit's number. */
export function elementCodes(street: Street): string {
  const code = (isParsed: unknown, parsed = PARSED) => (isParsed ? parsed : ABSENT);
  const { unit, box } = street;
  return (
    code(street.house.length) +
    code(street.name.length) +
    code(street.type, street.isNative ? PARSED : UNCHECKED) +
    code(street.leadingDirection) +
    code(street.trailingDirection) +
    code(unit, UNCHECKED) +
    code(unit, unit?.keyword.length ? PARSED : UNCHECKED) +
    code(box) +
    code(box) +
    code(street.grammar.length, street.isNative ? PARSED : UNCHECKED)
  );
}
