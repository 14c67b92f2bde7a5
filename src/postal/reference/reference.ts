import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileSource, memorySource } from "../../datasets/byte-source.js";
import { attempt } from "../../datasets/file-errors.js";
import { packageFile } from "../../datasets/package-files.js";
import { Abend } from "../../diagnostics/diagnostic.js";
import { listOf } from "../../diagnostics/wording.js";
import { wordsOf } from "../reading/word.js";
import { BlockCache } from "./block-cache.js";
import type { Block } from "./block.js";
import { cityNameOf, StateIndex } from "./cities.js";
import { Container, FORMAT_VERSION } from "./container.js";
import { PlaceCache } from "./place-cache.js";
import { prefixOf } from "./places.js";
import { arrayOf, isFlag, isNumber, isText, objectOf, tableOf } from "./shapes.js";
import type { Alias, Place, ReferenceSummary, Source, StateSize, StreetListing } from "./types.js";

export const REFERENCE_FILE = "postal.ref";

export interface Manifest {
  readonly sources: readonly Source[];
  readonly hasPlus4: boolean;
  readonly states: readonly StateSize[];
  /** For each state, the three-digit prefixes under which it has cities. */
  readonly prefixes: Partial<Record<string, readonly number[]>>;
}

const MANIFEST = objectOf({
  sources: arrayOf(objectOf({ kind: isText, file: isText, vintage: isText, records: isNumber })),
  hasPlus4: isFlag,
  states: arrayOf(
    objectOf({
      state: isText,
      zips: isNumber,
      streets: isNumber,
      ranges: isNumber,
      aliases: isNumber,
      bytes: isNumber,
    }),
  ),
  prefixes: tableOf(arrayOf(isNumber)),
});

const CACHE_BYTES = 128 << 20;
const LARGE_CITY_BYTES = 32 << 20;
/** A file up to this size is tested whole when it is opened. A larger one is tested as it is read. */
const SMALL_FILE = 8 << 20;
const REBUILD = "Build it again with: cardrun postal build DIR --zip4 FILE --city-state FILE --points CSV";

let embedded: Container | undefined;

function embeddedDirectory(): Container {
  const path = packageFile("reference", REFERENCE_FILE);
  const name = `the embedded ZIP directory (${path})`;
  const read = () => attempt(`read ${name}`, () => readFileSync(path));
  return (embedded ??= new Container(memorySource(read(), name), "Install cardrun again.", MANIFEST));
}

function openFolder(folder: string): Container {
  const path = join(folder, REFERENCE_FILE);
  if (!existsSync(path)) {
    const fault = existsSync(folder) ? `it holds no ${REFERENCE_FILE}` : "there is no such folder";
    throw new Abend({ id: "PST001E", text: `${folder} is not a postal reference: ${fault}`, hint: REBUILD });
  }
  const source = fileSource(path, `the postal reference ${path}`);
  try {
    const container = new Container(source, REBUILD, MANIFEST);
    if (container.size <= SMALL_FILE) container.verify();
    return container;
  } catch (error) {
    source.close();
    throw error;
  }
}

/** Postal data, read as it is asked for. The embedded directory supplies the ZIP Codes that a built reference lacks. */
export class Reference {
  readonly summary: ReferenceSummary;
  /** No streets will have to be read twice. */
  readonly fitsCache: boolean;
  /** The later overrules the earlier. */
  private readonly layers: readonly Container[];
  private readonly built: Container | undefined;
  private readonly known: PlaceCache;
  private readonly byState = new Map<string, StateIndex>();
  private readonly withStreetsByState = new Map<string, StateIndex>();
  private readonly blocks: BlockCache | undefined;

  /** With no folder, the embedded directory alone. `cacheBytes` bounds the streets that are kept in memory. */
  static open(folder?: string, cacheBytes = CACHE_BYTES): Reference {
    return new Reference(folder, cacheBytes, cacheBytes);
  }

  /** For a reader that goes through the ZIP Codes in order, and so gains nothing from keeping only some of them. */
  static openForSweeps(folder?: string): Reference {
    return new Reference(folder, CACHE_BYTES, LARGE_CITY_BYTES);
  }

  /** `partBytes` is the cache for a file of more than `wholeBytes`. */
  private constructor(folder: string | undefined, wholeBytes: number, partBytes: number) {
    const directory = embeddedDirectory();
    const built = (this.built = folder === undefined ? undefined : openFolder(folder));
    this.fitsCache = (built?.size ?? 0) <= wholeBytes;
    this.blocks = built && new BlockCache(built, this.fitsCache ? wholeBytes : partBytes);
    this.layers = built ? [directory, built] : [directory];
    this.known = new PlaceCache(this.layers);
    const { manifest, identity, size } = built ?? directory;
    const { sources, hasPlus4, states } = manifest as Manifest;
    const vintages = sources.filter(({ kind }) => kind === "ZIP+4").map(({ vintage }) => vintage);
    this.summary = {
      folder,
      version: FORMAT_VERSION,
      identity,
      sources,
      vintage: vintages.sort().at(-1) ?? "",
      hasStreets: states.some(({ ranges }) => ranges > 0),
      hasPlus4,
      bytes: size,
      states,
    };
  }

