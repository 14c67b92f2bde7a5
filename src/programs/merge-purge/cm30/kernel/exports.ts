import { FieldRule } from "../../../../matching/field-rules.js";
import { Grouper } from "../../../../matching/grouping.js";
import { MatchSettings } from "../../../../matching/settings.js";
import { Verdict } from "../../../../matching/verdict.js";
import { Bytes, Ints } from "../../../../portable/primitives.js";
import { Alphabet } from "../../../../words/alphabet.js";
import { Area } from "../../extract-area.js";
import { Selection, Tag, Trait } from "../tag.js";
import { AreaPacker } from "./area-packer.js";
import { AreaWriter } from "./area-writer.js";
import { Extractor } from "./extractor.js";
import { PriorityRules } from "./priority.js";
import { Profiler } from "./profiler.js";
import { RecordBuilder } from "./record-builder.js";
import { ListRules, Rows } from "./rows.js";
import { Count, Survivors } from "./survivors.js";

/**
 * The entry of the WebAssembly build. Its functions take only numbers and what other functions here have made, which
 * WebAssembly hands out as addresses. kernel.ts calls them, compiled or as they stand.
 */

export function newBytes(length: i32): Bytes {
  return new Bytes(length);
}

export function newInts(length: i32): Ints {
  return new Ints(length);
}

export function newAlphabet(classes: Ints, folded: Bytes, secondLetters: Bytes, toPage: Bytes): Alphabet {
  return new Alphabet(classes, folded, secondLetters, toPage);
}

export function newRows(
  capacity: i32,
  alphabet: Alphabet,
  records: Bytes,
  stride: i32,
  areaLength: i32,
  tags: Bytes,
): Rows {
  return new Rows(capacity, alphabet, records, stride, areaLength, tags);
}

export function addList(
  rows: Rows,
  priority: i32,
  treatment: i32,
  mayDrive: boolean,
  buyer: i32,
  destination: i32,
): void {
  rows.lists.push(new ListRules(priority, treatment, mayDrive, buyer, destination));
}

export function newExtractor(
  alphabet: Alphabet,
  nameFields: Ints,
  alternateName: Ints,
  allFirms: boolean,
  addressFields: Ints,
  addressMethod: i32,
  canadian: boolean,
): Extractor {
  return new Extractor(alphabet, nameFields, alternateName, allFirms, addressFields, addressMethod, canadian);
}

export function newProfiler(
  rows: Rows,
  residentType: i32,
  residentValue: i32,
  missingType: i32,
  missingValue: i32,
  addends: Ints,
): Profiler {
  return new Profiler(
    rows,
    new AreaPacker(rows.alphabet),
    new PriorityRules(residentType, residentValue, missingType, missingValue, addends),
  );
}

export function newAreaWriter(rows: Rows): AreaWriter {
  return new AreaWriter(rows, new AreaPacker(rows.alphabet));
}

export function newFieldRules(): FieldRule[] {
  return [];
}

export function addFieldRule(rules: FieldRule[], values: Ints, whenEqual: boolean, duplicates: boolean): void {
  rules.push(new FieldRule(values, whenEqual, duplicates ? Verdict.ForcedByField : Verdict.Field));
}

export function newGrouper(rows: Rows, selectionTable: Bytes, rules: FieldRule[]): Grouper {
  return new Grouper(rows.profiles, new MatchSettings(selectionTable), rules, rows.groups);
}

export function newSurvivors(
  rows: Rows,
  keeps: i32,
  firstWins: boolean,
  seed: i32,
  members: Ints,
  counts: Ints,
): Survivors {
  return new Survivors(rows, keeps, firstWins, seed, members, counts);
}

export function newBuilder(
  rows: Rows,
  areaWriter: AreaWriter,
  layout: Ints,
  multiBuyerCode: Bytes,
  bytes: Bytes,
  lengths: Ints,
): RecordBuilder {
  return new RecordBuilder(rows, areaWriter, layout, multiBuyerCode, bytes, lengths);
}

/** The steps of a batch, in their order. `first` and `end` bound one memory load. */

export function extract(profiler: Profiler, extractor: Extractor, grouper: Grouper, first: i32, end: i32): void {
  for (let row = first; row < end; row++) profiler.extract(extractor, grouper.settings, row);
}

export function unpack(profiler: Profiler, grouper: Grouper, first: i32, end: i32): void {
  for (let row = first; row < end; row++) profiler.unpack(grouper.settings, row);
}

export function writeAreas(areaWriter: AreaWriter, areas: Bytes, count: i32, isCompared: boolean): void {
  for (let row = 0; row < count; row++) {
    if (isCompared) areaWriter.writeCompared(row, areas, row * Area.Length);
    else areaWriter.writeUncompared(row, areas, row * Area.Length);
  }
}

export function group(rows: Rows, grouper: Grouper, first: i32, end: i32): i32 {
  return grouper.group(first, end, rows.mayDrive);
}

export function settle(survivors: Survivors, count: i32): void {
  survivors.settle(count);
}

/** The builders return how many records they have made. */
export function buildDuplicates(builder: RecordBuilder, survivors: Survivors): i32 {
  builder.count = 0;
  for (let index = 0; index < survivors.counts[Count.Members]; index++) {
    const member = survivors.members[index];
    builder.add(member < 0 ? ~member : member, true, member < 0);
  }
  return builder.count;
}

export function buildMail(builder: RecordBuilder, rows: Rows, count: i32, isCompared: boolean): i32 {
  builder.count = 0;
  for (let row = 0; row < count; row++) {
    const selection = rows.tag(row, Tag.Selection);
    const isKept =
      selection === Selection.Unmatched ||
      selection === Selection.SingleSurvivor ||
      selection === Selection.MultiSurvivor;
    if (!isKept || (isCompared && !builder.takes(row))) continue;
    builder.add(row, isCompared, false);
    rows.addTrait(row, Trait.Mailed);
  }
  return builder.count;
}
