import { isError, type Place } from "../../../diagnostics/diagnostic.js";
import type { PlanContext, Planned } from "../../program.js";
import { CARD_DD, INPUT_DD, OUTPUT_DD } from "../ieb/dds.js";
import { Findings, invalid, missingDd, unsupported, withoutEffect } from "../ieb/faults.js";
import { itemsOf, nameIn, numberIn, oneOf, type Value } from "../ieb/operands.js";
import { inFull, type Statement, statementsOf } from "../ieb/statements.js";
import { isGeneric, withLettersForWildcards } from "../patterns.js";
import { type Parm, parseParm, SHORT_VERBS, type Verb, VERBS } from "./parm.js";

/** IEBCOPY's code for any error. */
export const FAILURE = 8;

export interface Source {
  readonly dd: string;
  readonly replace: boolean;
}

export interface Choice {
  /** A member's name, or a pattern with * and %. */
  readonly name: string;
  readonly newName?: string;
  readonly replace: boolean;
  readonly place?: Place;
}

/** Inputs, with the SELECT or EXCLUDE statements that follow them. */
export interface CopyStep {
  readonly sources: Source[];
  readonly selected: Choice[];
  readonly excluded: Choice[];
}

/** A COPY statement, and all that follows up to the next. */
export interface Copy {
  readonly verb: Verb;
  readonly outputDd: string;
  readonly list: boolean;
  readonly steps: CopyStep[];
}

export interface Plan {
  readonly copies: readonly Copy[];
  /** Some COPY was left out, because one of its statements is faulty. */
  readonly hasFaults: boolean;
  readonly warnsIfKept: boolean;
}

const SHORT_OPERATIONS = { ...SHORT_VERBS, S: "SELECT", E: "EXCLUDE", I: "INDD" } as const;
const OPERATIONS = [...VERBS, "INDD", "SELECT", "EXCLUDE"] as const;
const LARGEST_BLOCK = 32_760;

export function planIebcopy(context: PlanContext): Planned<Plan> {
  const findings = new Findings();
  const { diagnostics } = findings;
  const images = context.cards(CARD_DD);
  const parm = parseParm(context.parm, findings);
  const isParmValid = !diagnostics.some(isError);
  const groups = byCopy(statementsOf(images));
  if ((parm.replace || parm.compress) && groups.every(([first]) => isCopy(first)))
    findings.note(withoutEffect(undefined, "PARM REPLACE or COMPRESS", "SYSIN has its own COPY statement"));
  const copies = groups.flatMap((group) => new Planner(context, parm, findings).plan(group) ?? []);
  const canRun = isParmValid && copies.length > 0 && !findings.hasUnsupported;
  const plan = { copies, hasFaults: copies.length < groups.length, warnsIfKept: parm.warnsIfKept };
  return { images, diagnostics, plan: canRun ? plan : undefined, pageSetup: { pageLines: parm.pageLines } };
}

const isCopy = (statement?: Statement) => inFull(statement?.operation ?? "", VERBS, SHORT_VERBS) !== undefined;

/** The first group lacks its COPY if the deck does, and is then empty if the deck is. */
function byCopy(statements: readonly Statement[]): Statement[][] {
  const groups: Statement[][] = isCopy(statements.at(0)) ? [] : [[]];
  for (const statement of statements) {
    if (isCopy(statement)) groups.push([]);
    groups[groups.length - 1].push(statement);
  }
  return groups;
}

const emptyStep = (): CopyStep => ({ sources: [], selected: [], excluded: [] });

class Planner {
  private copy: Copy;

  constructor(
    private readonly context: PlanContext,
    private readonly parm: Parm,
    private readonly findings: Findings,
  ) {
    this.copy = { verb: parm.verb, outputDd: OUTPUT_DD, list: parm.list, steps: [] };
  }

  plan(statements: readonly Statement[]): Copy | undefined {
    const first = statements.at(0);
    if (!isCopy(first))
      this.currentStep().sources.push({ dd: this.parm.compress ? OUTPUT_DD : INPUT_DD, replace: this.parm.replace });
    const faulty = statements.filter(
      (statement) =>
        !this.findings.passes(() => {
          this.obey(statement);
        }),
    );
    if (faulty.length > 0) return undefined;
    const hasItsDds = this.findings.passes(() => {
      this.checkDds(first?.place);
    });
    return hasItsDds ? this.copy : undefined;
  }

