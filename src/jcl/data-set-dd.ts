import type { Cluster } from "../datasets/definitions.js";
import { jclError, unsupported } from "./jcl-error.js";
import { DISPOSITIONS, STATUSES, type DataSetDd, type Naming } from "./job.js";
import { parseNaming } from "./naming.js";
import { isNull, itemsOf, operandNamed, wordOf, type Operand } from "./operands.js";
import { choiceOf, type Keywords } from "./parameters.js";

/** What a DD says of its data set, besides the attributes of its records. */
export function dataSetDd(
  naming: Naming,
  operands: readonly Operand[],
  keywords: Keywords,
  dcbModel?: Operand,
): DataSetDd {
  const { dataSet, temporary, generation } = naming;
  const directoryBlocks = operandNamed(operands, "SPACE")?.value.items?.at(1)?.value.items?.at(2);
  const isLibrary =
    Number(wordOf(directoryBlocks)) > 0 ||
    wordOf(keywords.get("DSORG")).startsWith("PO") ||
    /^(LIBRARY|PDS)\b/.test(wordOf(keywords.get("DSNTYPE")));
  const like = keywords.get("LIKE");
  const model = like ?? dcbModel;
  const volume = operandNamed(operands, "UNIT", "VOL", "VOLUME");
  return {
    kind: "data set",
    dataSet,
    temporary,
    generation,
    isLibrary,
    ...dispositionOf(keywords.get("DISP")),
    namesVolume: volume !== undefined && !isNull(volume),
    model: model && { ...parseNaming(model), isRequired: like !== undefined },
    cluster: clusterOf(dataSet.name, keywords),
    oldestFirst: choiceOf(keywords.get("GDGORDER"), "GDGORDER", ["USECATLG", "LIFO", "FIFO"]) === "FIFO",
  };
}

function clusterOf(name: string, keywords: Keywords): Cluster | undefined {
  const recorg = keywords.get("RECORG");
  const kind = choiceOf(recorg, "RECORG", ["KS", "ES", "RR", "LS"]);
  if (!recorg || !kind) return undefined;
  if (kind === "LS") throw unsupported(recorg.place, "RECORG=LS");
  const number = (keyword: string, otherwise?: number) => {
    const operand = keywords.get(keyword);
    if (!operand && otherwise !== undefined) return otherwise;
    if (/^\d+$/.test(wordOf(operand))) return Number(wordOf(operand));
    throw jclError((operand ?? recorg).place, `RECORG=${kind} needs a number for ${keyword}`);
  };
  const common = { type: "CLUSTER", longestRecord: number("LRECL"), reuse: false, data: `${name}.DATA` } as const;
  if (kind !== "KS") return { ...common, organization: kind === "ES" ? "NONINDEXED" : "NUMBERED" };
  const key = { start: number("KEYOFF", 0), length: number("KEYLEN") };
  return { ...common, organization: "INDEXED", key, index: `${name}.INDEX` };
}

function dispositionOf(disp: Operand | undefined): Pick<DataSetDd, "status" | "normal" | "abnormal"> {
  const items = disp ? itemsOf(disp.value) : [];
  if (items.length > 3) throw jclError(items[3].place, "DISP has at most three parts");
  const lasting = DISPOSITIONS.filter((disposition) => disposition !== "PASS");
  return {
    status: wordOf(items.at(0)) === "SHARE" ? "SHR" : (choiceOf(items.at(0), "the status in DISP", STATUSES) ?? "NEW"),
    normal: choiceOf(items.at(1), "the disposition", DISPOSITIONS),
    abnormal: choiceOf(items.at(2), "the abnormal disposition", lasting),
  };
}
