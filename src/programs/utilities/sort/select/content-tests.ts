import type { CodePage } from "../../../../datasets/code-page.js";
import { ebcdicPage, zonesOf } from "../../byte-tables.js";
import type { Operand } from "../control/operands.js";
import type { Field, Values } from "../control/values.js";
import { invalid } from "../failure.js";
import { holdsAt, type Row } from "../records.js";
import type { Scope } from "../scope.js";
import { constantOf, parseBits } from "../values/constants.js";
import { BI, PD, type TypedField, ZD } from "../values/formats.js";

type ContentTest = (scope: Scope) => (row: Row) => boolean;

const CLASSES: Partial<Record<string, RegExp>> = {
  UC: /[A-Z]/,
  LC: /[a-z]/,
  MC: /[A-Za-z]/,
  UN: /[A-Z\d]/,
  LN: /[a-z\d]/,
  MN: /[A-Za-z\d]/,
  NUM: /\d/,
};

export const isCharacterClass = (word: string): boolean => Object.hasOwn(CLASSES, word);

/** 1 for each byte in the class. */
export const characterClass = (name: string, page: CodePage): Uint8Array =>
  Uint8Array.from(page.codePoints, (codePoint) => Number(CLASSES[name]?.test(String.fromCodePoint(codePoint))));

/** Whether each holds when none, some and all of the mask's bits are on. */
const BIT_OPERATORS = new Map(
  (
    [
      ["ALL BO", [false, false, true]],
      ["SOME BM", [false, true, false]],
      ["NONE BZ", [true, false, false]],
      ["NOTALL BNO", [true, true, false]],
      ["NOTSOME BNM", [true, false, true]],
      ["NOTNONE BNZ", [false, true, true]],
    ] as const
  ).flatMap(([names, outcomes]) => names.split(" ").map((name): [string, readonly boolean[]] => [name, outcomes])),
);

function wantsMatch({ word, place }: Operand): boolean {
  if (word !== "EQ" && word !== "NE") throw invalid(place, `this test takes EQ or NE, and not "${word}"`);
  return word === "EQ";
}

/** Looks for the shorter of the field and the constant in the longer. */
export function parseSubstringTest(field: Field, values: Values): ContentTest {
  const wanted = wantsMatch(values.take("EQ or NE"));
  const operand = values.take("a constant");
  const constants = (operand.word === "" ? (operand.values ?? [operand]) : [operand]).map(constantOf);
  return (scope) => {
    const { offset, length } = scope.locate(field);
    const texts = constants.map((constant) => scope.context.bytesOf(constant));
    return ({ bytes, start }) => {
      for (const text of texts) {
        const isFound =
          text.length <= length
            ? contains(bytes, start + offset, length, text, 0, text.length)
            : contains(text, 0, text.length, bytes, start + offset, length);
        if (isFound) return wanted;
      }
      return !wanted;
    };
  };
}

function contains(
  bytes: Uint8Array,
  start: number,
  length: number,
  part: Uint8Array,
  partStart: number,
  partLength: number,
) {
  for (let at = start; at + partLength <= start + length; at++) {
    let same = 0;
    while (same < partLength && bytes[at + same] === part[partStart + same]) same++;
    if (same === partLength) return true;
  }
  return false;
}

/** A test of bits, or for a class of characters such as NUM. Undefined for an ordinary comparison. */
export function parseContentTest(field: TypedField, relation: Operand, values: Values): ContentTest | undefined {
  const outcomes = BIT_OPERATORS.get(relation.word);
  if (outcomes) return maskTest(field, outcomes, values.take("a mask"));
  if (values.word().startsWith("B'")) return bitsTest(field, wantsMatch(relation), values.take("bits"));
  return isCharacterClass(values.word()) ? classTest(field, wantsMatch(relation), values.take("a class")) : undefined;
}

function requireBinary({ format, place }: TypedField): void {
  if (format !== BI) throw invalid(place, "a test of bits needs a BI field");
}

function fitted(bytes: Uint8Array, length: number): Uint8Array {
  return Uint8Array.from({ length }, (_, index) => bytes.at(index) ?? 0);
}

function maskTest(field: TypedField, [none, some, all]: readonly boolean[], operand: Operand): ContentTest {
  requireBinary(field);
  const typed = parseBits(operand)?.bits ?? constantOf(operand).hex;
  if (!typed) throw invalid(operand.place, "a mask is X'hex' or B'bits'");
  const mask = fitted(typed, field.length);
  return (scope) => {
    const { offset } = scope.locate(field);
    return ({ bytes, start }) => {
      let on = 0;
      let off = 0;
      for (let i = 0; i < mask.length; i++) {
        on |= bytes[start + offset + i] & mask[i];
        off |= ~bytes[start + offset + i] & mask[i];
      }
      return on === 0 ? none : off === 0 ? all : some;
    };
  };
}

function bitsTest(field: TypedField, wanted: boolean, operand: Operand): ContentTest {
  requireBinary(field);
  const typed = parseBits(operand);
  const mask = new Uint8Array(field.length).fill(0xff).map((all, index) => typed?.mask.at(index) ?? all);
  const bits = fitted(typed?.bits ?? mask, field.length);
  const masked = new Uint8Array(field.length);
  return (scope) => {
    const { offset } = scope.locate(field);
    return ({ bytes, start }) => {
      for (let i = 0; i < mask.length; i++) masked[i] = bytes[start + offset + i] & mask[i];
      return holdsAt(masked, 0, bits) === wanted;
    };
  };
}

function classTest(field: TypedField, wanted: boolean, { word, place }: Operand): ContentTest {
  const { format } = field;
  if (word === "NUM" ? !["FS", "ZD", "PD", "BI"].includes(format.name) : format !== BI)
    throw invalid(place, `${word} tests a field of format ${word === "NUM" ? "FS, ZD or PD" : "BI"}`);
  const isNumber = format === PD || format === ZD;
  const test = isNumber
    ? packedOrZonedTest(field, true)
    : byteTest(field, (page) => [characterClass(word, page), characterClass(word, page)]);
  return (scope) => {
    const passes = test(scope);
    return (row) => passes(row) === wanted;
  };
}

/** `allowed` marks the bytes that may come before the last, and those that may be the last. */
function byteTest(field: Field, allowed: (page: CodePage) => Uint8Array[]): ContentTest {
  return (scope) => {
    const { offset, length } = scope.locate(field);
    const [body, last] = allowed(scope.context.page);
    return ({ bytes, start }) => {
      for (let i = 0; i < length - 1; i++) if (body[bytes[start + offset + i]] === 0) return false;
      return last[bytes[start + offset + length - 1]] === 1;
    };
  };
}

/** Whether a field's digits are sound, and its sign C, D or F. */
export function packedOrZonedTest(field: TypedField, checksSign: boolean): ContentTest {
  const isSign = (half: number) => !checksSign || half === 0xc || half === 0xd || half === 0xf;
  const where = (bytes: Uint8Array, test: (high: number, low: number) => boolean) =>
    bytes.map((byte) => Number(test(byte >> 4, byte & 15)));
  return byteTest(field, (page) => {
    const bytes = zonesOf(field.format === PD ? ebcdicPage() : page);
    return field.format === PD
      ? [where(bytes, (high, low) => high <= 9 && low <= 9), where(bytes, (high, low) => high <= 9 && isSign(low))]
      : [
          where(bytes, (high, low) => (!checksSign || high === 0xf) && low <= 9),
          where(bytes, (high, low) => isSign(high) && low <= 9),
        ];
  });
}
