/** Every way to take a street's words as directionals, a name and a suffix. The reference decides among them. */
import { AddressKind } from "../../addresses/address-words.js";
import { SUFFIX_TABLE } from "../../addresses/suffix-table.js";
import { wordsIn } from "../../words/tables.js";
import { appended, NONE } from "../lists.js";
import { slipsBetween } from "../reading/spelling.js";
import { directionalIn, lettersOf, mayBeNear } from "../reading/street-name.js";
import { DIRECTIONS, longFormOf, wordFor, type Word } from "../reading/word.js";
import { Cost } from "./costs.js";

export interface Reading {
  readonly preDirectional: string;
  readonly name: readonly Word[];
  readonly suffix: string;
  readonly postDirectional: string;
  readonly cost: number;
  /** The suffix, or a directional, was made out of a word that is not one. It must then be the street's. */
  readonly guessesSuffix: boolean;
  readonly guessesDirectional: boolean;
  /** The suffix is a word such as HILL or RUN, which more often ends a name. */
  readonly hasWeakSuffix: boolean;
}

/** An element, and how many words it takes. */
interface Part {
  readonly short: string;
  readonly count: number;
  readonly cost: number;
}

const ABSENT: Part = { short: "", count: 0, cost: 0 };

const spelled = (short: string, long: string) => ({ short, long, letters: lettersOf(long) });
const DIRECTIONALS = Object.keys(DIRECTIONS).map((short) => spelled(short, longFormOf(short)));
const SUFFIXES = wordsIn(SUFFIX_TABLE).map((row) => spelled(row.split("=")[0], row.split("=")[1]));
const COMMON_SUFFIXES = SUFFIXES.filter(({ short }) => wordFor(short).is(AddressKind.CommonSuffix));

/** Adds what one or two words are mistyped or split from. */
function addMended(words: readonly Word[], first: number, count: number, known: typeof SUFFIXES, parts: Part[]): void {
  if (first < 0 || first + count > words.length) return;
  const head = words[first].text;
  const tail = count === 1 ? "" : words[first + 1].text;
  const length = head.length + tail.length;
  if (length < 3 || (count === 1 && words[first].is(AddressKind.Directional))) return;
  const most = count === 1 ? 1 : 0;
  const cost = count === 1 ? Cost.MistypedPart : Cost.Rearranged;
  const own = lettersOf(head) | lettersOf(tail);
  for (const { short, long, letters } of known)
    if (mayBeNear(own, letters, most) && slipsBetween(head + tail, long, most) <= most)
      parts.push({ short, count, cost });
}

function directionals(words: readonly Word[], atEnd: boolean): Part[] {
  const parts = [ABSENT];
  for (let count = 1; count <= 2 && count < words.length; count++) {
    const first = atEnd ? words.length - count : 0;
    const short = directionalIn(words, first, count);
    if (short !== "") parts.push({ short, count, cost: 0 });
    else addMended(words, first, count, DIRECTIONALS, parts);
  }
  return parts;
}

function suffixes(words: readonly Word[], end: number): Part[] {
  if (end < 2) return [ABSENT];
  const last = words[end - 1];
  const own = { short: last.short, count: 1, cost: 0 };
  if (last.is(AddressKind.CommonSuffix)) return [ABSENT, own];
  const parts = [ABSENT];
  if (last.is(AddressKind.Suffix)) parts.push(own);
  else addMended(words, end - 1, 1, SUFFIXES, parts);
  addMended(words, end - 2, 2, SUFFIXES, parts);
  return parts;
}

/** NORTHMAIN ST and MAINSTREET, as two words. */
function unjoined(words: readonly Word[]): readonly Word[][] {
  const last = words.length - (words.length > 1 && words[words.length - 1].is(AddressKind.Directional) ? 2 : 1);
  let splits: readonly Word[][] = NONE;
  for (const { long } of DIRECTIONALS)
    if (hasInside(words[0], long, 0)) splits = appended(splits, splitAt(words, 0, long.length));
  for (const { long } of COMMON_SUFFIXES) {
    const offset = words[last].text.length - long.length;
    if (hasInside(words[last], long, offset)) splits = appended(splits, splitAt(words, last, offset));
  }
  return splits;
}

const hasInside = ({ kinds, text }: Word, part: string, offset: number) =>
  kinds === 0 && text.length > part.length && text.startsWith(part, offset);

function splitAt(words: readonly Word[], word: number, offset: number): Word[] {
  const { text } = words[word];
  return words.toSpliced(word, 1, wordFor(text.slice(0, offset)), wordFor(text.slice(offset)));
}

/** 2ND SE ST. A spelled-out word there is part of the name. */
function hasDirectionalBeforeSuffix(words: readonly Word[]): boolean {
  if (words.length < 3 || !words[words.length - 1].is(AddressKind.Suffix)) return false;
  const word = words[words.length - 2];
  return word.is(AddressKind.Directional) && word.text === word.short;
}

function addReadings(words: readonly Word[], cost: number, readings: Reading[]): void {
  const leading = directionals(words, false);
  for (const post of directionals(words, true))
    for (const suffix of suffixes(words, words.length - post.count))
      for (const pre of leading) {
        const end = words.length - post.count - suffix.count;
        if (end <= pre.count) continue;
        readings.push({
          preDirectional: pre.short,
          name: words.slice(pre.count, end),
          suffix: suffix.short,
          postDirectional: post.short,
          cost: cost + pre.cost + suffix.cost + post.cost,
          guessesSuffix: cost + suffix.cost > 0,
          guessesDirectional: cost + pre.cost + post.cost > 0,
          hasWeakSuffix:
            suffix.count === 1 && !words[end].is(AddressKind.CommonSuffix) && words[end].text === words[end].long,
        });
      }
}

export function readingsOf(words: readonly Word[]): Reading[] {
  const readings: Reading[] = [];
  addReadings(words, 0, readings);
  for (const split of unjoined(words)) addReadings(split, Cost.Rearranged, readings);
  if (hasDirectionalBeforeSuffix(words))
    addReadings([...words.slice(0, -2), ...words.slice(-2).reverse()], Cost.Rearranged, readings);
  return readings;
}
