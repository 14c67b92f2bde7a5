// Invents the ZIP+4 records of a generated list. No add-on or route here is the Postal Service's.
import { analyzeAddress } from "../../dist/postal/library.js";
import { digits } from "./columns.mjs";
import { STREET_NAMES } from "./vocabulary.mjs";

const KNOWN_NAMES = new Set(STREET_NAMES);
const at = (columns) =>
  Object.entries(columns)
    .reduce((line, [column, text]) => line.padEnd(column - 1) + text, "")
    .padEnd(182);

/** The lists have slips. A street is real if it is spelled right, and is not another with its directional left out. */
function realStreets(addresses) {
  const uses = new Map();
  for (const { street } of addresses)
    if (KNOWN_NAMES.has(street.name) && street.suffix) uses.set(street.text, (uses.get(street.text) ?? 0) + 1);
  const isSlip = (text) => [..."NSEW"].some((side) => uses.get(`${side} ${text}`) > 2 * uses.get(text));
  return new Set([...uses.keys()].filter((text) => !isSlip(text)));
}

/** A box, a route, or a side of a block of a hundred numbers with any building on it. */
function rangesOf({ house, street, unit, box, route }, streets) {
  if (route) return [{ type: "R", route: `R00${route}`, name: `RR ${route}`, low: 1, high: 999 }];
  if (box) return [{ type: "P", route: "B001", name: "PO BOX", low: box, high: box }];
  if (!streets.has(street.text) || !/^\d+$/.test(house)) return [];
  const [block, odd] = [house - (house % 100), house % 2];
  const side = { type: "S", ...street, low: block + odd || 2, high: block + 98 + odd, parity: odd ? "O" : "E" };
  const building = { type: "H", ...street, low: house, high: house };
  return unit ? [side, building, { ...building, unit }] : [side];
}

/** The records of one ZIP Code, from the address lines that its lists have. */
export function zip4Records(zip, state, lines) {
  const addresses = lines.flatMap((line) => analyzeAddress(line)?.elements ?? []);
  const streets = realStreets(addresses);
  const ranges = addresses.flatMap((address) => rangesOf(address, streets));
  return [...new Map(ranges.map((range) => [JSON.stringify(range), range])).values()].map((range, index) => {
    const { type, preDirectional = "", name, suffix = "", low, high, parity = "B", unit } = range;
    const route = range.route ?? `C${digits(1 + (name.length % 9), 3)}`;
    const street = { 18: type, 19: route, 23: preDirectional, 25: name, 53: suffix };
    const houses = { 59: digits(low, 10), 69: digits(high, 10), 79: parity };
    const units = unit ? { 120: "APT", 124: unit, 132: unit, 140: "B" } : {};
    const plus4 = digits(1001 + index, 4);
    return at({ 1: `D${zip}`, 17: "A", ...street, ...houses, ...units, 141: plus4 + plus4, 149: "B", 158: state });
  });
}