  private checkDds(place?: Place): void {
    const { outputDd, steps } = this.copy;
    if (!steps.at(0)?.sources.length) throw invalid(place, "the copy needs INDD=, before any SELECT or EXCLUDE");
    const dds = [...steps.flatMap(({ sources }) => sources.map(({ dd }) => dd)), outputDd];
    const missing = dds.find((dd) => !this.context.has(dd));
    if (missing !== undefined) throw missingDd(missing, place);
  }

  private obey(statement: Statement): void {
    const operation = statement.operationAmong(OPERATIONS, SHORT_OPERATIONS);
    if (operation === "ALTERMOD") throw unsupported(statement.place, "ALTERMOD", "It rewrites load modules.");
    if (operation === "INDD")
      this.addSources(statement.operands(["INDD"], { short: { I: "INDD" } }).required("INDD").value);
    else if (operation === "SELECT" || operation === "EXCLUDE") this.choose(statement, operation === "SELECT");
    else this.begin(statement, operation);
  }

  private begin(statement: Statement, verb: Verb): void {
    const operands = statement.operands(["OUTDD", "INDD", "LIST", "MAXBLK", "MINBLK"], {
      short: { O: "OUTDD", I: "INDD" },
    });
    for (const { keyword, value, place } of operands.all("MAXBLK", "MINBLK")) {
      if (verb !== "COPYMOD") throw invalid(place, `${keyword} is an operand of COPYMOD only`);
      numberIn({ ...value, word: value.word?.replace(/(\d)K$/, "$1") }, keyword, 1, LARGEST_BLOCK);
      this.findings.note(withoutEffect(place, keyword, "files have no blocks here"));
    }
    const list = operands.one("LIST");
    const [output, another] = itemsOf(operands.required("OUTDD").value) as [Value, Value?];
    if (another) throw invalid(another.place, "OUTDD names one DD");
    const outputDd = nameIn(output, "DD");
    this.copy = {
      verb,
      outputDd,
      list: list ? oneOf(list.value, "LIST", ["YES", "NO"]) === "YES" : this.parm.list,
      steps: [],
    };
    const inputs = operands.one("INDD");
    if (inputs) this.addSources(inputs.value);
  }

  /** An INDD after a SELECT or EXCLUDE starts a new step. */
  private addSources(value: Value): void {
    const { selected, excluded } = this.currentStep();
    if (selected.length + excluded.length > 0) this.copy.steps.push(emptyStep());
    const lacksParentheses = value.list?.length === 2 && value.list[1].word === "R" && !this.context.has("R");
    for (const item of lacksParentheses ? [value] : itemsOf(value)) {
      const [dd, ...rest] = itemsOf(item);
      this.currentStep().sources.push({ dd: nameIn(dd, "DD"), replace: replaceIn(rest) });
    }
  }

  private choose(statement: Statement, selects: boolean): void {
    const { value } = statement.operands(["MEMBER"], { short: { M: "MEMBER" } }).required("MEMBER");
    const { selected, excluded } = this.currentStep();
    const { verb } = this.copy;
    if (!selects && verb === "COPYGRP") throw invalid(statement.place, "COPYGRP takes no EXCLUDE");
    if ((selects ? excluded : selected).length > 0 && verb !== "COPYGROUP")
      throw invalid(statement.place, "SELECT and EXCLUDE cannot apply to the same INDD, except under COPYGROUP");
    const names = new Set(selected.map(({ name }) => name));
    for (const item of itemsOf(value)) {
      if (!selects && item.list) throw invalid(item.place, "EXCLUDE takes only names");
      const choice = choiceIn(item);
      if (selects && names.has(choice.name)) throw invalid(item.place, `${choice.name} is selected twice`);
      names.add(choice.name);
      (selects ? selected : excluded).push(choice);
    }
  }

  private currentStep(): CopyStep {
    const { steps } = this.copy;
    if (steps.length === 0) steps.push(emptyStep());
    return steps[steps.length - 1];
  }
}

/** name, (name,newname), (name,newname,R) or (name,,R). */
function choiceIn(item: Value): Choice {
  const [old, renamed, ...rest] = itemsOf(item) as [Value, Value?, ...Value[]];
  const { word = "" } = old;
  nameIn({ ...old, word: withLettersForWildcards(word) });
  const newName = renamed && renamed.word !== "" ? nameIn(renamed) : undefined;
  if (newName !== undefined && isGeneric(word)) throw invalid(item.place, "a pattern cannot be given a new name");
  return { name: word, newName, replace: replaceIn(rest), place: old.place };
}

function replaceIn(values: readonly Value[]): boolean {
  if (values.length > 1) throw invalid(values[1].place, "nothing may follow R");
  for (const value of values) oneOf(value, "the last value in the parentheses", ["R"]);
  return values.length > 0;
}
