import { appended, NONE } from "../lists.js";
import type { Wording } from "../reading/line.js";
import type { Word } from "../reading/word.js";
import type { Block } from "../reference/block.js";
import type { MatchOptions } from "../types.js";
import { readingsOf } from "./readings.js";
import { addNearFits, exactFit, type Fit } from "./street-fit.js";

const MOST_WORDS = 10;
/** Few, so that what they hold dies young: an object that is kept long costs more to collect than to make again. */
const SLOTS = 1 << 8;

interface Remembered {
  readonly zip: number;
  readonly wording: Wording;
  readonly fits: readonly Fit[];
}

/** Finds the streets of a ZIP Code that fit a wording, and remembers the latest. */
export class FitMemo {
  private readonly slots = new Array<Remembered | undefined>(SLOTS).fill(undefined);

  private constructor(private readonly find: (words: readonly Word[], block: Block) => readonly Fit[]) {}

  /** For the streets that the words spell, however abbreviated, joined or split. */
  static exact(): FitMemo {
    return new FitMemo(findExact);
  }

  static near(options: MatchOptions): FitMemo {
    return new FitMemo((words, block) => findNear(words, block, options));
  }

  of(wording: Wording, block: Block): readonly Fit[] {
    const { zip } = block;
    const slot = (wording.hash ^ zip) & (SLOTS - 1);
    const known = this.slots[slot];
    if (known?.zip === zip && known.wording.equals(wording)) return known.fits;
    const fits = this.find(wording.words, block);
    this.slots[slot] = { zip, wording, fits };
    return fits;
  }
}

function findExact(words: readonly Word[], block: Block): readonly Fit[] {
  let streets = block.streetsSpelled(words, "key");
  if (streets.length === 0) streets = block.streetsSpelled(words, "text");
  let fits: readonly Fit[] = NONE;
  for (const street of streets) fits = appended(fits, exactFit(street, words));
  return fits;
}

function findNear(words: readonly Word[], block: Block, options: MatchOptions): readonly Fit[] {
  const fits: Fit[] = [];
  if (words.length <= MOST_WORDS) for (const reading of readingsOf(words)) addNearFits(block, reading, options, fits);
  return fits.length === 0 ? NONE : fits;
}
