import type { Operand } from "../control/operands.js";
import { choiceOf, type Values } from "../control/values.js";
import { invalid, refused } from "../failure.js";
import { moveBytes, type Row } from "../records.js";
import type { Scope } from "../scope.js";
import { type DateField, dateReader, dateText, type Day } from "../values/calendar.js";
import { DAY, WEEKDAYS } from "../values/clock.js";
import { CONVERSIONS } from "../values/convert.js";
import { type DateLayout, isDateFormat, layoutOf, layoutWith } from "../values/date-layout.js";
import { isPresentation } from "../values/presentation.js";
import { type Item, type ItemPlan, numberItem } from "./item.js";
import { parseTerm } from "./number-items.js";

type Move = (scope: Scope) => (day: number, row: Row) => number;

const MOVES = /^((ADD|SUB)(DAYS|MONS|YEARS)|(NEXT|PREV)D(SUN|MON|TUE|WED|THU|FRI|SAT)|LASTDAY[WMQY])$/;
const RESULTS = /^(TOGREG|TOJUL|DT|DTNS|WEEKDAY|DATEDIFF|AGE|WEEKNUM)$/;

/** Sunday is 0. */
const [THURSDAY, FRIDAY] = [4, 5];
const withinWeek = (days: number) => ((days % 7) + 7) % 7;
/** Day 0 is 1 January 1970. */
const weekdayOf = (day: number) => withinWeek(THURSDAY + day);

/** A date field such as p,m,Y4T, and what is to be made of it. Undefined if none comes next. */
export function parseDateItem(values: Values): ItemPlan | undefined {
  const formatAt = values.isNumber() ? 2 : 1;
  if (!values.isSource() || !isDateFormat(values.word(formatAt))) return undefined;
  if (isPresentation(values.peek(formatAt + 1))) return undefined;
  const following = values.word(formatAt + 1);
  if (values.peek(formatAt)?.implied && !MOVES.test(following) && !RESULTS.test(following)) return undefined;

  const field = dateField(values);
  const move = parseMove(values);
  const result = values.takeIf(RESULTS);
  if (move && !result) throw invalid(field.place, "date arithmetic needs TOGREG or TOJUL after it");

  if (result?.word === "DATEDIFF") return difference(field, dateField(values));
  const show = parseResult(field, result);
  return (scope) => {
    const [read, moved] = [dateReader(scope, field), move?.(scope)];
    return show(scope, (row) => {
      const day = read(row);
      return moved && typeof day === "number" ? moved(day, row) : day;
    });
  };
}

function dateField(values: Values): DateField {
  const field = values.source();
  const format = values.take("a format");
  if (!isDateFormat(format.word)) throw invalid(format.place, `"${format.word}" is not a date format such as Y4T`);
  return { ...field, format };
}

function addMonths(day: number, months: number, toLastDay = false): number {
  const date = new Date(day * DAY);
  const [month, wanted] = [date.getUTCMonth() + months, date.getUTCDate()];
  date.setUTCMonth(month + 1, 0);
  return date.getTime() / DAY - (toLastDay ? 0 : Math.max(0, date.getUTCDate() - wanted));
}

function parseMove(values: Values): Move | undefined {
  const word = values.takeIf(MOVES)?.word;
  if (word === undefined) return undefined;
  if (/^(ADD|SUB)/.test(word)) {
    const term = parseTerm(values);
    const sign = word.startsWith("ADD") ? 1 : -1;
    const months = word.endsWith("YEARS") ? 12 : 1;
    return (scope) => {
      const { read } = term(scope);
      return word.endsWith("DAYS")
        ? (day, row) => day + sign * Number(read(row))
        : (day, row) => addMonths(day, sign * months * Number(read(row)));
    };
  }
  const weekday = WEEKDAYS.findIndex((name) => name.startsWith(word.slice(-3)));
  if (word.startsWith("NEXT")) return () => (day) => day + 1 + withinWeek(weekday - weekdayOf(day + 1));
  if (word.startsWith("PREV")) return () => (day) => day - 1 - withinWeek(weekdayOf(day - 1) - weekday);
  // DFSORT's week ends on Friday.
  if (word === "LASTDAYW") return () => (day) => day + withinWeek(FRIDAY - weekdayOf(day));
  const span = word.endsWith("M") ? 1 : word.endsWith("Q") ? 3 : 12;
  return () => (day) => addMonths(day, span - 1 - (new Date(day * DAY).getUTCMonth() % span), true);
}

