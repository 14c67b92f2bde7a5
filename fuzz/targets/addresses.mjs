// Whole addresses, a line each with a bar between its fields, in the postal matcher and the international coder.
import { openCoder } from "../../dist/countries/coder.js";
import { AddressMatcher, analyzeAddress, extractAddress, openFinalist, Reference } from "../../dist/index.js";
import { mutating } from "../mutation/files.mjs";
import { phrases } from "../mutation/phrases.mjs";
import { NUMBERS, oneOf } from "../mutation/text.mjs";
import { referenceFiles } from "./references.mjs";
import { linesOf, once, seedsIn } from "./support.mjs";

const fieldsIn = (text = "") => linesOf(text).map((line) => Buffer.from(line, "latin1").toString().split("|"));

/** Settings by the digits of the file "options", which mutation turns into other digits. */
function settingsFrom(options = "", choices) {
  const digits = options.match(/\d+/g) ?? [];
  return Object.fromEntries(
    Object.entries(choices).map(([name, values], at) => [
      name,
      values[Number((digits[at] ?? "0").slice(-4)) % values.length],
    ]),
  );
}

const either = (...names) => Object.fromEntries(names.map((name) => [name, [false, true]]));
const OPTIONS = "0 ".repeat(16);

const MATCHING = {
  streetSearch: ["plain", "enhanced", "all"],
  dualAddress: ["position", "street", "box"],
  reach: ["city", "locality", "zip"],
  cityName: ["range", "mailing", "primary"],
  ...either("keepUniqueZip", "anyMailbox", "highRiseBase", "eachUnit", "joinSplitLines", "vanityCity"),
  ...either("baseStreet", "preferredAlias"),
};

const show = (witness, ...results) => witness.print(JSON.stringify(results, undefined, 1));

export function codeByFields({ mail }, finalist, witness) {
  for (const [firm, line = "", city, state, zip] of fieldsIn(mail)) {
    const result = finalist.process({ firm, lines: [line], city, state, zip });
    show(witness, result, finalist.suggestions(result));
  }
}

/** The reference is the same for every input, and a search of all its states is slow the first time. */
const opened = once(() => [openFinalist({ postal: ".", casing: "mixed" }), Reference.open(".")]);

function codeDomestic(files, witness) {
  const [finalist, reference] = opened();
  codeByFields(files, finalist, witness);
  const matcher = new AddressMatcher(reference, settingsFrom(files.options, MATCHING));
  for (const lines of fieldsIn(files.mail).map((fields) => fields.slice(0, 6)))
    show(witness, matcher.match({ lines }), extractAddress(lines), analyzeAddress(lines[1] ?? "", "mixed"));
}

const CODING = {
  ...either("firstMatch", "searchLabel", "accents", "mixedCase"),
  language: ["en", "fr", "de", "es"],
  defaultCountry: [undefined, "CA", "GB", "DE", "FR", "JP", "BR", "US"],
};

export function codeInternational({ labels, options }, witness) {
  const coder = openCoder({ postalFolder: ".", ...settingsFrom(options, CODING) });
  try {
    for (const fields of fieldsIn(labels)) {
      const [name, line = "", place, country] = fields;
      const requests = [
        { label: fields },
        { names: [name], street: [line], cityLine: place, country },
        { firm: name, street: [line], city: place, state: "", postcode: place, country },
      ];
      show(
        witness,
        requests.map((request) => coder.code(request)),
      );
    }
  } finally {
    coder.close();
  }
}

const target = (file, code) => ({
  refusals: /^PST/,
  async seeds() {
    const references = await referenceFiles();
    return seedsIn(file, file).map((seed) => ({ ...seed, options: OPTIONS, ...references }));
  },
  mutate: mutating([new RegExp(`^${file}$`), 3, phrases], [/^options$/, 1, oneOf(NUMBERS)]),
  run: code,
});

export const TARGETS = {
  "us-addresses": target("mail", codeDomestic),
  international: target("labels", codeInternational),
};
