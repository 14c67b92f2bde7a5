import { existsSync, readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { Reference, REFERENCE_FILE } from "../../postal/reference/reference.js";
import type { StreetData } from "../checks.js";
import type { Country } from "../countries.js";
import { POINTS_FILE, type PointsManifest } from "./format.js";
import { PointMatcher } from "./matcher.js";
import { PointStore } from "./store.js";
import { AmericanMatcher } from "./united-states.js";

/** The countries other than the United States whose points a folder holds, with their files. */
function pointFilesIn(folder: string): Map<string, string> {
  const names = statSync(folder, { throwIfNoEntry: false })?.isDirectory() ? readdirSync(folder).sort() : [];
  const files = new Map<string, string>();
  for (const name of names) {
    const code = POINTS_FILE.exec(name)?.[1];
    if (code !== undefined) files.set(code, join(folder, name));
  }
  return files;
}

/** Also of a folder that holds nothing, which the American reference then refuses in its own words. */
export const holdsAmerican = (folder: string): boolean =>
  existsSync(join(folder, REFERENCE_FILE)) || pointFilesIn(folder).size === 0;

/** Tests every checksum of each country's points. */
export const checkPoints = (folder: string): PointsManifest[] =>
  Array.from(pointFilesIn(folder).values(), (path) => {
    const store = new PointStore(path);
    try {
      store.verify();
      return store.manifest;
    } finally {
      store.close();
    }
  });

/** The street data in the postal reference's folder. */
export class References {
  private readonly american: Reference | undefined;
  private readonly stores = new Map<string, PointStore>();
  private readonly matchers = new Map<Country, StreetData | undefined>();

  constructor(
    folder: string | undefined,
    private readonly takesFirst: boolean,
  ) {
    if (folder === undefined) return;
    this.american = holdsAmerican(folder) ? Reference.open(folder) : undefined;
    for (const [code, path] of pointFilesIn(folder)) this.stores.set(code, new PointStore(path));
  }

  of(country: Country): StreetData | undefined {
    if (!this.american && this.stores.size === 0) return undefined;
    if (!this.matchers.has(country)) this.matchers.set(country, this.matcherFor(country));
    return this.matchers.get(country);
  }

  close(): void {
    for (const open of [this.american, ...this.stores.values()]) open?.close();
  }

  private matcherFor(country: Country): StreetData | undefined {
    if (country.code === "US" && this.american?.summary.hasStreets)
      return new AmericanMatcher(this.american, country, this.takesFirst);
    const store = this.stores.get(country.code);
    return store && new PointMatcher(store, country, this.takesFirst);
  }
}
