import { Abend, Code, type Diagnostic } from "../diagnostics/diagnostic.js";

export type Tell = (diagnostic: Diagnostic) => void;

/** Why a value cannot go into its field. `cause` follows the value: "is not a number". */
export class Misfit {
  constructor(
    readonly cause: string,
    readonly hint?: string,
  ) {}
}

const LONGEST_QUOTED = 60;

export const quoted = (value: string): string =>
  `"${value.length > LONGEST_QUOTED ? `${value.slice(0, LONGEST_QUOTED)}…` : value}"`;

export const misuse = (text: string, hint?: string): Abend => new Abend({ id: "RUN001E", text, hint }, Code.misuse);
