import type { CardImage, Place } from "../diagnostics/diagnostic.js";
import { LIMITS } from "../diagnostics/limits.js";
import type { Growth } from "./growth.js";
import { jclError, stopPast } from "./jcl-error.js";
import type { InStreamData } from "./job.js";
import { itemsOf, operandNamed, wordOf, type Operand } from "./operands.js";
import { choiceOf } from "./parameters.js";
import { isSymbolName, lacksValue, type Symbols } from "./symbols.js";

/** The names on an EXPORT statement. */
export function exportedNames(operands: readonly Operand[], place: Place): string[] {
  const list = operandNamed(operands, "SYMLIST");
  const names = list ? itemsOf(list.value).map(wordOf) : [""];
  if (names.every((name) => name === "*" || isSymbolName(name))) return names;
  throw jclError(list?.place ?? place, "EXPORT needs SYMLIST=, with * or the names of symbols");
}

/** One step's in-stream data. As on z/OS, SYMBOLS= takes the values that hold when the step's JCL ends. */
export class StepData {
  private readonly fillings: (() => void)[] = [];

  constructor(private readonly growth: Growth) {}

  /** The result is whole only after `endStep`. */
  add(cards: readonly CardImage[], operands: readonly Operand[], symbols: Symbols): InStreamData {
    const asked = operandNamed(operands, "SYMBOLS");
    const kind = choiceOf(asked && itemsOf(asked.value)[0], "SYMBOLS", ["JCLONLY", "EXECSYS", "CNVTSYS"]);
    const data = { firstLine: cards.at(0)?.line ?? 0, lines: cards.map(({ text }) => text), lacksValues: false };
    this.fillings.push(() => {
      if (kind) data.lines = cards.map((card) => this.filled(card, symbols, kind !== "JCLONLY"));
      data.lacksValues = data.lines.some((line) => lacksValue(line, kind !== undefined));
    });
    return data;
  }

  endStep(): void {
    for (const fill of this.fillings.splice(0)) fill();
  }

  private filled(card: CardImage, symbols: Symbols, withSystem: boolean): string {
    const line = symbols.substituteInData(card.text, withSystem);
    const place = { card, columns: [1, 1] } as const;
    stopPast(LIMITS.jcl.line, line.length, "the data", place);
    this.growth.addCharacters(Math.max(0, line.length - card.text.length), place);
    return line;
  }
}
