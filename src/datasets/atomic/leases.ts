import { existsSync, utimesSync } from "node:fs";
import { RENEWAL_MILLISECONDS } from "./leftovers.js";

/** The lock files of this process. Another machine can tell that it lives only by their times. */
const leases = new Set<string>();
let renewed = performance.now();
let timer: NodeJS.Timeout | undefined;

export function takeLease(file: string): void {
  leases.add(file);
  timer ??= setInterval(renewLeases, RENEWAL_MILLISECONDS).unref();
}

export function endLease(file: string): void {
  leases.delete(file);
  if (leases.size > 0) return;
  clearInterval(timer);
  timer = undefined;
}

/** A timer cannot fire inside a long sort, so each read and write calls this too. */
export function renewLeases(): void {
  if (performance.now() - renewed < RENEWAL_MILLISECONDS) return;
  renewed = performance.now();
  for (const file of leases) renewLease(file);
}

/** Returns whether the file is still there. */
export function renewLease(file: string): boolean {
  try {
    utimesSync(file, new Date(), new Date());
    return true;
  } catch {
    return existsSync(file);
  }
}
