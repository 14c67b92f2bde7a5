import { BLOCK_LINES, STREET_LINES } from "../../countries/types.js";
import type { AddressRequest, CodedAddress, CountryNames, StreetElements } from "../../countries/types.js";
import type { Deck } from "../../deck/deck.js";
import { postsFor, type Post, type Value } from "../group1/coding/poster.js";
import { LINE_COLUMNS } from "./cards/fields.js";
import { CONFRM } from "./cards/input.js";
import { AB_OUT, AE_OUT, AM_OUT, CS_OUT, CT_OUT, HOUSE_WIDTH, NM_OUT, PC_OUT, SA_OUT } from "./cards/output.js";
import type { Posting } from "./cards/output.js";

/** What the output cards store. */

export interface Result {
  readonly request: AddressRequest;
  readonly coded: CodedAddress;
  /** Its status is 1 or 2. */
  readonly isValidated: boolean;
}

const posts = postsFor<Result>();

type Text = (coded: CodedAddress, request: AddressRequest) => string;

/** A field's result, or for a record that is not validated, what its card's last column asks. */
function posted(unmatched: Posting | undefined, result: Text, input: Text): Value<Result> {
  const otherwise = { B: () => "", X: () => undefined, I: input, S: result }[unmatched ?? "B"];
  return ({ coded, request, isValidated }) => (isValidated ? result(coded, request) : otherwise(coded, request));
}

/** Extra text follows the block's own lines. */
const EXTRA_LINE = BLOCK_LINES;
/** The byte of the ninth line that says that it holds something. */
const EXTRA_FLAG = 99;

/** Which line of the block each of AB OUT's entries takes. An entry may be left out. */
export function blockLinesOf(deck: Deck) {
  const lines = deck.one(AB_OUT)?.lines ?? [];
  const columnOf = (index: number) => lines[index].at().columns[0];
  return lines.map((entry, index) => ({ ...entry, line: (columnOf(index) - columnOf(0)) / LINE_COLUMNS }));
}

/** A label that was the whole address comes back line for line, so that storing it in place changes nothing. */
function typedBlock({ input }: CodedAddress, request: AddressRequest): readonly string[] {
  const hasFields = request.street ?? request.city ?? request.cityLine ?? request.postcode ?? request.country;
  return hasFields === undefined ? (request.label ?? []) : input.block;
}

function blockPosts(deck: Deck): Post<Result>[] {
  const unmatched = deck.one(AB_OUT)?.unmatched;
  return blockLinesOf(deck).map(({ location, length, line }) => {
    const extraLine: Text = ({ extra }) =>
      extra !== "" && length >= EXTRA_FLAG ? `${extra.slice(0, EXTRA_FLAG - 1).padEnd(EXTRA_FLAG - 1)}\0` : extra;
    const result: Text = line === EXTRA_LINE ? extraLine : ({ block }) => block.at(line) ?? "";
    const value = posted(unmatched, result, (coded, request) => typedBlock(coded, request).at(line) ?? "");
    return { start: location - 1, length, format: "text", value };
  });
}

function streetPosts(deck: Deck): Post<Result>[] {
  const card = deck.one(SA_OUT);
  const line = (index: number, takesExtra = false) =>
    posted(
      card?.unmatched,
      ({ streetLines, extra }) => streetLines.at(index) ?? (takesExtra ? extra : ""),
      ({ input }, { street }) => (street ?? input.streetLines).at(index) ?? "",
    );
  return posts(SA_OUT, card, {
    firstLine: line(0),
    secondLine: line(1),
    thirdLine: line(2),
    fourthLine: line(3, card?.extra === undefined),
    extra: posted(
      card?.unmatched,
      ({ extra }) => extra,
      (_, { street = [] }) => street.slice(STREET_LINES).join(" ").trim(),
    ),
  });
}

function placePosts(deck: Deck): Post<Result>[] {
  const [place, code] = [deck.one(CS_OUT), deck.one(PC_OUT)];
  const part = (name: "city" | "state" | "postcode", unmatched?: Posting) =>
    posted(
      unmatched,
      (coded) => coded[name],
      ({ input }) => input[name],
    );
  return [
    ...posts(CS_OUT, place, { city: part("city", place?.unmatched), state: part("state", place?.unmatched) }),
    ...posts(PC_OUT, code, { postcode: part("postcode", code?.unmatched) }),
  ];
}

function countryPosts(deck: Deck): Post<Result>[] {
  const card = deck.one(CT_OUT);
  // The start of a name would pass for some other country's code.
  const name = (form: keyof CountryNames, longest = Infinity) =>
    posted(
      card?.unmatched,
      ({ country }) => country?.[form] ?? "",
      ({ input }) => (input.country.length <= longest ? input.country : ""),
    );
  return posts(CT_OUT, card, {
    english: name("en"),
    french: name("fr"),
    spanish: name("es"),
    german: name("de"),
    upuCode: name("upu", 3),
    isoCode: name("iso", 2),
  });
}

function namePosts(deck: Deck): Post<Result>[] {
  const card = deck.one(NM_OUT);
  const part = (name: "firm" | "title" | "firstName" | "lastName") =>
    posted(
      card?.unmatched,
      ({ addressee }) => addressee[name],
      ({ input }) => input[name],
    );
  return posts(NM_OUT, card, {
    firm: part("firm"),
    firstName: part("firstName"),
    lastName: part("lastName"),
    title: part("title"),
  });
}

function elementPosts(deck: Deck): Post<Result>[] {
  const card = deck.one(AE_OUT);
  const unavailable = card?.unavailable === "X" ? undefined : "";
  const element =
    (name: keyof StreetElements, width = 0): Value<Result> =>
    ({ coded: { elements } }) =>
      elements[name] === "" ? unavailable : elements[name].padStart(width);
  return posts(AE_OUT, card, {
    house: element("house", HOUSE_WIDTH),
    leadingDirection: element("leadingDirection"),
    trailingDirection: element("trailingDirection"),
    streetName: element("name"),
    streetType: element("type"),
    unitKeyword: element("unitKeyword"),
    unit: element("unit"),
    boxKeyword: element("boxKeyword"),
    box: element("box"),
    grammar: element("grammar"),
  });
}

/** Each status is one digit, and none is zero. */
function statusText({ coded: { status } }: Result): string {
  const { record, country, city, state, postcode, street, postcodeCity } = status;
  return String(
    [record, country, city, state, postcode, street, postcodeCity].reduce((all, next) => 10 * all + next, 0),
  );
}

const statusPosts = (deck: Deck): Post<Result>[] =>
  posts(AM_OUT, deck.one(AM_OUT), {
    status: statusText,
    gender: ({ coded }) => coded.addressee.gender,
    category: ({ coded }) => coded.category,
    elementCodes: ({ coded }) => coded.elementCodes,
    extraCode: ({ coded }) => String(coded.extraStatus),
  });

export const confirmationPosts = <Of>(deck: Deck, code: "V" | ""): Post<Of>[] =>
  postsFor<Of>()(CONFRM, deck.one(CONFRM), { confirmation: () => code });

/** For a record of a country that SELECT leaves out. */
export const unselectedPosts = (deck: Deck): Post<Result>[] => [...statusPosts(deck), ...confirmationPosts(deck, "")];

export const resultPosts = (deck: Deck): Post<Result>[] =>
  [blockPosts, streetPosts, placePosts, countryPosts, namePosts, elementPosts, unselectedPosts].flatMap((of) =>
    of(deck),
  );
