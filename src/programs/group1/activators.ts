import { firstStated, type StatedAttributes } from "../../datasets/attributes.js";
import { Ccsid } from "../../datasets/ccsids.js";
import { keywordPlace, type Parsed } from "../../deck/card-table.js";
import type { Deck } from "../../deck/deck.js";
import type { Place } from "../../diagnostics/diagnostic.js";
import { listOf } from "../../diagnostics/wording.js";
import { EXIT_ENDINGS } from "../../exits/library.js";
import type { PlanContext } from "../program.js";
import type { tapeCard } from "./cards.js";

export type TapeTable = ReturnType<typeof tapeCard<Record<string, string>>>;
type TapeCard = Parsed<TapeTable>;

export const CARD_DD = "SYS004";
export const REPORT_DD = "SYS005";
const AUXILIARY_DD = "SYS002";

export interface NamedExit {
  readonly name: string;
  /** The image of the card that names it. */
  readonly card: string;
}

export function namedExit(deck: Deck, name: string, place: Place, context: PlanContext): NamedExit {
  if (!context.hasExit(name)) {
    const files = listOf(
      EXIT_ENDINGS.map((ending) => name + ending),
      "or",
    );
    deck.report(
      "EXT001E",
      place,
      `exit routine ${name} is not found`,
      `Put ${files} in a folder, and name that with --steplib.`,
    );
  }
  return { name, card: place.card.text };
}

export interface ActiveFile {
  readonly activator: string;
  /** What to open it by. It differs from `sysName` for a file that no DD is to serve. */
  readonly dd: string;
  readonly sysName: string;
  readonly exit?: NamedExit;
  /** What its card says of it, unless its DD or neighbour gives a format. */
  readonly card: StatedAttributes;
  /** All that is known of it before it is opened. */
  readonly known: StatedAttributes;
  readonly place: Place;
}

/** Reads SYS004 into the deck, and SYS002 after it if TAPEIP or DISKIP asks. */
export function readParameters(deck: Deck, tape: TapeTable, context: PlanContext): void {
  if (!context.has(CARD_DD))
    deck.report(
      "CRD010E",
      undefined,
      `the step has no DD ${CARD_DD}, which holds the parameter cards`,
      "Under exec, give --deck.",
    );
  deck.read(context.cards(CARD_DD));
  const auxiliary = deck.all(tape).find(({ file }) => file === "IP");
  if (auxiliary) deck.read(context.cards(activate(deck, auxiliary, AUXILIARY_DD, context).dd));
}

/** The files that the deck activates, of those in `dds`. An activator that starts with I is an input. */
export function activeFiles<Activator extends string>(
  deck: Deck,
  tape: TapeTable,
  dds: Readonly<Partial<Record<Activator, string>>>,
  context: PlanContext,
): Partial<Record<Activator, ActiveFile>> {
  const files: Partial<Record<Activator, ActiveFile>> = {};
  const users = new Map([
    [CARD_DD, "the parameter cards"],
    [REPORT_DD, "the report"],
  ]);
  const cards = deck.distinct(deck.all(tape), (card) => ({ key: `file ${card.file}`, place: card.at("file") }));
  for (const card of cards.values()) {
    const usualDd = dds[card.file as Activator];
    if (usualDd === undefined) {
      if (card.file !== "IP") deck.report("CRD013I", card.at("file"), `file ${card.file} is not used in this run`);
      continue;
    }
    const file = (files[card.file as Activator] = activate(deck, card, usualDd, context));
    if (users.has(file.dd))
      deck.report("CRD008E", card.at("file"), `${file.dd} is already the DD of ${users.get(file.dd) ?? ""}`);
    users.set(file.dd, `file ${card.file}`);
  }
  return files;
}

/** Under DOS, a TLBL or DLBL is named as the file's card is. A unit that is assigned to IGN stays a dummy. */
const labelOf = (activator: string, sysName: string, context: PlanContext) =>
  [`TAPE${activator}`, `DISK${activator}`].find((label) => context.has(label) && !context.isDummy(sysName));

function activate(deck: Deck, card: TapeCard, usualDd: string, context: PlanContext): ActiveFile {
  const place = keywordPlace(card.image);
  const sysNumber = /^\d{3}/.exec(card.alternative ?? "")?.[0];
  const sysName = sysNumber ? `SYS${sysNumber}` : usualDd;
  const activator = card.file;
  if (card.alternative !== undefined && sysNumber === undefined) {
    const exit = namedExit(deck, card.alternative, card.at("alternative"), context);
    if (activator === "IP") deck.report("CRD011E", card.at("alternative"), "cards are read before any exit is loaded");
    return { activator, dd: `${sysName} (exit ${exit.name})`, sysName, exit, card: {}, known: {}, place };
  }
  const dd = card.device === "IGNR" ? `${sysName} (IGNR)` : (labelOf(activator, sysName, context) ?? sysName);
  if (dd === sysName && !context.has(dd)) {
    deck.report(
      "CRD010E",
      place,
      `file ${card.file} is activated, but the step has no DD ${dd}`,
      `Add the DD, as DUMMY if the file is not wanted, or take this card out.`,
    );
  }
  const isInput = card.file.startsWith("I");
  const stated = isInput ? context.inputAttributes(dd) : context.outputAttributes(dd);
  if (card.ascii && !isInput)
    deck.report("CRD013I", card.at("ascii"), "column 18 applies only to inputs; an output's code page is its CCSID");
  const fromCard = {
    recfm: card.recordForm ? "VB" : card.recordSize ? "FB" : undefined,
    lrecl: card.recordSize === 0 ? undefined : card.recordSize,
    ccsid: card.ascii && isInput ? Ccsid.latin1 : undefined,
  };
  const used = stated.lrecl === undefined ? firstStated(fromCard) : {};
  return { activator, dd, sysName, card: used, known: firstStated(stated, used), place };
}
