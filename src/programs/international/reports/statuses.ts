import type { Counts } from "../../group1/coding/counts.js";
import { ifAny, Sheet, type Line, type Pen } from "../../group1/coding/sheet.js";
import { processed } from "../figures.js";
import { Note, PASSED } from "../notes.js";

type Meanings = Readonly<Record<string, string>>;

const FOUND = { 1: "Confirmed", 2: "Corrected", 3: "Indeterminate" };
const CHECKED = { ...FOUND, 5: "Postal data unavailable", 6: "Multiple match" };
const FORMATTED = { ...CHECKED, 4: "Confirmed/reformatted" };

const RECORD_STATUSES = { 1: "Quality level 1", 2: "Quality level 2", 3: "Not validated 3", 6: "Multiple match" };

const PATTERNS = {
  c: "Matched to country level pattern",
  g: "Matched to generic level pattern",
  d: "Matched using default pattern",
};

const SECTIONS: readonly (readonly [heading: string, Note, Meanings])[] = [
  ["Country status", Note.Country, { ...FOUND, 4: "Not licensed" }],
  ["City status", Note.City, CHECKED],
  ["State/province status", Note.State, CHECKED],
  ["Postal code status", Note.Postcode, FORMATTED],
  ["PCD/city status", Note.PostcodeCity, FORMATTED],
  ["Street status", Note.Street, { ...CHECKED, 4: "U.K. address, house number out of range" }],
  ["Street patterns", Note.Pattern, PATTERNS],
];

/** One page that counts every status of every component: for the file, a country or a list. */
export function printStatuses(pen: Pen, title: string, counts: Counts): void {
  const sheet = new Sheet(pen, title);
  const whole = processed(counts);
  const lines = (note: Note, meanings: Meanings) =>
    Object.entries(meanings).map(([code, meaning]): Line => [meaning, counts.of(note, code)]);
  const records: Line[] = [
    ["Number of records processed", whole],
    ...lines(Note.Record, RECORD_STATUSES),
    ...ifAny(["Passed without a match", counts.of(Note.Record, PASSED)]),
  ];
  sheet.section("Record status", records, whole);
  for (const [heading, note, meanings] of SECTIONS) sheet.section(heading, lines(note, meanings), whole);
}
