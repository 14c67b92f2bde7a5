import type { Context } from "../context.js";
import type { Keywords } from "../control/keywords.js";
import { Values } from "../control/values.js";
import { invalid } from "../failure.js";
import type { Row, Shape } from "../records.js";
import { Scope } from "../scope.js";
import { parseFindReplace } from "./find-replace.js";
import { parseLines } from "./items.js";
import { build, type Edit, overlay } from "./layout.js";
import { parseParse } from "./parse-fields.js";

/** What INREC, OUTREC or OUTFIL knows when its records are about to come. */
export interface Setting {
  readonly context: Context;
  /** What a message calls the records that it makes. */
  readonly name: string;
  readonly parsed: Map<number, Row>;
  /** It is an IFTHEN clause, which sees blanks past the end of a record. */
  readonly isClause?: boolean;
  /** IFOUTLEN */
  readonly length?: number;
  /** VTOF */
  readonly toFixed?: boolean;
  /** VLFILL */
  readonly fill?: number;
}

export type Action = (shape: Shape, setting: Setting) => Edit;

export const BUILDS = "BUILD FIELDS OUTREC";

/** Any PARSE, and then any BUILD, OVERLAY or FINDREP. Only OUTFIL `takesLines`. */
export function parseAction(keywords: Keywords, takesLines: boolean): Action {
  const parse = keywords.read("PARSE", parseParse);
  const change = parseChange(keywords, takesLines);
  if (!parse) return change;
  return (shape, setting) => {
    const cut = parse(new Scope(setting.context, shape, setting.parsed));
    const edit = change(shape, setting);
    return {
      shape: edit.shape,
      apply(row) {
        cut(row);
        return edit.apply(row);
      },
    };
  };
}

function parseChange(keywords: Keywords, takesLines: boolean): Action {
  const operand = keywords.oneOf(`${BUILDS} OVERLAY FINDREP`);
  if (!operand) return (shape) => ({ shape, apply: (row) => row });
  if (operand.word === "FINDREP") {
    const replace = parseFindReplace(operand);
    return (shape, { context, name, length }) => replace(new Scope(context, shape), name, length);
  }
  const lines = parseLines(new Values(operand));
  if (lines.length > 1 && (!takesLines || operand.word === "OVERLAY"))
    throw invalid(operand.place, "only OUTFIL's BUILD can start a new record with /");
  if (operand.word === "OVERLAY")
    return (shape, { context, name, parsed }) => overlay(lines[0], new Scope(context, shape, parsed, true), name);
  return (shape, { context, name, parsed, isClause, toFixed, fill }) => {
    const filler = fill ?? (isClause || toFixed ? context.page.blank : undefined);
    return build(lines, new Scope(context, shape, parsed, isClause), name, shape.variable && !toFixed, filler);
  };
}
