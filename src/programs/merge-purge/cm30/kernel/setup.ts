import type { Span } from "../../../../datasets/records.js";
import type { Referee } from "../../../../matching/referee.js";
import type { Alphabet } from "../../../../words/alphabet.js";
import { Area } from "../../extract-area.js";
import { strideOf, type OpenLayout, type WorkPlan } from "../plan.js";
import { Tag } from "../tag.js";
import type { Backend } from "./backend.js";
import { Layout } from "./record-builder.js";
import { Count } from "./survivors.js";

/** All that the kernel is told of a run. */
export interface KernelSetup {
  readonly plan: WorkPlan;
  readonly alphabet: Alphabet;
  readonly outputs: readonly OpenLayout[];
  /** In the step's code page, and empty without a MULTIB card. */
  readonly multiBuyerCode: Uint8Array;
  readonly seed: number;
  readonly referee?: Referee;
}

const letter = (code = " ") => code.charCodeAt(0);

export function bytesIn(backend: Backend, values: ArrayLike<number>): Uint8Array {
  const array = backend.exports.newBytes(values.length);
  backend.bytes(array, values.length).set(values);
  return array;
}

function intsIn(backend: Backend, values: ArrayLike<number>): Int32Array {
  const array = backend.exports.newInts(values.length);
  backend.ints(array, values.length).set(values);
  return array;
}

/** Makes the kernel's objects for a run, with room for `capacity` records. */
export function setUp(backend: Backend, setup: KernelSetup, capacity: number) {
  const { exports } = backend;
  const { plan } = setup;
  const { survival } = plan;
  const { classes, folded, secondLetters, toPage } = setup.alphabet;
  const alphabet = exports.newAlphabet(
    intsIn(backend, classes),
    bytesIn(backend, folded),
    bytesIn(backend, secondLetters),
    bytesIn(backend, toPage),
  );
  const stride = strideOf(plan);
  const [records, tags] = [exports.newBytes(capacity * stride), exports.newBytes(capacity * Tag.Size)];
  const rows = exports.newRows(capacity, alphabet, records, stride, plan.areaLength, tags);
  for (const { priority, treatment, mayDrive, buyer, destination } of plan.lists) {
    exports.addList(rows, priority, letter(treatment), mayDrive, buyer, letter(destination));
  }
  const { resident, missing } = survival;
  const profiler = exports.newProfiler(
    rows,
    letter(resident?.type),
    resident?.value ?? 0,
    letter(missing?.type),
    missing?.value ?? 0,
    intsIn(backend, survival.addends),
  );

  const fieldRules = exports.newFieldRules();
  const fieldValues = plan.comparison.fields.map(({ whenEqual, duplicates }) => {
    const values = exports.newInts(capacity);
    exports.addFieldRule(fieldRules, values, whenEqual, duplicates);
    return values;
  });
  const [members, counts] = [exports.newInts(capacity), exports.newInts(Count.Size)];
  const survivors = exports.newSurvivors(
    rows,
    letter(survival.keeps),
    survival.firstWins,
    setup.seed | 0,
    members,
    counts,
  );

  const areaWriter = exports.newAreaWriter(rows);
  const outputs = setup.outputs.map((layout) => {
    const [bytes, lengths] = [exports.newBytes(capacity * layout.length), exports.newInts(capacity)];
    const table = intsIn(backend, layoutTable(layout, plan.usefulLength));
    return {
      layout,
      bytes,
      lengths,
      builder: exports.newBuilder(rows, areaWriter, table, bytesIn(backend, setup.multiBuyerCode), bytes, lengths),
    };
  });
  const extractor = plan.extraction && extractorFor(backend, alphabet, plan.extraction);
  return {
    stride,
    records,
    tags,
    rows,
    extractor,
    profiler,
    fieldRules,
    fieldValues,
    survivors,
    members,
    counts,
    areaWriter,
    outputs,
  };
}

function extractorFor(backend: Backend, alphabet: Alphabet, extraction: NonNullable<WorkPlan["extraction"]>) {
  const { nameFields, alternateName, allFirms, addressFields, addressMethod, canadian } = extraction;
  const fields = (spans: readonly Span[]) =>
    intsIn(
      backend,
      spans.flatMap(({ start, length }) => [start, length]),
    );
  const alternate = fields(alternateName ? [alternateName] : []);
  return backend.exports.newExtractor(
    alphabet,
    fields(nameFields),
    alternate,
    allFirms,
    fields(addressFields),
    letter(addressMethod),
    canadian,
  );
}

function layoutTable(
  { activator, exclusion, length, shortest, withArea, fileCode, marks }: OpenLayout,
  usefulLength: number,
): number[] {
  const table: Partial<Record<number, number>> = {
    [Layout.File]: letter(activator.slice(1)),
    [Layout.Exclusion]: letter(exclusion),
    [Layout.Length]: length,
    [Layout.Shortest]: shortest,
    [Layout.AreaLength]: withArea ? Area.Length : 0,
    [Layout.UsefulLength]: usefulLength,
    [Layout.FileCodeLength]: fileCode?.length,
    [Layout.FileCode]: fileCode?.start,
    [Layout.Control]: marks.control,
    [Layout.Driver]: marks.driver,
    [Layout.Degree]: marks.degree,
    [Layout.IndividualDegree]: marks.individualDegree,
    [Layout.Priority]: marks.priority,
    [Layout.Uniqueness]: marks.uniqueness,
    [Layout.Selection]: marks.selection,
    [Layout.BuyerLevel]: marks.buyerLevel,
    [Layout.GroupSize]: marks.groupSize,
  };
  return Array.from({ length: Layout.Size }, (_, offset) => table[offset] ?? Layout.Absent);
}
