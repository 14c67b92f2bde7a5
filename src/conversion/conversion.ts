import type { StatedAttributes } from "../datasets/attributes.js";
import type { Destination } from "./destination.js";
import type { Faults } from "./faults.js";
import type { Tell } from "./misfit.js";
import type { ConvertOptions, Format } from "./options.js";

export interface Source {
  readonly path: string;
  readonly stated: StatedAttributes;
  readonly format: Format;
  /** Records, rows or lines. */
  read: number;
}

/** What every part of one conversion shares. */
export interface Conversion {
  readonly options: ConvertOptions;
  readonly sources: readonly Source[];
  readonly destination: Destination;
  readonly faults: Faults;
  readonly warnings: Faults;
  readonly tell: Tell;
  /** Closes the file when the conversion ends, however it ends. */
  readonly closing: <File extends { close(): void }>(file: File) => File;
}