type Show = (scope: Scope, read: (row: Row) => Day) => Item;

function textItem({ context }: Scope, length: number, textOf: (row: Row) => string): Item {
  const stars = "*".repeat(length);
  return {
    length,
    write(row, to, at) {
      const text = textOf(row) || stars;
      if (text === stars)
        context.tellOnce({
          id: "SRT005I",
          text: `record ${row.number} has an invalid date, which is shown as asterisks`,
        });
      for (let i = 0; i < length; i++) to[at + i] = context.page.byteOf(text.charCodeAt(i));
    },
  };
}

function parseResult(field: DateField, result?: Operand): Show {
  if (result?.word === "AGE" || result?.word === "WEEKNUM") throw refused(result.place, result.word);
  if (result?.word === "WEEKDAY") {
    const length = Number(choiceOf(result, ["CHAR3", "CHAR9", "DIGIT1"]).slice(-1));
    const names = WEEKDAYS.map((name, index) => (length === 1 ? String(index + 1) : name.padEnd(length)));
    return (scope, read) =>
      textItem(scope, length, (row) => {
        const day = read(row);
        return typeof day === "number" ? names[weekdayOf(day)] : day.repeat(length);
      });
  }
  const target = result && targetOf(result);
  return (scope, read) => {
    const own = layoutOf(field.format.word, scope.locate(field).length, field.place);
    const layout = target ?? {
      ...own,
      parts: own.parts.replace("Y", "4"),
      isPacked: false,
      separator: field.format.inner,
    };
    const { length } = dateText(0, layout);
    if (!layout.isPacked) return textItem(scope, length, (row) => dateText(read(row), layout));
    const writer = CONVERSIONS.PD(length, scope.context.page);
    const stars = scope.context.page.encode("*".repeat(writer.length));
    return {
      ...numberItem(writer, () => 0),
      write(row, to, at) {
        const text = dateText(read(row), layout);
        if (text === "") moveBytes(stars, 0, to, at, stars.length);
        else writer.write(Number(text), to, at);
      },
    };
  };
}

function targetOf(result: Operand): DateLayout {
  if (result.word.startsWith("DT")) {
    const form = (result.inner ?? "MDY/").toUpperCase();
    if (!/^(?=.*M)(?=.*D)(?=.*[Y4])[MDY4]{3}.?$/.test(form))
      throw invalid(result.place, `"${form}" is not a form of date such as MD4/`);
    return { parts: form.slice(0, 3), separator: form.slice(3) };
  }
  const { word, inner, place } = result.values?.length === 1 ? result.values[0] : result;
  if (!isDateFormat(word) || (inner?.length ?? 0) > 1)
    throw invalid(place, `${result.word} takes a date format such as Y4T or Y4T(-)`);
  return { ...layoutWith(word, result.word === "TOJUL" ? "J" : "MD"), separator: inner };
}

/** A sign and seven digits. */
const difference =
  (first: DateField, second: DateField): ItemPlan =>
  (scope) => {
    const [a, b] = [dateReader(scope, first), dateReader(scope, second)];
    return textItem(scope, 8, (row) => {
      const [later, earlier] = [a(row), b(row)];
      if (typeof later !== "number" || typeof earlier !== "number") return "";
      return (later < earlier ? "-" : "+") + String(Math.abs(later - earlier)).padStart(7, "0");
    });
  };
