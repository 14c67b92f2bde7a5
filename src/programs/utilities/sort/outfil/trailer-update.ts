import type { Context } from "../context.js";
import { Keywords } from "../control/keywords.js";
import type { Operand } from "../control/operands.js";
import { Values } from "../control/values.js";
import { invalid } from "../failure.js";
import type { Row, Shape } from "../records.js";
import { parseLines } from "../reformat/items.js";
import { fitter, overlay } from "../reformat/layout.js";
import { parseSelection } from "../select/condition.js";
import { FigureScope, parseFigure } from "./figures.js";

/** IFTRAIL: puts the counts and totals of the records that are written into the input's own trailer. */
export interface TrailerUpdater {
  /** HD=YES: the first record is a header, which is neither changed nor counted. */
  readonly hasHeader: boolean;
  readonly isTrailer: (row: Row) => boolean;
  readonly count: (row: Row) => void;
  readonly update: (row: Row) => Row;
}

export type TrailerUpdate = (context: Context, shape: Shape) => TrailerUpdater;

export function parseTrailerUpdate(operand: Operand): TrailerUpdate {
  const keywords = Keywords.of(operand, { valued: "HD TRLID TRLUPD" });
  const selection = keywords.read("TRLID", (test) => parseSelection("INCLUDE", test));
  const lines = keywords.read("TRLUPD", (items) => parseLines(new Values(items), parseFigure));
  if (!selection || lines?.length !== 1) throw invalid(operand.place, "IFTRAIL needs TRLID, and a TRLUPD of one line");
  const hasHeader = keywords.choice("HD", ["YES", "NO"]) === "YES";
  return (context, shape) => {
    const scope = new FigureScope(context, shape);
    const { apply } = overlay(lines[0], scope, shape.name);
    const [whole, fit] = [scope.guard(0), fitter(shape, context.page.blank)];
    return {
      hasHeader,
      isTrailer: selection(context, shape),
      count: (row) => {
        scope.count(whole(row));
      },
      update: (row) => fit(apply(row)),
    };
  };
}
