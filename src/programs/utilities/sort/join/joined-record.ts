import { LONGEST_RECORD } from "../../../../datasets/attributes.js";
import type { Span } from "../../../../datasets/records.js";
import { withCommas } from "../../../../diagnostics/wording.js";
import { fillBytes } from "../../../../portable/bytes.js";
import type { Context } from "../context.js";
import { invalid } from "../failure.js";
import { dataStart, moveBytes, Row, type Shape } from "../records.js";
import { Scope } from "../scope.js";
import { shifted, spansWithin } from "../spans.js";
import type { JoinedLayout, Pairing } from "./statements.js";

export interface Joiner {
  readonly shape: Shape;
  /** One of the two is absent if the other is unpaired. */
  readonly join: (first: Row | undefined, second: Row | undefined) => Row;
}

const NAME = "joined";

/** Makes the records that REFORMAT describes. They are variable if it takes the rest of a variable record. */
export function reformatting({ parts, fill }: JoinedLayout, shapes: readonly Shape[], context: Context): Joiner {
  const filler = fill ? context.bytesOf(fill)[0] : context.page.blank;
  const marks = context.page.encode("B12");
  const fields = parts.filter((part) => part !== "?");
  const rest = fields.find(({ length }) => length === 0);
  if (
    rest &&
    (parts[0] === "?" || parts[0].position !== 1 || !shapes[parts[0].side].variable || !shapes[rest.side].variable)
  )
    throw invalid(
      rest.place,
      "a position without a length needs variable records, and their record word as the first field",
    );

  let length = 0;
  const binary: Span[] = [];
  for (const part of parts) {
    if (part === "?") {
      length++;
      continue;
    }
    const shape = shapes[part.side];
    new Scope(context, shape).locate(part);
    const most = part.length || Math.max(0, shape.length - part.position + 1);
    binary.push(...shifted(spansWithin(shape.binary, part.position - 1, most), length));
    length += most;
    if (length > LONGEST_RECORD)
      throw invalid(part.place, `the joined record would be longer than ${withCommas(LONGEST_RECORD)} bytes`);
  }

  const made = Row.ofSize(length);
  return {
    shape: { name: NAME, variable: rest !== undefined, length, binary },
    join(first, second) {
      let at = 0;
      for (const part of parts) {
        if (part === "?") {
          made.bytes[at++] = marks[first && second ? 0 : first ? 1 : 2];
          continue;
        }
        const row = part.side === 0 ? first : second;
        const available = row ? Math.max(0, row.length - part.position + 1) : 0;
        const wanted = part.length || available;
        if (row) moveBytes(row.bytes, row.start + part.position - 1, made.bytes, at, Math.min(available, wanted));
        fillBytes(made.bytes, at + available, wanted - available, filler);
        at += wanted;
      }
      return made.finish(at, rest !== undefined);
    },
  };
}

/** With no REFORMAT, unpaired records are kept whole. Those of both files together are variable. */
export function keepingWhole({ unpaired }: Pairing, shapes: readonly Shape[]): Joiner {
  const kept = shapes.filter((_, side) => unpaired[side]);
  const variable = kept.length > 1 || kept[0].variable;
  const prefix = dataStart({ variable });
  const length = prefix + Math.max(...kept.map((shape) => shape.length - dataStart(shape)));
  const made = Row.ofSize(length);
  return {
    shape: {
      name: NAME,
      variable,
      length,
      binary: kept.flatMap((shape) => shifted(shape.binary, prefix - dataStart(shape))),
    },
    join(first, second) {
      const row = first ?? second ?? made;
      const skipped = dataStart(shapes[first ? 0 : 1]);
      moveBytes(row.bytes, row.start + skipped, made.bytes, prefix, row.length - skipped);
      return made.finish(prefix + row.length - skipped, variable);
    },
  };
}
