import { mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { attempt } from "../file-errors.js";
import { clearAway, leftoverPrefix } from "./leftovers.js";
import { recover } from "./recovery.js";

/** A folder under the system's temporary one, made when first needed. */
export class WorkFolder {
  private made?: string;

  get path(): string {
    const prefix = join(tmpdir(), leftoverPrefix());
    if (this.made === undefined) recover(prefix);
    return (this.made ??= attempt(`make a work folder in ${tmpdir()}`, () => mkdtempSync(prefix)));
  }

  remove(): void {
    if (this.made !== undefined) clearAway(this.made);
    this.made = undefined;
  }
}
