import type { Deck } from "../../../../deck/deck.js";
import { ALGORITHM_TABLE, CMPFLD, CMPLIM } from "../../cm30/cards/comparison.js";
import { FLC } from "../../cm30/cards/lists.js";
import { CONTRL } from "../../cm30/cards/run.js";
import { individualDegree, writeDegree } from "../../cm30/kernel/degrees.js";
import type { FieldCard } from "../../cm30/plan.js";
import { Tag } from "../../cm30/tag.js";
import { algselChanges, overwritten, type CardChange } from "../card-changes.js";
import type { StudiedDeck } from "../studied-deck.js";
import { elementResults, type ElementResult } from "./elements.js";
import { deciderOf, Pair, type PairSource } from "./pair.js";
import { parsedRecord, type ParsedRecord } from "./parsed.js";
import { remediesFor } from "./remedies.js";

export interface RecordComparison {
  readonly verdict: "DUPLICATE" | "UNIQUE";
  /** Of duplicates: the two characters that DUPCTL stores, and the one for INDV. */
  readonly degree?: string;
  readonly individualDegree?: string;
  /** The algorithm or card that settled the pair. Duplicates that passed every algorithm have none. */
  readonly decidedBy?: string;
  readonly reason: string;
  readonly records: readonly ParsedRecord[];
  readonly elements: readonly ElementResult[];
  /** Ways to turn the verdict, the best first. All the changes of one way are needed. */
  readonly remedies: readonly (readonly CardChange[])[];
}

/** A card that settles the pair before the algorithms see it. */
interface Ruling {
  readonly card: string;
  readonly reason: string;
  readonly duplicates: boolean;
  /** What sets it aside, if a card can. */
  readonly change?: CardChange;
}

const DEGREES: Readonly<Partial<Record<string, string>>> = {
  EQ: "the names and the addresses are equal",
  NM: "the names are equal, and the addresses pass",
  RS: "one is a resident, and the addresses pass RESI",
  ZN: "the names and the postal codes are equal, which is enough under ZIPC option N",
};

export async function explainPair({ plan, cards }: StudiedDeck, source: PairSource): Promise<RecordComparison> {
  const pair = await Pair.of(plan, source);
  const fieldRulings = pair.effectiveFields().map((field) => fieldRuling(field, pair, cards));
  const rulings = [...loadRulings(pair, cards), ...driverRulings(pair, cards), ...fieldRulings];
  const ruling = rulings.at(0);
  const decider = deciderOf(pair.verdictUnder(pair.selections));
  const duplicates = ruling?.duplicates ?? decider === undefined;
  const degrees = duplicates ? degreesOf(pair) : undefined;
  const elements = elementResults(pair);
  const failed = elements.find(({ algorithm }) => algorithm === decider);
  const reason = failed
    ? failureOf(failed)
    : (DEGREES[degrees?.degree ?? ""] ?? `the pair keeps ${Number(degrees?.degree) || 100} of 100 points`);
  return {
    verdict: duplicates ? "DUPLICATE" : "UNIQUE",
    ...degrees,
    decidedBy: ruling?.card ?? decider,
    reason: ruling?.reason ?? reason,
    records: [0, 1].map((row) => parsedRecord(pair, row)),
    elements,
    remedies: remedies(pair, cards, rulings, duplicates),
  };
}

function failureOf({ algorithm, level, options, grade, result }: ElementResult): string {
  const { of, options: meanings } = ALGORITHM_TABLE[algorithm];
  if (grade && result === "fails")
    return `it grades ${of.replace(/,.*/, "")} as ${grade}, which level ${level} does not accept`;
  const rules = options.split("").map((letter) => `; option ${letter}: ${meanings[letter]}`);
  return `it compares ${of}, at level ${level}${rules.join("")}`;
}

function degreesOf(pair: Pair) {
  const rows = pair.group();
  const follower = 1 - rows.groups.drivers[0];
  const degree = new Uint8Array(2);
  writeDegree(rows, follower, degree, 0);
  const individual = String.fromCharCode(individualDegree(rows, follower));
  return { degree: pair.source.page.decode(degree), individualDegree: individual };
}

/** Sets aside each ruling that stands for the verdict, and then changes the algorithms if they stand for it too. */
function remedies(pair: Pair, cards: Deck, rulings: readonly Ruling[], duplicates: boolean): CardChange[][] {
  const contrary = rulings.findIndex((ruling) => ruling.duplicates !== duplicates);
  const obstacles = contrary < 0 ? rulings : rulings.slice(0, contrary);
  const changes = obstacles.flatMap(({ change }) => change ?? []);
  if (changes.length < obstacles.length) return [];
  if (contrary >= 0 || pair.matchesUnder(pair.selections) !== duplicates) return [changes];
  return remediesFor(pair).map((selections) => [
    ...changes,
    ...algselChanges(cards, pair.selections, selections, pair.overrideCode),
  ]);
}

function loadRulings(pair: Pair, cards: Deck): Ruling[] {
  const control = cards.one(CONTRL);
  const { breakLength, loadLimit } = pair.plan.reading;
  const shared = pair.sharedBreakLength();
  if (!control || !(pair.source.wereApart ?? shared < breakLength)) return [];
  const apart = (cause: string, change?: CardChange) => [
    { card: CONTRL.name, reason: `they are never compared, because ${cause}`, duplicates: false, change },
  ];
  if (shared < breakLength) {
    const change = overwritten(control.at("breakLength"), String(shared).padStart(2));
    return apart(`their MERGES keys differ within the break length of ${breakLength}`, change);
  }
  if (loadLimit === Infinity) return apart("a record of another MERGES key stands between them");
  const change = control.loadLimit === undefined ? undefined : overwritten(control.at("loadLimit"), "");
  return apart(`a memory load of ${loadLimit} overflowed between them`, change);
}

function driverRulings({ rows }: Pair, cards: Deck): Ruling[] {
  if (rows.mayDrive[0] === 1 || rows.mayDrive[1] === 1) return [];
  const list = cards.all(FLC)[rows.tagPair(0, Tag.List) - 1];
  const change = overwritten(list.at("noDriver"), "");
  return [{ card: "FLC", reason: "column 19 lets neither of them drive a group", duplicates: false, change }];
}

function fieldRuling(field: FieldCard, { plan }: Pair, cards: Deck): Ruling {
  const { image } = [...cards.all(CMPLIM), ...cards.all(CMPFLD)][plan.work.comparison.fields.indexOf(field)];
  const { source, start, length, whenEqual, duplicates } = field;
  const whose = { record: "records", area: "extract areas", fileCode: "file codes" }[source];
  return {
    card: source === "fileCode" ? CMPLIM.name : CMPFLD.name,
    reason: `positions ${start + 1}-${start + length} of their ${whose} ${whenEqual ? "are equal" : "differ"}`,
    duplicates,
    change: { replaces: image },
  };
}
