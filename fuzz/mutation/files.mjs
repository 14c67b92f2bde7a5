const LARGEST_FILE = 200_000;

/**
 * A target's `mutate`, which changes one file. Each rule is a pattern of names, a weight and a mutator. The donor is
 * such a file of any seed.
 */
export const mutating =
  (...rules) =>
  (files, random, seeds) => {
    const namesIn = (input, pattern) => Object.keys(input).filter((name) => pattern.test(name));
    const fitting = rules.filter(([pattern]) => namesIn(files, pattern).length > 0);
    const [pattern, , mutator] = random.pick(fitting.flatMap((rule) => Array(rule[1]).fill(rule)));
    const [name, other] = [random.pick(namesIn(files, pattern)), random.pick(seeds)];
    const donor = other[random.pick(namesIn(other, pattern))] ?? files[name];
    return { ...files, [name]: mutator(files[name], random, donor).slice(0, LARGEST_FILE) };
  };

const ATTRIBUTES = {
  RECFM: ["F", "FB", "FBA", "FBM", "FBS", "V", "VB", "VBA", "VS", "VBS"],
  LRECL: [1, 2, 4, 5, 8, 20, 40, 79, 80, 81, 84, 133, 140, 144, 32_756, 32_760],
  FILEDATA: ["TEXT", "BINARY"],
  CCSID: [37, 273, 500, 819, 1047, 1140, 1200, 1202, 1208, 1252],
};

/** Changes, adds or drops one attribute of a .dcb neighbour. */
export function attributes(text, random) {
  const [name, values] = random.pick(Object.entries(ATTRIBUTES));
  const others = text.split(/[,\n]/).filter((each) => each !== "" && !each.startsWith(name));
  return `${[...others, ...(random.chance(0.75) ? [`${name}=${random.pick(values)}`] : [])].join()}\n`;
}
