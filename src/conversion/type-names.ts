import { typesOf, type Form, type Layout, type RecordType } from "../layouts/layout.js";
import { misuse } from "./misfit.js";
import { folded, someOf } from "./names.js";

export function formNamed({ name, forms }: Layout, wanted: string): Form {
  const form = forms.find((candidate) => folded(candidate.name) === folded(wanted));
  if (form) return form;
  const names = forms.map((candidate) => candidate.name).filter(Boolean);
  throw misuse(`${name} has no form "${wanted}"`, names.length > 0 ? `Its forms are ${someOf(names)}.` : undefined);
}

export const typeNamed = ({ types }: Form, name: string): RecordType | undefined =>
  types.find((type) => type.name === name) ?? types.find((type) => folded(type.name) === folded(name));

export const typesHint = ({ types }: Form): string => `The types are ${someOf(types.map(({ name }) => name))}.`;

/** The type that --type names. */
export function chosenType(form: Form, name: string | undefined): RecordType | undefined {
  const type = name === undefined ? undefined : typeNamed(form, name);
  if (name !== undefined && !type) throw misuse(`the layout has no record type ${name}`, typesHint(form));
  return type;
}

/** The type of a row or line that names none. */
export function usualType(form: Form, name: string | undefined): RecordType | undefined {
  const details = typesOf(form, "detail");
  return chosenType(form, name) ?? (details.length === 1 ? details[0] : undefined);
}
