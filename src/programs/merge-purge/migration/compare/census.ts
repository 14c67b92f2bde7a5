import { numberValues } from "../../cm30/work/field-values.js";
import { eachOf, SIDES, type Side } from "./both.js";
import { pairsAmong } from "./group-file.js";
import { WIDTH } from "./piles.js";
import { NO_ROW } from "./twins.js";

/** What became of a group between the old file and the new. A group that has only lost records counts as split. */
export const FATES = ["same", "split", "joined", "regrouped", "only"] as const;
export type Fate = (typeof FATES)[number];

/** Here a group of the new file goes by the negative of its number. */
export const NO_GROUP = 0;
export const sideOf = (group: number): Side => (group > 0 ? "old" : "new");

const MOST_OTHERS = 12;

/** A row of a pile is a record's place in both files. */
const enum Link {
  Group,
  Other,
  GroupSize,
  OtherSize,
}

export interface Example {
  readonly fate: Fate;
  readonly group: number;
  readonly others: number[];
}

/** Counts the groups of both files by their fates. All the rows of a group must be in one pile. */
export class Census {
  readonly groups = eachOf(SIDES, () => ({ same: 0, split: 0, joined: 0, regrouped: 0, only: 0 }));
  readonly pairs = { old: 0, new: 0 };
  commonPairs = 0;
  /** The earliest of each kind. */
  private readonly chosen = new Map<string, Example[]>();

  constructor(private readonly mostExamples: number) {}

  /** A piece is the records that a group has in common with one of the other file. */
  take(pile: Int32Array): void {
    const count = pile.length / WIDTH;
    const [groupRows, pieceRows] = [1, 2].map((numbers) => firstRowsOf(pile, numbers));
    const [pieceSizes, lastPieces, earlierPieces] = [0, NO_ROW, NO_ROW].map((fill) => new Int32Array(count).fill(fill));
    for (let row = 0; row < count; row++) {
      if (pile[row * WIDTH + Link.Other] === NO_GROUP || pieceSizes[pieceRows[row]]++ > 0) continue;
      earlierPieces[row] = lastPieces[groupRows[row]];
      lastPieces[groupRows[row]] = row;
    }
    for (let row = 0; row < count; row++) {
      if (groupRows[row] !== row) continue;
      const pieces: Piece[] = [];
      for (let piece = lastPieces[row]; piece !== NO_ROW; piece = earlierPieces[piece]) {
        const at = piece * WIDTH;
        pieces.push({ size: pieceSizes[piece], other: pile[at + Link.Other], otherSize: pile[at + Link.OtherSize] });
      }
      this.count(pile[row * WIDTH + Link.Group], pile[row * WIDTH + Link.GroupSize], pieces);
    }
  }

  /** They take turns by kind, so that a few show every kind. */
  examples(): Example[] {
    const ranked = [...this.chosen.values()].flatMap((kind) => kind.map((example, rank) => ({ example, rank })));
    const order = ({ fate, group }: Example) => 2 * FATES.indexOf(fate) + Number(group < 0);
    const shown = ranked
      .sort((a, b) => a.rank - b.rank || order(a.example) - order(b.example))
      .slice(0, this.mostExamples);
    return shown.map(({ example }) => example).sort((a, b) => order(a) - order(b));
  }

  private count(group: number, size: number, pieces: readonly Piece[]): void {
    const side = sideOf(group);
    const fate = fateOf(side, size, pieces);
    this.groups[side][fate]++;
    this.pairs[side] += pairsAmong(size);
    if (side === "old") for (const piece of pieces) this.commonPairs += pairsAmong(piece.size);
    // Each difference is shown from the side of its largest group.
    if (fate === "same" || (fate !== "only" && side !== (fate === "joined" ? "new" : "old"))) return;
    const kind = this.chosen.get(side + fate) ?? [];
    kind.push({ fate, group, others: pieces.map(({ other }) => other).slice(0, MOST_OTHERS) });
    kind.sort((a, b) => Math.abs(a.group) - Math.abs(b.group));
    this.chosen.set(side + fate, kind.slice(0, this.mostExamples));
  }
}

interface Piece {
  readonly size: number;
  readonly other: number;
  readonly otherSize: number;
}

function fateOf(side: Side, size: number, pieces: readonly Piece[]): Fate {
  if (pieces.length === 0) return "only";
  const isWithinOne = pieces[0].size === size;
  const holdsThemWhole = pieces.every((piece) => piece.size === piece.otherSize);
  if (isWithinOne === holdsThemWhole) return isWithinOne ? "same" : "regrouped";
  return holdsThemWhole === (side === "old") ? "split" : "joined";
}

/** For each row, the first that starts with the same `numbers`. */
function firstRowsOf(pile: Int32Array, numbers: number): Int32Array {
  const bytes = new Uint8Array(pile.buffer, pile.byteOffset, pile.byteLength);
  const size = pile.BYTES_PER_ELEMENT;
  return numberValues(
    { bytes, start: 0, stride: WIDTH * size, length: numbers * size },
    pile.length / WIDTH,
    () => false,
  );
}
