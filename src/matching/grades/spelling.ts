import { Ascii } from "../../portable/letters.js";
import { Bytes, max, min, sameBytes } from "../../portable/primitives.js";
import { slips } from "../../words/slips.js";
import { soundOf } from "../../words/sound.js";
import { Profiles, Text } from "../profiles.js";
import { Grade } from "../settings.js";

/** How far apart two spellings of a surname, a street or a firm's word are. The longer the word, the more slips it bears. */
export function spellingGrade(bytes: Bytes, a: i32, aLength: i32, b: i32, bLength: i32): Grade {
  const longer = max(aLength, bLength);
  const shorter = min(aLength, bLength);
  const count = slips(bytes, a, aLength, bytes, b, bLength, 3);
  if (count === 0) return Grade.Equal;
  if (shorter < 2) return Grade.Different;
  const sameInitial = bytes[a] === bytes[b];
  if (count === 1 && longer >= 6) return Grade.Tight;
  if (count <= 3 && soundOf(bytes, a, aLength) === soundOf(bytes, b, bLength))
    return count === 1 ? Grade.Tight : count === 2 || longer >= 6 ? Grade.Medium : Grade.Loose;
  if (count === 1) return longer === 5 || (longer === 4 && sameInitial) ? Grade.Medium : Grade.Loose;
  if (count === 2 && longer >= 5)
    return longer >= 9 || (sameInitial && longer >= 7) || sameLetterSet(bytes, a, aLength, b, bLength)
      ? Grade.Medium
      : Grade.Loose;
  if (shorter >= 4 && sameBytes(bytes, a, bytes, b, shorter)) return shorter >= 5 ? Grade.Medium : Grade.Loose; // Cut short.
  return count === 3 && longer >= 8 && sameInitial ? Grade.Loose : Grade.Different;
}

/** Two slips that bring in no new letter are swaps, doublings and drops: a typist's, not another name. */
function sameLetterSet(bytes: Bytes, a: i32, aLength: i32, b: i32, bLength: i32): boolean {
  let aLetters = 0;
  let bLetters = 0;
  for (let i = 0; i < aLength; i++) aLetters |= 1 << bytes[a + i];
  for (let i = 0; i < bLength; i++) bLetters |= 1 << bytes[b + i];
  return aLetters === bLetters;
}

/** Where the word at `at` ends. */
export function wordEnd(bytes: Bytes, at: i32, end: i32): i32 {
  let next = at;
  while (next < end && bytes[next] !== Ascii.Blank) next++;
  return next;
}

/** Where the last word starts. */
export function lastWord(bytes: Bytes, start: i32, end: i32): i32 {
  let at = end;
  while (at > start && bytes[at - 1] !== Ascii.Blank) at--;
  return at;
}

/** Equal, blanks apart. */
export function sameLetters(bytes: Bytes, a: i32, aEnd: i32, b: i32, bEnd: i32): boolean {
  let i = a;
  let j = b;
  for (; i < aEnd && j < bEnd; i++, j++) {
    if (bytes[i] === Ascii.Blank) i++;
    if (bytes[j] === Ascii.Blank) j++;
    if (bytes[i] !== bytes[j]) return false;
  }
  return i === aEnd && j === bEnd;
}

export function sameButForBlanks(profiles: Profiles, a: i32, b: i32, text: Text): boolean {
  return sameLetters(
    profiles.bytes,
    profiles.start(a, text),
    profiles.end(a, text),
    profiles.start(b, text),
    profiles.end(b, text),
  );
}

export function better(a: Grade, b: Grade): Grade {
  return a < b ? a : b;
}

export function worse(a: Grade, b: Grade): Grade {
  return a > b ? a : b;
}
