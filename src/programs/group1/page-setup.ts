import type { Deck } from "../../deck/deck.js";
import type { PageSetup } from "../../print/printer.js";
import { PAGESZ, UFT, UHD } from "./cards.js";
import { joinHalves } from "./half-lines.js";

export function planPages(deck: Deck, header: Pick<PageSetup, "date" | "description"> | undefined): PageSetup {
  const size = deck.one(PAGESZ);
  return {
    date: header?.date,
    description: header?.description,
    pageLines: size?.pageSize,
    upperCase: size?.translation === "Y",
    ...planUserLines(deck),
  };
}

export const planUserLines = (deck: Deck): PageSetup => ({
  userHeadings: joinHalves(deck, "UHD", deck.all(UHD)),
  userFooters: joinHalves(deck, "UFT", deck.all(UFT)),
});
