/** Something of the old file and the same of the new. */
export interface Both<Value> {
  readonly old: Value;
  readonly new: Value;
}

export const eachOf = <From, To>(both: Both<From>, map: (value: From) => To): Both<To> => ({
  old: map(both.old),
  new: map(both.new),
});

export const SIDES = { old: "old", new: "new" } as const;

export type Side = keyof typeof SIDES;
