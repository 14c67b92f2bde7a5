/* eslint-disable no-restricted-globals -- A temporary file is named after its process, so that a dead one's can be told. */
import { createHash } from "node:crypto";
import { readFileSync, readlinkSync } from "node:fs";
import { hostname, uptime } from "node:os";
import { systemCode } from "../file-errors.js";

/**
 * A process is named HOST_SPACE_BIRTH-ID. SPACE tells apart machines and containers of one name, whose IDs mean nothing
 * to each other, and BIRTH the processes that have had one ID. The first release wrote HOST-ID.
 */
const NAME = /^(\w*?)(?:_([0-9a-f]{6})_([0-9a-f]{6}))?-(\d+)$/;
const HOST = hostname().replace(/\W/g, "").slice(0, 24);
const TICKS_A_SECOND = 100;
const CLOCK_ERROR_MILLISECONDS = 60_000;

/** One that is "elsewhere" cannot be asked after, and shows that it lives by renewing its locks. An "unknown" one does not. */
export type Liveness = "running" | "ended" | "elsewhere" | "unknown";

let own: { readonly name: string; readonly space: string } | undefined;

function identity() {
  if (own) return own;
  const space = digest(systemText("/etc/machine-id"), systemText("/proc/self/ns/pid", readlinkSync));
  return (own = { space, name: `${HOST}_${space}_${birthOf(statusOf(process.pid)?.started)}-${process.pid}` });
}

export const ownProcess = (): string => identity().name;

/** `lastActive` gives a time at which the process is known to have been running. */
export function livenessOf(name: string, lastActive: () => number): Liveness {
  if (name === ownProcess()) return "running";
  const [, host, space = "", birth = "", id] = NAME.exec(name) ?? [];
  if (space !== "" && (host !== HOST || space !== identity().space)) return "elsewhere";
  if (host !== HOST) return "unknown";
  if (!isRunning(Number(id))) return "ended";
  const started = statusOf(Number(id))?.started;
  if (started === undefined) return "running";
  const isAnother = birth ? birth !== birthOf(started) : timeOf(started) > lastActive() + CLOCK_ERROR_MILLISECONDS;
  return isAnother ? "ended" : "running";
}

/** A zombie has ended, though its ID is still taken. */
export function isRunning(id: number): boolean {
  try {
    process.kill(id, 0);
  } catch (error) {
    if (systemCode(error) !== "EPERM") return false;
  }
  return !statusOf(id)?.isZombie;
}

/** Undefined where the system has no /proc, or hides the process. `started` counts ticks since the system did. */
export function statusOf(id: number): { isZombie: boolean; parent: number; started: number } | undefined {
  const text = systemText(`/proc/${id}/stat`);
  if (text === "") return undefined;
  const fields = text.slice(text.lastIndexOf(")") + 2).split(" "); // The command's name may hold anything.
  return { isZombie: /[ZX]/.test(fields[0]), parent: Number(fields[1]), started: Number(fields[19]) };
}

const birthOf = (started?: number) => digest(systemText("/proc/sys/kernel/random/boot_id"), String(started));

const timeOf = (ticks: number) => Date.now() - (uptime() - ticks / TICKS_A_SECOND) * 1000;

const digest = (...facts: string[]) => createHash("sha1").update(facts.join()).digest("hex").slice(0, 6);

function systemText(path: string, read: (path: string, encoding: "latin1") => string = readFileSync): string {
  try {
    return read(path, "latin1");
  } catch {
    return "";
  }
}
