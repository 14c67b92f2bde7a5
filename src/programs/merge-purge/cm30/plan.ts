import type { Span } from "../../../datasets/records.js";
import type { Selections } from "../../../matching/selections.js";
import type { ActiveFile, NamedExit } from "../../group1/activators.js";
import type { PlacedField } from "../../group1/field-bounds.js";
import type { Treatment } from "../../group1/sequence-errors.js";
import type { KeySegment } from "../../group1/sort-key.js";
import { Area } from "../extract-area.js";
import type { ListFacts } from "../statistics-records.js";

/** A valid CM30 deck, as what the run must do. */
export interface Plan {
  readonly inputs: readonly (ActiveFile & { readonly tape: number })[];
  readonly outputs: readonly OutputPlan[];
  readonly summaryFile?: ActiveFile;
  readonly stateFile?: ActiveFile;
  /** To hold against the inputs' length, which may be known only once they are open. */
  readonly inputFields: readonly PlacedField[];
  readonly reading: ReadingPlan;
  readonly work: WorkPlan;
  readonly reportOrder?: "A" | "P" | "D";
  readonly printInactive: boolean;
  readonly exit?: ExitPlan;
  readonly checkpointInterval?: number;
  readonly isInterruptible: boolean;
}

export interface ExitPlan extends NamedExit {
  /** Of the functions that PEXITS activates. */
  readonly letters: string;
}

export const TAPE_IDS = "ABC";

/** What is done to the records one by one, in order. */
export interface ReadingPlan {
  readonly key: readonly KeySegment[];
  readonly onSequenceError: Treatment | "O";
  readonly breakLength: number;
  readonly breakSegments: readonly { readonly length: number; readonly skipIfBlank: boolean }[];
  readonly loadLimit: number;
  readonly skip: number;
  readonly limit: number;
  readonly startCode?: string;
  readonly stopCode?: string;
  /** Absent in a type E run, which finds both in the extract area. */
  readonly fileCode?: Span & { readonly format: "C" | "P" | "B" | "F" };
  readonly zip?: Span & { readonly method: "M" | "P" | "F" };
  readonly changes: readonly Change[];
  readonly unknownCodes?: "I" | "X";
}

export interface Change {
  readonly tape: number;
  /** Absent for all the codes that have no card of their own. */
  readonly from?: string;
  readonly to: string;
}

/** What is done to a memory load. It is plain data, because it is sent to other threads. */
export interface WorkPlan {
  /** Whether to find duplicates, which a type X run does not. */
  readonly compares: boolean;
  /** 208 when the input has extract areas, else 0. Every other position here is in the record after them. */
  readonly areaLength: number;
  readonly usefulLength: number;
  /** The useful length, or more if a card looks further into the record. */
  readonly heldLength: number;
  readonly extraction?: Extraction;
  readonly comparison: Comparison;
  /** The first stands for all the codes that have no FLC card. */
  readonly lists: readonly List[];
  readonly survival: Survival;
  readonly posts: readonly Post[];
  readonly multiBuyerCode?: string;
}

/** From one record of a batch to the next. */
export const strideOf = ({ areaLength, heldLength }: WorkPlan): number => areaLength + heldLength;

export interface Extraction {
  readonly addressMethod: "F" | "I" | "L" | "M" | "Z";
  readonly addressFields: readonly Span[];
  readonly canadian: boolean;
  readonly nameFields: readonly Span[];
  readonly alternateName?: Span;
  readonly allFirms: boolean;
}

export interface Comparison {
  readonly selections: Selections;
  readonly overrideField?: Span;
  readonly overrides: readonly { readonly value: string; readonly selections: Selections }[];
  /** CMPLIM, then the CMPFLD cards. */
  readonly fields: readonly FieldCard[];
}

/** Settles a pair when a field of the two is equal, or when it is not. */
export interface FieldCard extends Span {
  readonly source: "record" | "area" | "fileCode";
  readonly whenEqual: boolean;
  readonly duplicates: boolean;
  readonly nullCheck?: "X" | "0";
}

export interface List extends ListFacts {
  readonly treatment?: "P" | "S";
  readonly mayDrive: boolean;
  /** Equal for lists that count as one buyer. */
  readonly buyer: number;
  /** For each input. */
  readonly handling: readonly ("use" | "bypass" | "resident")[];
  readonly destination?: "M" | "E" | "X";
}

export interface Modification {
  readonly type: "+" | "-" | "R";
  readonly value: number;
}

export const ADDENDS = [
  "noAddress",
  "noName",
  "noFirstName",
  "noTitle",
  "noProfession",
  "initialsOnly",
  "noApartment",
  "company",
] as const;

export interface Survival {
  readonly keeps: "N" | "E" | "M";
  /** Ties go to the first record, not to chance. */
  readonly firstWins: boolean;
  readonly resident?: Modification;
  readonly missing?: Modification;
  /** In the order of ADDENDS. */
  readonly addends: readonly number[];
}

export interface PostField extends Span {
  readonly format?: "B" | "C" | "P";
  /** The part of the file code that the record must have. */
  readonly code?: Span & { readonly value: string };
}

export interface Post {
  readonly card: string;
  readonly type: "A" | "M" | "O" | "R";
  readonly target: PostField;
  readonly source: PostField;
  readonly nullSource: boolean;
}

/** The widths of the values that DUPCTL, DUPREC and CLNREC can store. */
export const MARK_WIDTHS = {
  control: 1,
  driver: 1,
  degree: 2,
  individualDegree: 1,
  priority: 4,
  uniqueness: 4,
  selection: 1,
  buyerLevel: 2,
  groupSize: 4,
} as const;

/** How a worker builds the records of OD, OE or OM. Positions are in the record after any extract area. */
export interface OutputLayout {
  readonly activator: "OD" | "OE" | "OM";
  readonly withArea: boolean;
  readonly exclusion?: "M" | "N" | "S" | "I" | "D" | "U";
  readonly marks: Readonly<Partial<Record<keyof typeof MARK_WIDTHS, number>>>;
  readonly fileCode?: Span;
  readonly sequence?: Span & { readonly packed: boolean; readonly first: number; readonly limit?: number };
}

export const areaLengthOf = ({ withArea }: OutputLayout): number => (withArea ? Area.Length : 0);

/** An output's layout, with what is known only once it is open. */
export interface OpenLayout extends OutputLayout {
  readonly length: number;
  /** No record may be shorter, or a stored value would be lost. For fixed records it is the length. */
  readonly shortest: number;
}

export interface OutputPlan {
  readonly file: ActiveFile;
  readonly layout: OutputLayout;
  /** All that is stored in its records. */
  readonly fields: readonly PlacedField[];
}
