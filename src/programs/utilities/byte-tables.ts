import { Ccsid } from "../../datasets/ccsids.js";
import { CodePage } from "../../datasets/code-page.js";

/** A new table in which each byte stands for itself. */
export const everyByte = (): Uint8Array => Uint8Array.from({ length: 256 }, (_, byte) => byte);

let mainframePage: CodePage | undefined;
export const ebcdicPage = (): CodePage => (mainframePage ??= new CodePage(Ccsid.ebcdic));

/** Each byte as the mainframe would hold its character, whose halves are a zone and a digit. */
export function zonesOf(page: CodePage): Uint8Array {
  if (page.ebcdic) return everyByte();
  const zones = Uint8Array.from(page.translationTo(ebcdicPage()));
  // ASCII COBOL compilers write a negative last digit as p to y.
  for (let digit = 0; digit <= 9; digit++) zones[0x70 + digit] = 0xd0 + digit;
  return zones;
}
