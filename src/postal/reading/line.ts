import { NONE } from "../lists.js";
import type { Elements, NormalLine } from "../types.js";
import { hashOf, NO_STREET } from "./street-name.js";
import type { Word } from "./word.js";

/** APT 4, or REAR with no number. */
export interface Unit {
  readonly type: string;
  readonly number: string;
}

export const NO_UNIT: Unit = { type: "", number: "" };
export const NO_UNITS: readonly Unit[] = NONE;

/** The words of a street, as the key of a memo. */
export class Wording {
  readonly hash: number;

  constructor(readonly words: readonly Word[]) {
    this.hash = hashOf(words, "text");
  }

  equals({ words }: Wording): boolean {
    if (words === this.words) return true;
    if (words.length !== this.words.length) return false;
    for (let at = 0; at < words.length; at++) if (words[at].text !== this.words[at].text) return false;
    return true;
  }
}

/** One way to read a house and a street out of a line. A box is a house on the street PO BOX or RR 2. */
export interface Phrase {
  readonly house: string;
  readonly wording: Wording;
  /** The most exact first. */
  readonly units: readonly Unit[];
  readonly dropped: string;
  /** "stretched" goes against the parser, and so must be spelled as the reference has it. */
  readonly reach: "usual" | "stretched";
  /** What became of the words that run on after the street, and so might have been part of it. */
  readonly rest: "none" | "unit" | "dropped";
}

/** An address to look up. A line may hold both a street address and a box. */
export interface Target {
  readonly kind: "street" | "box" | "route" | "general delivery";
  /** The longest first. */
  readonly phrases: readonly Phrase[];
  /** Without units. */
  readonly elements: Elements;
}

export interface Line extends NormalLine {
  /** In the order in which they are tried. */
  readonly targets: readonly Target[];
  readonly units: readonly Unit[];
  readonly mailbox: Unit;
}

export const NO_ELEMENTS = streetElements("", NO_STREET);

const unitText = ({ type, number }: Unit): string => `${type} ${number}`.trim();

/** A street address alone. Written out, because a spread is slow. */
export function streetElements(house: string, street: Elements["street"]): Elements {
  return {
    house,
    street,
    unitType: "",
    unit: "",
    otherUnit: "",
    routeType: "",
    route: "",
    box: "",
    mailboxType: "",
    mailbox: "",
  };
}

export function withUnits(elements: Elements, units: readonly Unit[], mailbox: Unit): Elements {
  if (units.length === 0 && mailbox === NO_UNIT) return elements;
  const { type, number } = units.at(0) ?? NO_UNIT;
  return {
    house: elements.house,
    street: elements.street,
    unitType: type,
    unit: number,
    otherUnit: units.length > 1 ? units.slice(1).map(unitText).join(" ") : "",
    routeType: elements.routeType,
    route: elements.route,
    box: elements.box,
    mailboxType: mailbox.type,
    mailbox: mailbox.number,
  };
}

export const isOuter = (unitType: string): boolean => unitType === "BLDG" || unitType === "FL";

/** A building or a floor holds many units, so any other says more. */
export function inOrderOfExactness(units: readonly Unit[]): readonly Unit[] {
  return units.length < 2 ? units : units.toSorted((a, b) => Number(isOuter(a.type)) - Number(isOuter(b.type)));
}

const phraseAt = (house: string, { wording, dropped, reach, rest }: Phrase, units: readonly Unit[]): Phrase => ({
  house,
  wording,
  units,
  dropped,
  reach,
  rest,
});

const phrasesAt = (house: string, phrases: readonly Phrase[]) =>
  phrases.map((phrase) => phraseAt(house, phrase, phrase.units));

function withTarget(line: Line, target: Target, units: readonly Unit[], index: number): Line {
  const { kind, careOf, dropped, mailbox } = line;
  const elements = withUnits(target.elements, units, mailbox);
  return { index, kind, elements, careOf, dropped, targets: [target], units, mailbox };
}

/** The same street address at another house. `units` is for a line that has none, and only one phrase. */
export function atHouse(line: Line, house: string, index: number, units?: readonly Unit[]): Line {
  const { kind, phrases: own, elements } = line.targets[0];
  const phrases = own.length === 1 ? [phraseAt(house, own[0], units ?? own[0].units)] : phrasesAt(house, own);
  const target = { kind, phrases, elements: streetElements(house, elements.street) };
  return withTarget(line, target, units ?? line.units, index);
}

/** Another box at the same post office or on the same route. */
export function atBox(line: Line, box: string, index: number): Line {
  const { kind, phrases, elements } = line.targets[0];
  const target = { kind, phrases: [phraseAt(box, phrases[0], NO_UNITS)], elements: { ...elements, box } };
  return withTarget(line, target, NO_UNITS, index);
}
