/** Whether a name holds * or %. */
export const isGeneric = (name = ""): boolean => /[*%]/.test(name);

/** A pattern is valid if this is a valid name. */
export const withLettersForWildcards = (pattern: string): string => pattern.replace(/[*%]/g, "A");

/** Within a qualifier % is one character and * is any number. A qualifier ** is any number of qualifiers. */
export function matches(pattern: string, name: string): boolean {
  const isAlike = (wanted: string, character: string) => wanted === "%" || wanted === character;
  return fits(pattern.split("."), name.split("."), "**", (wanted, part) =>
    fits(wanted.split(""), part.split(""), "*", isAlike),
  );
}

/** Goes back only to the last `any`, so that no pattern takes long, as a regular expression could. */
function fits(pattern: string[], parts: string[], any: string, isAlike: (a: string, b: string) => boolean): boolean {
  let [next, lastAny, resume] = [0, -1, 0];
  for (let at = 0; at < parts.length;) {
    if (pattern[next] === any) [lastAny, resume] = [next++, at];
    else if (next < pattern.length && isAlike(pattern[next], parts[at])) [next, at] = [next + 1, at + 1];
    else if (lastAny >= 0) [next, at] = [lastAny + 1, ++resume];
    else return false;
  }
  return pattern.slice(next).every((part) => part === any);
}
