import { checkAddress } from "./checks.js";
import { countryCoded, type Country } from "./countries.js";
import { Input, trimmed } from "./input.js";
import { NOBODY } from "./people/person.js";
import { References } from "./points/references.js";
import { personIn, readAddress, takeContacts, type Reading } from "./reading.js";
import { countryInField, takeCountry, type Recognised } from "./recognition.js";
import { NO_STREET } from "./street/parts.js";
import { hasDigit, NOTHING, phraseOf, phrasesOf, type Phrase } from "./text/word.js";
import {
  BLOCK_LINES,
  CountryStatus,
  ExtraStatus,
  RecordStatus,
  Status,
  STREET_LINES,
  type AddressCoder,
  type AddressRequest,
  type CodedAddress,
  type CoderOptions,
  type Failure,
  type Statuses,
} from "./types.js";
import { CountryWriter, elementCodes, FieldWriter, squeezed } from "./writing.js";

/** A last line after the street and the city is meant for a country. */
const endsInName = (label: readonly Phrase[]) => label.length > 2 && !hasDigit(label[label.length - 1]);

const uncheckedStatuses = (country: CountryStatus, others: Status): Statuses => ({
  record: RecordStatus.NotValidated,
  country,
  city: others,
  state: others,
  postcode: others,
  street: others,
  postcodeCity: others,
});

function extraStatusOf({ extra }: Reading, street: Status): ExtraStatus {
  if (extra.length > 0) return ExtraStatus.Some;
  return street === Status.NoData ? ExtraStatus.NoData : ExtraStatus.None;
}

class Coder implements AddressCoder {
  private readonly writers = new Map<Country, CountryWriter>();
  private readonly plainWriter: FieldWriter;
  private readonly references: References;
  private readonly expected: Country | undefined;
  private readonly selected: ReadonlySet<string> | undefined;

  constructor(private readonly options: CoderOptions) {
    this.plainWriter = new FieldWriter(options);
    this.references = new References(options.postalFolder, options.firstMatch ?? false);
    this.expected = countryCoded(options.defaultCountry ?? "");
    this.selected = options.selected && new Set(options.selected.map((code) => code.toUpperCase()));
  }

  code(request: AddressRequest): CodedAddress {
    const label = phrasesOf(request.label);
    const contacts = takeContacts(label);
    const field = trimmed(request.country);
    const named = this.countryOf(request, field, label);
    const country = named?.country ?? (field === "" ? this.expected : undefined);
    if (!country) return this.unknown(request, field !== "" || endsInName(label) ? "unknown country" : "no country");
    if (this.selected && !this.selected.has(country.code)) return this.unselected(request, country);
    const reading = readAddress(request, label, country, this.options.searchLabel ?? false);
    reading.extra.push(...contacts, ...reading.lines.splice(Math.max(STREET_LINES, reading.streetLine + 1)));
    return this.coded(request, reading, country, named);
  }

  close(): void {
    this.references.close();
  }

  /** Takes the country out of the label even when a field names it. */
  private countryOf(request: AddressRequest, field: string, label: Phrase[]): Recognised | undefined {
    const inField = field === "" ? null : countryInField(field);
    const mayFloat = request.country === undefined || this.options.searchLabel;
    if (!inField && mayFloat) return takeCountry(label, this.expected);
    const meant = inField?.country ?? this.expected;
    const rest = [...label];
    if (takeCountry(rest, meant)?.country === meant) label.splice(0, label.length, ...rest);
    return inField ?? undefined;
  }

  private coded(request: AddressRequest, reading: Reading, country: Country, named?: Recognised): CodedAddress {
    const { city, state, lines, person } = reading;
    const input = new Input(request, person, {
      country: named?.typed,
      city,
      state,
      postcode: reading.postcode?.typed,
      lines: [...lines],
    });
    const verdict = checkAddress(reading, country, this.references.of(country));
    const writer = this.writerOf(country);
    const firm = phraseOf(request.firm);
    const { street, extra } = reading;
    reading.city = writer.city(reading.city);
    const streetLines = reading.lines.map((line) => writer.field(line));
    return {
      status: {
        record: verdict.record,
        country: named?.isCorrected ? CountryStatus.Corrected : CountryStatus.Confirmed,
        city: verdict.city,
        state: verdict.state,
        postcode: verdict.postcode,
        street: verdict.street,
        postcodeCity: verdict.postcodeCity,
      },
      failure: verdict.failure,
      country: writer.names,
      category: verdict.category,
      block: this.options.skipsBlock ? [] : writer.block(reading, firm),
      streetLines: squeezed(streetLines, STREET_LINES),
      extra: extra.length === 0 ? "" : extra.map((line) => writer.field(line)).join(", "),
      extraStatus: extraStatusOf(reading, verdict.street),
      city: writer.field(reading.city),
      state: writer.state(reading.state),
      postcode: reading.postcode?.text ?? "",
      elements: writer.elements(street),
      elementCodes: elementCodes(street),
      pattern: street.isNative ? "country" : street.weight > 0 || street.box ? "generic" : "default",
      addressee: writer.addressee(person, firm),
      input,
    };
  }

  /** A record whose country is unknown keeps the text that it has. */
  private unknown(request: AddressRequest, failure: Failure): CodedAddress {
    const writer = this.plainWriter;
    const person = personIn(request, "");
    const input = new Input(request, person, {});
    const field = (text: string) => writer.field(phraseOf(text));
    return {
      status: uncheckedStatuses(CountryStatus.Indeterminate, Status.Indeterminate),
      failure,
      country: undefined,
      category: "",
      block: input.block.slice(0, BLOCK_LINES).map(field),
      streetLines: input.streetLines.slice(0, STREET_LINES).map(field),
      extra: "",
      extraStatus: ExtraStatus.NoData,
      city: field(input.city),
      state: field(input.state),
      postcode: field(input.postcode).toUpperCase(),
      elements: writer.elements(NO_STREET),
      elementCodes: elementCodes(NO_STREET),
      pattern: "default",
      addressee: writer.addressee(person, phraseOf(request.firm)),
      input,
    };
  }

  private unselected(request: AddressRequest, country: Country): CodedAddress {
    return {
      status: uncheckedStatuses(CountryStatus.NotLicensed, Status.NoData),
      failure: undefined,
      country: this.writerOf(country).names,
      category: this.references.of(country) ? "A" : "C",
      block: [],
      streetLines: [],
      extra: "",
      extraStatus: ExtraStatus.NoData,
      city: "",
      state: "",
      postcode: "",
      elements: this.plainWriter.elements(NO_STREET),
      elementCodes: elementCodes(NO_STREET),
      pattern: "default",
      addressee: this.plainWriter.addressee(NOBODY, NOTHING),
      input: new Input(request, NOBODY, {}),
    };
  }

  private writerOf(country: Country): CountryWriter {
    let writer = this.writers.get(country);
    if (!writer) this.writers.set(country, (writer = new CountryWriter(this.options, country)));
    return writer;
  }
}

export const openCoder = (options: CoderOptions = {}): AddressCoder => new Coder(options);
