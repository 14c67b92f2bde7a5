import { Abend } from "../diagnostics/diagnostic.js";
import { LIMITS } from "../diagnostics/limits.js";
import { listOf, nearest } from "../diagnostics/wording.js";
import { CCSIDS, parseCcsid } from "./ccsids.js";

/** How a data set is laid out, in JCL's words. */
export interface Attributes {
  /** F or V, then any of B, S, and A or M. */
  readonly recfm: string;
  /** For V, the longest record including its four-byte record word. */
  readonly lrecl: number;
  /** TEXT is one record a line. */
  readonly filedata: "TEXT" | "BINARY";
  readonly ccsid: number;
}

export type StatedAttributes = Partial<Attributes>;

export const LONGEST_RECORD = LIMITS.data.record.most;
export const RECORD_WORD = 4;
export const CARD_WIDTH = 80;

export const isVariable = ({ recfm }: StatedAttributes): boolean => recfm?.startsWith("V") ?? false;

/** The most data that a record holds. */
export function dataLength(attributes: Attributes): number;
export function dataLength(attributes: StatedAttributes): number | undefined;
export function dataLength(attributes: StatedAttributes): number | undefined {
  return attributes.lrecl && attributes.lrecl - (isVariable(attributes) ? RECORD_WORD : 0);
}

/** Each attribute from the first source that states it. */
export function firstStated(...sources: readonly StatedAttributes[]): StatedAttributes {
  const stated = sources
    .flatMap((source) => Object.entries<unknown>(source))
    .filter(([, value]) => value !== undefined);
  return Object.fromEntries(stated.reverse());
}

export function formatAttributes(attributes: StatedAttributes): string {
  return (["recfm", "lrecl", "filedata", "ccsid"] as const)
    .flatMap((name) => (attributes[name] === undefined ? [] : [`${name.toUpperCase()}=${attributes[name]}`]))
    .join(",");
}

export const ATTRIBUTE_NAMES = ["RECFM", "LRECL", "FILEDATA", "CCSID"];

/** One NAME=VALUE, or what is wrong with it. */
export function parseAttribute(name: string, value: string): StatedAttributes | string {
  const word = value.toUpperCase();
  switch (name.toUpperCase()) {
    case "RECFM":
      return /^[FV]B?S?[AM]?$/.test(word) ? { recfm: word } : `RECFM=${value} is not F, FB, V or VB, with or without A`;
    case "LRECL": {
      const lrecl = /^\d+$/.test(value) ? Number(value) : 0;
      return lrecl >= 1 && lrecl <= LONGEST_RECORD
        ? { lrecl }
        : `LRECL=${value} is not a number from 1 to ${LONGEST_RECORD}`;
    }
    case "FILEDATA":
      return word === "TEXT" || word === "BINARY" ? { filedata: word } : `FILEDATA=${value} is not TEXT or BINARY`;
    case "CCSID": {
      const ccsid = parseCcsid(value);
      return ccsid ? { ccsid } : `CCSID=${value} is not one of ${listOf(CCSIDS.map(String), "or")}`;
    }
    default: {
      const meant = nearest(name.toUpperCase(), ATTRIBUTE_NAMES);
      return `${name} is not ${listOf(ATTRIBUTE_NAMES, "or")}${meant ? `; did you mean ${meant}?` : ""}`;
    }
  }
}

/** "RECFM=FB,LRECL=80", as a FILESPEC and a .dcb neighbour write it. */
export function parseAttributes(text: string, owner: string): StatedAttributes {
  const settings = text.split(",").filter((setting) => setting.trim() !== "");
  return firstStated(
    ...settings.map((setting) => {
      const [name = "", value = ""] = setting.split("=").map((part) => part.trim());
      const parsed = parseAttribute(name, value);
      if (typeof parsed === "string") throw new Abend({ id: "DAT002E", text: `${owner}: ${parsed}` });
      return parsed;
    }),
  );
}

/** PATH[,NAME=VALUE]…; a comma that no NAME= follows is part of the path. */
export function parseFileSpec(spec: string): { path: string; stated: StatedAttributes } {
  const start = spec.search(/,\s*[A-Za-z]+=[^/\\]*$/);
  if (start < 0) return { path: spec, stated: {} };
  const path = spec.slice(0, start);
  return { path, stated: parseAttributes(spec.slice(start), path) };
}
