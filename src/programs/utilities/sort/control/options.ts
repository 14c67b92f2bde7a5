import { attempt, invalid, type Tell } from "../failure.js";
import { Keywords, tellNoEffect, type Vocabulary } from "./keywords.js";
import { type Operand, soleValue } from "./operands.js";
import { choiceOf, numberIn, valueOf, words } from "./values.js";

/** Where options are given, weakest first. */
const SOURCES = ["SORT", "MERGE", "OPTION", "PARM", "DFSPARM"] as const;
export type OptionSource = (typeof SOURCES)[number];

/** Each may be turned off by its opposite. */
const SWITCHES = {
  ABEND: "NOABEND",
  CHALT: "NOCHALT",
  SZERO: "NOSZERO",
  VLLONG: "NOVLLONG",
  VLSCMP: "NOVLSCMP",
  VLSHRT: "NOVLSHRT",
  ZDPRINT: "NZDPRINT",
} as const;

const WORK_SPACE = "FILSZ DYNALLOC WORK CKPT CHKPT";
/** These size the mainframe's work space and buffers, or shape its messages. None changes a record or the order. */
const TUNING = `${WORK_SPACE} ARESALL ARESINV AVGRLEN BSAM CINV NOCINV DSA DSPSIZE DYNAPCT DYNSPC HIPRMAX MOSIZE MOWRK
  NOMOWRK NOBLKSET NOOUTREL OUTREL NOOUTSEC ODMAXBF RESALL RESINV SDB NOSDB USEWKDD WRKREL NOWRKREL WRKSEC NOWRKSEC
  LIST NOLIST LISTX NOLISTX MSGPRT MSG MSGDDN FLAG SMF CHECK NOCHECK VERIFY NOVERIFY VSAMEMT NVSAMEMT VSAMIO NOVSAMIO
  RESET NORESET SOLRF NORC16 ZSORT NOZSORT COBEXIT EXITCK SPANINC VSCORE VSCORET BMSG
  LABEL PRINT STORAGE ROUTE DIAG NODIAG DUMP NODUMP ERASE NOERASE SORTWK WORKNM`;

const GENERAL = {
  valued: "SKIPREC STOPAFT MAINSIZE NULLOUT NULLOFL OVFLO PAD TRUNC Y2PAST SORTIN SORTOUT",
  // Equal keys keep their order under NOEQUALS too.
  flags: `EQUALS NOEQUALS ${Object.entries(SWITCHES).flat().join(" ")}`,
  refused: "RC16 VLTEST VLTESTI EFS LOCALE NOSOLRF SORTDD ADDROUT KEYLEN CALCAREA FILNM COLLKEY MERGEIN E15 E35 CMP",
};
const ON_A_SORT = {
  valued: "FIELDS FORMAT SKIPREC STOPAFT FILES Y2PAST CENTWIN",
  flags: "EQUALS NOEQUALS",
  idle: `SIZE ${WORK_SPACE}`,
};
const IN_A_PARM = { ...GENERAL, idle: TUNING };

const VOCABULARIES: Record<OptionSource, Vocabulary> = {
  SORT: ON_A_SORT,
  MERGE: ON_A_SORT,
  OPTION: { ...GENERAL, flags: `COPY ${GENERAL.flags}`, idle: `SIZE ${TUNING}` },
  PARM: IN_A_PARM,
  DFSPARM: { ...IN_A_PARM, flags: `COPY ${GENERAL.flags}` },
};

/** In a PARM, SIZE and CORE are the memory limit. */
function renamed(operand: Operand, source: OptionSource): Operand {
  if (source.endsWith("PARM") && words("SIZE CORE").includes(operand.word)) return { ...operand, word: "MAINSIZE" };
  return operand.word === "CENTWIN" ? { ...operand, word: "Y2PAST" } : operand;
}

const USUAL_MEMORY = 256 * 2 ** 20;
/** Offsets into the sort's memory are 32-bit. */
const MOST_MEGABYTES = 2047;

export interface Settings {
  readonly skip: number;
  readonly stopAfter: number;
  /** In bytes. */
  readonly memory: number;
  readonly on: Readonly<Record<keyof typeof SWITCHES, boolean>>;
  /** The return code that each of these events gives. */
  readonly codes: Readonly<Record<"NULLOUT" | "NULLOFL" | "OVFLO" | "PAD" | "TRUNC", number>>;
  /** The first year of the century window, or how many years before the run's it is. */
  readonly centuryWindow: number;
}

export const returnCodeOf = (operand: Operand): number => Number(choiceOf(operand, ["RC0", "RC4", "RC16"]).slice(2));

