import { isName } from "../datasets/data-set-name.js";
import type { CardImage, Place } from "../diagnostics/diagnostic.js";
import { LIMITS } from "../diagnostics/limits.js";
import { Findings, jclError, stopPast } from "./jcl-error.js";
import { OperandText } from "./operand-text.js";
import { requireValues } from "./symbols.js";

export const LAST_COLUMN = 71;
const LAST_CONTINUATION_COLUMN = 16;

export interface Statement {
  /** "" when the name field is blank. */
  readonly name: string;
  readonly operation: string;
  readonly place: Place;
  readonly cards: readonly CardImage[];
  /** Absent when its cards could not be joined. */
  readonly operands?: OperandText;
  /** The cards that follow DD * or DD DATA. */
  readonly data?: readonly CardImage[];
  /** The SYSIN DD * that is supplied for data that has no DD. */
  readonly implied?: true;
}

/** Whatever follows these is a comment. */
const WITHOUT_OPERANDS = ["ELSE", "ENDIF", "PEND", "CNTL", "ENDCNTL"];

/** Splits z/OS JCL into statements: joins continuations, drops comments and gathers in-stream data. */
export class StatementReader {
  private count = 0;

  constructor(
    private readonly cards: readonly CardImage[],
    private readonly findings: Findings,
    /** The index of the next card. */
    public position = 0,
  ) {}

  /** The next statement, or undefined at the end of the cards. A null statement has no operation. */
  next(): Statement | undefined {
    const statement = this.find();
    // Counted here too, because a procedure or a job that has failed is read to its end without being expanded.
    if (statement) stopPast(LIMITS.jcl.statements, ++this.count, "the job", statement.place);
    return statement;
  }

  /** Passes over an in-stream procedure, whose PROC statement has just been read, and returns its cards. */
  takeProcedure(proc: Statement): readonly CardImage[] {
    const first = this.cards.lastIndexOf(proc.place.card, this.position);
    const ahead = new StatementReader(this.cards, new Findings(), this.position);
    for (let statement = ahead.next(); statement?.operation !== "PEND"; statement = ahead.next()) {
      if (!statement || ["JOB", "PROC", ""].includes(statement.operation))
        throw jclError(proc.place, `the procedure ${proc.name} has no PEND`.replace("  ", " "));
    }
    this.position = ahead.position;
    return this.cards.slice(first, this.position);
  }

  private find(): Statement | undefined {
    while (this.position < this.cards.length) {
      const card = this.cards[this.position];
      const text = fieldsOf(card);
      if (text.startsWith("/*") || text.startsWith("//*") || text === "") {
        const jes = /^\/\*[A-Z]+/.exec(text)?.[0];
        if (jes) this.findings.idle.add(jes);
        this.position++;
      } else if (text.startsWith("//")) {
        const statement = this.findings.collect(() => this.readStatement());
        if (statement) return statement;
      } else if (/^\s+\/\/|^\/\S* +(JOB|EXEC|DD) /i.test(text)) {
        // Taken as data, as JES would take it, it would drop a step or a DD in silence.
        this.findings.report(jclError({ card, columns: [1, 2] }, "a statement must have // in columns 1-2"));
        this.position++;
      } else {
        // JES gives stray data the DD statement that it lacks.
        const place = { card, columns: [1, text.length] } as const;
        const operands = new OperandText().append(card, 0, "*");
        const data = this.readData("/*", true);
        return { name: "SYSIN", operation: "DD", place, cards: [], operands, data, implied: true };
      }
    }
    return undefined;
  }

