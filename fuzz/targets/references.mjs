import { buildPoints } from "../../dist/countries/points/build.js";
import { buildReference } from "../../dist/postal/build/build.js";
import { madeFrom, once, seedsIn } from "./support.mjs";

export const sourceFiles = () => seedsIn("postal-sources", "zip4")[0];

/** Builds the references in the current folder from whichever sources are among the `files`. */
export async function buildFrom(files, tell = () => undefined) {
  const given = (name) => (name in files ? [name] : []);
  const sources = { zip4: given("zip4"), cityState: given("city-state"), points: given("points.csv") };
  (await buildReference(".", sources)).diagnostics.forEach(tell);
  if ("canada.csv" in files) buildPoints(".", "CA", ["canada.csv"]).diagnostics.forEach(tell);
}

/** A small reference with every kind of range, and a few Canadian points. */
export const referenceFiles = once(async () => {
  const made = await madeFrom(sourceFiles(), () => buildFrom(sourceFiles()));
  return Object.fromEntries(Object.entries(made).filter(([name]) => name.endsWith(".ref")));
});
