import type { DraftDd } from "./drafts.js";
import { isNull, operandNamed, subparametersOf, wordOf, type Operand } from "./operands.js";

const SYNONYMS: Partial<Record<string, string>> = { DSNAME: "DSN", VOLUME: "VOL" };

/** What an overriding parameter takes away. "" is DUMMY, * or DATA. */
const DISPLACES: Partial<Record<string, readonly string[]>> = {
  DSN: ["", "SYSOUT", "DDNAME"],
  DISP: ["SYSOUT", "DDNAME"],
  SYSOUT: ["", "DSN", "DISP", "DDNAME"],
  DDNAME: ["", "DSN", "DISP", "SYSOUT"],
  PATH: ["", "DSN", "DISP", "SYSOUT", "DDNAME"],
  "": ["DDNAME"],
};

const keyOf = ({ keyword = "" }: Operand) => SYNONYMS[keyword] ?? keyword;

/** Each overriding parameter replaces its namesake. The positional one comes first. */
export function overridden(old: readonly Operand[], overriding: readonly Operand[]): Operand[] {
  const replaced = new Set(overriding.map(keyOf));
  const kept = old.filter((operand) => !replaced.has(keyOf(operand)));
  return [...kept, ...overriding].sort((a, b) => Number(keyOf(a) !== "") - Number(keyOf(b) !== ""));
}

/** A procedure's DD statement as a DD of the calling job changes it. One with no parameters changes nothing. */
export function overriddenDd(old: DraftDd, override: DraftDd): DraftDd {
  const { operands, place } = override;
  if (!operands || !old.operands || override.data) return override;
  if (operands.length === 0) return old;
  const displaced = new Set(operands.flatMap((operand) => (isNull(operand) ? [] : (DISPLACES[keyOf(operand)] ?? []))));
  const kept = old.operands.filter((operand) => !displaced.has(keyOf(operand)));
  const oldDcb = operandNamed(kept, "DCB");
  const merged = overridden(
    kept,
    operands.map((operand) => withOldSubparameters(operand, oldDcb)),
  );
  const isInStream = merged.some((operand) => !operand.keyword && wordOf(operand) !== "DUMMY");
  return { place, operands: merged, data: isInStream ? old.data : undefined };
}

/** DCB alone is overridden a part at a time. */
function withOldSubparameters(operand: Operand, oldDcb: Operand | undefined): Operand {
  if (operand.keyword !== "DCB" || !oldDcb || isNull(operand)) return operand;
  const keywordParts = subparametersOf(oldDcb).filter(({ keyword }) => keyword !== undefined);
  return { ...operand, value: { ...operand.value, items: overridden(keywordParts, subparametersOf(operand)) } };
}
