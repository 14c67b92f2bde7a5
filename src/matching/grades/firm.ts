import { NAME_WORDS, NameKind } from "../../names/name-words.js";
import { isDigit } from "../../portable/letters.js";
import { Bytes, Ints, max, min, quotient, sameBytes } from "../../portable/primitives.js";
import { Flag, Profiles, Text, WIDTHS } from "../profiles.js";
import { Grade } from "../settings.js";
import { sameButForBlanks, sameLetters, spellingGrade, wordEnd } from "./spelling.js";

/** How much a word says about which firm is meant. */
const enum Weight {
  Generic = 1,
  Trade = 2,
  Distinctive = 3,
}

function weightOf(kinds: i32, initial: i32, length: i32): Weight {
  if ((kinds & NameKind.Generic) !== 0 || (length === 1 && !isDigit(initial))) return Weight.Generic;
  return (kinds & (NameKind.Firm | NameKind.FirmOrSurname)) !== 0 ? Weight.Trade : Weight.Distinctive;
}

/** The words of a firm's name that count, or a person's surname as if it were one. */
class FirmWords {
  count: i32 = 0;
  weight: i32 = 0;
  readonly starts: Ints = new Ints(WIDTHS[Text.Formatted]);
  readonly lengths: Ints = new Ints(WIDTHS[Text.Formatted]);
  readonly weights: Ints = new Ints(WIDTHS[Text.Formatted]);

  read(profiles: Profiles, row: i32): void {
    const bytes = profiles.bytes;
    const isFirm = profiles.is(row, Flag.Firm);
    const text = isFirm ? Text.Formatted : Text.Surname;
    const end = profiles.end(row, text);
    this.count = this.weight = 0;
    for (let at = profiles.start(row, text); at < end;) {
      const length = wordEnd(bytes, at, end) - at;
      const kinds = isFirm ? NAME_WORDS.find(bytes, at, length).kinds : 0;
      if ((kinds & NameKind.Noise) === 0 && !this.has(bytes, at, length)) {
        const weight = weightOf(kinds, bytes[at], length);
        this.starts[this.count] = at;
        this.lengths[this.count] = length;
        this.weights[this.count++] = weight;
        this.weight += weight;
      }
      at += length + 1;
    }
  }

  end(word: i32): i32 {
    return this.starts[word] + this.lengths[word];
  }

  private has(bytes: Bytes, start: i32, length: i32): boolean {
    for (let word = 0; word < this.count; word++)
      if (this.lengths[word] === length && sameBytes(bytes, start, bytes, this.starts[word], length)) return true;
    return false;
  }
}

const aWords = new FirmWords();
const bWords = new FirmWords();

/** Two names of which at least one is a firm's. */
export function firmGrade(profiles: Profiles, a: i32, b: i32): Grade {
  const bytes = profiles.bytes;
  if (sameButForBlanks(profiles, a, b, Text.Formatted)) return Grade.Equal;
  aWords.read(profiles, a);
  bWords.read(profiles, b);
  if (aWords.count === 0 || bWords.count === 0) return Grade.Different;

  const aShare = shareFound(bytes, aWords, bWords);
  const bShare = shareFound(bytes, bWords, aWords);
  if (aShare === 100 && bShare === 100) return Grade.Tight;
  const share = max(aShare, bShare);
  if (share > 60 || sharesPhrase(bytes, aWords, bWords) || sharesPhrase(bytes, bWords, aWords)) return Grade.Medium;
  return share > 0 ? Grade.Loose : Grade.Different;
}

/** The percentage by weight of `words` that `others` has too. It is 0 unless the most telling kind of word is among them. */
function shareFound(bytes: Bytes, words: FirmWords, others: FirmWords): i32 {
  let found = 0;
  let heaviest = 0;
  let heaviestFound = 0;
  for (let word = 0; word < words.count; word++) {
    const weight = words.weights[word];
    heaviest = max(heaviest, weight);
    if (!isAmong(bytes, words, word, others)) continue;
    found += weight;
    heaviestFound = max(heaviestFound, weight);
  }
  return heaviestFound === heaviest ? quotient(100 * found, words.weight) : 0;
}

function isAmong(bytes: Bytes, words: FirmWords, word: i32, others: FirmWords): boolean {
  const start = words.starts[word];
  const length = words.lengths[word];
  if (spellsInitials(bytes, start, length, others)) return true;
  for (let other = 0; other < others.count; other++) {
    const otherStart = others.starts[other];
    const otherLength = others.lengths[other];
    const shorter = min(length, otherLength);
    const sameStart = sameBytes(bytes, start, bytes, otherStart, shorter);
    if (sameStart && length === otherLength) return true;
    if (isDigit(bytes[start]) || isDigit(bytes[otherStart])) continue;
    // DEV abbreviates DEVELOPMENT, and a name's last word may have been cut to anything.
    const isCut = length < otherLength ? word > 0 && word === words.count - 1 : other > 0 && other === others.count - 1;
    if (sameStart && (shorter >= 4 || (shorter === 3 && word + other > 0) || (isCut && word > 0 && other > 0)))
      return true;
    const level = length + otherLength >= 9 ? Grade.Medium : Grade.Tight;
    if (shorter >= 4 && spellingGrade(bytes, start, length, otherStart, otherLength) <= level) return true;
  }
  return false;
}

/** IBM, for INTERNATIONAL BUSINESS MACHINES. */
function spellsInitials(bytes: Bytes, start: i32, length: i32, others: FirmWords): boolean {
  for (let from = 0; length >= 3 && from + length <= others.count; from++) {
    let letter = 0;
    while (letter < length && bytes[start + letter] === bytes[others.starts[from + letter]]) letter++;
    if (letter === length) return true;
  }
  return false;
}

/** Two telling words side by side in both, however they are spaced. The rest is often a parent, a branch or a department. */
function sharesPhrase(bytes: Bytes, a: FirmWords, b: FirmWords): boolean {
  for (let word = 0; word + 1 < a.count; word++) {
    const weight = a.weights[word] + a.weights[word + 1];
    for (let other = 0; other < b.count; other++) {
      if (weight < (word + other === 0 ? 2 * Weight.Trade : 2 * Weight.Distinctive)) break;
      for (let last = other; last < min(other + 2, b.count); last++) {
        if (sameLetters(bytes, a.starts[word], a.end(word + 1), b.starts[other], b.end(last))) return true;
      }
    }
  }
  return false;
}

/** The first letter that counts, for SURN option I. */
export function initialOfName(profiles: Profiles, row: i32): i32 {
  aWords.read(profiles, row);
  return aWords.count > 0 ? profiles.bytes[aWords.starts[0]] : 0;
}
