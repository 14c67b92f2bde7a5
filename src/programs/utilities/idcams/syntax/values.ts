import { type DataSetName, isName, parseDataSetName, parseQuotedName } from "../../../../datasets/data-set-name.js";
import type { Span } from "../../../../datasets/records.js";
import { withCommas } from "../../../../diagnostics/wording.js";
import { isGeneric, withLettersForWildcards } from "../../patterns.js";
import { noEffectHere } from "../../wording.js";
import { type Reader, refuseListed, valuesOf } from "./grammar.js";
import { invalid, type Item, type Note } from "./items.js";
import { type Token, wordOf } from "./scanner.js";

export const LARGEST_NUMBER = 2 ** 32 - 1;
const LONGEST_KEY = 255;

/** A keyword with one value. */
export const one =
  <Value>(read: Reader<Value>): Reader<Value> =>
  (item, note) =>
    read(valuesOf(item, 1)[0], note);

function plain({ token, list }: Item): Token {
  if (list) throw invalid(token, "a single value is needed here, with no parentheses");
  return token;
}

export function numberIn(item: Item, least: number, most: number): number {
  const token = plain(item);
  const isHex = token.kind === "hex";
  const value = (isHex ? /^[\dA-F]+$/i : /^\d+$/).test(token.text) ? parseInt(token.text, isHex ? 16 : 10) : NaN;
  if (value >= least && value <= most) return value;
  throw invalid(token, `${token.text} is not a number from ${least} to ${withCommas(most)}`);
}

export const number = (least: number, most = LARGEST_NUMBER): Reader<number> =>
  one((item) => numberIn(item, least, most));

/** KEYS(length offset) */
export function keySpan(item: Item): Span {
  const [length, start] = valuesOf(item, 2);
  return { length: numberIn(length, 1, LONGEST_KEY), start: numberIn(start, 0, LARGEST_NUMBER) };
}

/** Characters, which have no bytes until a data set's code page is known, or the bytes of X'…'. */
export const keyValue = one((item): string | Uint8Array => {
  const token = plain(item);
  if (token.text === "") throw invalid(token, "the key is empty");
  if (token.kind !== "hex") return token.text;
  if (!/^[\dA-F]+$/i.test(token.text)) throw invalid(token, `X'${token.text}' is not hexadecimal`);
  return Buffer.from(token.text.length % 2 === 0 ? token.text : `0${token.text}`, "hex");
});

function withoutPassword(token: Token, note: Note): string {
  const [name, ...password] = token.text.split("/");
  if (password.length === 0) return name;
  if (!/^[^.]{1,8}$/.test(password.join("."))) return token.text;
  note(noEffectHere(["a password"], token.place));
  return name;
}

const bareDdName = one((item, note) => {
  const name = withoutPassword(plain(item), note).toUpperCase();
  if (!isName(name)) throw invalid(item.token, `${item.token.text} is not a DD name`);
  return name;
});

export const ddName: Reader<string> = (item, note) => {
  const second = item.list?.at(1);
  if (second) refuseListed("ENVIRONMENT ENV", second.token);
  return bareDdName(item, note);
};

/** A name whose parts may hold * and %. */
export function namePattern({ token, list, joined }: Item, note: Note): DataSetName {
  if (token.kind === "(" || token.kind === "hex" || (list && (!joined || list.length !== 1)))
    throw invalid(token, "a data set name is needed here, with at most a member's name joined to it");
  const text = (withoutPassword(token, note) + (list ? `(${wordOf(plain(list[0]))})` : "")).toUpperCase();
  const parsed = (token.kind === "quoted" ? parseQuotedName : parseDataSetName)(withLettersForWildcards(text));
  if (typeof parsed === "string") {
    const isRelative = /\([-+]?\d+\)$/.test(text);
    const hint = isRelative ? "IDCAMS takes no relative generation. Give its G0000V00 name, or use a DD." : undefined;
    throw invalid(token, isGeneric(text) ? `${text} is not a generic name` : parsed, hint);
  }
  if (!isGeneric(text)) return parsed;
  const [name, member] = text.split(/[()]/) as [string, string?];
  return { name, member };
}

/** A name in which * stands for whole qualifiers, though not for the first. */
export function genericName(item: Item, note: Note): DataSetName {
  const pattern = namePattern(item, note);
  const isMisplaced = (part: string, index: number) => isGeneric(part) && (part !== "*" || index === 0);
  if (pattern.name.split(".").some(isMisplaced)) {
    const text = `in ${pattern.name}, only a whole qualifier after the first may be *`;
    throw invalid(item.token, text, "DELETE takes %, ** and part of a qualifier if MASK is given.");
  }
  if (pattern.member !== undefined && isGeneric(pattern.name))
    throw invalid(item.token, "a generic name cannot have a member");
  return pattern;
}

export const dataSetName = one((item, note) => {
  const dataSet = namePattern(item, note);
  if (isGeneric(dataSet.name) || isGeneric(dataSet.member)) throw invalid(item.token, "this name cannot be generic");
  return dataSet;
});

export function withoutMember({ name, member }: DataSetName, { token }: Item): string {
  if (member !== undefined) throw invalid(token, `${name}(${member}) is a member, which is not a catalog entry`);
  return name;
}

export const entryName: Reader<string> = (item, note) => withoutMember(dataSetName(item, note), item);
