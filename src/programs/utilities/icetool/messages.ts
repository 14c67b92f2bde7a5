import { USUAL_DIGITS } from "../sort/values/exact.js";

/** As ICETOOL prints a count. */
export const fifteenDigits = (count: number): string => String(count).padStart(USUAL_DIGITS, "0");
export const recordCountLine = (count: number): string => `ICE628I 0 RECORD COUNT:  ${fifteenDigits(count)}`;

export const resultLine = (count: number): string =>
  `ICE638I 0 NUMBER OF RECORDS RESULTING FROM CRITERIA:  ${fifteenDigits(count)}`;
