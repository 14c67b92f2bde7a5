import { fileSource } from "../../datasets/byte-source.js";
import { Abend } from "../../diagnostics/diagnostic.js";
import { Container } from "../../postal/reference/container.js";
import { arrayOf, isNumber, isText, objectOf, optional, tableOf, type Shape } from "../../postal/reference/shapes.js";
import { memo } from "../text/memo.js";
import { entryKey, POINTS_VERSION, sectionOf, type Entries, type PointsManifest } from "./format.js";

const ENTRIES_KEPT = 50_000;
const REBUILD = "Build it again with: cardrun postal build DIR --points CSV --country CODE";

const TOWN = { city: isText, state: isText };
const ENTRY_SHAPES: Record<keyof Entries, Shape> = {
  postcode: arrayOf(objectOf(TOWN)),
  city: arrayOf(objectOf({ ...TOWN, streets: arrayOf(isText) })),
  street: arrayOf(objectOf({ text: isText, houses: tableOf(arrayOf(isText)) })),
};

const MANIFEST = objectOf({
  country: isText,
  sources: arrayOf(isText),
  counts: objectOf({ points: isNumber, streets: isNumber, towns: isNumber, postcodes: isNumber }),
});

/** Nothing is known of another version's manifest. */
const isOtherVersion = objectOf({ version: (version) => version !== POINTS_VERSION });

/** Reads one country's file of address points, an entry at a time. */
export class PointStore {
  readonly manifest: PointsManifest;
  private readonly container: Container;
  private readonly entries = memo(ENTRIES_KEPT, (key): unknown[] => {
    const section = this.container.section(sectionOf(key));
    // A section is padded with zeros.
    const text = section?.toString("utf8", 0, section.lastIndexOf("}") + 1) ?? "{}";
    const shape = objectOf({ [key]: optional(ENTRY_SHAPES[key.split(" ")[0] as keyof Entries]) });
    const part = `section ${sectionOf(key)}`;
    return (this.container.json(part, shape, text) as Partial<Record<string, unknown[]>>)[key] ?? [];
  });

  constructor(path: string) {
    const source = fileSource(path, `the address points ${path}`);
    try {
      this.container = new Container(source, REBUILD, (manifest) => isOtherVersion(manifest) || MANIFEST(manifest));
      this.manifest = this.container.manifest as PointsManifest;
      if (this.manifest.version !== POINTS_VERSION) {
        const text = `${path} is not version ${POINTS_VERSION} of a country's address points, which this cardrun reads`;
        throw new Abend({ id: "PST001E", text, hint: REBUILD });
      }
    } catch (error) {
      source.close();
      throw error;
    }
  }

  find<Kind extends keyof Entries>(kind: Kind, key: string): Readonly<Entries[Kind]> {
    return (key === "" ? [] : this.entries(entryKey(kind, key))) as Entries[Kind];
  }

  verify(): void {
    this.container.verify();
  }

  close(): void {
    this.container.close();
  }
}
