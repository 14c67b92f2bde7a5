import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { readWhole, textLines } from "../../datasets/text-file.js";
import { LIMITS } from "../../diagnostics/limits.js";

/** A generated file ends with a comment that holds a hash of the rest, by which an edit is noticed. */
const SEAL = "CARDRUN CONVERT REWRITES THIS UNLESS IT IS EDITED. V1";

function sealOf(lines: readonly string[]): string {
  const text = lines.map((line) => line.trimEnd()).join("\n");
  return `${SEAL} ${createHash("sha256").update(text).digest("hex").slice(0, 8).toUpperCase()}`;
}

/** `comment` is what starts a comment in the file's language. */
export const sealed = (lines: readonly string[], comment: string): string =>
  [...lines, `${comment} ${sealOf(lines)}`, ""].join("\n");

/** Whether there is a file that is somebody's own work. */
export function isEdited(path: string): boolean {
  if (!existsSync(path)) return false;
  const lines = textLines(readWhole(path, path, LIMITS.jcl.bytes));
  const last = lines.pop() ?? "";
  return !last.trimEnd().endsWith(sealOf(lines));
}
