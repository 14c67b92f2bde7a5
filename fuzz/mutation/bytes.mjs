// A file is held as text, with one character for each byte. A mutator takes that, a chooser and a donor's text.

const ODD_BYTES = [..."\0\t\n\r\f\x1a\x15\x25\x40\x7f\x80\x85\xa0\xac\xc3\xe9\xef\xf0\xfe\xff"];
const PUNCTUATION = [..." !\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~0159AXZaz"];
const WORD_VALUES = [0, 1, 2, 3, 4, 5, 8, 0x7f, 0x80, 0xff, 0x100, 32_756, 32_760, 32_761, 0x7fff, 0x8000, 0xffff];

export const anyByte = (random) =>
  random.chance(0.2)
    ? String.fromCharCode(random.below(256))
    : random.pick(random.chance(0.3) ? ODD_BYTES : PUNCTUATION);

export const replaced = (text, at, length, by) => text.slice(0, at) + by + text.slice(at + length);
export const overwritten = (text, at, by) => replaced(text, at, by.length, by);

const placeIn = (text, random) => random.below(text.length);
const shortLength = (random) => 1 + random.below(random.pick([2, 8, 64]));
const pieceOf = (text, random) => text.substr(placeIn(text, random), shortLength(random));

function setWord(text, random) {
  const at = random.chance(0.3) ? 2 * random.below(6) : placeIn(text, random);
  const old = 256 * text.charCodeAt(at) + text.charCodeAt(at + 1);
  const value = random.chance(0.5) ? random.pick(WORD_VALUES) : old + random.below(9) - 4;
  return overwritten(text, at, String.fromCharCode((value >> 8) & 0xff, value & 0xff));
}

function flipBit(text, random) {
  const at = placeIn(text, random);
  return overwritten(text, at, String.fromCharCode(text.charCodeAt(at) ^ (1 << random.below(8))));
}

/** These keep every other byte in its column. */
export const IN_PLACE = [
  flipBit,
  setWord,
  (text, random) => overwritten(text, placeIn(text, random), anyByte(random)),
  (text, random) => overwritten(text, placeIn(text, random), anyByte(random).repeat(shortLength(random))),
  (text, random, donor) => overwritten(text, placeIn(text, random), pieceOf(donor, random)),
].map((mutator) => (text, random, donor) => mutator(text, random, donor).slice(0, text.length));

export const BYTES = [
  ...IN_PLACE,
  (text, random) => replaced(text, placeIn(text, random), 0, anyByte(random)),
  (text, random) => replaced(text, placeIn(text, random), shortLength(random), ""),
  (text, random) => replaced(text, placeIn(text, random), 0, pieceOf(text, random).repeat(random.pick([1, 9, 600]))),
  (text, random) => text.slice(0, random.chance(0.3) ? random.below(10) : placeIn(text, random)),
  (text, random, donor) => text.slice(0, placeIn(text, random)) + donor.slice(placeIn(donor, random)),
];
