const ODD_VALUES = [
  null,
  true,
  false,
  0,
  -1,
  1,
  0.5,
  2 ** 31,
  1e21,
  "",
  " ",
  "0",
  "1-3",
  "0-0",
  "9-99999",
  [],
  {},
  [[]],
  [null],
];

/** Every place in a value, as its holder and its key. */
const placesIn = (holder) =>
  Object.entries(holder).flatMap(([key, value]) => [
    [holder, key],
    ...(value instanceof Object ? placesIn(value) : []),
  ]);

function parsed(text) {
  try {
    return { root: JSON.parse(text) };
  } catch {
    return { root: null };
  }
}

/** Changes one value and keeps the syntax, so that what reads the values is reached. */
export function jsonValue(text, random, donor) {
  const top = parsed(text);
  const [holder, key] = random.pick(placesIn(top));
  const others = placesIn(parsed(random.chance(0.5) ? text : donor));
  const alike = others.filter(([each, name]) => typeof each[name] === typeof holder[key]);
  const [otherHolder, otherKey] = random.pick(alike.length > 0 && random.chance(0.7) ? alike : others);
  random.pick([
    () => (holder[key] = random.pick(ODD_VALUES)),
    () => (holder[key] = otherHolder[otherKey]),
    () => (Array.isArray(holder) ? holder.push(holder[key]) : (holder[otherKey] = otherHolder[otherKey])),
    () => (Array.isArray(holder) ? holder.splice(key, 1) : delete holder[key]),
  ])();
  return JSON.stringify(top.root ?? null, undefined, 1).replace(/\n */g, "\n");
}
