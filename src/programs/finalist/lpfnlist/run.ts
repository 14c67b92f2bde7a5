import type { Collation } from "../../../datasets/collation.js";
import { Code } from "../../../diagnostics/diagnostic.js";
import { sortedBy } from "../../../postal/directory.js";
import { describeReference, Reference } from "../../../postal/reference/reference.js";
import type { Place } from "../../../postal/types.js";
import { printColumns } from "../../../print/columns.js";
import type { Outcome, Step } from "../../program.js";
import type { Control } from "./cards.js";
import { entriesOf, type Entry } from "./entries.js";
import { HEADINGS, nameRow } from "./rows.js";

/** Sorts after every character of a name. */
const HIGHEST = "\uffff";

export function runLpfnlist(cards: readonly Control[], step: Step): Outcome {
  const reference = Reference.open(step.settings.postal);
  try {
    step.tell({ id: "PST004I", text: `LPFNLIST uses ${describeReference(reference.summary)}` });
    const totals = { cards: cards.length, listings: 0, names: 0, ranges: 0 };
    for (const card of cards) {
      const entries = printListing(card, reference, step);
      totals.listings += Number(entries.length > 0);
      totals.names += entries.length;
      for (const { rows } of entries) totals.ranges += rows.length;
    }
    return { code: Code.ok, totals };
  } finally {
    reference.close();
  }
}

/** Prints what one card asks for, and returns it. */
function printListing(card: Control, reference: Reference, step: Step): Entry[] {
  const place = reference.place(card.zip);
  const all = entriesOf(reference, card.zip, card.variations);
  const entries = selected(all, card, step.settings.collate);
  if (!place || entries.length === 0) {
    step.tell({ id: "FIN002W", ...whyNothing(card, reference, all) });
    return [];
  }
  const { name, state } = place.city;
  step.printer.startReport("STREET DIRECTORY LISTING");
  printColumns(step.printer, {
    caption: `INPUT ZIP ${place.zip}    MOTHER ZIP ${motherOf(place, reference)}    ${name} ${state}`,
    headings: HEADINGS,
    columns: card.columns === "1" ? 1 : 2,
    groups: entries.map(({ name, type, rows }) => ({ heading: nameRow(name, type), lines: rows })),
  });
  return entries;
}

function selected(entries: readonly Entry[], { firstName, lastName }: Control, collate: Collation): Entry[] {
  // In EBCDIC the digits follow the letters.
  const keyOf = (name: string) => (collate === "ebcdic" ? name.replace(/\d/g, "~$&") : name);
  const first = keyOf(firstName.replace("*", ""));
  const last = keyOf(lastName ?? (firstName.endsWith("*") ? firstName : "*")).replace("*", HIGHEST);
  const within = entries.filter(({ name }) => first <= keyOf(name) && keyOf(name) <= last);
  return sortedBy(within, ({ name }) => keyOf(name));
}

/** USPS files name no mother, so it is the lowest ordinary ZIP Code of the same post office, in the same city if it can be. */
function motherOf(place: Place, reference: Reference): string {
  const office = reference.state(place.city.state).ofFinance(place.finance);
  const ordinary = office.filter(({ zipClass }) => zipClass === "");
  return (ordinary.find(({ city }) => city.name === place.city.name) ?? ordinary.at(0) ?? place).zip;
}

function whyNothing(card: Control, reference: Reference, all: readonly Entry[]) {
  if (all.length > 0) {
    const text = `ZIP Code ${card.zip} has no street or firm from ${card.firstName} to ${card.lastName ?? "its end"}`;
    return { text, place: card.at("firstName", "lastName"), hint: "Give names without directional or suffix." };
  }
  const place = card.at("zip");
  if (!reference.place(card.zip)) return { text: `the postal reference has no ZIP Code ${card.zip}`, place };
  const hint = reference.summary.hasStreets
    ? undefined
    : "Build one with cardrun postal build, and name it with --postal.";
  return { text: `the postal reference has no streets in ZIP Code ${card.zip}`, place, hint };
}