  place(zip: string): Place | undefined {
    return /^\d{5}$/.test(zip) ? this.known.at(Number(zip)) : undefined;
  }

  /** The state of the middle one of the ZIP Codes that start with three digits, or "". */
  stateOfPrefix(prefix: number): string {
    const zips = this.known.zipsUnder(prefix);
    return zips.length === 0 ? "" : (this.known.at(zips[zips.length >> 1])?.city.state ?? "");
  }

  *places(low = "00000", high = "99999"): Generator<Place> {
    for (let prefix = prefixOf(low); prefix <= prefixOf(high); prefix++)
      yield* this.placesUnder(prefix).filter(({ zip }) => low <= zip && zip <= high);
  }

  placesOfCity(name: string, state: string): readonly Place[] {
    return this.state(state.toUpperCase()).named(cityNameOf(wordsOf(name.toUpperCase())))?.places ?? [];
  }

  /** The other ZIP Codes of its post office and of its city. */
  relatedPlaces(place: Place): Place[] {
    const { name, state } = place.city;
    const related = new Set([...this.state(state).ofFinance(place.finance), ...this.placesOfCity(name, state)]);
    return [...related].filter((other) => other !== place).sort(byZipCode);
  }

  /** In order of name, then of the other elements. */
  streets(zip: string): StreetListing[] {
    const block = this.blockAt(zip);
    if (!block) return [];
    const streets = block.allStreets().filter(({ alias }) => !alias);
    return streets.map((street) => ({ street: street.name, ranges: block.rangesOf(street) }));
  }

  aliases(zip: string): Alias[] {
    return this.blockAt(zip)?.aliases() ?? [];
  }

  /** Tests every checksum, however large the file. */
  verify(): void {
    for (const layer of this.layers) layer.verify();
  }

  close(): void {
    this.built?.close();
  }

  /** The states that have cities. */
  stateCodes(): string[] {
    return [...new Set(this.layers.flatMap(({ manifest }) => Object.keys((manifest as Manifest).prefixes)))].sort();
  }

  state(state: string): StateIndex {
    let index = this.byState.get(state);
    if (index) return index;
    const places = this.prefixesOf(state).flatMap((prefix) => this.placesUnder(prefix));
    this.byState.set(state, (index = new StateIndex(state, places)));
    return index;
  }

  /** Only those of its ZIP Codes in which an address could be found. */
  stateWithStreets(state: string): StateIndex {
    let index = this.withStreetsByState.get(state);
    if (index) return index;
    const places = this.prefixesOf(state)
      .filter((prefix) => this.built?.has(100 * prefix, 100 * prefix + 99))
      .flatMap((prefix) => this.known.zipsUnder(prefix).filter((zip) => this.built?.has(zip)))
      .flatMap((zip) => this.known.at(zip) ?? []);
    this.withStreetsByState.set(state, (index = new StateIndex(state, places)));
    return index;
  }

  /** Good only until another is asked for. */
  block(place: Place): Block | undefined {
    return this.blocks?.of(place);
  }

  private prefixesOf(state: string): number[] {
    const prefixes = this.layers.flatMap(({ manifest }) => (manifest as Manifest).prefixes[state] ?? []);
    return [...new Set(prefixes)].sort((a, b) => a - b);
  }

  private blockAt(zip: string): Block | undefined {
    const place = this.place(zip);
    return place && this.block(place);
  }

  private placesUnder(prefix: number): readonly Place[] {
    return this.known.zipsUnder(prefix).flatMap((zip) => this.known.at(zip) ?? []);
  }
}

const byZipCode = (a: Place, b: Place) => Number(a.zip) - Number(b.zip);

/** Which data a run uses, in a line for its report. */
export function describeReference({ folder, sources, hasStreets }: ReferenceSummary): string {
  if (folder === undefined) return "the embedded ZIP directory, which has no streets";
  const kinds = sources.map(({ kind, vintage }) =>
    kind === "points" ? "address points" : `${kind} data${vintage === "" ? "" : ` of ${vintage}`}`,
  );
  const cities = sources.some(({ kind }) => kind === "City State") ? [] : ["the embedded ZIP directory"];
  return `${folder}: ${listOf([...new Set(kinds), ...cities], "and")}${hasStreets ? "" : ", with no streets"}`;
}
