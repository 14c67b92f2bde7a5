/** Sorts a request's text into the parts of an address. */
import type { Country } from "./countries.js";
import { readLocality, type Locality } from "./locality/locality.js";
import { FIRM, NOBODY, personOf, readPerson, type Person } from "./people/person.js";
import { unfitPostcode, type Postcode } from "./postcodes.js";
import { NO_STREET, Street, Weight } from "./street/parts.js";
import { isStreetOrBox, readStreet } from "./street/street.js";
import { holdsUnits } from "./street/units.js";
import { cut, hasDigit, keyOfPhrase, NOTHING, phraseOf, phrasesOf, type Phrase } from "./text/word.js";
import type { AddressRequest } from "./types.js";

export interface Reading {
  city: Phrase;
  state: Phrase;
  postcode: Postcode | undefined;
  /** The lines of a label that name the addressee. */
  heading: readonly Phrase[];
  lines: Phrase[];
  /** Which of the lines holds the street, or -1. */
  streetLine: number;
  street: Street;
  extra: Phrase[];
  person: Person;
}

const NO_LOCALITY: Locality = { city: NOTHING, state: NOTHING, postcode: undefined, rest: [], extra: [] };
const CONTACT = new Set(["TEL", "TELEPHONE", "PHONE", "FAX", "EMAIL", "TELEFON", "TELEFONO", "MOBILE"]);
/** ROSE COTTAGE is nobody. */
const PLACES = new Set("COTTAGE HOUSE COURT FARM LODGE BUILDING TOWER MANSIONS VILLA CENTRE CENTER PLAZA".split(" "));
const HEADING_LINES = 2;

function isContact(line: Phrase): boolean {
  if (line.length === 1) return /.@.|^www\./i.test(line[0].text);
  return CONTACT.has(line[0].key) && line[1].key !== "" && (line[1].hasDigit || line[1].text.includes("@"));
}

/** Takes telephone numbers and the like out of the lines. */
export function takeContacts(lines: Phrase[]): Phrase[] {
  const contacts: Phrase[] = [];
  for (let index = 0; index < lines.length; index++)
    if (isContact(lines[index])) contacts.push(...lines.splice(index--, 1));
  return contacts;
}

function postcodeIn(field: Phrase, { postcodes }: Country): Postcode | undefined {
  const typed = cut(field, 0);
  if (typed.length === 0) return undefined;
  return postcodes?.read(typed) ?? unfitPostcode(typed, postcodes);
}

function localityInFields(request: AddressRequest, country: Country): Locality {
  const postcode = postcodeIn(phraseOf(request.postcode), country);
  const [city, state] = [phraseOf(request.cityLine ?? request.city), cut(phraseOf(request.state), 0)];
  const isMixed = request.cityLine !== undefined || (postcode === undefined && hasDigit(city));
  if (!isMixed || city.length === 0) return { city: cut(city, 0), state, postcode, rest: [], extra: [] };
  const found = readLocality([city], country, false, postcode);
  if (state.length > 0) found.state = state;
  return found;
}

/** A label is first taken to start with its street. It may have none, above all when a field holds the street. */
function localityInLabel(label: readonly Phrase[], country: Country, holdsStreet: boolean): Locality {
  if (label.length === 0) return NO_LOCALITY;
  const found = readLocality(label, country, true);
  const isStreet = (line: Phrase) => isStreetOrBox(line, country, Weight.Likely);
  if (found.city.length > 0 || (holdsStreet && label.length > 1) || found.rest.some(isStreet)) return found;
  const alone = readLocality(label, country, false);
  return !holdsStreet || alone.postcode?.key ? alone : found;
}

/** A field that a card defines wins over the label, unless CONFIG asks for a search and the field is blank or wrong. */
function combine(fields: Locality, label: Locality, request: AddressRequest, searches: boolean): Locality {
  const isOpen = (...defined: (string | undefined)[]) => searches || defined.every((field) => field === undefined);
  const postcodeIsOpen = isOpen(request.postcode);
  const isBetter = fields.postcode === undefined || (fields.postcode.key === "" && Boolean(label.postcode?.key));
  return {
    city: fields.city.length === 0 && isOpen(request.city, request.cityLine) ? label.city : fields.city,
    state: fields.state.length === 0 && isOpen(request.state, request.cityLine) ? label.state : fields.state,
    postcode: postcodeIsOpen && isBetter ? label.postcode : fields.postcode,
    rest: fields.rest,
    extra: fields.extra,
  };
}

