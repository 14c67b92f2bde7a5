import { isName } from "../../../../datasets/data-set-name.js";
import type { Place } from "../../../../diagnostics/diagnostic.js";
import { Keywords, tellNoEffect } from "../control/keywords.js";
import type { Operand } from "../control/operands.js";
import { returnCodeOf } from "../control/options.js";
import { numberIn, parseWhole, valueOf, Values } from "../control/values.js";
import { invalid, type Tell } from "../failure.js";
import { parseReformat, type Reformat, REFORMATTING } from "../reformat/reformat.js";
import { parseSelection, type Selection } from "../select/condition.js";
import { byteConstantOf, type Constant, constantOf } from "../values/constants.js";
import { parseReport, REPORTING, type ReportPlan } from "./report-plan.js";
import { parseTrailerUpdate, type TrailerUpdate } from "./trailer-update.js";

export interface Outfil {
  /** None stands for SORTOUT. */
  readonly dds: readonly string[];
  readonly place: Place;
  readonly first: number;
  readonly last: number;
  /** Of every so many records, the first so many are taken. */
  readonly sample: readonly [every: number, taken: number];
  readonly selection?: Selection;
  readonly saves: boolean;
  readonly most: number;
  readonly reformat?: Reformat;
  readonly repeats: number;
  /** So many records go to each DD in turn. Unless it `rotates`, the last DD takes all the rest. */
  readonly split?: { readonly count: number; readonly rotates: boolean };
  readonly toFixed: boolean;
  readonly toVariable: boolean;
  readonly fill?: Constant;
  readonly trim?: Constant;
  readonly trail?: Constant;
  readonly report?: ReportPlan;
  readonly trailerUpdate?: TrailerUpdate;
  readonly emptyCode?: number;
}

const VOCABULARY = {
  valued: `FNAMES FILES STARTREC ENDREC SAMPLE INCLUDE OMIT ACCEPT REPEAT SPLITBY SPLIT1R VLFILL VLTRIM VLTRAIL NULLOFL
    IFTRAIL OUTREC ${REFORMATTING.valued} ${REPORTING.valued}`,
  flags: `SAVE SPLIT VTOF CONVERT FTOV ${REPORTING.flags}`,
  repeated: REFORMATTING.repeated,
  idle: "BLKSIZE BUFLIM BUFOFF CLOSE OPEN NOTPMK DISK TAPE ESDS KSDS RRDS REUSE SPAN TOL",
  refused: "EXIT LRECL",
};

export function parseOutfil(operands: readonly Operand[], place: Place, tell: Tell): Outfil {
  const keywords = new Keywords("OUTFIL", operands, VOCABULARY);
  tellNoEffect(keywords.idle, tell);
  const test = keywords.oneOf("INCLUDE OMIT SAVE");
  const split = keywords.oneOf("SPLIT SPLITBY SPLIT1R");
  const conversion = keywords.oneOf("VTOF CONVERT FTOV");
  const toFixed = conversion !== undefined && conversion.word !== "FTOV";
  if (toFixed && keywords.all("BUILD", "OUTREC").length === 0)
    throw invalid(conversion.place, `${conversion.word} needs BUILD`);
  const first = keywords.number("STARTREC") ?? 1;
  const last = keywords.number("ENDREC") ?? Infinity;
  if (last < first) throw invalid(keywords.get("ENDREC")?.place, "ENDREC comes before STARTREC");
  const report = parseReport(keywords);
  const rival = split ?? keywords.get("IFTRAIL");
  if (report && rival) throw invalid(rival.place, `${rival.word} cannot go with the operands of a report`);
  const byte = (name: string) => keywords.read(name, (operand) => byteConstantOf(valueOf(operand)));
  const trail = keywords.read("VLTRAIL", (operand) => constantOf(valueOf(operand)));
  return {
    dds: keywords.all("FNAMES", "FILES").flatMap(ddsIn),
    place,
    first,
    last,
    sample: keywords.read("SAMPLE", (operand) => parseWhole(operand, parseSample)) ?? [1, 1],
    selection: test?.values && parseSelection(test.word, test),
    saves: keywords.has("SAVE"),
    most: keywords.number("ACCEPT") ?? Infinity,
    reformat: parseReformat(keywords, true),
    repeats: keywords.number("REPEAT") ?? 1,
    split: split && { count: split.values ? (keywords.number(split.word) ?? 1) : 1, rotates: split.word !== "SPLIT1R" },
    toFixed,
    toVariable: keywords.has("FTOV"),
    fill: byte("VLFILL"),
    trim: byte("VLTRIM"),
    trail,
    report,
    trailerUpdate: keywords.read("IFTRAIL", parseTrailerUpdate),
    emptyCode: keywords.read("NULLOFL", returnCodeOf),
  };
}

function ddsIn(operand: Operand): string[] {
  return new Values(operand).each((values) => {
    const { word, place } = values.take("a name");
    const dd = operand.word === "FNAMES" ? word : word === "OUT" ? "SORTOUT" : `SORTOF${word}`;
    if (!isName(dd)) throw invalid(place, `"${dd}" cannot be the name of a DD`);
    return dd;
  });
}

function parseSample(values: Values): [number, number] {
  const every = numberIn(values.take("a number"), "SAMPLE", 2);
  return [every, values.done ? 1 : numberIn(values.take("a number"), "the size of the sample", 1, every - 1)];
}
