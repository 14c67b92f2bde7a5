import { packageVersion } from "../../../../datasets/package-files.js";
import { plural } from "../../../../diagnostics/wording.js";
import type { ReferenceSummary } from "../../../../postal/reference/types.js";
import { wrap } from "../../../../print/edit.js";
import { ifAny, Sheet, type Line, type Pen } from "../../../group1/coding/sheet.js";
import type { OpenFiles } from "../../../group1/coding/open-files.js";
import { L_CODE } from "../cards/input.js";
import type { Coding } from "../coding.js";
import type { Findings, Totals } from "../figures.js";

export interface RunFacts {
  /** Which postal data was used. */
  readonly data: string;
  readonly summary: ReferenceSummary;
  readonly files: OpenFiles;
  /** Records that belong in a file that no card defines. */
  readonly unwritten: number;
  readonly isCutShort: boolean;
}

const TEXT_WIDTH = 96;
const MOST_SOURCES = 4;

const FILE_LABELS: Record<string, string> = {
  C1BMCOK: "Coded",
  C1BMNCO: "Not coded",
  C1BMIZP: "Invalid ZIP Code",
  C1BMZP4: "ZIP+4 coded",
};

export function printControlTotals(pen: Pen, coding: Coding, { totals }: Findings, facts: RunFacts): void {
  const sheet = new Sheet(pen, "Control Totals");
  sheet.text(...preamble(coding, facts).flatMap((line) => wrap(line, TEXT_WIDTH)));
  if (facts.isCutShort)
    sheet.text("*** A sequence error ended the run. The outputs hold only what was read before it. ***");
  printIntake(sheet, totals);
  printMatches(sheet, totals);
  printStorage(sheet, totals);
  const written = facts.files.writers.map(({ file: { name }, output }): Line => [
    `${name}  ${FILE_LABELS[name]}`,
    output.recordsWritten,
  ]);
  sheet.section(
    "Records written",
    [...written, ...ifAny(["Left out for want of a FILEDF card", facts.unwritten])],
    totals.processed,
  );
}

function preamble({ deck, config }: Coding, { data, summary }: RunFacts): string[] {
  const { client = "", received = "" } = deck.one(L_CODE) ?? {};
  const { streetStrictness, firmStrictness, partStrictness, configuration } = config;
  const labelled = (label: string, value: string | number = "") => (value === "" ? [] : [`${label} ${value}.`]);
  const settings = [
    ...labelled("Strictness", streetStrictness + firmStrictness + partStrictness),
    ...labelled("Configuration", configuration),
    ...labelled("Client", client),
    ...labelled("File received", received.replace(/^(\d{4})(\d\d)(\d\d)$/, "$2/$3/$1")),
  ];
  return [
    `Release: cardrun ${packageVersion()}. It is not CASS-certified, and its match scores are its own.`,
    `Coded against ${data}.`,
    ...summary.sources
      .slice(0, MOST_SOURCES)
      .map(({ file, records }) => `Source: ${file}, ${plural(records, "record")}.`),
    ...labelled("Further sources:", Math.max(0, summary.sources.length - MOST_SOURCES) || ""),
    ...(summary.hasStreets ? [] : ["Without street data an address can be normalized, but cannot match."]),
    settings.join("  "),
  ];
}

function printIntake(sheet: Sheet, totals: Totals): void {
  const bypassed = ifAny(
    ["Bypassed by FILEDF or NTHSEL", totals.bypassed - totals.outsideZipRange],
    ["Bypassed by the ZIP Code range of HEADER", totals.outsideZipRange],
  );
  sheet.section(["Records read", totals.read], bypassed, totals.read);
  const confirmed = ifAny(
    ["Confirmed by a flag", totals.confirmedByFlag],
    ["Confirmed as APO or FPO", totals.confirmedOverseas],
    ["Confirmed as a military base", totals.confirmedBase],
    ["Confirmed as a government agency", totals.confirmedGovernment],
  );
  sheet.section(["Records processed", totals.processed], confirmed, totals.read);
}

function printMatches(sheet: Sheet, totals: Totals): void {
  const section = (head: Line, ...parts: Line[]) => {
    sheet.section(head, parts, totals.attempted);
  };
  section(
    ["Address matches attempted", totals.attempted],
    ["Original ZIP Code confirmed", totals.zipConfirmed],
    ["New ZIP Code determined", totals.zipAltered],
    ["Multiple ZIP Codes", totals.zipMultiple],
    ["Original ZIP Code retained without a match", totals.zipRetained],
    ["No ZIP Code available", totals.zipInvalid + totals.zipUnique],
  );
  section(
    ["Unmatched records", totals.unmatched],
    ["Z  Invalid ZIP Code", totals.invalidZip],
    ["B  Insufficient address", totals.insufficientAddress],
    ["S  Street mismatch", totals.streetMismatch],
    ["H  House or box mismatch", totals.houseMismatch],
    ["A  Apartment mismatch", totals.unitMismatch],
  );
  section(
    ["Matched records", totals.matched],
    ["One match", totals.uniqueMatch],
    ["M  Multiple matches", totals.multipleMatch],
  );
}

function printStorage(sheet: Sheet, totals: Totals): void {
  const section = (label: string, part: "plus4" | "route" | "address", ...others: Line[]) => {
    const reasons = ifAny(
      ["multiple matches", totals[`${part}Multiple`]],
      ["information dropped", totals[`${part}Dropped`]],
      ["score too high", totals[`${part}OverLimit`]],
      ["not requested", totals[`${part}NotRequested`]],
      ...others,
    );
    const parts = reasons.map(([reason, count]): Line => [`Not stored: ${reason}`, count]);
    sheet.section([`${label} stored`, totals[`${part}Stored`]], parts, totals.attempted);
  };
  const UNAVAILABLE = "the postal data has none";
  section(
    "ZIP+4 Codes",
    "plus4",
    ["not deliverable", totals.plus4Undeliverable],
    [UNAVAILABLE, totals.plus4Unavailable],
  );
  section("Carrier routes", "route", [UNAVAILABLE, totals.routeUnavailable]);
  section("Standardized addresses", "address", ["too long", totals.addressTooLong]);
}
