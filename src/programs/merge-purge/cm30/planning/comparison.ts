import type { Parsed } from "../../../../deck/card-table.js";
import type { Deck } from "../../../../deck/deck.js";
import type { Selections } from "../../../../matching/selections.js";
import { bareSpan, fieldsPastEnd, placed } from "../../../group1/field-bounds.js";
import { comparand } from "../../comparand.js";
import { Area } from "../../extract-area.js";
import { ALGSEL, CMPFLD, CMPLIM } from "../cards/comparison.js";
import type { Comparison, FieldCard } from "../plan.js";
import type { Planning } from "./index.js";

type Algsel = Parsed<typeof ALGSEL>;

export function planComparison(planning: Planning): Comparison {
  const { deck, recordFields } = planning;
  const fields = deck.all(CMPFLD).map((card): FieldCard => {
    const field = placed("the CMPFLD field", card.at("location", "length"), card.location, card.length);
    if (card.inExtractArea) deck.add(fieldsPastEnd([field], Area.Length, "the extract area"));
    else recordFields.push(field);
    if (card.inExtractArea) deck.recordUses.push({ record: "the extract area", length: Area.Length, read: [field] });
    return {
      ...bareSpan(field),
      whenEqual: card.result === "EQ",
      duplicates: card.effect === "D",
      nullCheck: card.nullCheck,
      source: card.inExtractArea ? "area" : "record",
    };
  });
  // Records that may not be compared are as good as unique.
  const limits = deck.all(CMPLIM).map(({ position, length, relation }): FieldCard => ({
    source: "fileCode",
    start: position - 1,
    length,
    whenEqual: relation === "NE",
    duplicates: false,
  }));
  return { ...planAlgorithms(planning), fields: [...limits, ...fields] };
}

function planAlgorithms({
  deck,
  recordFields,
}: Planning): Pick<Comparison, "selections" | "overrideField" | "overrides"> {
  const cards = deck.all(ALGSEL);
  for (const card of cards) noteIdleOptions(deck, card);
  const overrides = cards.filter(({ override }) => override);
  const selections = selectionsOf(
    deck,
    cards.filter(({ override }) => !override),
    "",
  );
  const first = overrides.at(0);
  if (!first) return { selections, overrides: [] };

  for (const card of cards.slice(cards.indexOf(first) + 1)) {
    if (!card.override)
      deck.report(
        "CRD008E",
        card.at("override"),
        `a default ALGSEL card must come before the override card on line ${first.image.line}`,
      );
    else if (card.codeLocation !== undefined || card.codeLength !== undefined) {
      deck.report(
        "CRD008E",
        card.at("codeLocation", "codeLength"),
        "only the first override card gives the code's location and length",
      );
    }
  }
  const place = first.at("codeLocation", "codeLength");
  if (first.codeLocation === undefined || first.codeLength === undefined) {
    if (deck.allSound(ALGSEL))
      deck.report("CRD003E", place, "the first override card must give the code's location and length");
    return { selections, overrides: [] };
  }
  const field = placed("the override code", place, first.codeLocation, first.codeLength);
  recordFields.push(field);
  const codes = overrides.map((card) => comparand(deck, card.at("codeValue"), card.codeValue, field.length));
  const values = [...new Set(codes)];
  const changedFor = (value: string) =>
    selectionsOf(
      deck,
      overrides.filter((_, index) => codes[index] === value),
      ` for code "${value}"`,
    );
  return {
    selections,
    overrideField: bareSpan(field),
    overrides: values.map((value) => ({ value, selections: { ...selections, ...changedFor(value) } })),
  };
}

function selectionsOf(deck: Deck, cards: readonly Algsel[], scope: string): Selections {
  const firsts = deck.distinct(cards, (card) => ({
    key: `ALGSEL ${card.algorithm}${scope}`,
    place: card.at("algorithm"),
  }));
  return Object.fromEntries(
    [...firsts.values()].map(({ algorithm, level, options }) => [algorithm, { level, options }]),
  );
}

function noteIdleOptions(deck: Deck, card: Algsel): void {
  const has = (...letters: string[]) => letters.every((letter) => card.options.includes(letter));
  const note = (text: string) => {
    deck.report("CRD013I", card.at("options"), text);
  };
  if (card.algorithm === "INDV" && card.level === "X" && card.options !== "")
    note("INDV options have no effect at level X");
  if (card.algorithm === "ADDR" && has("U", "X")) note("ADDR option U has no effect beside option X");
  if (card.algorithm === "SURN" && has("N", "X")) note("SURN option N has no effect beside option X");
}
