/** Finds the country in its own field, or in a label. */
import { countryOf, type Country, type CountryRow } from "./countries.js";
import { countryNames, inFull, nameKey, nearestRow, type Name } from "./country-names.js";
import { memo } from "./text/memo.js";
import { COMMA, cut, hasDigit, keyOfPhrase, phraseOf, type Phrase } from "./text/word.js";

export interface Recognised {
  readonly country: Country;
  readonly isCorrected: boolean;
  readonly typed: Phrase;
}

/** Before a country's name, these make it part of another place's: NEW MEXICO, RUE DE FRANCE. */
const QUALIFIERS = new Set("NEW SOUTH NORTH WEST EAST LITTLE PORT DE DU DEL DI OF EDO NUEVO SAN SANTA".split(" "));
/** Codes that mean nothing else at the end of a line. */
const PLAIN_CODES = new Set(["UK", "USA", "US", "UAE", "PRC", "NZ", "GB"]);
const MOST_WORDS = 8;

const recognised = ({ row, isLoose }: Name, typed: Phrase): Recognised => ({
  country: countryOf(row),
  isCorrected: isLoose,
  typed,
});

const misspelled = (row: CountryRow): Name => ({ row, isLoose: true, isCode: false });

function nearlyNamed(typed: Phrase): Recognised | undefined {
  const row = countryNames().near(nameKey(typed)) ?? countryNames().near(keyOfPhrase(typed));
  return row ? recognised(misspelled(row), typed) : undefined;
}

/** "REPUBLIC OF KENYA" and "Germany (DE)" hold a name among words that add nothing. */
const STYLE = /^(?:(?:FEDERAL|FEDERATIVE|PEOPLES|ISLAMIC)?REPUBLICOF|KINGDOMOF|STATEOF|COMMONWEALTHOF|PRINCIPALITYOF)/;

function namedInParts(typed: Phrase): Recognised | undefined {
  const { exact } = countryNames();
  const styled = exact.get(nameKey(typed).replace(STYLE, ""));
  if (styled && !styled.isCode) return recognised(styled, typed);
  const parts = typed
    .map((word) => word.text)
    .join(" ")
    .split(/[,/()]| - /)
    .map((part) => nameKey(phraseOf(part)))
    .filter(Boolean);
  const first = exact.get(parts[0] ?? "");
  return first && parts.every((part) => exact.get(part)?.row === first.row) ? recognised(first, typed) : undefined;
}

export const countryInField = memo(5000, (text): Recognised | null => {
  const typed = phraseOf(text);
  const name = countryNames().exact.get(nameKey(typed));
  return name ? recognised(name, typed) : (namedInParts(typed) ?? nearlyNamed(typed) ?? null);
});

/** A name that ends the line, or that only a postcode follows. */
function nameInLine(line: Phrase): [name: Name, start: number, end: number] | undefined {
  const { exact, endingIn } = countryNames();
  let end = line.length;
  while (end > 0 && end > line.length - 3 && (line[end - 1].hasDigit || line[end - 1].key === "")) end--;
  const longerNames = end > 0 && endingIn.get(inFull(line[end - 1].key));
  if (!longerNames) return undefined;
  for (let start = Math.max(0, end - MOST_WORDS); start < end; start++) {
    if (line[start].hasDigit || line[start] === COMMA) continue;
    const key = nameKey(line, start, end);
    const name = exact.get(key);
    if (!name) continue;
    if (start === 0 && end === line.length) return [name, start, end];
    // PAPUA NEU GUINEA is not a town in Guinea.
    const whole = start > 0 && !hasDigit(line) && nearestRow(nameKey(line), longerNames);
    if (whole) return [misspelled(whole), 0, end];
    if (start > 0 && QUALIFIERS.has(line[start - 1].key)) return undefined;
    const followsPostcode =
      key.length > 1 && end === line.length && (line[start - 1].hasDigit || isListed(line, start));
    if (!name.isCode || PLAIN_CODES.has(key) || followsPostcode) return [name, start, end];
  }
  return undefined;
}

/** 10115 BERLIN, DE. */
const isListed = (line: Phrase, start: number) => line[start - 1] === COMMA && line[0].hasDigit && line.length <= 4;

/** ATLANTA GEORGIA 30301 and 18001 GRANADA are in the country that is expected, as is any line with its postcode. */
function isPlaceIn(expected: Country, line: Phrase, start: number, end: number): boolean {
  if (expected.provinces?.named(nameKey(line, start, end))) return true;
  return end < line.length && expected.postcodes?.read(line, end) !== undefined && start > 0;
}

function takeFromLine(lines: Phrase[], index: number, expected: Country | undefined): Recognised | undefined {
  const line = lines[index];
  const [name, start = 0, end = 0] = nameInLine(line) ?? [];
  if (!name || (expected && expected.row !== name.row && isPlaceIn(expected, line, start, end))) return undefined;
  const found = recognised(name, line.slice(start, end));
  const rest = cut([...line.slice(0, start), ...line.slice(end)], 0);
  // In SINGAPORE 048616 and 98000 MONACO the name is the city's too.
  if (rest.length > 0 && found.country.sharesCityName && rest.every((word) => word.hasDigit)) return found;
  if (rest.length > 0) lines[index] = rest;
  else lines.splice(index, 1);
  return found;
}

/** From the last line, where the name starts at `start`. */
function takeMisspelled(lines: Phrase[], start: number, expected: Country | undefined): Recognised | undefined {
  const last = lines[lines.length - 1];
  const typed = cut(last, start);
  // What follows a postcode in its line is more often a city.
  if (typed.length === 0 || (start > 0 && last[start - 1] !== COMMA && last[0].hasDigit)) return undefined;
  const found = namedInParts(typed) ?? nearlyNamed(typed);
  if (!found) return undefined;
  const key = nameKey(typed);
  if (expected && found.country !== expected && (key.length < 6 || expected.provinces?.named(key))) return undefined;
  if (start > 0) lines[lines.length - 1] = cut(last, 0, start);
  else lines.pop();
  return found;
}

/** A line above the address that is a country's name and nothing else. It stays where it is if it is only a part. */
function takeFromAbove(lines: Phrase[]): Recognised | undefined {
  for (let index = lines.length - 2; index >= 0; index--) {
    const line = lines[index];
    const name = hasDigit(line) ? undefined : countryNames().exact.get(nameKey(line));
    if (!name || name.isCode) continue;
    if (!name.isLoose) lines.splice(index, 1);
    return recognised(name, line);
  }
  return undefined;
}

/** Takes the country out of a label's lines. `expected` is the country that it has if it names none. */
export function takeCountry(lines: Phrase[], expected: Country | undefined): Recognised | undefined {
  const last = lines.length - 1;
  if (last < 0) return undefined;
  const endsInPostcode = last > 1 && lines[last].every((word) => word.hasDigit);
  const lastPiece = lines[last].findLastIndex((word) => word.hasDigit || word === COMMA) + 1;
  return (
    takeFromLine(lines, last, expected) ??
    (endsInPostcode ? takeFromLine(lines, last - 1, expected) : undefined) ??
    takeMisspelled(lines, lastPiece, expected) ??
    (lastPiece > 0 && !hasDigit(lines[last]) ? takeMisspelled(lines, 0, expected) : undefined) ??
    (expected ? undefined : takeFromAbove(lines))
  );
}
