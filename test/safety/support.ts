/** Each control is followed by ZZ where it could otherwise pass for the layout's own line end or page break. */
export const CONTROLS = "\x1b[2J\x07\b\r\nZZ\fZZ\0\x7f\x9b\x85";
export const SHOWN = ".[2J....ZZ.ZZ....";

/** Line and paragraph separators, an override, an isolate and a mark. */
export const TURNS = "\u2028\u2029\u202e\u2066\u200f";

/** Each control that has got through, with the text before it. */
export const rawIn = (text: string) =>
  [...text.matchAll(/(?![\n\f])[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]|[\n\f] *ZZ|(?<!\n)\f/gu)].map(({ index }) =>
    JSON.stringify(text.slice(Math.max(0, index - 50), index + 5)),
  );
