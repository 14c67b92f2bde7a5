import type { CardImage } from "../../../diagnostics/diagnostic.js";
import type { Outcome, Step } from "../../program.js";
import { Invocation, Severity } from "./invocation.js";
import type { Statement } from "./syntax/statements.js";

export function runCommands(statements: readonly Statement[], step: Step): Outcome {
  const invocation = new Invocation(step);
  const interpreter = new Interpreter(invocation);
  step.printer.startReport("COMMANDS");
  interpreter.run(statements);
  const code = interpreter.codes.MAXCC;
  step.printer.line(`IDC0002I IDCAMS PROCESSING COMPLETE. MAXIMUM CONDITION CODE WAS ${code}`, "0");
  invocation.tellProblems(code);
  return { code, totals: invocation.totals };
}

class Interpreter {
  readonly codes = { LASTCC: 0, MAXCC: 0 };
  private isCancelled = false;
  /** An IF and its THEN clause share their cards. */
  private echoed?: readonly CardImage[];

  constructor(private readonly invocation: Invocation) {}

  run(statements: readonly Statement[]): void {
    for (const statement of statements) {
      if (this.isCancelled || this.codes.MAXCC >= Severity.fatal) return;
      this.echo(statement.cards);
      this.obey(statement);
    }
  }

  private obey(statement: Statement): void {
    const { invocation, codes } = this;
    switch (statement.kind) {
      case "command": {
        const code = invocation.run(statement.place, () => {
          statement.command.run(invocation);
        });
        invocation.say(
          code < Severity.failed
            ? `IDC0001I FUNCTION COMPLETED, HIGHEST CONDITION CODE WAS ${code}`
            : `IDC3003I FUNCTION TERMINATED. CONDITION CODE IS ${code}`,
        );
        this.setLast(code);
        break;
      }
      case "invalid":
        invocation.say(`NOT RUN: SEE THE PARAMETER LISTING. CONDITION CODE IS ${statement.code}`);
        this.setLast(statement.code);
        break;
      case "set":
        if (statement.variable === "LASTCC") this.setLast(statement.value);
        else codes.MAXCC = statement.value;
        break;
      case "cancel":
        this.isCancelled = true;
        break;
      case "if": {
        const code = codes[statement.variable];
        const holds = statement.holds(code);
        invocation.say(`${statement.variable} IS ${code}, SO THE THEN CLAUSE IS ${holds ? "RUN" : "BYPASSED"}`);
        this.run(holds ? statement.then : statement.otherwise);
      }
    }
  }

  private setLast(code: number): void {
    this.codes.LASTCC = code;
    this.codes.MAXCC = Math.max(this.codes.MAXCC, code);
  }

  private echo(cards: readonly CardImage[]): void {
    if (cards === this.echoed) return;
    this.echoed = cards;
    this.invocation.step.printer.block(
      cards.map(({ text }) => text.trimEnd()),
      "0",
    );
  }
}
