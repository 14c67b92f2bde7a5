import { basename } from "node:path";
import type { Span } from "../../datasets/records.js";
import { ZIP_LENGTH } from "../cells/zip-codes.js";
import type { Mailing } from "./mailing.js";
import type { Role } from "./roles.js";

const NAME_ROLES: readonly Role[] = ["first", "middle", "name", "last", "suffix"];
const LONGEST_ADDRESS_LINE = 35;
const LONGEST_CODE = 9;
const LONGEST_JOB_NAME = 8;
const LONGEST_NAME_PIECE = 99;
const LONGEST_DESCRIPTION = 20;
const LONGEST_STATEMENT = 71;

const digits = (number: number, width: number) => String(number).padStart(width, "0");
const location = (column: number) => digits(column, 3).padStart(4);
const piece = ({ start, length }: Span, longest: number) =>
  `${location(start + 1)} ${digits(Math.min(length, longest), 2)}`;

/** A card with `text` from `column` on. */
const withText = (card: string, column: number, text: string) => card.padEnd(column - 1) + text;

function pieces({ fields }: Mailing, roles: readonly Role[], longest: number): string {
  return roles.map((role) => (fields[role] ? piece(fields[role], longest) : "")).join("");
}

function nameCard(mailing: Mailing): string {
  const person = pieces(mailing, NAME_ROLES, LONGEST_NAME_PIECE);
  const company = pieces(mailing, ["company"], LONGEST_NAME_PIECE);
  if (person === "") return withText(`NAMEDF${company}`, 57, "F");
  return withText(`NAMEDF${person}`, 49, company).trimEnd();
}

function addressCard(mailing: Mailing): string {
  const { house, unit, address2 } = mailing.fields;
  const method = (house ?? unit) ? "F" : address2 ? "L" : "M";
  return `ADDRDF ${method}${pieces(mailing, ["house", "address", "address2", "unit"], LONGEST_ADDRESS_LINE)}`;
}

export function deckText(mailing: Mailing): string[] {
  const { paths, recordLength, zip, listCode, lists } = mailing;
  const zipLength = Math.min(zip.length, ZIP_LENGTH);
  return [
    "* CM30 CARDS THAT KEEP ONE RECORD FOR EACH HOUSEHOLD. FOR ONE FOR EACH",
    "* PERSON, DELETE THE * FROM THE NEXT CARD.",
    "*ALGSEL INDV M",
    withText("HEADER", 19, paths.name),
    "TAPEIA",
    "TAPEOM",
    `MERGES${piece(zip, ZIP_LENGTH)}`,
    `CONTRL ${zipLength}${location(recordLength)}       N`,
    `FLCODE C${location(listCode.start + 1)} ${Math.min(listCode.length, LONGEST_CODE)}`,
    `ZPCODE M${piece(zip, ZIP_LENGTH)}`,
    addressCard(mailing),
    nameCard(mailing),
    "* THE LIST WITH THE LOWEST NUMBER WINS. FOR A DO-NOT-MAIL LIST, PUT PX",
    "* IN COLUMNS 18-19 OF ITS CARD.",
    ...lists.map(({ code, description }, index) =>
      withText(`FLC${digits(index + 1, 3)} ${code}`, 23, description.slice(0, LONGEST_DESCRIPTION)),
    ),
  ];
}

/** AC is ASCII order on any machine, so Canadian codes among ZIP Codes give SORT nothing to warn of. */
export function jobText({ paths, zip }: Mailing, isEbcdic: boolean): string[] {
  const name = paths.name.replaceAll("-", "").slice(0, LONGEST_JOB_NAME);
  const dataSet = (dd: string, path: string, disposition: string) => {
    const [first, second] = [`//${dd.padEnd(8)} DD DSN=${basename(path)},`, `DISP=${disposition}`];
    return first.length + second.length <= LONGEST_STATEMENT ? [first + second] : [first, `//            ${second}`];
  };
  return [
    `//${name.padEnd(LONGEST_JOB_NAME)} JOB (MAIL),'MERGE/PURGE',CLASS=A,MSGCLASS=X`,
    "//* SORTS THE LISTS BY ZIP CODE, AND WRITES A MAIL FILE WITHOUT THEIR",
    "//* DUPLICATES. EACH DSN IS A FILE IN THE DATA FOLDER.",
    "//CLEANUP  EXEC PGM=IEFBR14",
    ...dataSet("MAIL", paths.mail, "(MOD,DELETE)"),
    "//SORT     EXEC PGM=SORT",
    "//SYSOUT   DD SYSOUT=*",
    ...dataSet("SORTIN", paths.lists, "SHR"),
    "//SORTOUT  DD DSN=&&SORTED,DISP=(NEW,PASS)",
    "//SYSIN    DD *",
    ` SORT FIELDS=(${zip.start + 1},${Math.min(zip.length, ZIP_LENGTH)},${isEbcdic ? "CH" : "AC"},A),EQUALS`,
    "/*",
    "//MERGE    EXEC PGM=CM30,COND=(0,NE)",
    ...dataSet("SYS004", paths.deck, "SHR"),
    "//SYS005   DD SYSOUT=A",
    "//SYS010   DD DSN=&&SORTED,DISP=(OLD,DELETE)",
    ...dataSet("SYS017", paths.mail, "(NEW,CATLG,DELETE)"),
  ];
}
