import { tooManyErrors } from "../../../../deck/deck.js";
import {
  Abend,
  isUnsupported,
  type CardImage,
  type Diagnostic,
  type Place,
} from "../../../../diagnostics/diagnostic.js";
import { LIMITS } from "../../../../diagnostics/limits.js";
import type { Command } from "../commands/command.js";
import { readCommand } from "../commands/index.js";
import { readParm } from "../commands/parm.js";
import { Severity } from "../invocation.js";
import { invalid, itemsOf } from "./items.js";
import { Scanner, wordOf, type Sentence, type Token } from "./scanner.js";

export type Variable = "LASTCC" | "MAXCC";

export type Statement = { readonly cards: readonly CardImage[] } & (
  | { readonly kind: "command"; readonly command: Command; readonly place: Place }
  | { readonly kind: "invalid"; readonly code: number }
  | { readonly kind: "set"; readonly variable: Variable; readonly value: number }
  | { readonly kind: "cancel" }
  | {
      readonly kind: "if";
      readonly variable: Variable;
      readonly holds: (code: number) => boolean;
      readonly then: readonly Statement[];
      readonly otherwise: readonly Statement[];
    }
);

/** Each comparison's spellings, with the signs of the difference that satisfy it. */
const COMPARISONS: readonly (readonly [RegExp, readonly number[]])[] = [
  [/^(=|EQ)$/, [0]],
  [/^([¬^!]=|NE)$/, [-1, 1]],
  [/^(>|GT)$/, [1]],
  [/^(<|LT)$/, [-1]],
  [/^(>=|GE)$/, [0, 1]],
  [/^(<=|LE)$/, [-1, 0]],
];

function comparisonIn(tokens: readonly Token[]) {
  const text = tokens.map((token) => wordOf(token) || "?").join(" ");
  const match = /^(LASTCC|MAXCC) ?([¬^!<>=]+|(?<= )[A-Z]+(?= )) ?(\d+)$/.exec(text);
  if (!match) return undefined;
  return { variable: match[1] as Variable, operator: match[2], value: Math.min(Number(match[3]), Severity.fatal) };
}

/** Reads the whole stream. A bad command costs only itself, but nothing after a broken IF, DO or ELSE is read. */
export class StreamReader {
  readonly diagnostics: Diagnostic[] = [];
  readonly commands: Command[] = [];
  private readonly scanner: Scanner;
  private waiting?: Sentence;
  private broken?: Sentence;
  private errors = 0;
  private readonly note = (diagnostic: Diagnostic) => void this.diagnostics.push(diagnostic);

  constructor(images: readonly CardImage[]) {
    this.scanner = new Scanner(images);
  }

  /** EXEC PARM holds what a PARM command would. */
  read(parm: string): Statement[] {
    const scanner = new Scanner([{ file: "PARM", line: 1, text: `PARM ${parm.replace(/^\s*PARM /i, "")}` }]);
    scanner.margins = [1, Infinity];
    const first = parm.trim() === "" ? undefined : scanner.next();
    const statements = [...(first ? this.statement(first, 0) : []), ...this.block(0)];
    return this.broken
      ? [...statements, { kind: "invalid", code: Severity.fatal, cards: this.broken.cards }]
      : statements;
  }

  private next(): Sentence | undefined {
    const sentence = this.broken ? undefined : (this.waiting ?? this.scanner.next());
    this.waiting = undefined;
    return sentence;
  }

  /** To the end of the stream, or to the END of `opener`, which is a DO. */
  private block(depth: number, opener?: Sentence): Statement[] {
    const statements: Statement[] = [];
    for (let sentence = this.next(); sentence; sentence = this.next()) {
      if (opener && wordOf(sentence.tokens.at(0)) === "END") {
        this.leaveRest(sentence);
        return statements;
      }
      statements.push(...this.statement(sentence, depth));
      if (this.errors > LIMITS.decks.errors.most) throw tooManyErrors(this.diagnostics);
    }
    if (opener && !this.broken) this.breakOff(opener, "this DO has no END");
    return statements;
  }

