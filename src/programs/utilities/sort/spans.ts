import type { Span } from "../../../datasets/records.js";

/** The parts of `spans` that lie in so many bytes from `offset`, counted from there. */
export function spansWithin(spans: readonly Span[], offset: number, length: number): Span[] {
  return spans.flatMap((span) => {
    const start = Math.max(span.start - offset, 0);
    const end = Math.min(span.start + span.length - offset, length);
    return start < end ? [{ start, length: end - start }] : [];
  });
}

export const shifted = (spans: readonly Span[], by: number): Span[] =>
  spans.map(({ start, length }) => ({ start: start + by, length }));