  private readStatement(): Statement {
    const first = this.position++;
    const card = this.cards[first];
    refuseTab(card);
    const text = fieldsOf(card);
    if (text === "//") return { name: "", operation: "", place: { card, columns: [1, 2] }, cards: [card] };
    const [head = "", name = "", word = ""] = /^\/\/(\S*) +(IF(?=\()|\S+) */i.exec(text) ?? [];
    if (head === "")
      throw jclError({ card, columns: [3, text.length] }, "the statement has no operation, such as EXEC or DD");
    const operation = word.toUpperCase();
    const operands = this.findings.collect(() => {
      if (WITHOUT_OPERANDS.includes(operation)) return new OperandText();
      return operation === "IF" ? this.readExpression(card, head.length) : this.readOperands(card, head.length);
    });
    const place = { card, columns: [3, head.trimEnd().length] } as const;
    const statement = { name: name.toUpperCase(), operation, place, cards: this.cards.slice(first, this.position) };

    const kind = operation === "DD" ? /^(\*|DATA)(?=[, ]|$)/i.exec(text.slice(head.length))?.[0] : undefined;
    if (kind === undefined) return { ...statement, operands };
    const dlm = /,DLM=(?:'((?:[^']|'')*)'|([^,]*))/i.exec(operands?.text ?? "");
    const delimiter = dlm && (dlm.at(1) ?? dlm[2]).replace(/(['&])\1/g, "$1");
    return { ...statement, operands, data: this.readData(delimiter ?? "/*", kind === "*") };
  }

  /** An IF's text up to THEN, over as many cards as it takes. */
  private readExpression(first: CardImage, firstIndex: number): OperandText {
    const expression = new OperandText();
    for (let [card, start] = [first, firstIndex]; ; card = this.cards[this.position++]) {
      const text = fieldsOf(card).slice(start);
      const then = text.search(/(?<=^|[ )])THEN( |$)/i);
      expression.append(card, start, then < 0 ? `${text} ` : text.slice(0, then));
      if (then >= 0) return expression;
      this.skipComments();
      const resume = this.continuationStart();
      if (resume === undefined || this.nextIsStatement())
        throw jclError({ card, columns: [3, fieldsOf(card).length] }, "IF has no THEN");
      start = resume;
    }
  }

  private readOperands(first: CardImage, firstIndex: number): OperandText {
    const operands = new OperandText();
    let [card, start, quoted] = [first, firstIndex, false];
    for (;;) {
      const text = card.text.slice(0, LAST_COLUMN).padEnd(LAST_COLUMN);
      let end = start;
      for (; end < LAST_COLUMN && (quoted || /\S/.test(text[end])); end++) if (text[end] === "'") quoted = !quoted;
      const field = text.slice(start, end);
      operands.append(card, start, field);
      const continues = quoted || field.endsWith(",");
      if (end === LAST_COLUMN && !quoted) refuseOverrun(card, continues);
      if (!continues) {
        this.skipContinuedComment(card);
        return operands;
      }
      start = this.resumption({ card, columns: [end, end] }, quoted);
      card = this.cards[this.position - 1];
    }
  }

  /** Takes the card that continues the parameters, and returns where they go on. */
  private resumption(lastPlace: Place, quoted: boolean): number {
    this.skipComments();
    const resume = this.continuationStart();
    if (resume === undefined || (!quoted && this.nextIsStatement())) {
      const cause = quoted
        ? "a quoted string is never closed"
        : "the statement ends with a comma, but no continuation follows";
      throw jclError(lastPlace, cause);
    }
    const card = this.cards[this.position++];
    refuseTab(card);
    const place = { card, columns: [resume + 1, resume + 1] } as const;
    if (!quoted && resume >= LAST_CONTINUATION_COLUMN)
      throw jclError(place, `a continuation must start in columns 4-${LAST_CONTINUATION_COLUMN}`);
    if (quoted && resume < LAST_CONTINUATION_COLUMN - 1)
      throw jclError(place, `a quoted string that is not closed goes on in column ${LAST_CONTINUATION_COLUMN}`);
    return quoted ? LAST_CONTINUATION_COLUMN - 1 : resume;
  }

  private skipComments(): void {
    while (this.cards.at(this.position)?.text.startsWith("//*")) this.position++;
  }

  private skipContinuedComment(last: CardImage): void {
    for (let card = last; card.text.charAt(LAST_COLUMN).trim() !== ""; card = this.cards[this.position++]) {
      if (this.continuationStart() === undefined || this.nextIsStatement()) return;
    }
  }

  /** Where the next card's text starts, if it has the form of a continuation. */
  private continuationStart(): number | undefined {
    const card = this.cards.at(this.position);
    return card && /^\/\/ +(?=\S)/.exec(fieldsOf(card))?.[0].length;
  }

  private nextIsStatement(): boolean {
    const text = fieldsOf(this.cards[this.position]);
    return /^\/\/ +(DD|EXEC|SET|IF|ELSE|ENDIF|INCLUDE|JCLLIB|PEND|EXPORT)( |$)/i.test(text);
  }

  private readData(delimiter: string, endsAtStatement: boolean): CardImage[] {
    const first = this.position;
    const ends = ({ text }: CardImage) => text.startsWith(delimiter) || (endsAtStatement && text.startsWith("//"));
    while (this.position < this.cards.length && !ends(this.cards[this.position])) this.position++;
    const data = this.cards.slice(first, this.position);
    if (this.cards.at(this.position)?.text.startsWith(delimiter)) this.position++;
    return data;
  }
}

export const fieldsOf = (card: CardImage): string =>
  card.text.slice(0, LAST_COLUMN).replaceAll("\u00a0", " ").trimEnd();

/** `name` is the statement's name field, or a part of it. */
export function checkedName({ place, name: field }: Statement, name = field): string {
  if (isName(name)) return name;
  requireValues({ text: name, place }, place);
  throw jclError(
    { card: place.card, columns: [3, Math.max(3, 2 + field.length)] },
    `${name || "a blank"} is not a name: up to 8 letters, digits or @ # $, not starting with a digit`,
  );
}

/** For parameters that fill column 71. To drop the rest could turn one data set's name into another's. */
function refuseOverrun(card: CardImage, continues: boolean): void {
  const rest = card.text.slice(LAST_COLUMN).trimEnd();
  const isContinuationMark = continues && /^.(\w{8})?$/.test(rest);
  if (!/^\S/.test(rest) || isContinuationMark) return;
  throw jclError(
    { card, columns: [LAST_COLUMN + 1, LAST_COLUMN + rest.length] },
    `the parameters run past column ${LAST_COLUMN}`,
    "End the line after a comma, and continue on the next.",
  );
}

export function refuseTab(card: CardImage): void {
  const column = card.text.trimEnd().indexOf("\t") + 1;
  if (column > 0)
    throw jclError(
      { card, columns: [column, column] },
      `column ${column} holds a tab`,
      "JCL is read by column. Type blanks instead.",
    );
}
