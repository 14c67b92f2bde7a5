import { fileToRead } from "../../../datasets/allocation.js";
import { CARD_WIDTH, formatAttributes, parseAttributes, type StatedAttributes } from "../../../datasets/attributes.js";
import { fileSource, readPart } from "../../../datasets/byte-source.js";
import { Ccsid, encodeText } from "../../../datasets/ccsids.js";
import { isMemberName } from "../../../datasets/data-set-name.js";
import type { Input } from "../../../datasets/input.js";
import type { Output } from "../../../datasets/output.js";
import { eachRecord } from "../../../datasets/records.js";
import { Abend, Code } from "../../../diagnostics/diagnostic.js";
import { withCommas } from "../../../diagnostics/wording.js";
import type { Step } from "../../program.js";
import { Batcher } from "../batcher.js";
import { unsupported } from "../ieb/faults.js";
import { type Entry, notALibrary, type StoredMember } from "../ieb/libraries.js";
import { FAILURE } from "./plan.js";

/**
 * An unloaded library is cards of text, so that it survives any copy or transfer:
 *
 *   CARDRUN UNLOAD 1 attributes
 *   MEMBER name attributes       then its bytes in base 64, on cards that start with a blank
 *   END count-of-members
 */
const SIGNATURE = "CARDRUN UNLOAD";
const VERSION = "1";
const BYTES_A_CARD = 57;
const BYTES_A_CHUNK = 1 << 16;
/** It is the second to fourth byte of IBM's first record, which may follow a record word and a block word. */
const IBM_SIGNATURE = Buffer.from("CA6D0F", "hex");
const IBM_SIGNATURE_OFFSETS = [1, 5, 9];
const HEAD_SIZE = 48;

export class UnloadWriter {
  private readonly output: Output;
  private readonly cards: Batcher;
  private readonly names = new Set<string>();
  private hasBegun = false;

  constructor(step: Step, dd: string) {
    this.output = step.write(dd, { recfm: "FB", length: CARD_WIDTH, append: false });
    this.cards = Batcher.into(this.output);
  }

  has(name: string): boolean {
    return this.names.has(name);
  }

  /** Starts the file, with the attributes of the library. */
  inherit({ recfm, lrecl }: StatedAttributes): void {
    if (!this.hasBegun) this.put(`${SIGNATURE} ${VERSION} ${formatAttributes({ recfm, lrecl })}`);
    this.hasBegun = true;
  }

  store(name: string, { attributes, bytes }: StoredMember): void {
    this.names.add(name);
    this.put(`MEMBER ${name} ${formatAttributes(attributes)}`);
    for (const chunk of bytes) {
      for (let at = 0; at < chunk.length; at += BYTES_A_CARD)
        this.put(` ${Buffer.from(chunk.subarray(at, at + BYTES_A_CARD)).toString("base64")}`);
    }
  }

  finish(): void {
    this.put(`END ${this.names.size}`);
    this.cards.flush();
  }

  private put(card: string): void {
    this.cards.addBytes(this.output.page.encode(card.trimEnd()));
  }
}

export class UnloadReader {
  readonly attributes: StatedAttributes;
  private readonly cards: Generator<string, undefined>;
  private card = "";
  private number = 0;

  constructor(
    step: Step,
    private readonly dd: string,
  ) {
    refuseOtherFiles(step, dd);
    this.cards = cardsOf(step.read([{ dd, likelyLength: CARD_WIDTH }])[0]);
    this.advance();
    if (!this.card.startsWith(SIGNATURE)) throw notALibrary(FAILURE, dd);
    const [version, attributes = ""] = this.card.slice(SIGNATURE.length + 1).split(" ");
    if (version !== VERSION)
      throw this.damaged(`is of version ${version} of the unload form, and this cardrun reads version ${VERSION}`);
    this.attributes = parseAttributes(attributes, dd);
    this.advance();
  }

  *members(): Generator<Entry> {
    let count = 0;
    for (; this.card.startsWith("MEMBER "); count++) {
      const [, name, attributes = ""] = this.card.split(" ");
      if (!isMemberName(name)) throw this.damaged("does not name a member");
      this.advance();
      yield [name, () => ({ attributes: parseAttributes(attributes, this.dd), bytes: this.bytes() })];
      while (this.card.startsWith(" ")) this.advance();
    }
    if (this.card !== `END ${count}`)
      throw this.damaged(`should be "END ${count}", so the unloaded library is cut off or damaged`);
  }

  private *bytes(): Generator<Uint8Array> {
    const chunk = Buffer.allocUnsafe(BYTES_A_CHUNK);
    while (this.card.startsWith(" ")) {
      let filled = 0;
      while (this.card.startsWith(" ") && filled + BYTES_A_CARD <= chunk.length) {
        if (!/^ ([A-Za-z\d+/=]{4}){1,19}$/.test(this.card))
          throw this.damaged("is not base 64, so the unloaded library is damaged");
        filled += chunk.write(this.card.slice(1), filled, "base64");
        this.advance();
      }
      yield chunk.subarray(0, filled);
    }
  }

  private advance(): void {
    this.card = this.cards.next().value ?? "";
    this.number++;
  }

  private damaged(cause: string): Abend {
    return new Abend({ id: "UTL002E", text: `${this.dd} record ${withCommas(this.number)} ${cause}` });
  }
}

function* cardsOf(input: Input): Generator<string, undefined> {
  for (const record of eachRecord(input)) yield input.page.decode(record).trimEnd();
}

/** Looks at the bytes, because such files could not even be framed as cards. */
function refuseOtherFiles(step: Step, dd: string): void {
  const file = step.dds.get(dd)?.at(0);
  if (file?.kind !== "file") return;
  const source = fileSource(fileToRead(file, dd), `${dd} (${file.path})`);
  const head = readPart(source, 0, HEAD_SIZE);
  source.close();
  if (IBM_SIGNATURE_OFFSETS.includes(head.indexOf(IBM_SIGNATURE))) {
    const hint = "Load it on the mainframe, and transfer the members.";
    throw new Abend(unsupported(undefined, `${dd} is in IBM's unload format, which`, hint).diagnostic, Code.badCards);
  }
  if (![Ccsid.ebcdic, Ccsid.windows, Ccsid.utf16be].some((ccsid) => head.includes(encodeText(SIGNATURE, ccsid))))
    throw notALibrary(FAILURE, dd);
}
