import { labelOf } from "../../deck/card-table.js";
import { withCommas } from "../../diagnostics/wording.js";
import { refusal, studyDeck } from "../../programs/merge-purge/migration/studied-deck.js";
import { compareRecords, type RecordComparison } from "../../programs/merge-purge/migration/why/index.js";
import {
  explainNumbered,
  holdingKeys,
  type InRun,
  type NumberedComparison,
  type RecordNumber,
} from "../../programs/merge-purge/migration/why/numbered-records.js";
import type { ParsedRecord } from "../../programs/merge-purge/migration/why/parsed.js";
import { Enquiry } from "./enquiry.js";
import { changeLines, tableLines } from "./layout.js";
import type { DeckArguments, InputArguments } from "./options.js";
import { deckOf } from "./sources.js";

interface WhyArguments extends DeckArguments, InputArguments {
  readonly first: string;
  readonly second: string;
  readonly maxsavin?: number;
}

const RECORD_NUMBER = /^(?:([ABC]):?)?(\d+)$/;

export async function runWhy(args: WhyArguments): Promise<number> {
  const enquiry = new Enquiry("WHY", args);
  const { first, second, ccsid, maxsavin } = args;
  const options = { deck: await deckOf(args), ccsid, maxsavin, onDiagnostic: enquiry.onDiagnostic };
  const numbers = [first, second]
    .map((text) => RECORD_NUMBER.exec(text.toUpperCase()))
    .filter((match) => match !== null);
  if (numbers.length < 2) {
    const idle = (["input", "dd", "collate", "steplib", "maxsavin"] as const).find((name) => args[name] !== undefined);
    if (idle) throw refusal(`--${idle} goes with two record numbers, not with typed records`);
    return enquiry.end("pair", await compareRecords(first, second, options), whyLines);
  }
  if (!options.deck) throw refusal("record numbers need a --deck, and an --input to find them in");
  const deck = holdingKeys(studyDeck(options.deck, options));
  const firstInput = deck.plan.inputs[0].activator[1];
  const wanted = numbers.map(([, input, number]) => ({ input: input || firstInput, number: Number(number) }));
  if (nameOf(wanted[0]) === nameOf(wanted[1])) throw refusal("the two record numbers are the same");
  const found = await enquiry.withInputs(deck, args, (reading) => explainNumbered(deck, wanted, reading));
  return enquiry.end("pair", found, whyLines);
}

const nameOf = ({ input, number }: RecordNumber) => `record ${withCommas(number)} of I${input}`;

function whyLines(pair: RecordComparison | NumberedComparison): string[] {
  const { verdict, degree, individualDegree = "0", decidedBy = "", reason, records, elements, remedies } = pair;
  const inRun = "inRun" in pair ? pair.inRun : undefined;
  const parts = (Object.keys(records[0]) as (keyof ParsedRecord)[]).filter((part) =>
    records.some((record) => record[part]),
  );
  const before = [
    ...tableLines([
      ["Parsed as", ...(inRun?.map(nameOf) ?? ["First", "Second"])],
      ...parts.map((part) => [`  ${labelOf(part)}`, ...records.map((record) => record[part] || "-")]),
    ]),
    "",
    ...tableLines([
      ["Algorithm", "Level", "Grade", "Result"],
      ...elements.map(({ algorithm, level, options, grade = "-", result }) => [
        `  ${algorithm}`,
        `${level} ${options}`,
        grade,
        result,
      ]),
    ]),
    "",
  ];
  const individual = individualDegree === "0" ? "" : ` and individual degree ${individualDegree}`;
  const how =
    degree === undefined ? `by ${decidedBy}` : `with degree ${degree}${individual}${decidedBy && `, by ${decidedBy}`}`;
  const aim = verdict === "UNIQUE" ? "To match them" : "To keep them apart";
  const after = [
    ...(inRun ? ["", ...inRun.map(groupLine)] : []),
    ...remedies.flatMap((changes, index) => ["", index === 0 ? `${aim}:` : "Or:", ...changeLines(changes)]),
    ...(remedies.length === 0 ? ["", "No change of cards was found that would turn this verdict."] : []),
  ];
  return [...before.map(quietened), `${verdict} ${how}: ${reason}`, ...after.map(quietened)];
}

/** Scripts look for the verdict's words, which a name such as UNIQUE BOUTIQUE must not seem to give. */
const quietened = (line: string) => line.replace(/DUPLICATE|UNIQUE/g, (word) => word[0] + word.slice(1).toLowerCase());

function groupLine({ driver, ...record }: InRun): string {
  const name = nameOf(record);
  if (!driver) return `In the whole run, ${name} is in no group.`;
  return `In the whole run, ${name} ${nameOf(driver) === name ? "drives a group" : `is in the group that ${nameOf(driver)} drives`}.`;
}