  private leaveRest(sentence: Sentence): void {
    if (sentence.tokens.length > 1) this.waiting = after(sentence, 1);
  }

  private clause(sentence: Sentence, depth: number): Statement[] {
    if (wordOf(sentence.tokens.at(0)) !== "DO") return this.statement(sentence, depth);
    this.leaveRest(sentence);
    return this.block(depth, sentence);
  }

  private statement(sentence: Sentence, depth: number): Statement[] {
    const { tokens, cards, fault } = sentence;
    if (tokens.length === 0) return [];
    const verb = wordOf(tokens[0]);
    if (verb === "IF") return this.conditional(sentence, depth + 1);
    if (verb === "ELSE") {
      const hint = "A blank line, or a comment with no hyphen after it, ends the IF before it.";
      return this.breakOff(sentence, "this ELSE does not follow a THEN clause", hint);
    }
    if (verb === "THEN" || verb === "DO" || verb === "END") return this.breakOff(sentence, `${verb} is out of place`);
    try {
      if (fault) throw new Abend(fault);
      return this.simple(sentence);
    } catch (error) {
      if (!(error instanceof Abend)) throw error;
      this.errors++;
      const [cause] = error.diagnostics;
      const marginHint = isUnsupported(cause) ? undefined : this.scanner.marginHint(cards);
      this.note({ ...cause, hint: marginHint ?? cause.hint });
      return [{ kind: "invalid", code: Severity.failed, cards }];
    }
  }

  private simple({ tokens: [verb, ...rest], cards }: Sentence): Statement[] {
    switch (wordOf(verb)) {
      case "SET": {
        const assignment = comparisonIn(rest);
        if (assignment?.operator !== "=" && assignment?.operator !== "EQ")
          throw invalid(verb, "SET needs MAXCC or LASTCC, then = and a number");
        return [{ kind: "set", variable: assignment.variable, value: assignment.value, cards }];
      }
      case "CANCEL":
        if (rest.length > 0) throw invalid(rest[0], "CANCEL has no parameters");
        return [{ kind: "cancel", cards }];
      case "PARM":
        this.scanner.margins = readParm(itemsOf(rest, this.note), verb, this.note) ?? this.scanner.margins;
        return [];
      default: {
        const command = readCommand(itemsOf(rest, this.note), verb, this.note);
        this.commands.push(command);
        return [{ kind: "command", command, place: verb.place, cards }];
      }
    }
  }

  private conditional(sentence: Sentence, depth: number): Statement[] {
    const { tokens, cards } = sentence;
    const { most, hint } = LIMITS.utilities.idcamsIfs;
    if (depth > most) return this.breakOff(sentence, `IF is nested more than ${most} deep`, hint);
    const thenAt = tokens.findIndex((token) => wordOf(token) === "THEN");
    if (thenAt < 0)
      return this.breakOff(sentence, "this IF has no THEN", "End the line with a hyphen if THEN follows.");
    const test = comparisonIn(tokens.slice(1, thenAt));
    const signs = COMPARISONS.find(([spelling]) => spelling.test(test?.operator ?? ""))?.[1];
    if (!test || !signs) return this.breakOff(sentence, "IF needs LASTCC or MAXCC, a comparison and a number");

    const then = this.clause(after(sentence, thenAt + 1), depth);
    const following = this.next();
    const hasElse = following && wordOf(following.tokens.at(0)) === "ELSE";
    if (!hasElse) this.waiting = following;
    const otherwise = hasElse ? this.clause(after(following, 1), depth) : [];
    const holds = (code: number) => signs.includes(Math.sign(code - test.value));
    return [{ kind: "if", variable: test.variable, holds, then, otherwise, cards }];
  }

  private breakOff(sentence: Sentence, cause: string, hint?: string): [] {
    this.broken = sentence;
    this.note({
      id: "AMS001E",
      text: `${cause}, so the rest of the commands are ignored`,
      place: sentence.tokens[0].place,
      hint: this.scanner.marginHint(sentence.cards) ?? hint,
    });
    return [];
  }
}

const after = (sentence: Sentence, count: number): Sentence => ({ ...sentence, tokens: sentence.tokens.slice(count) });