/** With the city in a field of its own, a label may well be street lines alone. */
const endsInLocality = (label: Locality, fields: Locality) =>
  fields.city.length === 0 || Boolean(label.postcode?.key) || keyOfPhrase(label.city) === keyOfPhrase(fields.city);

function findStreet(reading: Reading, country: Country): void {
  let [best, unit, box] = [NO_STREET, NO_STREET.unit, NO_STREET.box];
  reading.lines.forEach((line, index) => {
    const street = readStreet(line, country);
    // Of two sure streets, the upper is a building or a lane off the lower.
    if (street.weight > best.weight || street.weight === Weight.Sure) [best, reading.streetLine] = [street, index];
    if (street.unit && (!unit || holdsUnits(unit, country.languages))) unit = street.unit;
    box ??= street.box;
  });
  if (best === NO_STREET) best = reading.lines.length === 1 ? readStreet(reading.lines[0], country) : new Street();
  if (!best.unit || holdsUnits(best.unit, country.languages)) best.unit = unit ?? best.unit;
  best.box ??= box;
  if (best.reordered) reading.lines[reading.streetLine] = best.reordered;
  reading.street = best;
}

/** The first lines of a label may name a person and a firm. */
function takeHeading(reading: Reading, code: string): void {
  const { lines } = reading;
  const most = Math.min(HEADING_LINES, reading.streetLine >= 0 ? reading.streetLine : lines.length - 1);
  let count = 0;
  for (let index = 0; index < most && !hasDigit(lines[index]); index++) {
    const person = readPerson(lines[index], code);
    const isPerson = person.isSure && person.lastName.length > 0 && !PLACES.has(person.lastName[0].key);
    if (isPerson && reading.person === NOBODY) reading.person = person;
    if (isPerson || (person === FIRM && !PLACES.has(lines[index][lines[index].length - 1].key))) count = index + 1;
  }
  reading.heading = lines.splice(0, count);
  if (reading.streetLine >= 0) reading.streetLine -= count;
}

export function personIn({ names, firstName, lastName }: AddressRequest, code: string): Person {
  if (firstName !== undefined || lastName !== undefined) return personOf(phraseOf(firstName), phraseOf(lastName), code);
  let found = NOBODY;
  for (const name of names ?? []) if (found.gender === "") found = readPerson(phraseOf(name), code);
  return found;
}

/** `label` is without its country. */
export function readAddress(request: AddressRequest, label: Phrase[], country: Country, searches: boolean): Reading {
  const fields = localityInFields(request, country);
  const street = phrasesOf(request.street);
  const contacts = takeContacts(street);
  const hasFields = (request.city ?? request.cityLine) !== undefined;
  // Street lines that are all there is must hold the locality as well.
  const floating = request.label === undefined && !hasFields ? street : label;
  const isStreetSought = request.street === undefined || (searches && street.length === 0 && request.street.length > 0);
  const holdsStreet = floating === street || isStreetSought;
  const found = localityInLabel(floating, country, holdsStreet);
  const holdsLocality = endsInLocality(found, fields);
  const { city, state, postcode, rest, extra } = holdsLocality ? combine(fields, found, request, searches) : fields;

  const lines = holdsStreet ? (holdsLocality ? found.rest : floating) : street;
  const reading: Reading = {
    city: city.length > 0 ? city : country.defaultCity,
    state,
    postcode,
    heading: [],
    lines: [...lines, ...rest],
    streetLine: -1,
    street: NO_STREET,
    extra: holdsLocality ? [...found.extra, ...extra, ...contacts] : [...extra, ...contacts],
    person: personIn(request, country.code),
  };
  findStreet(reading, country);
  if (holdsStreet && floating === label) takeHeading(reading, country.code);
  return reading;
}
