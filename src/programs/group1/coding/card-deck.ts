import type { CardTable, Layout, Values } from "../../../deck/card-table.js";
import { Deck } from "../../../deck/deck.js";
import { Abend, Code } from "../../../diagnostics/diagnostic.js";
import type { PageSetup } from "../../../print/printer.js";
import type { PlanContext } from "../../program.js";
import { planUserLines } from "../page-setup.js";
import { PAGESZ } from "./cards.js";
import { FILE_FAILURE } from "./failures.js";

export const REPORT_DD = "PRNTRPT";

/** The manuals do not name the DD of the cards, so a site's job may call it otherwise. */
function cardDdOf(usual: string, context: PlanContext): string | undefined {
  if (context.ddNames.includes(usual)) return usual;
  const likely = context.ddNames.filter((dd) => dd.endsWith("PRM"));
  return likely.length === 1 ? likely[0] : ["SYSIN", usual].find((dd) => context.has(dd));
}

function cardsOn(dd: string, context: PlanContext) {
  try {
    return context.cards(dd);
  } catch (error) {
    throw error instanceof Abend && error.code === Code.failed ? new Abend(error.diagnostics, FILE_FAILURE) : error;
  }
}

/** With no DD for the cards, the deck is empty and holds that error. */
export function readDeck(program: string, tables: readonly CardTable[], usualDd: string, context: PlanContext) {
  const deck = new Deck(program, tables);
  const dd = cardDdOf(usualDd, context);
  if (dd !== undefined) deck.read(cardsOn(dd, context));
  else
    deck.report(
      "CRD010E",
      undefined,
      `the step has no DD ${usualDd}, which holds the parameter cards`,
      "SYSIN will do, or one DD whose name ends in PRM. Under exec, give --deck.",
    );
  if (context.parm !== "") deck.report("CRD013I", undefined, `${program} takes no PARM, so it is not used`);
  return { deck, hasCards: dd !== undefined };
}

/** A card that may be left out, as if it were given with every field blank. */
export function givenOrBlank<Items extends Layout>(deck: Deck, table: CardTable<Items>): Values<Items> {
  const blanks = Object.entries(table.fields).map(([name, item]) => [name, "blank" in item ? item.blank : undefined]);
  // The engine holds a card of many fields as a hash table. A copy is quicker to read, which workers do for each record.
  return { ...(deck.one(table) ?? (Object.fromEntries(blanks) as Values<Items>)) };
}

export interface PageSetups {
  readonly reports: PageSetup;
  readonly log: PageSetup;
}

export function planPageSetups(deck: Deck, header: Pick<PageSetup, "date" | "description"> | undefined): PageSetups {
  const keyOf = (pages: string) => `PAGESZ for ${pages}`;
  const sizes = deck.distinct(deck.all(PAGESZ), (card) => ({ key: keyOf(card.pages), place: card.at("pages") }));
  const shared = { date: header?.date, description: header?.description, ...planUserLines(deck) };
  return {
    reports: { ...shared, pageLines: sizes.get(keyOf("RPT"))?.lines },
    log: { ...shared, pageLines: sizes.get(keyOf("XLG"))?.lines },
  };
}
