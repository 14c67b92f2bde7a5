import { hashStep, holdsByte } from "../portable/bytes.js";
import { Bytes, imul, Ints } from "../portable/primitives.js";
import { BlockingKeys, hasName, MOST_KEYS } from "./blocking-keys.js";
import { Candidates } from "./candidates.js";
import { commonElements } from "./pair-rules.js";
import { Fact, Profiles, Shape } from "./profiles.js";
import { RowTable } from "./row-table.js";
import { MatchSettings } from "./settings.js";

const SHAPES: i32 = Shape.EitherBox;

/** Keeps apart the keys of one kind of pair. */
function drawer(shape: i32, common: i32): i32 {
  return imul((shape << 8) | common, 0x2c1b3c6d);
}

/**
 * Finds the rows of a memory load that a driver might match by name and address: perhaps too many, but never too few.
 * Which elements two addresses share decides which rules apply, and so which keys they must share. Each row is
 * therefore filed once for every set of elements that it shares with some shape of address in the load.
 */
export class CandidateIndex {
  private readonly table: RowTable;
  private readonly blocking: BlockingKeys;
  /** The shapes of address in the load. */
  private readonly shapes: Bytes = new Bytes(SHAPES);
  private shapeCount: i32 = 0;
  /** For each of those, SHAPES slots for the different sets of elements that it shares with any. */
  private readonly commons: Bytes = new Bytes(SHAPES * SHAPES);
  private readonly commonCounts: Bytes = new Bytes(SHAPES);
  private readonly sought: Ints = new Ints(SHAPES * MOST_KEYS + 1);
  private hasNameless: boolean = false;

  constructor(
    private readonly profiles: Profiles,
    private readonly settings: MatchSettings,
    capacity: i32,
  ) {
    this.table = new RowTable(capacity);
    this.blocking = new BlockingKeys(profiles, settings);
  }

  load(first: i32, end: i32): void {
    const table = this.table;
    const blocking = this.blocking;
    this.survey(first, end);
    table.reset(end - first);
    for (let row = first; row < end; row++) {
      const shape = this.profiles.fact(row, Fact.Shape);
      for (let index = 0; index < this.commonCounts[shape]; index++) {
        const common = this.commons[shape * SHAPES + index];
        const keyCount = blocking.of(row, common, false, this.hasNameless);
        for (let key = 0; key < keyCount; key++) table.file(hashStep(drawer(shape, common), blocking.keys[key]), row);
      }
      if (this.settings.nameAndZipSuffice && hasName(this.profiles, row)) table.file(blocking.ofNameAndZip(row), row);
    }
    table.seal();
  }

  gather(driver: i32, candidates: Candidates): void {
    this.table.gatherAll(this.sought, this.seek(driver), candidates);
  }

  /** The entries that `gather` would look at. */
  reach(driver: i32): i32 {
    let entries = 0;
    for (let key = this.seek(driver) - 1; key >= 0; key--) entries += this.table.reach(this.sought[key]);
    return entries;
  }

  /** Fills `sought`, and returns how many keys there are. */
  private seek(driver: i32): i32 {
    const blocking = this.blocking;
    const own = this.profiles.fact(driver, Fact.Shape);
    const sought = this.sought;
    let count = 0;
    let lastCommon = -1;
    let keyCount = 0;
    for (let index = 0; index < this.shapeCount; index++) {
      const shape = this.shapes[index];
      const common = commonElements(own, shape, this.settings);
      if (common !== lastCommon) keyCount = blocking.of(driver, common, true, this.hasNameless);
      lastCommon = common;
      for (let key = 0; key < keyCount; key++) sought[count++] = hashStep(drawer(shape, common), blocking.keys[key]);
    }
    if (this.settings.nameAndZipSuffice && hasName(this.profiles, driver))
      sought[count++] = blocking.ofNameAndZip(driver);
    return count;
  }

  private survey(first: i32, end: i32): void {
    const counts = this.commonCounts;
    counts.fill(0, 0, SHAPES);
    this.hasNameless = false;
    for (let row = first; row < end; row++) {
      counts[this.profiles.fact(row, Fact.Shape)] = 1;
      if (!hasName(this.profiles, row)) this.hasNameless = true;
    }
    this.shapeCount = 0;
    for (let shape = 0; shape < SHAPES; shape++) if (counts[shape] === 1) this.shapes[this.shapeCount++] = shape;
    for (let index = 0; index < this.shapeCount; index++) {
      const shape = this.shapes[index];
      let count = 0;
      for (let other = 0; other < this.shapeCount; other++) {
        const common = commonElements(shape, this.shapes[other], this.settings);
        if (!holdsByte(this.commons, shape * SHAPES, count, common)) this.commons[shape * SHAPES + count++] = common;
      }
      counts[shape] = count;
    }
  }
}
