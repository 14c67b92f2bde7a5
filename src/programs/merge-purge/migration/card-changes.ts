import type { Deck } from "../../../deck/deck.js";
import type { CardImage, Place } from "../../../diagnostics/diagnostic.js";
import {
  ALGORITHMS,
  selectionOf,
  type AlgorithmName,
  type Level,
  type Selection,
  type Selections,
} from "../../../matching/selections.js";
import { ALGORITHM_TABLE, ALGSEL } from "../cm30/cards/comparison.js";
import type { Comparison } from "../cm30/plan.js";

/** One edit of a deck: a card to add, to put in another's place, or to take out. */
export interface CardChange {
  /** Absent when the old card is only to be taken out. */
  readonly card?: string;
  /** Absent when the card is to be added, before any other ALGSEL card. */
  readonly replaces?: CardImage;
}

/** From tight to loose. */
export const levelsOf = (algorithm: AlgorithmName): Level[] => ALGORITHM_TABLE[algorithm].levels.split("") as Level[];

const spell = ({ level, options }: Selection) => level + options.split("").sort().join("");

/** Equal for selections that mean the same. */
export const signatureOf = (selections: Selections): string =>
  ALGORITHMS.map((algorithm) => spell(selectionOf(selections, algorithm))).join();

export const changedAlgorithms = (before: Selections, after: Selections): AlgorithmName[] =>
  ALGORITHMS.filter((algorithm) => spell(selectionOf(before, algorithm)) !== spell(selectionOf(after, algorithm)));

/** The selections that are one step away in an algorithm: its other levels, nearest first, then each option on or off. */
export function neighboursOf(selections: Selections, algorithm: AlgorithmName): Selections[] {
  const { level, options } = selectionOf(selections, algorithm);
  const levels = levelsOf(algorithm);
  const distance = (other: Level) => Math.abs(levels.indexOf(other) - levels.indexOf(level));
  const otherLevels = levels.filter((other) => other !== level).sort((a, b) => distance(a) - distance(b));
  const otherOptions = Object.keys(ALGORITHM_TABLE[algorithm].options).map((letter) =>
    options.includes(letter) ? options.replace(letter, "") : options + letter,
  );
  return [
    ...otherLevels.map((other) => ({ level: other, options })),
    ...otherOptions.map((other) => ({ level, options: other })),
  ].map((selection) => ({ ...selections, [algorithm]: selection }));
}

/** The comparison under other default ALGSEL cards. What an override card says itself stands. */
export function withSelections(comparison: Comparison, selections: Selections): Comparison {
  const overrides = comparison.overrides.map(({ value, selections: all }) => {
    const own = ALGORITHMS.filter((algorithm) => all[algorithm] !== comparison.selections[algorithm]);
    return { value, selections: { ...selections, ...Object.fromEntries(own.map((name) => [name, all[name]])) } };
  });
  return { ...comparison, selections, overrides };
}

/** The card, with `text` in place of these columns. */
export function overwritten({ card, columns: [first, last] }: Place, text: string): CardChange {
  const image = card.text.padEnd(last);
  return {
    card: (image.slice(0, first - 1) + text.padEnd(last - first + 1) + image.slice(last)).trimEnd(),
    replaces: card,
  };
}

/** The ALGSEL cards that turn `before` into `after`, for the loads of an override code or else for all. */
export function algselChanges(deck: Deck, before: Selections, after: Selections, overrideCode?: string): CardChange[] {
  const length = deck.all(ALGSEL).find(({ override }) => override)?.codeLength;
  const inForce = deck
    .all(ALGSEL)
    .filter(({ override, codeValue }) => !override || codeValue.slice(0, length).trimEnd() === overrideCode);
  return changedAlgorithms(before, after).map((algorithm) => {
    const { level, options } = selectionOf(after, algorithm);
    const old = inForce.findLast((card) => card.algorithm === algorithm);
    if (old) return overwritten(old.at("level", "options"), `${level} ${options}`);
    return { card: `${ALGSEL.name} ${algorithm} ${level} ${options}`.trimEnd() };
  });
}

/** The whole deck, with the changes made. */
export function changedDeck(deck: Deck, changes: readonly CardChange[]): string[] {
  const { images } = deck;
  const added = changes.flatMap(({ card, replaces }) => (replaces ? [] : (card ?? [])));
  const before = deck.one(ALGSEL)?.image;
  const lines = images.flatMap((image) => {
    const change = changes.find(({ replaces }) => replaces === image) ?? { card: image.text.trimEnd() };
    return [...(image === before ? added : []), ...(change.card === undefined ? [] : [change.card])];
  });
  return before ? lines : [...lines, ...added];
}
