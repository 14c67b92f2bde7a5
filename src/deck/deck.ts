import { CARD_WIDTH } from "../datasets/attributes.js";
import { Abend, Code, isError, type CardImage, type Diagnostic, type Place } from "../diagnostics/diagnostic.js";
import { LIMITS, pastLimit } from "../diagnostics/limits.js";
import type { MessageId } from "../diagnostics/messages.js";
import { keywordPlace, type CardTable, type Layout, type Values } from "./card-table.js";
import { slipHint, unknownKeyword } from "./hints.js";
import { keywordOf, parseCard } from "./parse-card.js";
import type { RecordUse } from "./record-uses.js";

interface Entry {
  readonly image: CardImage;
  /** Also set for a card that is too wrong to parse, so that it is not reported as missing too. */
  readonly table?: CardTable;
  readonly values?: unknown;
}

/** A program's parameter cards, parsed by its tables. It gathers every problem, so that one run shows them all. */
export class Deck {
  /** Planning adds what the cards do with each kind of record. */
  readonly recordUses: RecordUse[] = [];
  private readonly unused = new Set<CardTable>();
  private readonly entries: Entry[] = [];
  /** The cards that have each table's keyword. */
  private readonly given = new Map<CardTable, CardImage[]>();
  private problems: Diagnostic[] = [];

  constructor(
    private readonly program: string,
    private readonly tables: readonly CardTable[],
  ) {}

  read(images: readonly CardImage[]): void {
    let errors = 0;
    for (const image of images) {
      const known = this.problems.length;
      this.entries.push(isComment(image) ? { image } : this.readCard(image));
      errors += this.problems.slice(known).filter(isError).length;
      if (errors > LIMITS.decks.errors.most) throw tooManyErrors(this.problems);
    }
  }

  get images(): CardImage[] {
    return this.entries.map(({ image }) => image);
  }

  /** In the order of the cards, then those about the deck as a whole. */
  get diagnostics(): Diagnostic[] {
    const positions = new Map(this.entries.map(({ image }, index) => [image, index]));
    const position = ({ place }: Diagnostic) => (place && positions.get(place.card)) ?? positions.size;
    return this.problems.toSorted((a, b) => position(a) - position(b));
  }

  get hasErrors(): boolean {
    return this.problems.some(isError);
  }

  /** The sound cards of one kind, in order. */
  all<Items extends Layout>(table: CardTable<Items>): Values<Items>[] {
    return this.of(table).flatMap(({ values }) => (values ? [values as Values<Items>] : []));
  }

  one<Items extends Layout>(table: CardTable<Items>): Values<Items> | undefined {
    return this.all(table).at(0);
  }

  /** Counts faulty cards too. */
  count(table: CardTable): number {
    return this.of(table).length;
  }

  /** A check across cards would mislead if some of them could not be read. */
  allSound(table: CardTable): boolean {
    return this.all(table).length === this.count(table);
  }

  require<Items extends Layout>(table: CardTable<Items>, when = ""): Values<Items> | undefined {
    if (this.count(table) === 0)
      this.report("CRD006E", undefined, `the ${table.name} card is required${when}`, table.doc);
    return this.one(table);
  }

  /** Takes cards out of the run, errors and all, and says why. */
  setAside(tables: readonly CardTable[], why: string): void {
    for (const table of tables) this.unused.add(table);
    const images = new Set(tables.flatMap((table) => this.of(table)).map(({ image }) => image));
    this.problems = this.problems.filter(({ place }) => !place || !images.has(place.card));
    for (const [index, { image, table }] of this.entries.entries()) {
      if (!table || !tables.includes(table)) continue;
      this.entries[index] = { image };
      this.report("CRD013I", keywordPlace(image), `${table.name} is not used ${why}`);
    }
  }

  isSetAside(table: CardTable): boolean {
    return this.unused.has(table);
  }

  /** Of cards that may be given once for each key, the first of each. The others are errors. */
  distinct<Card extends { image: CardImage }>(
    cards: readonly Card[],
    identify: (card: Card) => { key: string; place: Place },
  ): Map<string, Card> {
    const firsts = new Map<string, Card>();
    for (const card of cards) {
      const { key, place } = identify(card);
      const first = firsts.get(key);
      if (first) this.report("CRD007E", place, `${key} is already given on line ${first.image.line}`);
      else firsts.set(key, card);
    }
    return firsts;
  }

  report(id: MessageId, place: Place | undefined, text: string, hint?: string): void {
    this.problems.push({ id, text, place, hint });
  }

  add(diagnostics: readonly Diagnostic[]): void {
    this.problems = this.problems.concat(diagnostics);
  }

  /** Whether any card, sound or not, starts with one of these. */
  mentions(...starts: readonly string[]): boolean {
    return this.entries.some(({ image }) =>
      starts.some((start) => image.text.trimStart().toUpperCase().startsWith(start)),
    );
  }

  private of(table: CardTable): Entry[] {
    return this.entries.filter((entry) => entry.table === table);
  }

  /** Notes the card, and returns how many of its kind came before it. */
  private earlierOf(table: CardTable, image: CardImage): number {
    const images = this.given.get(table) ?? [];
    this.given.set(table, images);
    return images.push(image) - 1;
  }

  private readCard(image: CardImage): Entry {
    const table = this.tables.find((candidate) => keywordOf(candidate, image.text));
    const earlier = table ? this.earlierOf(table, image) : 0;
    const misshapen = misshapenCard(image);
    if (misshapen) {
      this.problems.push(misshapen);
      return { image, table };
    }
    if (!table) {
      const { diagnostic, meant } = unknownKeyword(this.tables, image, this.program);
      this.problems.push(diagnostic);
      return { image, table: meant };
    }
    const tooMany = earlier >= table.most;
    if (tooMany) {
      const limit =
        table.most === 1
          ? `is already given on line ${this.given.get(table)?.[0].line ?? 0}`
          : `may be given at most ${table.most} times`;
      this.report("CRD007E", keywordPlace(image), `${table.name} ${limit}`);
    }
    const { values, diagnostics } = parseCard(table, image);
    const firstError = diagnostics.find(isError);
    // Fields that are each sound but disagree have not slipped, although a slip might hide the disagreement.
    const slip = firstError && firstError.id !== "CRD008E" && slipHint(table, image);
    this.problems.push(
      ...diagnostics.map((diagnostic) =>
        diagnostic === firstError && slip ? { ...diagnostic, hint: slip } : diagnostic,
      ),
    );
    return { image, table, values: tooMany ? undefined : values };
  }
}

/** Ends the reading of a deck, with what has been found so far. */
export const tooManyErrors = (found: readonly Diagnostic[]): Abend =>
  new Abend([...found, pastLimit(LIMITS.decks.errors, "the deck", found.at(-1)?.place)], Code.badCards);

export const isComment = ({ text }: CardImage): boolean => /^\*|^[^\S\t]*$|^ {72}\d{8} *$/.test(text);

export function misshapenCard(image: CardImage): Diagnostic | undefined {
  const problem = (first: number, last: number, text: string, hint?: string): Diagnostic => ({
    id: "CRD005E",
    text,
    place: { card: image, columns: [first, last] },
    hint,
  });
  const tab = image.text.indexOf("\t") + 1;
  if (tab > 0) return problem(tab, tab, `column ${tab} holds a tab`, "Cards are read by column. Type blanks instead.");
  const { length } = image.text.trimEnd();
  return length > CARD_WIDTH
    ? problem(CARD_WIDTH + 1, length, `the card runs to column ${length}, past column ${CARD_WIDTH}`)
    : undefined;
}
