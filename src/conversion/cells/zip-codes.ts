const ZIP_WORD = /(?<![A-Z])(?:ZIP|ZIP_?CODE|ZIPCD|POSTAL ?CODE|POST ?CODE|PLUS ?4|POSTAL$)(?![A-Z])/;
const UNITED_STATES = /^(?:|U\.?S\.?(?:A\.?)?|UNITED STATES(?: OF AMERICA)?|840|PR|PUERTO RICO|VI)$/i;
/** No ZIP Code is below 00501, so at most two zeros can have been lost. */
const ZIP_CODE = /^'?(?:(\d{3,5})(?:([- ])(\d{4}))?|(\d{7,9}))(?:\.0+)?$/;
const ADD_ON = /^'?(\d{1,4})(?:\.0+)?$/;

const CANADIAN = /^([A-Z]\d[A-Z])[- ]?(\d[A-Z]\d)$/;

export const ADD_ON_LENGTH = 4;
export const ZIP_LENGTH = 5;
const FULL_LENGTH = ZIP_LENGTH + ADD_ON_LENGTH;

/** Whether a column or field has the name of a ZIP Code: "Zip", "CUST-ZIP5", "homeZipCode". */
export const namesZipCode = (name: string): boolean =>
  ZIP_WORD.test(
    name
      .replace(/(?<=[a-z])(?=[A-Z])/g, " ")
      .replace(/[-_]/g, " ")
      .toUpperCase(),
  );

export const namesAddOn = (name: string): boolean => /(?:4|FOUR|EXT(?:ENSION)?|ADD.?ON|SUFFIX)$/i.test(name);

export const isDomestic = (country: string): boolean => UNITED_STATES.test(country.trim());

export const addOnOf = (cell: string): string => ADD_ON.exec(cell)?.[1].padStart(ADD_ON_LENGTH, "0") ?? cell;

/** In its one spelling, so that a merge/purge sorts "j9h3m4" with "J9H 3M4". */
export const canadianCodeOf = (cell: string): string | undefined =>
  CANADIAN.exec(cell.toUpperCase())?.slice(1).join(" ");

/** With the zeros that a spreadsheet dropped, for a field of `width` characters or digits. Other text is left alone. */
export function zipCodeOf(cell: string, width: number, isNumeric: boolean): string {
  const match: (string | undefined)[] | null = ZIP_CODE.exec(cell);
  if (!match || width < ZIP_LENGTH) return cell;
  const [, five = "", separator = "", addOn = "", nine] = match;
  if (nine !== undefined) return nine.padStart(FULL_LENGTH, "0");
  const zip = five.padStart(ZIP_LENGTH, "0");
  // A number is right-justified, which would put five digits in the place of the add-on.
  if (isNumeric && width === FULL_LENGTH) return (zip + addOn).padEnd(FULL_LENGTH, "0");
  return zip + (width === FULL_LENGTH ? "" : separator) + addOn;
}
