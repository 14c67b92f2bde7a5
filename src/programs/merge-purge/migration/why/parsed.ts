import { Flag, Text } from "../../../../matching/profiles.js";
import { Sex } from "../../../../names/name-words.js";
import { Tag } from "../../cm30/tag.js";
import { FILE_CODE_LENGTH } from "../../extract-area.js";
import type { Pair } from "./pair.js";

const TEXTS = {
  formattedName: Text.Formatted,
  title: Text.Title,
  firstName: Text.First,
  middleName: Text.Middle,
  partner: Text.Partner,
  surname: Text.Surname,
  generation: Text.Generation,
  profession: Text.Profession,
  houseNumber: Text.House,
  directional: Text.Directional,
  street: Text.Street,
  suffix: Text.Suffix,
  unitType: Text.UnitType,
  unit: Text.Unit,
  postOfficeBox: Text.PoBox,
  route: Text.Route,
  routeBox: Text.RouteBox,
  postalCode: Text.Zip,
};

const KINDS = [
  [Flag.ComparedAsResident, "resident"],
  [Flag.Firm, "company"],
  [Flag.LoneWord, "one word"],
  [Flag.Nameless, "nameless"],
] as const;

const SEXES: Readonly<Partial<Record<Sex, string>>> = {
  [Sex.Female]: "female",
  [Sex.Male]: "male",
  [Sex.Dual]: "a couple",
  [Sex.Conflict]: "title and name disagree",
};

/** What matching knows of a record. An element that it lacks is "". */
export type ParsedRecord = Readonly<Record<"kind" | "sex" | keyof typeof TEXTS | "fileCode" | "mergeKey", string>>;

export function parsedRecord(pair: Pair, row: number): ParsedRecord {
  const { profiles, tags, alphabet } = pair.rows;
  const { page } = pair.source;
  const texts = Object.entries(TEXTS).map(([name, text]) => [
    name,
    page.decode(
      profiles.bytes.slice(profiles.start(row, text), profiles.end(row, text)).map((byte) => alphabet.toPage[byte]),
    ),
  ]);
  const code = row * Tag.Size + Tag.FileCode;
  return {
    kind: KINDS.find(([flag]) => profiles.is(row, flag))?.[1] ?? "person",
    sex: SEXES[profiles.sex(row)] ?? "",
    ...(Object.fromEntries(texts) as Record<keyof typeof TEXTS, string>),
    fileCode: page.decode(tags, code, code + FILE_CODE_LENGTH).trimEnd(),
    mergeKey: page.decode(pair.keyOf(row)).trimEnd(),
  };
}
