import type { Parsed } from "../../../../deck/card-table.js";
import { buyersOf, NO_BUYER, planBuyerPart } from "../../buyers.js";
import { UNKNOWN_CLASS } from "../../statistics-records.js";
import { FLC, PRIORT } from "../cards/lists.js";
import { ADDENDS, TAPE_IDS, type List, type Survival } from "../plan.js";
import { UNKNOWN_LIST } from "../tag.js";
import type { Planning } from "./index.js";

type Flc = Parsed<typeof FLC>;

const RANDOM_PRIORITY = 9000;

const UNKNOWN_CODES: List = {
  ...UNKNOWN_CLASS,
  description: "NO FLC CARD",
  mayDrive: true,
  buyer: UNKNOWN_LIST,
  handling: ["use", "use", "use"],
};

export function planLists({ deck, control, files }: Planning): List[] {
  if (control && control.runType !== "X") deck.require(FLC, ", one for each file code");
  const cards = [
    ...deck.distinct(deck.all(FLC), (card) => ({ key: `file code "${card.code}"`, place: card.at("code") })).values(),
  ];
  const priort = deck.one(PRIORT);
  if (priort?.extent !== undefined && priort.extent >= deck.count(FLC)) {
    deck.report(
      "CRD008E",
      priort.at("extent"),
      `the extent must be less than the number of FLC cards, ${deck.count(FLC)}`,
    );
  }
  for (const card of control?.runType === "X" ? [] : cards) {
    const needed = card.destination === "M" || card.destination === "E" ? (`O${card.destination}` as const) : undefined;
    if (needed && !files[needed] && !deck.mentions(`TAPE${needed}`, `DISK${needed}`))
      deck.report("CRD008E", card.at("destination"), `the deck needs a TAPE${needed} card for this`);
    if (control?.codeLocation && control.codeLength && card.code.length > control.codeLength) {
      deck.report(
        "CRD013I",
        card.at("code"),
        `CONTRL column 34 cuts this code to "${card.code.slice(0, control.codeLength)}" in the output records`,
      );
    }
  }

  const buyers = buyersOf(cards, planBuyerPart(deck));
  const lists = cards.map((card, index) => ({
    code: card.code,
    priority: priorityOf(card, cards.length - index, priort),
    flags: [card.treatment, card.noDriver ? "X" : undefined, card.option, card.tape]
      .map((flag) => flag ?? " ")
      .join(""),
    description: card.description,
    treatment: card.treatment,
    mayDrive: !card.noDriver,
    buyer: card.treatment ? NO_BUYER : 1 + buyers[index],
    handling: TAPE_IDS.split("").map((tape) => handlingOf(card, tape)),
    destination: card.destination,
  }));
  return [UNKNOWN_CODES, ...lists];
}

/** `fromLast` is 1 for the last FLC card. */
function priorityOf(card: Flc, fromLast: number, priort: Parsed<typeof PRIORT> | undefined): number {
  const algorithm = priort?.algorithm;
  const isRandom = algorithm === "R" || algorithm === "S";
  if (card.treatment === "P" && (isRandom || !priort?.rankPurges)) return 0;
  if (algorithm === undefined) return card.priority;
  if (algorithm === "P" || fromLast <= (priort?.extent ?? 0)) return fromLast;
  return card.treatment === "P" ? RANDOM_PRIORITY - 1 : RANDOM_PRIORITY;
}

function handlingOf({ option, tape: named }: Flc, tape: string): List["handling"][number] {
  const concerned = (named ?? tape) === tape;
  if (option === undefined) return concerned ? "use" : "bypass";
  return !concerned ? "use" : option === "I" ? "bypass" : "resident";
}

export function planSurvival({ deck, control }: Planning): Survival {
  const card = deck.one(PRIORT);
  return {
    keeps: control?.duplicateTreatment ?? "N",
    firstWins: card?.algorithm === "S",
    resident: card?.residentType && { type: card.residentType, value: card.residentValue ?? 0 },
    missing: card?.missingType && { type: card.missingType, value: card.missingValue ?? 0 },
    addends: ADDENDS.map((addend) => card?.[addend] ?? 0),
  };
}
