// Writes cards from their tables, so that every field of every card is reached without a seed that has it.
import { isRepeat, shifted } from "../../dist/deck/card-table.js";
import { Refusal } from "../../dist/deck/field-types.js";
import { keywordOf, parseCard } from "../../dist/deck/parse-card.js";
import { anyByte, overwritten } from "./bytes.mjs";

const TEXTS = [
  ...[
    "CAT1",
    "DON1",
    "MAG1",
    "STOP",
    "NORTH",
    "ALLKEYS",
    "FIRST",
    "C01",
    "C02",
    "INP",
    "INPA",
    "TXT",
    "IA",
    "OM",
    "US",
  ],
  ...[
    "CA",
    "A",
    "B",
    "X",
    "Z",
    "*",
    "0",
    "1",
    "056",
    "05602",
    "99999",
    "202601",
    "02/28/2026",
    "W760",
    "TAPE",
    "1.00.00",
  ],
];
const POSITIONS = [1, 1, 2, 9, 49, 84, 104, 106, 111, 115, 121, 126, 131, 132, 133, 139, 140, 141, 170, 208, 209];

/** Each field with its columns, and of a list only the first `entries`. */
const fieldsOf = (table, entries) =>
  Object.values(table.fields).flatMap((item) =>
    isRepeat(item)
      ? Array.from({ length: Math.min(item.times, entries) }, (_, index) =>
          Object.values(item.entry).map((field) => ({ ...field, cols: shifted(field.cols, index * item.every) })),
        ).flat()
      : [item],
  );

function candidate({ codes, takes }, width, random) {
  if (codes) return random.pick(Object.keys(codes));
  const named = takes.replace(/(?<=\d),(?=\d{3})/g, "").match(/\w+/g) ?? [];
  const digits = (number) => String(number).padStart(width, "0");
  return random.pick([
    () => random.pick(named.map((word) => (/^\d+$/.test(word) ? digits(word) : word))) ?? "",
    () => digits(random.pick(POSITIONS)),
    () => digits(random.below(random.pick([5, 12, 40, 140]))),
    () => digits(random.below(random.pick([5, 12, 40, 140]))),
    () => random.pick(TEXTS),
    () => anyByte(random).repeat(random.pick([1, width])),
  ])();
}

/** Text that the field takes, if a few tries find any. */
function valueFor({ cols: [first, last], type }, random) {
  const width = last - first + 1;
  for (let tries = 0; tries < 30; tries++) {
    const text = candidate(type, width, random).padEnd(width);
    if (text.length === width && !(type.parse(text, { firstColumn: first, lowerCase: false }) instanceof Refusal))
      return text;
  }
  return " ".repeat(width);
}

const withField = (card, { cols: [first] }, text) => overwritten(card.padEnd(80), first - 1, text).trimEnd();

/** One that its table accepts, if a few tries find any. */
function newCard(table, random) {
  for (let tries = 5; ; tries--) {
    const text = anyCard(table, random);
    if (tries === 0 || isAccepted(table, text)) return text;
  }
}

/** A card that makes its table throw is passed on, to be found where that is safe. */
function isAccepted(table, text) {
  try {
    return parseCard(table, { file: "deck", line: 1, text }).values !== undefined;
  } catch {
    return true;
  }
}

function anyCard(table, random) {
  const fullness = random.pick([0.1, 0.4, 0.9]);
  return fieldsOf(table, random.pick([1, 1, 2, 3, Infinity]))
    .filter((field) => !("blank" in field) || random.chance(fullness))
    .reduce((card, field) => withField(card, field, valueFor(field, random)), random.pick(table.keywords));
}

function addCard(cards, tables, random) {
  const table = random.pick(tables);
  const kept = table.most === 1 ? cards.filter((card) => !keywordOf(table, card)) : cards;
  return kept.toSpliced(random.below(kept.length + 1), 0, newCard(table, random));
}

function changeField(cards, tables, random) {
  const at = random.below(cards.length);
  const table = tables.find((each) => keywordOf(each, cards[at]) !== undefined);
  const field = table && random.pick(fieldsOf(table, random.pick([2, Infinity])));
  if (!field) return addCard(cards, tables, random);
  const text = valueFor(field, random);
  return cards.with(at, withField(cards[at], field, random.chance(0.2) ? " ".repeat(text.length) : text));
}

/** Mutators of a deck whose cards are those of `tables`. */
export const cardsOf = (tables) =>
  [addCard, changeField].map(
    (edit) => (deck, random) => `${edit(deck.trimEnd().split("\n"), tables, random).join("\n")}\n`,
  );
