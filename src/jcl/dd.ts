import { ATTRIBUTE_NAMES, firstStated, parseAttribute, type StatedAttributes } from "../datasets/attributes.js";
import { dataSetDd } from "./data-set-dd.js";
import type { DraftDd } from "./drafts.js";
import { jclError, unsupported, type Findings } from "./jcl-error.js";
import type { Dd } from "./job.js";
import { parseNaming } from "./naming.js";
import { isNull, isReferback, itemsOf, subparametersOf, wordOf, type Operand } from "./operands.js";
import { DCB_PARAMETERS, DD_PARAMETERS, keywordsOf, type Keywords } from "./parameters.js";
import { requireValues } from "./symbols.js";

export interface DdContext {
  readonly findings: Findings;
  /** A name for a data set that has none, unlike any other in the job. */
  readonly unnamed: string;
  /** The earlier DD that *.NAME or *.STEP.NAME means. */
  referback(operand: Operand): Dd;
}

const POSITIONALS = ["*", "DATA", "DUMMY", "DYNAM"];

export function parseDd({ place, operands: given, data }: DraftDd, context: DdContext): Dd {
  const operands = given?.map(withKeywordOutside);
  if (!operands) return { kind: "unknown", place, stated: {} };
  if (operands.length === 0) throw jclError(place, "the DD statement has no parameters");
  const { idle } = context.findings;
  const own = keywordsOf(operands, DD_PARAMETERS, idle);
  const dcb = own.get("DCB");
  const dcbParts = dcb ? subparametersOf(dcb) : [];
  const keywords = new Map([...keywordsOf(dcbParts, DCB_PARAMETERS, idle), ...own]);
  const model = dcbParts.find((part) => !part.keyword && !isNull(part));
  const copied = [keywords.get("REFDD"), model].flatMap((each) =>
    each && isReferback(each) ? [context.referback(each)] : [],
  );
  const common = { place, stated: firstStated(statedAttributes(keywords), ...copied.map(({ stated }) => stated)) };

  const positional = positionalOf(operands);
  const name = keywords.get("DSN") ?? keywords.get("DSNAME");
  if (isUndefinedFormat(keywords)) idle.add("RECFM=U");
  const dlm = keywords.get("DLM");
  if (dlm && dlm.value.text.length < 2) throw jclError(dlm.place, "DLM needs two characters");
  if (data) return { ...common, kind: "in-stream", ...data };
  if (positional || wordOf(name) === "NULLFILE" || keywords.has("DDNAME")) return { ...common, kind: "dummy" };
  const sysout = keywords.get("SYSOUT");
  if (sysout) {
    warnOfInternalReader(sysout, context.findings);
    return { ...common, kind: "sysout" };
  }
  const earlier = name && isReferback(name) ? context.referback(name) : undefined;
  if (earlier?.kind === "dummy" || earlier?.kind === "unknown") return { ...common, kind: earlier.kind };
  if (name && earlier && earlier.kind !== "data set")
    throw jclError(name.place, `${name.value.text} is not the DD of a data set`);
  const unnamed = { dataSet: { name: context.unnamed }, temporary: true };
  const naming = earlier?.kind === "data set" ? earlier : name && parseNaming(name);
  const dcbModel = model && !isReferback(model) ? model : undefined;
  return { ...common, ...dataSetDd(naming ?? unnamed, operands, keywords, dcbModel) };
}

/** z/OS lets a list's parenthesis come before its keyword, as in (DISP=OLD,PASS). */
function withKeywordOutside(operand: Operand): Operand {
  const [first, ...rest] = operand.value.items ?? [];
  if (operand.keyword || !operand.value.items || !first.keyword || rest.some(({ keyword }) => keyword)) return operand;
  return {
    ...operand,
    keyword: first.keyword,
    value: { ...operand.value, items: [{ ...first, keyword: undefined }, ...rest] },
  };
}

function positionalOf(operands: readonly Operand[]): Operand | undefined {
  const positionals = operands.filter(({ keyword }) => !keyword);
  const stray = positionals.at(1) ?? positionals.find((operand) => !POSITIONALS.includes(wordOf(operand)));
  if (!stray) return positionals.at(0);
  requireValues(stray.value, stray.place);
  throw jclError(stray.place, `${stray.value.text} is not *, DATA or DUMMY, and has no keyword`);
}

function warnOfInternalReader({ value, place }: Operand, findings: Findings): void {
  if (!itemsOf(value).some((item) => wordOf(item) === "INTRDR")) return;
  findings.diagnostics.push({
    id: "JCL010W",
    place,
    text: "what is written to INTRDR is spooled like any SYSOUT, and is not submitted as a job",
    hint: "To run it, give its spool file to cardrun run.",
  });
}

/** A file keeps no trace of where such records end, so its format is left to its input or to inspection. */
const isUndefinedFormat = (keywords: Keywords) => wordOf(keywords.get("RECFM")).startsWith("U");

function statedAttributes(keywords: Keywords): StatedAttributes {
  const stated = ATTRIBUTE_NAMES.map((name) => {
    const operand = keywords.get(name);
    // LRECL=0 asks the system to supply one.
    if (!operand || (name === "LRECL" && /^0+$/.test(operand.value.text))) return {};
    if (name === "RECFM" && isUndefinedFormat(keywords)) return {};
    if (name === "LRECL" && /^(X|\d+K)$/.test(wordOf(operand)))
      throw unsupported(operand.place, `LRECL=${wordOf(operand)}`);
    // T, for track overflow, is about the disk.
    const parsed = parseAttribute(name, name === "RECFM" ? wordOf(operand).replace("T", "") : operand.value.text);
    if (typeof parsed === "string") throw jclError(operand.place, parsed);
    return parsed;
  });
  return firstStated(...stated);
}
