import { isName, parseDataSetName } from "../datasets/data-set-name.js";
import type { CardImage, Place } from "../diagnostics/diagnostic.js";
import { listOf } from "../diagnostics/wording.js";
import { absent, jclError } from "./jcl-error.js";
import { itemsOf, operandNamed, wordOf, type Operand } from "./operands.js";
import { requireValues } from "./symbols.js";

/** What JCL is read with, besides its own cards. */
export interface Surroundings {
  /** Names a job that has no JOB statement, as the manuals' samples have none. */
  readonly fallbackName: string;
  readonly systemSymbols: Readonly<Record<string, string>>;
  readonly symbols: Readonly<Record<string, string>>;
  /** The cards of a procedure or INCLUDE group, sought first in the libraries that JCLLIB names. */
  member(name: string, libraries: readonly string[]): readonly CardImage[] | undefined;
}

/** Cards that a statement brings into the job. */
export interface Source {
  readonly cards: readonly CardImage[];
  /** What stands for // in the job log, as on z/OS. */
  readonly mark: "//" | "++" | "XX";
}

/** Where a job's procedures and INCLUDE groups come from. */
export class Sources {
  private readonly inStream = new Map<string, readonly CardImage[]>();
  private readonly members = new Map<string, readonly CardImage[]>();
  private readonly libraries = new Set<string>();

  constructor(private readonly surroundings: Surroundings) {}

  define(name: string, cards: readonly CardImage[]): void {
    if (!this.inStream.has(name)) this.inStream.set(name, cards);
  }

  /** From a JCLLIB statement. */
  addLibraries(operands: readonly Operand[], place: Place): void {
    const order = operandNamed(operands, "ORDER");
    if (!order && !operandNamed(operands, "PROCLIB")) throw jclError(place, "JCLLIB needs ORDER=");
    for (const { value } of order ? itemsOf(order.value) : []) {
      requireValues({ ...value, quoted: false }, value.place);
      const library = parseDataSetName(value.text);
      if (typeof library === "string") throw jclError(value.place, library);
      this.libraries.add(library.name);
      this.members.clear();
    }
  }

  find(what: "procedure" | "INCLUDE group", operand: Operand): Source {
    const { place } = operand;
    requireValues(operand.value, place);
    const name = wordOf(operand);
    if (!isName(name)) throw jclError(place, `${name || "a blank"} is not the name of a member`);
    const own = what === "procedure" ? this.inStream.get(name) : undefined;
    const cards = own ?? this.members.get(name) ?? this.surroundings.member(name, [...this.libraries]);
    if (!cards) {
      const libraries = listOf([...this.libraries], "or");
      const where = libraries === "" ? "Name" : `Put it in ${libraries} in the data folder, or name`;
      throw absent(place, `the ${what} ${name} is not found`, `${where} its folder with --proclib.`);
    }
    if (!own) this.members.set(name, cards);
    const via = [{ what: `${what} ${name}`, card: place.card }, ...(place.card.via ?? [])];
    return { cards: cards.map((card) => ({ ...card, via })), mark: own ? "++" : "XX" };
  }
}
