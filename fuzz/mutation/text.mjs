import { BYTES, replaced } from "./bytes.mjs";

const BOUNDARIES = [
  ...[0, 1, 2, 3, 4, 5, 7, 8, 9, 10, 15, 16, 17, 18, 19, 31, 32, 33, 44, 45, 64, 71, 72, 79, 80, 81, 99, 100, 132, 133],
  ...[255, 256, 257, 999, 1000, 4092, 4093, 9999, 32_752, 32_756, 32_760, 32_761, 32_767, 65_536, 99_999],
  ...[2 ** 31 - 1, 2 ** 31, 2 ** 32, 2 ** 53, "9".repeat(15), "9".repeat(31), "9".repeat(32), "00", "-1", "+0"],
].map(String);

/** Names that every JavaScript object answers to, and that so pass for entries of a table. */
const INHERITED = ["constructor", "__proto__", "toString", "length"];

const NUMBER = /\d+/g;
const WORD = /[A-Za-z][\w-]*/g;
const STRING = /'[^'\n]*'|"[^"\n]*"/g;
const TOKEN = /\w+|[^\w\s]/g;
/** A keyword with its value, or a list, with lists inside it to one depth. */
const OPERAND = /(?:[\w.]+=?)?\((?:[^()]|\([^()]*\))*\)|[\w.]+=[^\s,()]+/g;

const matchIn = (text, pattern, random) => random.pick([...text.matchAll(pattern)]);
const sample = (text, pattern, random) => matchIn(text, pattern, random)?.[0] ?? "";

/** A mutator that rewrites one match of `pattern`. */
const rewriting = (pattern, rewrite) => (text, random, donor) => {
  const match = matchIn(text, pattern, random);
  return match ? replaced(text, match.index, match[0].length, rewrite(match[0], random, donor)) : text;
};

export const boundary = (digits, random) =>
  random.chance(0.25) ? String(Math.abs(Number(digits) + random.pick([-1, 1]))) : random.favour(BOUNDARIES);

const swapping = (pattern) => rewriting(pattern, (_, random, donor) => sample(donor, pattern, random));
const times = (random) => random.pick([2, 2, 2, 3, 17, 300]);

export const NUMBERS = [rewriting(NUMBER, boundary)];

export const TOKENS = [
  ...[WORD, WORD, STRING, TOKEN, OPERAND, OPERAND].map(swapping),
  ...[TOKEN, OPERAND].map((pattern) => rewriting(pattern, () => "")),
  rewriting(TOKEN, (token, random) => token.repeat(times(random))),
  rewriting(WORD, (word, random) => random.pick([word.toLowerCase(), word.slice(0, -1), random.pick(INHERITED)])),
  rewriting(STRING, (old, random) => old[0] + old.slice(1, -1).repeat(random.pick([0, 2, 9])) + old[0]),
  rewriting(OPERAND, (old, random) => old.replace(/\([^]*\)/, (list) => random.pick(["()", `(${list})`, "(,)"]))),
  rewriting(OPERAND, (old, random, donor) => old + random.pick([",", ",", " "]) + sample(donor, OPERAND, random)),
  rewriting(/,[^,()\s]+/g, (old, random, donor) => random.pick(["", old + sample(donor, /,[^,()\s]+/g, random)])),
];

/** Puts in words that need be in no seed. A word's place is most often taken by another of one of its `groups`. */
function wordsFrom(groups) {
  const kin = (word, random) => random.pick(random.pick(groups.filter((group) => group.includes(word))) ?? [word]);
  const any = (random) => random.pick(random.pick(groups));
  return [
    ...Array(4).fill(rewriting(/\b[A-Z][A-Z\d]+/g, kin)),
    rewriting(WORD, (_, random) => any(random)),
    rewriting(/[,( ](?! )/g, (mark, random) => mark + any(random) + (mark === " " ? mark : ",")),
  ];
}

const byLines = (edit) => (text, random, donor) => {
  const [lines, others] = [text, donor].map((each) => each.split(/(?<=\n)/));
  return edit(lines, random.below(lines.length), random, others).join("");
};

export const LINES = [
  byLines((lines, at) => lines.toSpliced(at, 1)),
  byLines((lines, at, random) => lines.with(at, lines[at].repeat(times(random)))),
  byLines((lines, at, random) => lines.toSpliced(at, 1).toSpliced(random.below(lines.length), 0, lines[at])),
  byLines((lines, at, random, others) => lines.toSpliced(at, 0, random.pick(others))),
  byLines((lines, at, random, others) =>
    lines.toSpliced(at, 1, ...others.slice(random.below(others.length)).slice(0, 3)),
  ),
  byLines((lines, at, random) =>
    lines.with(at, `${lines[at].trimEnd().padEnd(71)}${random.pick(["X", "-", " 00000100"])}\n`),
  ),
];

/** One mutator that chooses a family, and then one of its members. */
export const oneOf =
  (...families) =>
  (text, random, donor) =>
    random.pick(random.pick(families))(text, random, donor);

export const anyText = oneOf(BYTES, NUMBERS, TOKENS, TOKENS, LINES);

/** For a grammar, whose parser turns most damaged bytes away at once. */
export const statements = (groups) =>
  oneOf(BYTES, NUMBERS, NUMBERS, NUMBERS, TOKENS, TOKENS, wordsFrom(groups), wordsFrom(groups), LINES);
