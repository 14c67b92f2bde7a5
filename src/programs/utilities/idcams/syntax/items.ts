import { Abend, type Diagnostic } from "../../../../diagnostics/diagnostic.js";
import type { Token } from "./scanner.js";

/** A value or keyword with the list that follows it. A list that follows nothing has its parenthesis as its token. */
export interface Item {
  readonly token: Token;
  list?: Item[];
  /** The list follows with no separator, as a member's name does. */
  joined?: boolean;
}

export type Note = (diagnostic: Diagnostic) => void;

export const invalid = ({ place }: Token, text: string, hint?: string): Abend =>
  new Abend({ id: "AMS001E", text, place, hint });

export const unsupported = ({ place }: Token, what: string): Abend =>
  new Abend({ id: "CRD011E", text: `${what} is not supported yet`, place });

/** As IBM's does, this forgives too many or too few closing parentheses. */
export function itemsOf(tokens: readonly Token[], note: Note): Item[] {
  const open: Item[][] = [[]];
  let hasStray = false;
  for (const token of tokens) {
    const items = open[open.length - 1];
    if (token.kind === ")") {
      if (open.length > 1) open.pop();
      else if (!hasStray) {
        hasStray = true;
        note({ id: "AMS003I", text: "this parenthesis closes nothing, and is ignored", place: token.place });
      }
      continue;
    }
    const last = items.at(-1);
    if (token.kind !== "(" || !last || last.list) items.push({ token });
    if (token.kind === "(") open.push(Object.assign(items[items.length - 1], { list: [], joined: token.joined }).list);
  }
  if (open.length > 1)
    note({ id: "AMS003I", text: "the command ends with a parenthesis open", place: tokens.at(-1)?.place });
  return open[0];
}
