// The compiled kernel checks no index, and JavaScript forgives a wrong one. So the same source is run on arrays that throw.

let isChecking = false;

function checked(array) {
  const test = (key) => {
    const isIndex = typeof key === "string" && (key < ":" || key === "NaN" || key === "undefined");
    if (isIndex && !(key in array)) throw new RangeError(`index ${key} is outside an array of ${array.length}`);
  };
  const fill = (value, start, end) => (
    start < end && [start, end - 1].map(String).forEach(test),
    array.fill(value, start, end)
  );
  return new Proxy(array, {
    get(_, key) {
      const value = array[key];
      if (value === undefined) test(key);
      return typeof value !== "function" ? value : key === "fill" ? fill : value.bind(array);
    },
    set: (_, key, value) => (test(key), Reflect.set(array, key, value)),
  });
}

const checkable = (Type) =>
  new Proxy(Type, { construct: (_, given) => (isChecking ? checked(new Type(...given)) : new Type(...given)) });

// The portable code takes its two kinds of array from the globals, once, as it is loaded.
const plain = { Uint8Array, Int32Array };
Object.assign(globalThis, { Uint8Array: checkable(Uint8Array), Int32Array: checkable(Int32Array) });
await import("../../dist/portable/primitives.js");
Object.assign(globalThis, plain);

/** The portable code's arrays that are made during `work` refuse an index that they do not have. */
export async function checkingIndexes(work) {
  isChecking = true;
  try {
    return await work();
  } finally {
    isChecking = false;
  }
}
