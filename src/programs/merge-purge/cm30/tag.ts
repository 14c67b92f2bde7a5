/** What travels with each record between the reader, the kernel and the writer: offsets in its tag. Numbers are little-endian. */
export const enum Tag {
  FileCode = 0,
  /** The input that the record was read from: 0 for IA. */
  Input = 9,
  /** Six ASCII capitals, padded with blanks. */
  Zip = 10,
  /** The input that its cards apply to. It differs only for an extract merged from several. */
  Tape = 16,
  CodeChanged = 17,
  Region = 18,
  Traits = 19,
  /** Four bytes: the record's number in its input, from 1. */
  Number = 20,
  /** Two bytes each. */
  List = 24,
  Length = 26,
  /** Set by the kernel, as is the selection. Two bytes: the elements that the record lacks. */
  Missing = 28,
  Selection = 30,
  /** What the record's number has beyond its four bytes. */
  NumberHigh = 31,
  Size = 32,
}

export const enum Trait {
  /** Its FLC card says to compare it as RESIDENT. */
  Resident = 1,
  /** Its extract area lacked the version mark. */
  Rebuilt = 2,
  /** It is on file OM or OE. */
  Mailed = 4,
}

/** The selection indicators, in ASCII. */
export const enum Selection {
  Unmatched = 0x20,
  SingleSurvivor = 0x53,
  MultiSurvivor = 0x4d,
  PurgeDrop = 0x30,
  SingleDrop = 0x31,
  MultiDrop = 0x39,
}

export const ZIP_LENGTH = 6;

/** The list that stands for all the file codes that have no FLC card. */
export const UNKNOWN_LIST = 0;
