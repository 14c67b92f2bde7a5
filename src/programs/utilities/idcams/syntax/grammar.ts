import { suggestion } from "../../../../diagnostics/wording.js";
import { noEffectHere } from "../../wording.js";
import { invalid, type Item, type Note, unsupported } from "./items.js";
import { type Token, wordOf } from "./scanner.js";

export type Reader<Value> = (item: Item, note: Note) => Value;

type Keywords = Readonly<Record<string, readonly [abbreviations: string, read: Reader<unknown>]>>;

/** The keywords of a command, or of one of its lists. A spelling is a keyword and then its abbreviations. */
export interface Grammar<Acted extends Keywords> {
  readonly acted: Acted;
  /** Sets of keywords of which at most one may be given. */
  readonly exclusive?: readonly (readonly (keyof Acted & string)[])[];
  /** Spellings, between commas, that mean nothing off the mainframe. One that ends in () takes a value. */
  readonly idle?: string;
  /** Spellings that are valid on the mainframe, and not run here. */
  readonly refused?: string;
}

export type Given<Acted extends Keywords> = { readonly [Name in keyof Acted]?: ReturnType<Acted[Name][1]> };

const spellingsIn = (text = "") => text.split(",").filter((spelling) => spelling.trim() !== "");
const wordsIn = (spelling: string) => spelling.replace("()", "").trim().split(/\s+/);

/** IBM also takes a plural keyword in the singular. */
export function spells(spelling: string, word: string): boolean {
  const words = wordsIn(spelling);
  return word !== "" && (words.includes(word) || words[0] === `${word}S`);
}

export function refuseListed(spellings: string | undefined, token: Token): void {
  const refused = spellingsIn(spellings).find((spelling) => spells(spelling, wordOf(token)));
  if (refused) throw unsupported(token, wordsIn(refused)[0]);
}

export function unknownWord(token: Token, what: string, known: readonly string[]): Error {
  const hint = /^[-+]$/.test(token.text) ? "A continuation mark must be the last character of its line." : undefined;
  return invalid(token, `${token.text} is not ${what}`, suggestion(wordOf(token), known) ?? hint);
}

export function readKeywords<Acted extends Keywords>(
  grammar: Grammar<Acted>,
  items: readonly Item[],
  owner: Token,
  note: Note,
): Given<Acted> {
  const { acted, exclusive = [] } = grammar;
  const given: Record<string, unknown> = {};
  const idle: Token[] = [];
  for (const item of items) {
    const { token } = item;
    const name = Object.keys(acted).find((key) => spells(`${key} ${acted[key][0]}`, wordOf(token)));
    if (name === undefined) {
      checkIdle(grammar, item, owner);
      idle.push(token);
      continue;
    }
    if (name in given) throw invalid(token, `${name} is given twice`);
    const rival = exclusive.find((set) => set.includes(name))?.find((other) => other in given);
    if (rival) throw invalid(token, `${name} cannot be given with ${rival}`);
    given[name] = acted[name][1](item, note);
  }
  if (idle.length > 0) note(noEffectHere(idle.map(wordOf), idle[0].place));
  return given as Given<Acted>;
}

function checkIdle<Acted extends Keywords>({ acted, idle, refused }: Grammar<Acted>, item: Item, owner: Token): void {
  const { token } = item;
  refuseListed(refused, token);
  const spelling = spellingsIn(idle).find((candidate) => spells(candidate, wordOf(token)));
  if (spelling === undefined) {
    const known = [...Object.keys(acted), ...spellingsIn(idle).map((candidate) => wordsIn(candidate)[0])];
    throw unknownWord(token, `a parameter of ${wordOf(owner)}`, known);
  }
  if (spelling.includes("()")) valuesOf(item, 1, Infinity);
  else flag(item);
}

export function flag({ token, list }: Item): true {
  if (list) throw invalid(token, `${wordOf(token)} takes no value`);
  return true;
}

export function valuesOf({ token, list = [] }: Item, least: number, most = least): Item[] {
  if (list.length >= least && list.length <= most) return list;
  if (list.length > most) throw invalid(list[most].token, `${wordOf(token)} has too many values`);
  throw invalid(token, `${wordOf(token)} needs ${least > 1 ? `${least} values` : "a value"} in parentheses`);
}

/** A keyword whose list is more keywords. */
export const nested =
  <Acted extends Keywords>(grammar: Grammar<Acted>): Reader<Given<Acted>> =>
  (item, note) =>
    readKeywords(grammar, valuesOf(item, 1, Infinity), item.token, note);

export function required<Value>(value: Value | undefined, owner: Token, what: string): Value {
  if (value === undefined) throw invalid(owner, `${wordOf(owner)} needs ${what}`);
  return value;
}

/** Two keywords that are opposites: undefined if neither was given. */
export const choice = (yes?: true, no?: true): boolean | undefined => yes ?? (no && false);
