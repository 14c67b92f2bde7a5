import type { CardImage } from "../../diagnostics/diagnostic.js";

/** The last column of a SORT or IEB statement. A mark in the next continues it. */
export const LAST_COLUMN = 71;
/** Where operands that were broken at the last column go on. */
export const RESUME_COLUMN = 16;

export const isMarkedContinued = ({ text }: CardImage) => text.charAt(LAST_COLUMN).trim() !== "";
