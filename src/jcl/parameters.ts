import { listOf, suggestion } from "../diagnostics/wording.js";
import { jclError, unsupported } from "./jcl-error.js";
import { isNull, wordOf, type Operand } from "./operands.js";
import { requireValues } from "./symbols.js";

/** What becomes of each keyword that a statement may have. */
export interface Vocabulary {
  readonly of: string;
  readonly used: readonly string[];
  /** Devices, space, classes and the like: accepted, and listed as having no effect. */
  readonly idle: readonly string[];
  readonly unsupported: readonly string[];
}

export type Keywords = ReadonlyMap<string, Operand>;

export const words = (text: string): string[] => text.split(" ");

export const JOB_PARAMETERS: Vocabulary = {
  of: "JOB",
  used: words("COND GDGBIAS JOBRC RESTART TYPRUN USER"),
  idle: words(
    "ADDRSPC BYTES CARDS CLASS DSENQSHR EMAIL GROUP JESLOG LINES MEMLIMIT MSGCLASS MSGLEVEL NOTIFY PAGES PASSWORD " +
      "PERFORM PROFILE PRTY RD REGION REGIONX ROLL SCHENV SECLABEL SYSAFF SYSTEM TIME UJOBCORR",
  ),
  unsupported: ["CCSID"],
};

export const EXEC_PARAMETERS: Vocabulary = {
  of: "EXEC",
  used: words("PGM PARM PARMDD COND"),
  idle: words("ACCT ADDRSPC DPRTY DYNAMNBR MEMLIMIT PERFORM RD REGION REGIONX RLSTMOUT ROLL TIME TVSAMCOM TVSMSG"),
  unsupported: words("ABDISPCC CCSID"),
};

const DCB_USED = words("RECFM LRECL DSORG KEYLEN");
const DCB_IDLE = words(
  "BFALN BFTEK BLKSIZE BUFIN BUFL BUFMAX BUFNO BUFOFF BUFOUT BUFSIZE CPRI CYLOFL DEN DIAGNS EROPT FUNC GNCP HIARCHY " +
    "INTVL IPLTXID LIMCT MODE NCP NTM OPTCD PCI PRTSP RESERVE RKP STACK THRESH TRTCH",
);

export const DCB_PARAMETERS: Vocabulary = { of: "DCB", used: DCB_USED, idle: DCB_IDLE, unsupported: [] };

export const DD_PARAMETERS: Vocabulary = {
  of: "DD",
  used: [
    ...words("DSN DSNAME DISP SYSOUT DCB DDNAME DLM SYMBOLS FILEDATA CCSID DSNTYPE LIKE REFDD RECORG KEYOFF GDGORDER"),
    ...DCB_USED,
  ],
  idle: [
    ...words(
      "ACCODE AFF AMP AVGREC BLKSZLIM BURST CHARS CHKPT CNTL COPIES DATACLAS DEST DSID DSKEYLBL EATTR EXPDT FCB FLASH " +
        "FREE FREEVOL HOLD KEYENCD1 KEYENCD2 KEYLABL1 KEYLABL2 LABEL LGSTREAM MAXGENS MGMTCLAS MODIFY OUTLIM OUTPUT " +
        "PROTECT RETPD RLS ROACCESS SECMODEL SEGMENT SEP SPACE SPIN SPLIT STORCLAS SUBALLOC SYMLIST TERM UCS UNIT VOL VOLUME",
    ),
    ...DCB_IDLE,
  ],
  unsupported: words("PATH PATHDISP PATHMODE PATHOPTS QNAME SUBSYS"),
};

/** The other statements that take keywords. */
export const MINOR_PARAMETERS: readonly Vocabulary[] = [
  { of: "JCLLIB", used: ["ORDER"], idle: ["PROCLIB"], unsupported: [] },
  { of: "INCLUDE", used: ["MEMBER"], idle: [], unsupported: [] },
  { of: "EXPORT", used: ["SYMLIST"], idle: [], unsupported: [] },
];

export const isKeywordOf = ({ used, idle, unsupported: refused }: Vocabulary, keyword: string): boolean =>
  [used, idle, refused].some((keywords) => keywords.includes(keyword));

/** Any output class will do, and a name that is all one symbol is a temporary's. Other names are checked where used. */
const MAY_HOLD_SYMBOLS = words("SYSOUT DSN DSNAME DCB DLM USER ORDER MEMBER SYMLIST");

/** The keyword parameters that have an effect. The names of the others are added to `idle`. */
export function keywordsOf(operands: readonly Operand[], vocabulary: Vocabulary, idle: Set<string>): Keywords {
  const seen = new Map<string, Operand>();
  for (const operand of operands) {
    const { keyword, place, value } = operand;
    if (keyword === undefined) {
      if (seen.size === 0) continue;
      requireValues(value, place);
      throw jclError(
        place,
        value.text === "" ? "a parameter is missing between commas" : `${value.text} has no keyword`,
      );
    }
    if (seen.has(keyword)) throw jclError(place, `${keyword} is given twice`);
    seen.set(keyword, operand);
    if (!isKeywordOf(vocabulary, keyword)) {
      const hint = suggestion(keyword, [...vocabulary.used, ...vocabulary.idle]);
      throw jclError(place, `${keyword} is not a parameter of ${vocabulary.of}`, hint);
    }
    if (isNull(operand)) continue;
    if (vocabulary.idle.includes(keyword)) idle.add(keyword);
    else if (vocabulary.unsupported.includes(keyword)) throw unsupported(place, `${keyword} on ${vocabulary.of}`);
    else if (!MAY_HOLD_SYMBOLS.includes(keyword)) requireValues(value, place);
  }
  return new Map([...seen].filter(([keyword, operand]) => vocabulary.used.includes(keyword) && !isNull(operand)));
}

/** The word of a parameter that must be one of a few. */
export function choiceOf<const Word extends string>(
  operand: Operand | undefined,
  what: string,
  allowed: readonly Word[],
): Word | undefined {
  const word = wordOf(operand);
  const found = allowed.find((candidate) => candidate === word);
  if (operand && word !== "" && !found)
    throw jclError(operand.value.place, `${what} must be ${listOf(allowed, "or")}, not ${word}`);
  return found;
}
