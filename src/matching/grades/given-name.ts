import { isKnown, NAME_WORDS, NameKind, NameWord } from "../../names/name-words.js";
import { Bytes, max, min, sameBytes } from "../../portable/primitives.js";
import { slips } from "../../words/slips.js";
import { soundOf } from "../../words/sound.js";
import { Profiles, Text } from "../profiles.js";
import { Grade } from "../settings.js";

/** Two given names, neither of them blank. */
export function givenNameGrade(profiles: Profiles, a: i32, aText: Text, b: i32, bText: Text): Grade {
  const bytes = profiles.bytes;
  const aStart = profiles.start(a, aText);
  const bStart = profiles.start(b, bText);
  const aLength = profiles.length(a, aText);
  const bLength = profiles.length(b, bText);
  const shorter = min(aLength, bLength);
  const longer = max(aLength, bLength);
  const oneBeginsOther = sameBytes(bytes, aStart, bytes, bStart, shorter);
  if (oneBeginsOther && shorter === longer) return Grade.Equal;

  const aWord = NAME_WORDS.find(bytes, aStart, aLength);
  const bWord = NAME_WORDS.find(bytes, bStart, bLength);
  if (shorter === 1) {
    if (oneBeginsOther) return Grade.Medium;
    // R is the initial of BOB, as ROBERT.
    const initial = bytes[aLength === 1 ? aStart : bStart];
    const formalNames = (aLength === 1 ? bWord : aWord).formalNames;
    return formalNames.length === 1 && formalNames[0][0] === initial ? Grade.Medium : Grade.Different;
  }
  for (let index = 0; index < aWord.formalNames.length; index++) {
    if (bWord.formalNames.includes(aWord.formalNames[index])) return Grade.Tight;
  }

  const count = slips(bytes, aStart, aLength, bytes, bStart, bLength, 3);
  const sameInitial = bytes[aStart] === bytes[bStart];
  const soundAlike = count <= 3 && soundOf(bytes, aStart, aLength) === soundOf(bytes, bStart, bLength);
  if (isGiven(aWord) && isGiven(bWord)) {
    // Two real names: JOHN and JOAN are two people, but SEAN and SHAWN or MARIA and MARA may be one.
    if (isKnown(aWord.gender) && isKnown(bWord.gender) && aWord.gender !== bWord.gender) return Grade.Different;
    const bothCommon = (aWord.kinds & bWord.kinds & NameKind.CommonGiven) !== 0;
    if (
      (soundAlike && count <= 2 && (longer > 4 || count === 1)) ||
      (oneBeginsOther && shorter >= 3) ||
      (count === 1 && sameInitial && longer >= 5 && !bothCommon)
    )
      return Grade.Medium;
    return count === 1 || soundAlike ? Grade.Loose : Grade.Different;
  }
  if (count === 1 && longer >= 4) return longer >= 6 ? Grade.Tight : Grade.Medium;
  if (
    soundAlike ||
    (oneBeginsOther && shorter >= 3) ||
    (count === 2 && sameInitial && longer >= 5 && !isGiven(aWord) && !isGiven(bWord))
  )
    return Grade.Medium;
  if (isMistypedRelative(bytes, aStart, aLength, bWord) || isMistypedRelative(bytes, bStart, bLength, aWord))
    return Grade.Medium;
  return count <= 2 && sameInitial ? Grade.Loose : Grade.Different;
}

function isGiven(word: NameWord): boolean {
  return (word.kinds & NameKind.Given) !== 0;
}

/** ROBRET, against BOB. */
function isMistypedRelative(bytes: Bytes, start: i32, length: i32, name: NameWord): boolean {
  for (let index = 0; length >= 4 && index < name.formalNames.length; index++) {
    const formal = name.formalNames[index];
    if (slips(bytes, start, length, formal, 0, formal.length, 1) === 1) return true;
  }
  return false;
}
