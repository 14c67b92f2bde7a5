import { join } from "node:path";
import { buildReference } from "../../src/postal/build/build.js";
import { at, folder, lines } from "../support/cardrun.js";

/** Invented USPS records. A street is "N|MAIN|ST|", a span "100-198 E" or "A~F", a unit "APT 1-8". */

function streetAt(column: number, street: string) {
  const [pre, name, suffix = "", post = ""] = street.includes("|") ? street.split("|") : ["", street];
  return { [column]: pre, [column + 2]: name, [column + 30]: suffix, [column + 34]: post };
}

function spanAt(column: number, width: number, span: string) {
  const [, ends, parity = "B"] = /^(.*?)(?: ([OEB]))?$/.exec(span)!;
  const [low, high = low] = ends.split(ends.includes("~") ? "~" : "-");
  const padded = (number: string) => (/^\d+$/.test(number) ? number.padStart(width, "0") : number);
  return { [column]: padded(low), [column + width]: padded(high), [column + 2 * width]: parity };
}

export function zip4(zip: string, street: string, houses: string, plus4: string, more: Record<string, string> = {}) {
  const { type = "S", route = "C001", unit = "", name = "", action = "A", key = "", base = "B", state = "OR" } = more;
  const { county = "045", district = "02", finance = "400001", cityKey = "", urbanization = "", lacs = "" } = more;
  const [low, high = low] = plus4.split("-");
  const [designator, ...units] = unit.split(" ");
  const codes = { 141: low, 145: high, 149: base, 150: lacs, 152: finance, 158: state, 160: county, 163: district };
  const head = { 1: "D", 2: zip, 7: key, 17: action, 18: type, 19: route, 80: name, 120: designator };
  const spans = { ...spanAt(59, 10, houses), ...(units.length > 0 ? spanAt(124, 8, units.join(" ")) : {}) };
  return at({ ...head, ...streetAt(23, street), ...spans, ...codes, 171: urbanization, 177: cityKey }, 182);
}

export function cityState(zip: string, key: string, name: string, more: Record<string, string> = {}) {
  const { short = "", mailing = "Y", preferredKey = key, preferred = name, zipClass = "", state = "OR" } = more;
  const { county = "045", countyName = "MALHEUR", finance = "400001" } = more;
  const names = { 14: name, 42: short, 55: "P", 56: mailing, 57: preferredKey, 63: preferred };
  return at(
    { 1: "D", 2: zip, 7: key, 13: zipClass, ...names, 94: finance, 100: state, 102: county, 105: countyName },
    129,
  );
}

export const alias = (zip: string, street: string, base: string, type: string, houses = "") =>
  at(
    {
      1: "A",
      2: zip,
      ...streetAt(7, street),
      ...streetAt(43, base),
      79: type,
      ...(houses ? spanAt(88, 10, houses) : {}),
    },
    129,
  );

type Rows = { zip4?: string[]; cityState?: string[]; points?: string[] };

/** Builds a reference in a new folder. */
export async function built(rows: Rows, recordsInMemory?: number) {
  const dir = folder(Object.fromEntries(Object.entries(rows).map(([kind, records]) => [kind, lines(records)])));
  const sources = Object.fromEntries(Object.keys(rows).map((kind) => [kind, [join(dir, kind)]]));
  const path = join(dir, "reference");
  return { path, ...(await buildReference(path, sources, recordsInMemory)) };
}
