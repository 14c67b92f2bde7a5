/** Tests of stored JSON. A checksum shows that a part is as it was written, but not that cardrun wrote it. */
export type Shape = (value: unknown) => boolean;

export const isText: Shape = (value) => typeof value === "string";
export const isNumber: Shape = (value) => typeof value === "number";
export const isFlag: Shape = (value) => typeof value === "boolean";

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

export const textLike =
  (form: RegExp): Shape =>
  (value) =>
    typeof value === "string" && form.test(value);

export const optional =
  (shape: Shape): Shape =>
  (value) =>
    value === undefined || shape(value);

export const arrayOf =
  (shape: Shape, fewest = 0): Shape =>
  (value) =>
    Array.isArray(value) && value.length >= fewest && value.every(shape);

export const rowOf =
  (...shapes: Shape[]): Shape =>
  (value) =>
    Array.isArray(value) && shapes.every((shape, at) => shape(value[at]));

export const objectOf =
  (shapes: Record<string, Shape>): Shape =>
  (value) =>
    isObject(value) && Object.entries(shapes).every(([key, shape]) => shape(value[key]));

/** An object with any keys. */
export const tableOf =
  (shape: Shape): Shape =>
  (value) =>
    isObject(value) && Object.values(value).every(shape);
