import type { CodePage } from "../../datasets/code-page.js";

/** For each byte of a page, itself; but for those of a to z, their capitals. */
export const capitalsOf = (page: CodePage): Uint8Array =>
  new Uint8Array(256).map((_, byte) => {
    const character = String.fromCodePoint(page.codePoints[byte]);
    return /[a-z]/.test(character) ? page.byteOf(character.toUpperCase().charCodeAt(0)) : byte;
  });
