import { Abend } from "../../../../diagnostics/diagnostic.js";
import { LIMITS, pastLimit } from "../../../../diagnostics/limits.js";
import type { Grouper } from "../../../../matching/grouping.js";
import { selectionTable, type Selections } from "../../../../matching/selections.js";
import { Area } from "../../extract-area.js";
import type { Batch, BuiltRecords } from "../batch.js";
import { strideOf } from "../plan.js";
import { recordName } from "../record-numbers.js";
import { Tag, type Selection } from "../tag.js";
import { compiledBackend, scriptBackend, type Backend } from "./backend.js";
import type { Rows } from "./rows.js";
import { bytesIn, setUp, type KernelSetup } from "./setup.js";
import { Count } from "./survivors.js";

/** More than the kernel keeps for a record under any cards, besides its copies of the record itself. */
const BYTES_A_ROW = 1500;

/** Within this, no one array passes the gigabyte that the compiled kernel can allocate, nor all its four. */
const MOST_COMPILED_BYTES = 2 ** 31;

/** Does the work on batches of up to `capacity` records. It copies each batch in, and its results out. */
export class Kernel {
  private readonly parts: ReturnType<typeof setUp>;
  private readonly groupers = new Map<Selections, Grouper>();
  private areaArray?: Uint8Array;
  private count = 0;
  private loads: readonly { readonly grouper: Grouper; readonly first: number; readonly end: number }[] = [];

  static async create(setup: KernelSetup, capacity: number): Promise<Kernel> {
    const longest = Math.max(strideOf(setup.plan), ...setup.outputs.map(({ length }) => length));
    const fits = capacity * (4 * longest + BYTES_A_ROW) <= MOST_COMPILED_BYTES;
    return new Kernel(fits && !setup.referee ? compiledBackend() : await scriptBackend(), setup, capacity);
  }

  constructor(
    private readonly backend: Backend,
    private readonly setup: KernelSetup,
    readonly capacity: number,
  ) {
    this.parts = setUp(backend, setup, capacity);
  }

  /** Only under the script backend is it more than an address. */
  get rows(): Rows {
    return this.parts.rows;
  }

  /** Takes up a batch, and makes its profiles. `selections` has an entry for each load. */
  read({ count, records, tags, loadEnds }: Batch, selections: readonly Selections[]): void {
    const { backend, parts } = this;
    const { profiler, extractor } = parts;
    this.count = count;
    this.cutLoads(loadEnds, selections);
    this.records().set(records.subarray(0, count * parts.stride));
    backend.bytes(parts.tags, count * Tag.Size).set(tags.subarray(0, count * Tag.Size));
    for (const { grouper, first, end } of this.loads) {
      if (extractor === undefined) backend.exports.unpack(profiler, grouper, first, end);
      else backend.exports.extract(profiler, extractor, grouper, first, end);
    }
  }

  /** Keeps the profiles for a trial of other loads and selections. Compiled, it would run out of memory. */
  recut(loadEnds: readonly number[], selections: readonly Selections[]): void {
    this.groupers.clear();
    this.cutLoads(loadEnds, selections);
  }

  /** The kernel's own copy, from which the outputs are built. Like every view here, it holds until the next step. */
  records(): Uint8Array {
    return this.backend.bytes(this.parts.records, this.count * this.parts.stride);
  }

  /** The extract areas, as they stand before or after comparison. */
  areas(isCompared: boolean): Uint8Array {
    const { exports } = this.backend;
    this.areaArray ??= exports.newBytes(this.capacity * Area.Length);
    exports.writeAreas(this.parts.areaWriter, this.areaArray, this.count, isCompared);
    return this.backend.bytes(this.areaArray, this.count * Area.Length);
  }

  /** Finds the groups and their survivors. `fieldValues` has an entry for each CMPLIM and CMPFLD card. */
  compare(fieldValues: readonly Int32Array[], inputNames: readonly string[] = ["IA", "IB", "IC"]) {
    const { backend, parts, count } = this;
    fieldValues.forEach((values, card) => {
      backend.ints(parts.fieldValues[card], count).set(values);
    });
    for (const { grouper, first, end } of this.loads) {
      const crowded = backend.exports.group(parts.rows, grouper, first, end);
      if (crowded < 0) continue;
      const tags = backend.bytes(parts.tags, count * Tag.Size);
      throw new Abend(pastLimit(LIMITS.programs.strangers, recordName(tags, crowded, inputNames)));
    }
    backend.exports.settle(parts.survivors, count);
    const counts = backend.ints(parts.counts, Count.Size);
    return {
      uniques: counts[Count.Uniques],
      groups: counts[Count.Groups],
      largestGroup: counts[Count.LargestGroup],
      /** The rows of each group in turn, of which the first is stored as its complement. */
      members: backend.ints(parts.members, counts[Count.Members]),
    };
  }

  /** Overrules what is to become of a record. */
  select(row: number, selection: Selection): void {
    this.backend.bytes(this.parts.tags, this.count * Tag.Size)[row * Tag.Size + Tag.Selection] = selection;
  }

  /** Puts the output records into the batch, and completes its tags. */
  build(batch: Batch): void {
    const { backend, parts, count } = this;
    batch.outputs = parts.outputs.map(({ layout, builder, bytes, lengths }, index) => {
      const made =
        layout.activator === "OD"
          ? backend.exports.buildDuplicates(builder, parts.survivors)
          : backend.exports.buildMail(builder, parts.rows, count, this.setup.plan.compares);
      const built = withRoom(batch.outputs.at(index), made, layout.length);
      built.bytes.set(backend.bytes(bytes, made * layout.length));
      built.lengths.set(backend.ints(lengths, made));
      return built;
    });
    batch.tags.set(backend.bytes(parts.tags, count * Tag.Size));
  }

  private cutLoads(loadEnds: readonly number[], selections: readonly Selections[]): void {
    this.loads = loadEnds.map((end, load) => ({
      grouper: this.grouperFor(selections[load]),
      first: load > 0 ? loadEnds[load - 1] : 0,
      end,
    }));
  }

  private grouperFor(selections: Selections): Grouper {
    const { backend, parts, groupers } = this;
    const grouper =
      groupers.get(selections) ??
      backend.exports.newGrouper(parts.rows, bytesIn(backend, selectionTable(selections)), parts.fieldRules);
    if (this.setup.referee) grouper.referee = this.setup.referee;
    groupers.set(selections, grouper);
    return grouper;
  }
}

function withRoom(spare: BuiltRecords | undefined, count: number, length: number): BuiltRecords {
  if (spare && spare.lengths.length >= count) return { ...spare, count };
  const capacity = Math.ceil(1.5 * count);
  return { bytes: new Uint8Array(capacity * length), lengths: new Int32Array(capacity), count };
}
