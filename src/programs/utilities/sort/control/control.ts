import type { Place } from "../../../../diagnostics/diagnostic.js";
import { attempt, invalid } from "../failure.js";
import type { JoinedLayout, JoinKeys, Pairing } from "../join/statements.js";
import type { KeyField } from "../keys/encoders.js";
import { refuseOverlap } from "../sum.js";
import { BI } from "../values/formats.js";
import type { Command, Deck } from "./deck.js";
import { Options, type Settings } from "./options.js";
import { PARSERS, type Statements } from "./parsers.js";
import { rehearse } from "./rehearsal.js";
import { words } from "./values.js";

export interface Join {
  readonly files: readonly (JoinKeys & { readonly control: Control })[];
  readonly pairing: Pairing;
  readonly layout?: JoinedLayout;
}

/** What the control statements and the PARM ask for. It is to be used only if no error was told. */
export interface Control extends Pick<
  Statements,
  "selection" | "inrec" | "outrec" | "sum" | "altseq" | "record" | "outfils"
> {
  /** None for a copy. */
  readonly keys: readonly KeyField[];
  readonly merges: boolean;
  readonly join?: Join;
  readonly settings: Settings;
}

export interface Request {
  /** The DD of the statements. */
  readonly dd?: string;
  /** The keys that ICETOOL or JOINKEYS sorts by, or none for a copy, unless the statements say otherwise. */
  readonly keys?: readonly KeyField[];
  /** The statements that have no place here. */
  readonly barred?: string;
  readonly readsParm?: boolean;
  /** It is for one file of a join, to which DFSPARM does not apply. */
  readonly isOfJoin?: boolean;
}

const REPEATABLE = words("OPTION PARM OUTFIL JOINKEYS");
const kindOf = ({ operation }: Command) => ({ MERGE: "SORT", OMIT: "INCLUDE" })[operation] ?? operation;

export function parseControl(deck: Deck, request: Request, options = new Options()): Control {
  const { dd, keys: imposed, readsParm, isOfJoin } = request;
  const overriding = isOfJoin ? [] : ["DFSPARM", "$ORTPARM"].flatMap((name) => deck.commands(name, true));
  const own = dd === undefined ? [] : deck.commands(dd);
  const commands = inForce(own, overriding, deck);
  const into: Statements = { joinKeys: [], outfils: [] };
  const parsed = commands.map((command) => {
    const { operation, operands, place } = command;
    const optionSource = overriding.includes(command) ? "DFSPARM" : "OPTION";
    return (
      operands &&
      attempt(deck.tell, () => {
        if (words(request.barred ?? "").includes(operation))
          throw invalid(place, `${operation} cannot be used in ${dd ?? "this operator"}`);
        PARSERS[operation]({ operation, operands, place, into, options, optionSource, tell: deck.tell });
        return true;
      })
    );
  });
  if (readsParm) options.add("PARM", deck.parm(), deck.tellOfParm);

  // After a statement that could not be read, to say that something is missing would mislead.
  const allRead = parsed.every(Boolean);
  if (allRead && !imposed && !into.order && !options.operand("COPY"))
    deck.tell({ id: "CRD006E", text: `${dd ?? "SYSIN"} needs a SORT statement, a MERGE statement or OPTION COPY` });
  const keys = keysOf(into, options, imposed ?? [], deck);
  const settings = options.settings();
  const merges = keys.length > 0 && (into.order?.merges ?? false);
  for (const operand of merges ? [options.operand("SKIPREC"), options.operand("STOPAFT")] : [])
    if (operand) deck.tell({ id: "CRD013I", place: operand.place, text: `${operand.word} is not used in a merge` });
  const join = allRead ? attempt(deck.tell, () => joinOf(into, commands, deck, settings)) : undefined;
  const control = { ...into, keys, merges, settings, join, sum: sumOf(into, keys, deck) };
  if (allRead) rehearse(control, deck);
  return control;
}

/** Of two statements of one kind, DFSORT uses that in DFSPARM, or else the first. */
function inForce(own: readonly Command[], overriding: readonly Command[], deck: Deck): Command[] {
  return [...own, ...overriding].filter((command) => {
    const { operation, operands, place } = command;
    if (REPEATABLE.includes(operation) || !operands) return true;
    const used = [...overriding, ...own].find((other) => kindOf(other) === kindOf(command)) ?? command;
    if (used === command) return true;
    const isOverridden = overriding.includes(used) && !overriding.includes(command);
    const cause = isOverridden
      ? "DFSPARM overrides it"
      : `${used.operation} is already given on line ${used.place.card.line}`;
    deck.tell({ id: isOverridden ? "CRD013I" : "CRD012W", place, text: `this ${operation} is not used: ${cause}` });
    return false;
  });
}

function keysOf({ order }: Statements, options: Options, usual: readonly KeyField[], deck: Deck): readonly KeyField[] {
  const copy = options.operand("COPY");
  if (!copy) return order?.keys ?? usual;
  if (!order?.keys.length) return [];
  const text = `the records are not sorted: OPTION COPY on line ${copy.place.card.line} overrides FIELDS`;
  deck.tell({ id: "CRD012W", place: order.place, text });
  return [];
}

function sumOf({ sum }: Statements, keys: readonly KeyField[], deck: Deck): Statements["sum"] {
  if (!sum) return undefined;
  if (sum.keepsDropped) deck.require("SORTXSUM", sum.place);
  attempt(deck.tell, () => {
    refuseOverlap(sum, keys);
  });
  if (keys.length > 0) return sum;
  deck.tell({ id: "CRD013I", place: sum.place, text: "SUM is not used in a copy" });
  return undefined;
}

function joinOf(
  statements: Statements,
  commands: readonly Command[],
  deck: Deck,
  { memory }: Settings,
): Join | undefined {
  const { joinKeys, joinedLayout: layout, pairing = { paired: true, unpaired: [false, false] }, order } = statements;
  const place: Place | undefined = commands.find(({ operation }) => /^(JOIN|REFORMAT)/.test(operation))?.place;
  if (!place) return undefined;
  const files = joinKeys.toSorted((a, b) => a.side - b.side);
  if (files.map(({ side }) => side).join() !== "0,1")
    throw invalid(place, "a join needs one JOINKEYS for F1 and one for F2");
  if (order?.merges && order.keys.length > 0)
    throw invalid(order.place, "joined records can be sorted or copied, but not merged");
  if (outlineOf(files[0]) !== outlineOf(files[1]))
    throw invalid(files[1].place, "the keys of F1 and F2 differ in number, length, format or order");
  if (!layout && pairing.paired) throw invalid(place, "a join needs a REFORMAT statement, unless JOIN says ONLY");
  const barred = "SORT MERGE JOINKEYS JOIN REFORMAT OUTFIL OUTREC";
  return {
    pairing,
    layout,
    files: files.map((file) => {
      deck.require(file.dd, file.place);
      const control = parseControl(deck, {
        dd: file.controlDd,
        keys: file.isSorted ? [] : file.keys,
        barred,
        isOfJoin: true,
      });
      const settings = {
        ...control.settings,
        memory: Math.min(memory, control.settings.memory),
        stopAfter: file.stopAfter ?? control.settings.stopAfter,
      };
      return { ...file, control: { ...control, settings, record: control.record ?? { type: file.type } } };
    }),
  };
}

/** What the keys of the two files must have in common. Characters and BI compare alike. */
function outlineOf({ keys }: JoinKeys): string {
  return keys
    .map(({ length, descending, format }) => [length, descending, format.digits && format !== BI ? format.name : ""])
    .join();
}
