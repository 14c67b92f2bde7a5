import type { Span } from "../../../datasets/records.js";
import { Area } from "../extract-area.js";
import { areaLengthOf, type OutputLayout, type Plan } from "./plan.js";

export const AREA_BINARY_FIELDS: readonly Span[] = [
  { start: Area.Uniqueness, length: 8 },
  { start: Area.GroupSize, length: 2 },
  { start: Area.BuyerLevel, length: 8 },
  { start: Area.SurnameLength, length: 1 },
  { start: Area.FormattedLength, length: 1 },
];

/** Those of an output's records, counting any extract area. */
export function binaryFieldsOf(layout: OutputLayout, plan: Plan): Span[] {
  const area = areaLengthOf(layout);
  const own = fieldsOnCards(layout, plan).map(({ start, length }) => ({ start: start + area, length }));
  return layout.withArea ? [...AREA_BINARY_FIELDS, ...own] : own;
}

/** The packed and binary fields that the cards tell of, in the record proper. */
function fieldsOnCards({ marks, sequence }: OutputLayout, { reading, work }: Plan): Span[] {
  const posted = work.posts.flatMap(({ type, target, source, nullSource }) => {
    if (type === "O") return nullSource ? [source] : [];
    return [target, source].filter(({ format }) => format === "B" || format === "P");
  });
  const read = [
    ...reading.key
      .filter(({ packed }) => packed)
      .map(({ start, length }) => ({ start: start - work.areaLength, length })),
    ...(reading.zip?.method === "P" ? [reading.zip] : []),
    ...(reading.fileCode?.format === "P" || reading.fileCode?.format === "B" ? [reading.fileCode] : []),
  ];
  const stored = [
    ...(marks.uniqueness === undefined ? [] : [{ start: marks.uniqueness, length: 4 }]),
    ...(sequence?.packed ? [sequence] : []),
  ];
  return [...stored, ...posted, ...read.filter(({ start }) => start >= 0 && start < work.usefulLength)];
}
