// Copybooks, descriptions, and the files that they describe: totalled, converted and converted back.
import { readFileSync, writeFileSync } from "node:fs";
import { convert } from "../../dist/conversion/convert.js";
import { isError } from "../../dist/diagnostics/diagnostic.js";
import { bareLayout } from "../../dist/layouts/bare.js";
import { readCopybook } from "../../dist/layouts/copybook.js";
import { builtInLayout, builtInNames, loadLayout } from "../../dist/layouts/library.js";
import { loadProgram } from "../../dist/programs/registry.js";
import { BYTES, IN_PLACE, overwritten } from "../mutation/bytes.mjs";
import { cardsOf } from "../mutation/cards.mjs";
import { mutating } from "../mutation/files.mjs";
import { jsonValue } from "../mutation/json.mjs";
import { anyText, LINES, oneOf, statements } from "../mutation/text.mjs";
import { execute, projectFiles, seedsIn, vocabularyOf } from "./support.mjs";

function one({ usage, isNumeric, length }) {
  if (usage === "display") return isNumeric ? "1".padStart(length, "0") : "A".padEnd(length);
  return (usage === "packed" ? "\x1c" : "\x01").padStart(length, "\0");
}

/** One record of each of a form's types, which holds ones, and whatever tells its type. */
function fileOf(form) {
  const records = form.types
    .filter(({ role }) => role !== "segment")
    .toSorted(
      (a, b) => ["header", "detail", "trailer"].indexOf(a.role) - ["header", "detail", "trailer"].indexOf(b.role),
    )
    .map((type, at) => {
      const tests = [...(at === 0 ? form.recognise : []), ...type.when, ...type.expect].filter(
        (test) => !test.isNegated,
      );
      const contents = [
        ...type.shape.fields.filter((field) => !field.isRedefinition).map((field) => [field, one(field)]),
        ...tests.map(({ field, values: [value = ""] }) => [field, value.padEnd(field.length)]),
        ...(type.lengthWord ? [[type.lengthWord, lengthIn(type.lengthWord, form.length)]] : []),
      ];
      return contents.reduce((record, [{ start }, text]) => overwritten(record, start, text), " ".repeat(form.length));
    });
  return records.join("");
}

const lengthIn = ({ usage }, length) =>
  usage === "display" ? String(length).padStart(4, "0") : String.fromCharCode(length >> 8, length & 0xff);

/** Runs what reads a layout's files. `options` names the layout as `convert` takes it, and `dds` as CTLTOTAL does. */
async function use(files, options, dds, witness) {
  await execute("CTLTOTAL", files, { SYSUT1: "in", ...dds }, witness);
  await witness.attempt(() => convert(["in"], "out.csv", options, witness));
  const before = witness.diagnostics.length;
  await convert(["in"], "out.jsonl", options, witness);
  await witness.insist("read the JSON Lines that it wrote", () => convert(["out.jsonl"], "back", options, witness));
  const isPromised = !witness.diagnostics.slice(before).some((said) => isError(said) || /framing$/.test(said.text));
  if (isPromised && !readFileSync("back").equals(readFileSync("in")))
    throw new Error("records did not come back from JSON Lines byte for byte");
}

/** The file is made to fit the mutated layout, and then `damage` is laid over it. */
function writeFileFor({ forms }, { damage = "" }) {
  const file = fileOf(forms[damage.length % forms.length]);
  writeFileSync(
    "in",
    damage.replace(/ /g, (_, at) => file[at] ?? "").slice(0, file.length) + file.slice(damage.length),
    "latin1",
  );
}

const DAMAGE = " ".repeat(120);
const damaging = [/^damage$/, 1, oneOf(IN_PLACE, BYTES)];
const LONGEST_SEED = 3000;

const copybooks = {
  refusals: /^LAY001/,
  seeds: () =>
    [
      ...seedsIn("copybooks", "book.cpy"),
      ...projectFiles("layouts", /\.cpy$/)
        .filter(([, text]) => text.length < LONGEST_SEED && !text.includes(" COPY "))
        .map(([, text]) => ({ "book.cpy": text })),
    ].map((seed) => ({ ...seed, damage: DAMAGE })),
  mutate: mutating([/\.cpy$/, 5, statements(vocabularyOf("layouts"))], damaging),
  async run(files, witness) {
    writeFileFor(bareLayout(readCopybook("book.cpy")), files);
    await use(files, { copybook: "book.cpy" }, { COPYBOOK: "book.cpy" }, witness);
  },
};

/** A mutated path is kept to the folders that the process may read. */
const withinFolders = (mutator) => (text, random, donor) =>
  mutator(text, random, donor).replace(/(?<="(cardrun:)?)[./]+/g, "");

const descriptions = {
  refusals: /^LAY00[12]/,
  seeds: () =>
    [
      ...seedsIn("descriptions", "layout.json"),
      ...projectFiles("layouts", /^[^/]*\.json$/).map(([, text]) => ({
        "layout.json": text.replace(/"(?=\w+\/[\w-]+\.(cpy|json)")/g, '"cardrun:'),
      })),
    ].map((seed) => ({ ...seed, damage: DAMAGE })),
  mutate: mutating(
    [/\.json$/, 6, withinFolders(oneOf([jsonValue], [jsonValue], [anyText]))],
    [/\.cpy$/, 2, anyText],
    damaging,
  ),
  async run(files, witness) {
    writeFileFor(loadLayout("./layout.json"), files);
    await use(files, { layout: "./layout.json" }, { LAYOUT: "layout.json" }, witness);
  },
};

const { cards } = await loadProgram("CTLTOTAL");

const ctltotal = {
  refusals: /^(CRD|LAY|DAT00[23])/,
  seeds: () =>
    builtInNames().flatMap((name) =>
      builtInLayout(name).forms.map((form) => ({ deck: `LAYOUT ${name}\n`, layout: name, in: fileOf(form) })),
    ),
  mutate: mutating([/^in$/, 6, oneOf(IN_PLACE, IN_PLACE, BYTES)], [/^deck$/, 1, oneOf(cardsOf(cards), LINES)]),
  run: (files, witness) => use(files, { layout: files.layout }, {}, witness),
};

export const TARGETS = { copybooks, descriptions, ctltotal };
