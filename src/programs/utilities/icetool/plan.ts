import { isUnsupported, type Place } from "../../../diagnostics/diagnostic.js";
import { suggestion } from "../../../diagnostics/wording.js";
import type { PlanContext, Planned } from "../../program.js";
import { Deck } from "../sort/control/deck.js";
import { Keywords } from "../sort/control/keywords.js";
import type { SymbolTable } from "../sort/control/symbols.js";
import { attempt, invalid, refused } from "../sort/failure.js";
import { Call, type Operator, type Work } from "./operator.js";
import { COPY, MERGE, SORT } from "./operators/copy.js";
import { COUNT } from "./operators/count.js";
import { DISPLAY } from "./operators/display.js";
import { OCCUR } from "./operators/occur.js";
import { RESIZE } from "./operators/resize.js";
import { SELECT } from "./operators/select.js";
import { SPLICE } from "./operators/splice.js";
import { DATASORT, SUBSET } from "./operators/subset.js";
import { RANGE, STATS, UNIQUE, VERIFY } from "./operators/surveys.js";
import { readToolStatements, type ToolStatement } from "./statements.js";

const OPERATORS: Partial<Record<string, Operator>> = {
  COPY,
  COUNT,
  DATASORT,
  DISPLAY,
  MERGE,
  OCCUR,
  OCCURS: OCCUR,
  RANGE,
  RESIZE,
  SELECT,
  SORT,
  SPLICE,
  STATS,
  SUBSET,
  UNIQUE,
  VERIFY,
};

/** STOP passes over the operators that follow a failure, CONTINUE runs them, and SCAN runs none. */
export type Mode = "STOP" | "CONTINUE" | "SCAN";

/** A statement that is wrong has neither a mode nor work. */
export interface Instruction {
  readonly name: string;
  readonly place: Place;
  readonly mode?: Mode;
  readonly work?: Work;
}

export interface ToolPlan {
  readonly instructions: readonly Instruction[];
  readonly symbols: SymbolTable;
}

export function planTool(context: PlanContext): Planned<ToolPlan> {
  const deck = new Deck(context);
  deck.require("TOOLIN");
  if (deck.symbols.parm.trim() !== "")
    deck.tell({ id: "CRD013I", text: "ICETOOL reads only JPn symbols from its PARM" });

  const hasSoundSymbols = deck.errorsMet === 0;
  const instructions = readToolStatements(deck.cards("TOOLIN"), deck.tell).map((statement): Instruction => {
    const { name, place } = statement;
    const errorsBefore = deck.errorsMet;
    const meaning = attempt(deck.tell, () => meaningOf(statement, deck));
    return { name, place, ...(deck.errorsMet === errorsBefore && meaning) };
  });
  const { images, diagnostics } = deck;
  const canRun =
    deck.errorsMet === 0 ||
    (hasSoundSymbols && instructions.some(({ work }) => work) && !diagnostics.some(isUnsupported));
  return { plan: canRun ? { instructions, symbols: deck.symbols.table } : undefined, images, diagnostics };
}

function meaningOf({ name, place, operands: text }: ToolStatement, deck: Deck): Partial<Instruction> | undefined {
  const operator = OPERATORS[name];
  if (name === "DEFAULTS") throw refused(place, name, "there are no installation defaults to print");
  if (!operator && name !== "MODE") {
    const hint =
      suggestion(name, Object.keys(OPERATORS)) ?? "To continue a statement, end the card before with a hyphen.";
    throw invalid(place, `${name} is not an ICETOOL operator`, hint);
  }
  const operands = text && deck.operandsOf(text);
  if (!operands) return undefined;
  if (operator) return { work: operator.parse(new Call(name, place, operands, operator, deck)) };
  const mode = new Keywords(name, operands, { flags: "STOP CONTINUE SCAN" }).oneOf("STOP CONTINUE SCAN");
  if (!mode) throw invalid(place, "MODE needs STOP, CONTINUE or SCAN");
  return { mode: mode.word as Mode };
}
