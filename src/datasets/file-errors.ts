import { Abend } from "../diagnostics/diagnostic.js";

const CAUSES: Partial<Record<string, string>> = {
  ENOENT: "there is no such file or folder",
  ENOTDIR: "part of the path is not a folder",
  EISDIR: "it is a folder",
  EEXIST: "a file of that name is in the way",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  EROFS: "the file system is read-only",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EFBIG: "the file is larger than the system allows",
  EIO: "the device reports an input/output error",
  EBUSY: "it is busy, or is a mount point",
  ESTALE: "another machine has deleted or replaced it",
  EMFILE: "too many files are open",
  ENAMETOOLONG: "the name is too long",
};

export const causeOf = (code: string): string => CAUSES[code] ?? code;

export function systemCode(error: unknown): string | undefined {
  return typeof error === "object" && error !== null && "syscall" in error && "code" in error
    ? String(error.code)
    : undefined;
}

/** Runs a file operation, and words its failure as "cannot <doing>: <cause>". */
export function attempt<Result>(doing: string, operation: () => Result, hint?: string): Result {
  try {
    return operation();
  } catch (error) {
    const code = systemCode(error);
    if (code === undefined) throw error;
    throw new Abend({ id: "DAT001E", text: `cannot ${doing}: ${causeOf(code)}`, ...(hint && { hint }) });
  }
}
