import { anyByte } from "./bytes.mjs";
import { anyText, boundary } from "./text.mjs";

const GAPS = [" ", " ", " ", " ", "", ",", ", ", "-", ".", "/", "#", "&", "'"];

function wordFrom(words, random) {
  const word = random.pick(words);
  return random.favour([
    () => word,
    () => word,
    () => word.slice(0, 1 + random.below(word.length)),
    () => boundary("7", random),
    () => anyByte(random).replace("\n", " "),
    () => word.repeat(random.pick([2, 5, 40])),
  ])();
}

function reworded(phrase, vocabulary, random) {
  if (random.chance(0.3)) return anyText(phrase, random, vocabulary.join(" ")).replace(/[\n|]/g, " ").slice(0, 250);
  const words = phrase.split(" ");
  const added = Array.from({ length: random.below(4) }, () => wordFrom(vocabulary, random) + random.pick(GAPS));
  const run = added
    .join("")
    .repeat(random.favour([1, 1, 1, 1, 1, 2, 8, 50]))
    .trimEnd();
  return words
    .toSpliced(random.below(words.length + 1), random.below(3), run)
    .join(" ")
    .trim()
    .slice(0, 250);
}

/** For lines of names or addresses, whose fields a bar parts. Parsing a line is quick, so many change at once. */
export function phrases(text, random, donor) {
  const vocabulary = `${donor} ${text}`.match(/[^\s|]+/g) ?? ["A"];
  return text.replace(/[^\n|]+/g, (phrase) => (random.chance(0.3) ? reworded(phrase, vocabulary, random) : phrase));
}
