import { dataLength } from "../../../datasets/attributes.js";
import { isError, type Place } from "../../../diagnostics/diagnostic.js";
import type { PlanContext, Planned } from "../../program.js";
import { CARD_DD, INPUT_DD, OUTPUT_DD } from "../ieb/dds.js";
import { Findings, invalid, missingDd, unsupported, withoutEffect } from "../ieb/faults.js";
import { itemsOf, nameIn, numberIn, oneOf } from "../ieb/operands.js";
import { statementsOf, type Statement } from "../ieb/statements.js";
import { parseField, parseIdent, type Field, type Ident } from "./fields.js";

/** Records that are treated alike: up to the one that `ident` marks, or to the end. */
export interface Group {
  readonly ident?: Ident;
  /** Without any, the records are copied. */
  readonly fields: readonly Field[];
}

/** The whole output, or one member of it with its aliases. */
export interface Part {
  readonly names: readonly string[];
  readonly groups: Group[];
}

export interface Plan {
  readonly parts: readonly Part[];
  /** The data in an output record, if the DD or the old data set settles it. */
  readonly outputLength?: number;
  /** A plain copy pads or cuts fixed records to the output's length. */
  readonly fitsRecords?: boolean;
}

/** What each of GENERATE's limits counts. */
const COUNTED = {
  MAXNAME: "member names and aliases",
  MAXFLDS: "FIELD operands",
  MAXGPS: "IDENT operands",
  MAXLITS: "characters in FIELD literals",
} as const;
type Limit = keyof typeof COUNTED;
const LIMIT_NAMES = Object.keys(COUNTED) as Limit[];
const LARGEST_LIMIT = 32_767;

export function planIebgener(context: PlanContext): Planned<Plan> {
  const findings = new Findings();
  const images = context.cards(CARD_DD);
  for (const dd of [INPUT_DD, OUTPUT_DD]) if (!context.has(dd)) findings.note(missingDd(dd).diagnostic);
  if (/^SDB=(INPUT|YES|SMALL|LARGE|NO)$/i.test(context.parm))
    findings.note(withoutEffect(undefined, "PARM SDB", "files have no blocks here"));
  else if (context.parm !== "")
    findings.note(unsupported(undefined, `PARM=${context.parm}`, "The only PARM that is taken is SDB=.").diagnostic);

  const planner = new Planner(findings);
  for (const statement of statementsOf(images))
    findings.passes(() => {
      planner.obey(statement);
    });
  const { diagnostics } = findings;
  if (diagnostics.some(isError)) return { images, diagnostics };
  return {
    images,
    diagnostics,
    plan: { parts: planner.finish(), outputLength: dataLength(context.outputAttributes(OUTPUT_DD)) },
  };
}

class Planner {
  private readonly parts: Part[] = [];
  private readonly used = new Map<Limit, number>();
  /** Absent if GENERATE was faulty, so that one slip does not bring an error on every card. */
  private limits?: Map<Limit, number>;
  private hasBegun = false;

  constructor(private readonly findings: Findings) {}

  obey(statement: Statement): void {
    const isFirst = !this.hasBegun;
    this.hasBegun = true;
    const operation = statement.operationAmong(["GENERATE", "RECORD", "MEMBER", "LABELS", "EXITS"]);
    if (isFirst !== (operation === "GENERATE"))
      throw invalid(statement.place, "GENERATE must come first, and only once");
    if (operation === "GENERATE") this.generate(statement);
    else if (operation === "RECORD") this.record(statement);
    else if (operation === "MEMBER") this.member(statement);
    else if (operation === "LABELS") this.labels(statement);
    else throw unsupported(statement.place, "EXITS", "Its routines are written in assembler.");
  }

  finish(): Part[] {
    const last = this.lastPart();
    if (last.groups.length === 0) last.groups.push({ fields: [] });
    return this.parts;
  }

  private generate(statement: Statement): void {
    const operands = statement.operands([...LIMIT_NAMES, "DBCS"]);
    const dbcs = operands.one("DBCS");
    if (dbcs && oneOf(dbcs.value, "DBCS", ["YES", "NO"]) === "YES") throw unsupported(dbcs.place, "DBCS=YES");
    this.limits = new Map(
      LIMIT_NAMES.map((limit) => {
        const operand = operands.one(limit);
        return [limit, operand ? numberIn(operand.value, limit, 0, LARGEST_LIMIT) : 0];
      }),
    );
  }

  private record(statement: Statement): void {
    const operands = statement.operands(["IDENT", "FIELD", "IDENTG", "LABELS"], { repeatable: ["FIELD"] });
    const foreign = operands.one("IDENTG", "LABELS");
    if (foreign) throw unsupported(foreign.place, `RECORD ${foreign.keyword}`);
    const identOperand = operands.one("IDENT");
    const group = { ident: identOperand && parseIdent(identOperand), fields: operands.all("FIELD").map(parseField) };
    this.lastPart().groups.push(group);
    if (identOperand) this.count("MAXGPS", 1, identOperand.place);
    for (const { literal, length, place } of group.fields) {
      this.count("MAXFLDS", 1, place);
      if (literal !== undefined) this.count("MAXLITS", length, place);
    }
    const previous = this.lastPart().groups.at(-2);
    if (previous && !previous.ident)
      this.findings.note(
        withoutEffect(statement.place, "this RECORD", "the one before has no IDENT, so it takes every record"),
      );
  }

  private member(statement: Statement): void {
    const { value, place } = statement.operands(["NAME"]).required("NAME");
    const names = itemsOf(value).map((item) => nameIn(item));
    const earlier = this.parts.flatMap((part) => part.names);
    const previous = this.parts.at(-1);
    this.parts.push({ names, groups: [] });
    this.count("MAXNAME", names.length, place);
    const twice = names.find((name, index) => earlier.includes(name) || names.indexOf(name) < index);
    if (twice !== undefined) throw invalid(place, `${twice} is named twice`);
    if (previous?.names.length === 0) throw invalid(statement.place, "the first MEMBER must come before any RECORD");
    if (previous && !previous.groups.at(-1)?.ident)
      throw invalid(statement.place, "the member before needs a RECORD with IDENT, to mark its last record");
  }

  private labels(statement: Statement): void {
    const data = statement.operands(["DATA"]).one("DATA");
    const choice = data ? oneOf(data.value, "DATA", ["YES", "NO", "ALL", "ONLY", "INPUT"]) : "YES";
    if (choice === "ONLY" || choice === "INPUT") throw unsupported(data?.place, `LABELS DATA=${choice}`);
    this.findings.note(withoutEffect(statement.place, "LABELS", "files have no user labels here"));
  }

  private lastPart(): Part {
    if (this.parts.length === 0) this.parts.push({ names: [], groups: [] });
    return this.parts[this.parts.length - 1];
  }

  private count(limit: Limit, more: number, place: Place): void {
    const before = this.used.get(limit) ?? 0;
    const most = this.limits?.get(limit) ?? Infinity;
    this.used.set(limit, before + more);
    if (before > most || before + more <= most) return;
    const allowed = most === 0 ? `GENERATE has no ${limit}` : `${limit}=${most} is too few`;
    this.findings.note(invalid(place, `${allowed} for the ${COUNTED[limit]}`).diagnostic);
  }
}