/** The operands of SORT, OPTION and PARM. Where two of these give the same one, the stronger source wins. */
export class Options {
  private readonly given: { source: OptionSource; operand: Operand; tell: Tell }[] = [];

  add(source: OptionSource, operands: readonly Operand[], tell: Tell): void {
    const idle: Operand[] = [];
    for (const operand of operands.map((typed) => renamed(typed, source))) {
      const earlier = this.given.filter((option) => option.source === source).map((option) => option.operand);
      const keywords = attempt(tell, () => new Keywords(source, [...earlier, operand], VOCABULARIES[source]));
      if (keywords?.idle.length === 0 && !isUnitNumber(operand)) this.given.push({ source, operand, tell });
      else if (keywords) idle.push(operand);
    }
    tellNoEffect(idle, tell);
  }

  operand(name: string): Operand | undefined {
    return this.rivals(name).at(-1)?.operand;
  }

  count(name: string, least: number, most?: number): number | undefined {
    return this.strongest(name, (operand) => numberIn(valueOf(operand), name, least, most));
  }

  dd(name: "SORTIN" | "SORTOUT"): string {
    return this.strongest(name, (operand) => valueOf(operand).word) ?? name;
  }

  settings(): Settings {
    const code = (name: string) => this.strongest(name, returnCodeOf) ?? 0;
    const isOn = (name: keyof typeof SWITCHES, usually = false) =>
      (this.rivals(name, SWITCHES[name]).at(-1)?.operand.word ?? (usually && name)) === name;
    return {
      skip: this.count("SKIPREC", 0) ?? 0,
      stopAfter: this.count("STOPAFT", 1) ?? Infinity,
      memory: this.strongest("MAINSIZE", parseMemory) ?? USUAL_MEMORY,
      on: {
        ABEND: isOn("ABEND"),
        CHALT: isOn("CHALT"),
        SZERO: isOn("SZERO", true),
        VLLONG: isOn("VLLONG"),
        VLSCMP: isOn("VLSCMP"),
        VLSHRT: isOn("VLSHRT"),
        ZDPRINT: isOn("ZDPRINT", true),
      },
      codes: {
        NULLOUT: code("NULLOUT"),
        NULLOFL: code("NULLOFL"),
        OVFLO: code("OVFLO"),
        PAD: code("PAD"),
        TRUNC: code("TRUNC"),
      },
      centuryWindow: this.count("Y2PAST", 0, 3000) ?? 80,
    };
  }

  private rivals(...names: string[]) {
    return SOURCES.flatMap((source) =>
      this.given.filter((option) => option.source === source && names.includes(option.operand.word)),
    );
  }

  /** Validates the overridden values too. */
  private strongest<Value>(name: string, parse: (operand: Operand, tell: Tell) => Value): Value | undefined {
    const rivals = this.rivals(name);
    const values = rivals.map(({ operand, tell }) => attempt(tell, () => parse(operand, tell)));
    for (const { operand, tell } of rivals.slice(0, -1)) {
      const text = `this ${name} is overridden by the one in ${rivals[rivals.length - 1].source}`;
      tell({ id: "CRD013I", place: operand.place, text });
    }
    return values.at(-1);
  }
}

/** On DOS, SORTIN and SORTOUT give the numbers of logical units, and the files keep their usual names. */
function isUnitNumber({ word, inner = "" }: Operand): boolean {
  return /^SORT(IN|OUT)$/.test(word) && /^[\d,]+$/.test(inner);
}

function parseMemory(operand: Operand, tell: Tell): number | undefined {
  const { word, place } = soleValue(operand) ?? operand;
  if (/^MAX(-\d+[KM]?)?$/.test(word)) {
    tell({ id: "CRD013I", place, text: `${operand.typed}=MAX leaves the memory limit at ${USUAL_MEMORY / 2 ** 20}M` });
    return undefined;
  }
  const [, digits = "0", unit = ""] = /^(\d+)([KM]?)$/.exec(word) ?? [];
  const bytes = Number(digits) * (unit === "M" ? 2 ** 20 : unit === "K" ? 2 ** 10 : 1);
  if (bytes === 0) throw invalid(place, `${operand.typed} takes MAX or a size above 0, such as 64M or 512K`);
  if (bytes <= MOST_MEGABYTES * 2 ** 20) return bytes;
  tell({ id: "CRD013I", place, text: `${word} is more than a sort can use, so the limit is ${MOST_MEGABYTES}M` });
  return MOST_MEGABYTES * 2 ** 20;
}
