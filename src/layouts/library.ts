import { existsSync, readdirSync } from "node:fs";
import { basename } from "node:path";
import { packageFile } from "../datasets/package-files.js";
import { Abend, Code } from "../diagnostics/diagnostic.js";
import { listOf } from "../diagnostics/wording.js";
import { readCopybook, type Item } from "./copybook.js";
import { suggestion } from "./description/checks.js";
import { formOf } from "./description/forms.js";
import { blaming, descriptionText, merged, readDescription, type DescriptionText } from "./description/read.js";
import type { Description, FormDescription } from "./description/schema.js";
import type { Layout } from "./layout.js";

const ENDING = ".json";

/** The descriptions at the top of the package's layouts folder. */
export function builtInNames(): string[] {
  const files = readdirSync(packageFile("layouts")).filter((file) => file.endsWith(ENDING));
  return files.map((file) => basename(file, ENDING)).sort();
}

const builtInText = (name: string) => descriptionText(packageFile("layouts", name + ENDING));

/** The built-in layouts whose marks are somewhere in the text. Only those have their copybooks read. */
export function builtInLayoutsFor(text: string): Layout[] {
  const isMarked = ({ recognise }: FormDescription) =>
    recognise &&
    Object.values(recognise).every(
      ({ values, isNegated }) => isNegated || values.some((value) => text.includes(value)),
    );
  return builtInNames()
    .map(builtInText)
    .filter((candidate) => formsOf(readDescription(candidate)).some(isMarked))
    .map((candidate) => describedLayout(candidate));
}

const formsOf = (description: Description): FormDescription[] =>
  (description.forms?.length ? description.forms : [{ name: "" }]).map((form) => merged(description, form));

export function builtInLayout(given: string): Layout {
  const [name, names] = [given.toLowerCase(), builtInNames()];
  if (names.includes(name)) return describedLayout(builtInText(name));
  const text = `${name} is not a built-in layout${suggestion(name, names)}`;
  throw new Abend({ id: "LAY002E", text, hint: `They are ${listOf(names, "and")}.` }, Code.badCards);
}

/** Whether `--layout` names a user's own description, and not a built-in layout. */
export const isDescriptionPath = (given: string): boolean =>
  !builtInNames().includes(given.toLowerCase()) && (existsSync(given) || /[./\\]/.test(given));

export const loadLayout = (nameOrPath: string): Layout =>
  isDescriptionPath(nameOrPath) ? describedLayout(descriptionText(nameOrPath)) : builtInLayout(nameOrPath);

/** `records` are 01s that it may name besides those of its own copybooks. */
export function describedLayout(text: DescriptionText, records: readonly Item[] = []): Layout {
  const description = readDescription(text);
  const read = new Map<string, readonly Item[]>();
  const recordsIn = (path: string) => {
    const items = read.get(path) ?? readCopybook(path).records;
    read.set(path, items);
    return items;
  };
  const forms = formsOf(description).map((form) =>
    blaming(`the layout ${text.path}`, () => formOf(form, [...(form.copybooks ?? []).flatMap(recordsIn), ...records])),
  );
  return { name: basename(text.path, ENDING), title: description.title ?? "", forms, isBare: false };
}
