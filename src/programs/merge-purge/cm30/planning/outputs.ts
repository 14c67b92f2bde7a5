import { dataLength } from "../../../../datasets/attributes.js";
import { overlap } from "../../../../datasets/records.js";
import { labelOf, type Parsed } from "../../../../deck/card-table.js";
import type { Deck } from "../../../../deck/deck.js";
import type { Diagnostic, Place } from "../../../../diagnostics/diagnostic.js";
import type { ActiveFile } from "../../../group1/activators.js";
import { bareSpan, fieldsPastEnd, placed, type PlacedField } from "../../../group1/field-bounds.js";
import { MULTIB } from "../cards/lists.js";
import { CLNREC, DUPCTL, DUPREC, SEQUN } from "../cards/output.js";
import type { CONTRL } from "../cards/run.js";
import { areaLengthOf, MARK_WIDTHS, type OutputLayout, type OutputPlan } from "../plan.js";
import type { Planning } from "./index.js";

type Control = Parsed<typeof CONTRL>;
type Mark = keyof typeof MARK_WIDTHS;
type MarkCard<Name extends Mark> = Readonly<Record<Name, number | undefined>> & { at(name: Name): Place };

export function planOutputs({ deck, control, files }: Planning): OutputPlan[] {
  deck.distinct(deck.all(SEQUN), (card) => ({ key: `SEQUN${card.file}`, place: card.at("file") }));
  if (!control) return [];
  if (files.OD) deck.require(DUPCTL, " with file OD");
  noteIdleCards({ deck, files }, control);
  const outputs = (["OD", "OE", "OM"] as const).flatMap((activator) => {
    const file = files[activator];
    return file ? [planOutput(deck, control, activator, file)] : [];
  });
  // OM and OE share their cards, and so would repeat one another's faults.
  const faults = outputs.flatMap((output) => checkOutput(output, control));
  deck.add(
    faults.filter(
      (fault, index) =>
        faults.findIndex(
          ({ id, place }) =>
            id === fault.id && place?.card === fault.place?.card && place?.columns[0] === fault.place?.columns[0],
        ) === index,
    ),
  );
  return outputs;
}

function planOutput(deck: Deck, control: Control, activator: OutputLayout["activator"], file: ActiveFile): OutputPlan {
  const marks = new Map<Mark, PlacedField>();
  const addMarks = <Name extends Mark>(card: MarkCard<NoInfer<Name>> | undefined, names: readonly Name[]) => {
    for (const name of names) {
      const location = card?.[name];
      if (card && location !== undefined)
        marks.set(name, placed(`the ${labelOf(name)} field`, card.at(name), location, MARK_WIDTHS[name]));
    }
  };
  if (activator === "OD") addMarks(deck.one(DUPCTL), ["control", "driver", "degree", "individualDegree"]);
  addMarks(deck.one(activator === "OD" ? DUPREC : CLNREC), [
    "priority",
    "uniqueness",
    "selection",
    "buyerLevel",
    "groupSize",
  ]);

  const { codeLocation, codeLength, runType } = control;
  const code =
    codeLocation && codeLength
      ? placed("the output file code", control.at("codeLocation", "codeLength"), codeLocation, codeLength)
      : undefined;
  const numbering = deck.all(SEQUN).find((card) => activator.endsWith(card.file));
  const sequence =
    numbering &&
    placed("the sequence number", numbering.at("location", "length"), numbering.location, numbering.length);
  const exclusion =
    runType === "X" ? "X" : { OD: undefined, OE: control.extraExclusion, OM: control.mailExclusion }[activator];
  const layout = {
    activator,
    withArea: exclusion === "X",
    exclusion: exclusion === "X" ? undefined : exclusion,
    marks: Object.fromEntries([...marks].map(([name, { start }]) => [name, start])),
    fileCode: code && bareSpan(code),
    sequence: numbering &&
      sequence && {
        ...bareSpan(sequence),
        packed: numbering.format === "P",
        first: numbering.start,
        limit: numbering.limit,
      },
  };
  return { file, layout, fields: [code, ...marks.values(), sequence].filter((field) => field !== undefined) };
}

function checkOutput({ file, layout, fields }: OutputPlan, control: Control): Diagnostic[] {
  const area = areaLengthOf(layout);
  const stated = dataLength(file.known);
  const size = stated === undefined ? control.usefulLength : stated - area;
  const faults = fieldsPastEnd(
    fields,
    size,
    stated === undefined ? "the useful record (CONTRL columns 10-12)" : `${file.dd}'s records`,
  );
  if (size < control.usefulLength) {
    const needed = control.usefulLength + area;
    faults.push({
      id: area > 0 ? "CRD008E" : "CRD012W",
      place: file.place,
      text: `${file.dd} holds ${size + area} bytes a record, which cuts short the ${needed} that CONTRL asks for`,
    });
  }
  fields.forEach((field, index) => {
    const under = fields.slice(0, index).find((earlier) => overlap(earlier, field));
    if (under)
      faults.push({
        id: "CRD012W",
        place: field.place,
        text: `${field.name} overlaps ${under.name} of line ${under.place.card.line} in file ${layout.activator}`,
      });
  });
  return faults;
}

function noteIdleCards({ deck, files }: Pick<Planning, "deck" | "files">, control: Control): void {
  const needs = [
    ...[deck.one(DUPCTL), deck.one(DUPREC)].map((card) => ({ place: card?.at(), file: "OD", active: files.OD })),
    { place: deck.one(CLNREC)?.at(), file: "OM or OE", active: files.OM ?? files.OE },
    ...deck
      .all(SEQUN)
      .map((card) => ({ place: card.at("file"), file: `O${card.file}`, active: files[`O${card.file}`] })),
    { place: control.mailExclusion && control.at("mailExclusion"), file: "OM", active: files.OM },
    { place: control.extraExclusion && control.at("extraExclusion"), file: "OE", active: files.OE },
  ];
  for (const { place, file, active } of needs)
    if (place && !active) deck.report("CRD013I", place, `this has no effect without file ${file}`);
  if (control.codeLength && !control.codeLocation)
    deck.report("CRD012W", control.at("codeLength"), "this length is not used, because columns 30-32 give no location");
  const multiBuyer = deck.one(MULTIB);
  if (multiBuyer && control.codeLocation === undefined) {
    deck.report(
      "CRD012W",
      multiBuyer.at("code"),
      "the code will not be in the output records, because CONTRL columns 30-34 give it no place",
    );
  }
}
