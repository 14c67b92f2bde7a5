import { basename } from "node:path";
import type { Copybook, Item } from "./copybook/items.js";
import { formOf } from "./description/forms.js";
import { blaming } from "./description/read.js";
import type { Conditions, RecordDescription } from "./description/schema.js";
import { shapeOf, withoutSubscripts, type Field } from "./fields.js";
import type { Layout, Role } from "./layout.js";

const words = (list: string) => new RegExp(`(^|[-_.])(${list.replaceAll(" ", "|")})\\d*($|[-_.])`);

const AMOUNT = words("AMOUNTS? AMT QUANTITY QTY BALANCE BAL TOTAL TOT COUNT CNT LIMIT DUE PAID (NUMBER|NUM|NO|NBR)-OF");
const RATE = words("RATE PERCENT PCT");
const NO_AMOUNT = words(
  "DATE DT DTE DOB TIME TS STAMP TIMESTAMP YEAR YR MONTH DAY (CC|YY)?YY(MM(DD)?)? MM DD HH CODE CD CDE TYPE STATUS FLAG IND INDICATOR " +
    "ID IDENTIFIER KEY NUMBER NUM NO NBR SEQ SEQUENCE SERIAL ZIP ZIPCODE POSTCODE SSN PHONE TELEPHONE ACCOUNT ACCT VERSION RATE PERCENT PCT SCORE",
);

/** With no description to say so, a field's picture and name tell an amount or quantity from a date, code or identifier. */
function isAmount({ item, isNumeric, isFiller, isRedefinition }: Field): boolean {
  if (!isNumeric || isFiller || isRedefinition) return false;
  const lastWord = item.name.replace(/.*[-_](?!\d+$)/, "");
  if (AMOUNT.test(lastWord)) return true;
  if (item.picture?.scale !== 0) return !RATE.test(lastWord);
  if (/(NUMBER|NUM|NO|NBR)-OF-/.test(item.name)) return true;
  return (
    !NO_AMOUNT.test(lastWord) && (AMOUNT.test(item.name) || !(NO_AMOUNT.test(item.name) || item.conditions.length > 0))
  );
}

/** A constant by which a record may be known. */
interface Mark {
  readonly start: number;
  readonly values: readonly string[];
  readonly when: Conditions;
}

/** A record's first VALUE, or its first level 88s, among the fields that lie before any table. */
function markOf(fields: readonly Field[]): Mark | undefined {
  for (const { item, name, start, length, usage, isFiller } of fields) {
    if (item.occurs || name.endsWith(")")) break;
    const listed = item.conditions.flatMap(({ values }) => values);
    const values = item.value ? [item.value] : listed.map(({ from }) => from);
    const isPlain = listed.every(({ from, to }) => from === to) && values.every((value) => value.length <= length);
    if (values.length > 0 && isPlain && usage === "display")
      return {
        start,
        values,
        when: { [isFiller ? `${start + 1}-${start + length}` : name]: { values, isNegated: false } },
      };
  }
  return undefined;
}

const areDistinct = (keys: readonly unknown[]) => new Set(keys).size === keys.length;

/** The marks must differ and share a column. One mark alone may be a status, so it tells only a header or a trailer. */
function areTold(records: readonly { item: Item; mark?: Mark }[]): boolean {
  const marked = records.filter(({ mark }) => mark);
  return (
    areDistinct(records.map(({ mark }) => mark?.values.join())) &&
    new Set(marked.map(({ mark }) => mark?.start)).size === 1 &&
    (marked.length > 1 || roleOf(marked[0].item) !== "detail")
  );
}

function roleOf({ name }: Item): Role {
  return words("HEADER HDR").test(name) ? "header" : words("TRAILER TRLR?").test(name) ? "trailer" : "detail";
}

/** The layout that a copybook alone implies. `sums` names the fields to add up, in place of those that look like amounts. */
export function bareLayout({ name, records: items }: Copybook, sums?: readonly string[]): Layout {
  const described = items.map((item) => {
    const { fields } = shapeOf(item);
    const namesOf = (some: readonly Field[]) => [...new Set(some.map((field) => withoutSubscripts(field.name)))];
    const summed = sums ? namesOf(fields).filter((field) => sums.includes(field)) : namesOf(fields.filter(isAmount));
    return { item, mark: markOf(fields), said: { record: item.name, sum: summed.map((field) => ({ field })) } };
  });
  const form = (records: readonly RecordDescription[], isToldByLength = false) =>
    blaming(name, () =>
      formOf({ name: "", records }, records.length === 1 ? items.slice(0, 1) : items, isToldByLength),
    );
  const areSeveral = items.length > 1 && areDistinct(items.map((item) => item.name));
  const layout = { name: basename(name.replace(/^the copybook /, "")), title: "", isBare: true };

  if (areSeveral && areTold(described)) {
    const hasDetail = items.some((item) => roleOf(item) === "detail");
    const records = described.map(({ item, mark, said }): RecordDescription => {
      const role = mark && hasDetail ? roleOf(item) : "detail";
      return { ...said, when: mark?.when, role, sum: role === "detail" ? said.sum : [] };
    });
    return { ...layout, forms: [form(records)] };
  }
  const all = described.map(({ said }) => said);
  const byLength = areSeveral && areDistinct(items.map(({ length }) => length)) ? [form(all, true)] : [];
  return { ...layout, forms: [...byLength, form(all.slice(0, 1))] };
}
