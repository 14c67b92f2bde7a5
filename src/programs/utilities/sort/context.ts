import { hexOf } from "../../../datasets/bytes.js";
import type { CodePage } from "../../../datasets/code-page.js";
import { collatingRanks } from "../../../datasets/collation.js";
import type { Input } from "../../../datasets/input.js";
import type { Diagnostic, Place } from "../../../diagnostics/diagnostic.js";
import { LIMITS } from "../../../diagnostics/limits.js";
import type { Step } from "../../program.js";
import { ebcdicPage, everyByte } from "../byte-tables.js";
import type { Control } from "./control/control.js";
import type { Settings } from "./control/options.js";
import { failPast, unsuitable } from "./failure.js";
import { runTime } from "./values/clock.js";
import type { Constant } from "./values/constants.js";
import { AC, AQ, CH, type Format } from "./values/formats.js";

/** ALTSEQ's table: what each byte counts as. */
export interface Altseq {
  readonly table: Uint8Array;
  readonly place: Place;
}

/** What the statements of one sort need in order to lay out its records. */
export class Context {
  /** Of the century that two-digit years lie in. */
  readonly firstYear: number;
  /** The job is a mainframe's, and its characters are compared in ASCII order. */
  readonly orderMayDiffer: boolean;
  readonly isText: boolean = false;
  /** Some input is empty and has no LRECL, so nothing can be said of where its records end. */
  readonly isBoundless: boolean = false;
  /** The inputs are lines, which are taken to be as long as the longest although they may have lost their blanks. */
  readonly isLengthGuessed: boolean = false;
  private readonly told = new Set<string>();
  private reserved = 0;

  constructor(
    readonly step: Pick<Step, "settings" | "tell">,
    readonly page: CodePage,
    readonly now: Date,
    readonly settings: Settings,
    private readonly altseq?: Altseq,
  ) {
    const { centuryWindow } = settings;
    this.firstYear = centuryWindow > 100 ? centuryWindow : now.getUTCFullYear() - centuryWindow;
    this.orderMayDiffer = step.settings.underJcl && step.settings.collate === "native" && !page.ebcdic;
  }

  /** Only the first message of each ID is given. */
  tellOnce(diagnostic: Diagnostic): void {
    if (!this.told.has(diagnostic.id)) this.step.tell(diagnostic);
    this.told.add(diagnostic.id);
  }

  /** `meetsText` is false where hexadecimal stands for a number. */
  bytesOf(constant: Constant, meetsText = true): Uint8Array {
    const bytes = constant.hex ?? this.page.encode(constant.text(this.now));
    this.reserve(bytes.length, constant.place);
    if (constant.hex && meetsText) this.warnOfHex(bytes, constant.place);
    return bytes;
  }

  /** A few columns of a card can ask for a whole record's room, and a deck can ask any number of times. */
  reserve(bytes: number, place: Place): void {
    failPast(LIMITS.utilities.built, (this.reserved += bytes), "the deck", place);
  }

  /** The order of each byte in a character format. */
  ranks(format: Format): Uint8Array {
    const { page, altseq } = this;
    if (format === AC) return Uint8Array.from(page.codePoints, (codePoint) => Math.min(codePoint, 255));
    const ranks = collatingRanks(page, this.step.settings.collate);
    if (!altseq || !this.usesAltseq(format)) return ranks;
    const table = this.alternatives(this.orderMayDiffer);
    return ranks.map((rank) => table[rank]);
  }

  usesAltseq(format: Format): boolean {
    return this.altseq !== undefined && (format === AQ || (format === CH && this.settings.on.CHALT));
  }

  alternatives(meetsText = true): Uint8Array {
    const { altseq } = this;
    if (!altseq) return everyByte();
    const changed = [...altseq.table].flatMap((to, from) => (to === from ? [] : [from, to]));
    if (meetsText) this.warnOfHex(Uint8Array.from(changed), altseq.place);
    return altseq.table;
  }

  /** Low and high values, and the controls that the two codes share, mean the same here as on the mainframe. */
  private warnOfHex(bytes: Uint8Array, place: Place): void {
    if (this.page.ebcdic || !this.step.settings.underJcl) return;
    const odd = bytes.find((byte) => byte !== 0xff && ebcdicPage().codePoints[byte] !== this.page.codePoints[byte]);
    if (odd === undefined) return;
    this.tellOnce({
      id: "CRD012W",
      place,
      text: `X'${hexOf(Uint8Array.of(odd))}' meets ASCII text, where it is another character than on the mainframe`,
      hint: "Write the constant as C'text', or run the job with --ccsid 37 and EBCDIC data.",
    });
  }
}

/** The context of a sort whose inputs are open. */
export class RunContext extends Context {
  code = 0;
  /** That of the first input. */
  readonly recfm: string;
  /** What fills out a record to a longer LRECL. */
  readonly padding: number;
  override readonly isText: boolean;
  override readonly isBoundless: boolean;
  override readonly isLengthGuessed: boolean;

  constructor(
    override readonly step: Step,
    inputs: readonly Input[],
    { settings, altseq, join }: Control,
  ) {
    super(step, step.codePage(), runTime(step.printer.date), settings, altseq);
    const hasNoLrecl = (dd: string) => step.dds.attributesOf(dd).lrecl === undefined;
    const isInStream = (dd: string) => step.settings.underJcl && !step.dds.nameOf(dd);
    this.recfm = inputs.at(0)?.attributes.recfm ?? "FB";
    this.padding = join ? this.page.blank : 0;
    this.isText = inputs.every(({ attributes }) => attributes.filedata === "TEXT");
    this.isLengthGuessed = this.isText && inputs.every(({ dd }) => hasNoLrecl(dd) && !isInStream(dd));
    this.isBoundless = inputs.some(({ dd, isEmpty }) => isEmpty && hasNoLrecl(dd));
  }

  /** For an event whose return code is the user's choice. */
  raise(code: number, text: string, place?: Place): void {
    if (code === 16) throw unsuitable(place, text);
    this.step.tell({ id: "SRT005I", place, text });
    this.code = Math.max(this.code, code);
  }
}
