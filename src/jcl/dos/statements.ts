import type { CardImage, Place } from "../../diagnostics/diagnostic.js";
import { nearest } from "../../diagnostics/wording.js";
import { jclError, unsupported, type Findings } from "../jcl-error.js";
import { OperandText } from "../operand-text.js";
import { OPERAND_FIELD } from "../operands.js";
import { words } from "../parameters.js";
import { fieldsOf, LAST_COLUMN, refuseTab } from "../statements.js";

export const ACTED_ON = words("JOB EXEC ASSGN RESET TLBL DLBL EXTENT OPTION DATE");
/** Devices, libraries, the console, and the labels of the first DOS. */
export const IDLE = words(
  "MTC UPSI LIBDEF LIBDROP LIBLIST PAUSE LISTIO LBLTYP LOG NOLOG CLOSE ID ZONE STDOPT SETPFIX SETPRT PWR " +
    "VOL TPLAB DLAB XTENT ALLOC HOLD RELSE DVCUP DVCDN UCS SET MAP ADD DEL DPD",
);
export const UNSUPPORTED = words("RSTRT IF GOTO ON SETPARM PROC OVEND");
const VERBS = [...ACTED_ON, ...IDLE, ...UNSUPPORTED];
/** Job control reads these for the linkage editor. */
const LINKAGE = words("PHASE INCLUDE ENTRY ACTION MODE");
const CONTINUATION_INDEX = 15;
const REST_OF_QUOTED_FIELD = /^[^']*'?(?:[^' ]|'[^']*'?)*/;

export interface DosStatement {
  /** "/&" for the end of a job. */
  readonly verb: string;
  readonly place: Place;
  readonly operands: OperandText;
  /** The cards after an EXEC. */
  readonly data: readonly CardImage[];
}

/** The verb of a card that has // before it. */
export const slashedVerb = (card: CardImage): string | undefined =>
  /^ *\/\/ +([A-Z]+)( |$)/i.exec(fieldsOf(card))?.[1].toUpperCase();

export const isPowerCard = ({ text }: CardImage): boolean => /^\* \$\$/.test(text);

/** Splits DOS/VSE job control into statements, and gathers each program's cards. */
export class DosReader {
  private position = 0;

  constructor(private readonly cards: readonly CardImage[]) {}

  /** Undefined at the end of the cards. */
  next(findings: Findings): DosStatement | undefined {
    while (this.position < this.cards.length) {
      const statement = findings.collect(() => this.read(this.cards[this.position++], findings));
      if (statement) return statement;
    }
    return undefined;
  }

  private read(card: CardImage, findings: Findings): DosStatement | undefined {
    const text = fieldsOf(card);
    const whole = { card, columns: [1, Math.max(1, text.length)] } as const;
    if (isPowerCard(card)) this.readPowerCard(card, findings);
    if (text.startsWith("/&")) return { verb: "/&", place: whole, operands: new OperandText(), data: [] };
    if (/^( *\/\/\*|\*|\/[*+.]|$)/.test(text)) return undefined;
    refuseTab(card);
    // The operator's form of a statement has no slashes.
    const [head = "", slashes, word = ""] = /^ *(\/\/ +)?(\S+) */.exec(text) ?? [];
    const verb = word.toUpperCase();
    const place = { card, columns: [head.trimEnd().length - word.length + 1, head.trimEnd().length] } as const;
    if (VERBS.includes(verb)) {
      const operands = this.readOperands(card, head.length, ACTED_ON.includes(verb) && verb !== "JOB");
      return { verb, place, operands, data: verb === "EXEC" ? this.readData(findings) : [] };
    }
    if (slashes || verb.startsWith("//")) {
      const meant = nearest(verb.replace("//", ""), VERBS);
      throw jclError(place, `${verb} is not a DOS job control statement`, meant && `Did you mean // ${meant}?`);
    }
    if (LINKAGE.includes(verb)) findings.idle.add("linkage editor statements");
    else {
      this.readData(findings);
      const cause = "these cards are not used: they are not job control, and do not follow an EXEC statement";
      findings.diagnostics.push({ id: "JCL008W", text: cause, place: whole });
    }
    return undefined;
  }

  /** A mark in column 72 continues the operands in column 16 of the next card. */
  private readOperands(first: CardImage, firstIndex: number, mayContinue: boolean): OperandText {
    const operands = new OperandText();
    let isQuoted = false;
    for (let [card, start] = [first, firstIndex]; ; [card, start] = [this.cards[this.position++], CONTINUATION_INDEX]) {
      if (mayContinue || card === first) {
        const [field = ""]: readonly string[] =
          (isQuoted ? REST_OF_QUOTED_FIELD : OPERAND_FIELD).exec(fieldsOf(card).slice(start)) ?? [];
        operands.append(card, start, field);
        if (field.split("'").length % 2 === 0) isQuoted = !isQuoted;
      }
      if (!this.isContinued(card)) return operands;
    }
  }

  private isContinued(card: CardImage): boolean {
    return card.text.charAt(LAST_COLUMN).trim() !== "" && /^ {15}/.test(this.cards.at(this.position)?.text ?? "");
  }

  /** A program that reads no cards has no end mark, so job control ends them too. The old utilities' own start with //. */
  private readData(findings: Findings): CardImage[] {
    const data: CardImage[] = [];
    for (; this.position < this.cards.length; this.position++) {
      const card = this.cards[this.position];
      if (/^\/[*&]/.test(card.text) || VERBS.includes(slashedVerb(card) ?? "")) break;
      if (!isPowerCard(card)) data.push(card);
      else
        findings.collect(() => {
          this.readPowerCard(card, findings);
        });
    }
    return data;
  }

  private readPowerCard(card: CardImage, findings: Findings): void {
    const verb = /^\* \$\$ *([A-Z]*)/i.exec(card.text)?.[1].toUpperCase() ?? "";
    if (verb === "SLI" || verb === "DATA") throw unsupported({ card, columns: [1, 4] }, `the POWER statement ${verb}`);
    findings.idle.add(`* $$ ${verb}`.trimEnd());
  }
}
