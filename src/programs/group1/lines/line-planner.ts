import type { Deck } from "../../../deck/deck.js";
import type { Place } from "../../../diagnostics/diagnostic.js";
import { LINE_WIDTH } from "../../../print/print-line.js";
import { bareSpan, placed, type PlacedField } from "../field-bounds.js";
import type { Format, Move, Source, Unpack } from "./layout.js";
import type { Sourced } from "./line-fields.js";

interface Area {
  readonly destination: number;
  readonly length: number;
}

interface Part extends Sourced {
  readonly treatment: boolean;
  readonly suppressZeros: boolean;
  at(first?: "source" | "length" | "treatment", last?: "source" | "length"): Place;
}

export interface Constant {
  readonly number: number;
  readonly value: string;
  readonly image: Place["card"];
  at(field: "number"): Place;
}

/** Turns cards into operations, and gathers the fields of the record that they read. */
export class LinePlanner {
  readonly fields: PlacedField[] = [];
  private readonly constants: Map<string, Constant>;
  private readonly used = new Set<string>();

  /** `cardOf` names the card that defines a constant. It is absent if one of those cards could not be read. */
  constructor(
    private readonly deck: Deck,
    constants: readonly Constant[],
    private readonly cardOf?: (number: string) => string,
  ) {
    this.constants = deck.distinct(constants, (card) => ({ key: `C0${card.number}`, place: card.at("number") }));
  }

  move(card: Area & Sourced): Move {
    return { kind: "move", to: card.destination - 1, from: this.source(card) };
  }

  format(card: Area, given: readonly Part[]): Format {
    const parts = given.map((part) => {
      if (part.treatment && typeof part.source === "number")
        this.deck.report("CRD012W", part.at("treatment"), "the * has no effect, because this field is not a constant");
      const dependsOn = part.treatment ? "preceding" : "succeeding";
      return { from: this.source(part), suppressZeros: part.suppressZeros, dependsOn } as const;
    });
    return { kind: "format", to: { start: card.destination - 1, length: card.length }, parts };
  }

  unpack(
    card: Area & { source: number; sourceLength: number; at(first: "source", last: "sourceLength"): Place },
  ): Unpack {
    const field = placed("the packed field", card.at("source", "sourceLength"), card.source, card.sourceLength);
    this.fields.push(field);
    const to = { start: card.destination - 1, length: card.length };
    return { kind: "unpack", to, from: bareSpan(field), place: field.place };
  }

  /** Tells the deck which positions of a print line a card fills. */
  noteArea(line: string, card: Area & { at(first: "destination", last: "length"): Place }): void {
    const place = card.at("destination", "length");
    const field = placed(place.card.text.slice(0, 6).trimEnd(), place, card.destination, card.length);
    this.deck.recordUses.push({ record: line, length: LINE_WIDTH, stored: [field] });
  }

  /** `users` names the cards that may use one. */
  noteUnusedConstants(users: string): void {
    for (const [name, card] of this.constants)
      if (!this.used.has(name)) this.deck.report("CRD013I", card.at("number"), `no ${users} card uses ${name}`);
  }

  private source(card: Sourced): Source {
    const { source, length } = card;
    const place = card.at("source", "length");
    if (typeof source === "number") {
      const field = placed("the field", place, source, length);
      this.fields.push(field);
      return bareSpan(field);
    }
    this.used.add(source);
    const constant = this.constants.get(source);
    if (!constant && this.cardOf)
      this.deck.report("CRD008E", place, `${source} is used, but no ${this.cardOf(source.slice(-1))} card defines it`);
    return (constant?.value ?? "").padEnd(length).slice(0, length);
  }
}
