import { dirname } from "node:path";
import { Deck } from "../../deck/deck.js";
import { Abend, type Place } from "../../diagnostics/diagnostic.js";
import { bareLayout } from "../../layouts/bare.js";
import { parseCopybook, type Copybook } from "../../layouts/copybook.js";
import { suggestion } from "../../layouts/description/checks.js";
import { withoutSubscripts } from "../../layouts/fields.js";
import type { Layout } from "../../layouts/layout.js";
import { builtInLayout, describedLayout } from "../../layouts/library.js";
import type { PlanContext, Planned } from "../program.js";
import { CARDS, Dd, ERRLIM, HEADER, LAYOUT, SUMFLD, USUAL_MESSAGE_LIMIT } from "./cards.js";

export interface Plan {
  /** Undefined if it is to be recognised. */
  readonly layout?: Layout;
  /** SUMFLD's fields. */
  readonly sums: readonly Named[];
  readonly messageLimit: number;
}

/** A name from a card or from the PARM. */
interface Named {
  readonly name: string;
  readonly place?: Place;
}

export function plan(context: PlanContext): Planned<Plan> {
  const deck = new Deck("CTLTOTAL", CARDS);
  deck.read(context.cards(Dd.cards));
  if (!context.has(Dd.input)) deck.report("CRD010E", undefined, `there is no ${Dd.input} DD, for the file to balance`);
  const parm = parmNames(context.parm, deck);
  const names = [...parm.layouts, ...deck.all(LAYOUT).map((card) => ({ name: card.name, place: card.at("name") }))];
  const sums = [...parm.sums, ...deck.all(SUMFLD).map((card) => ({ name: card.field, place: card.at("field") }))];
  let layout: Layout | undefined;
  try {
    layout = chosenLayout(context, names, sums, deck);
  } catch (error) {
    if (!(error instanceof Abend)) throw error;
    deck.add(error.diagnostics.map((diagnostic) => ({ ...diagnostic, place: names.at(0)?.place })));
  }
  return {
    plan: deck.hasErrors ? undefined : { layout, sums, messageLimit: deck.one(ERRLIM)?.limit ?? USUAL_MESSAGE_LIMIT },
    images: deck.images,
    diagnostics: deck.diagnostics,
    pageSetup: { description: deck.one(HEADER)?.description },
  };
}

function parmNames(parm: string, deck: Deck): { layouts: Named[]; sums: Named[] } {
  const found = { layouts: [] as Named[], sums: [] as Named[] };
  for (const setting of parm.split(",").filter((part) => part.trim() !== "")) {
    const [, keyword = "", name = ""] = /^(LAYOUT|SUMFLD)=(.+)$/.exec(setting.trim().toUpperCase()) ?? [];
    if (keyword === "") deck.report("CRD002E", undefined, `PARM takes LAYOUT=name and SUMFLD=field, not "${setting}"`);
    else found[keyword === "LAYOUT" ? "layouts" : "sums"].push({ name });
  }
  return found;
}

function chosenLayout(
  context: PlanContext,
  names: readonly Named[],
  sums: readonly Named[],
  deck: Deck,
): Layout | undefined {
  const [description, copybookText] = [textOf(context, Dd.layout), textOf(context, Dd.copybook)];
  const isGivenByDd = (description ?? copybookText) !== undefined;
  if (names.length > (isGivenByDd ? 0 : 1)) {
    const text = `the layout is given twice; give one name, or the DDs ${Dd.layout} and ${Dd.copybook}`;
    deck.report("CRD008E", names.at(-1)?.place, text);
    return undefined;
  }
  if (sums.length > 0 && (description !== undefined || copybookText === undefined))
    deck.report("CRD008E", sums[0].place, "SUMFLD is for a copybook alone; a layout names its own sums");
  const copybook = copybookText && parseCopybook(copybookText.lines, `the copybook ${copybookText.path}`, copybookText);
  if (description) {
    const layout = describedLayout({ ...description, isConfined: context.settings.underJcl }, copybook?.records);
    return description.folder === undefined ? { ...layout, name: "in-stream" } : layout;
  }
  if (copybook) return layoutOfCopybook(copybook, sums, deck);
  return names.length > 0 ? builtInLayout(names[0].name) : undefined;
}

/** In-stream lines keep their numbers in the job, and have no folder in which to find other files. */
function textOf(context: PlanContext, dd: string): { path: string; lines: string[]; folder?: string } | undefined {
  if (!context.has(dd)) return undefined;
  const images = context.cards(dd);
  const { file = dd, line = 1 } = images.at(0) ?? {};
  const lines = [...Array<string>(line - 1).fill(""), ...images.map(({ text }) => text)];
  return { path: file, lines, folder: line === 1 ? dirname(file) : undefined };
}

function layoutOfCopybook(copybook: Copybook, sums: readonly Named[], deck: Deck): Layout {
  const layout = bareLayout(copybook, sums.length > 0 ? sums.map(({ name }) => name) : undefined);
  const fields = layout.forms.flatMap(({ types }) => types.flatMap(({ shape }) => shape.fields));
  const named = fields.filter(({ isNumeric, isFiller }) => isNumeric && !isFiller);
  const numbers = new Set(named.map(({ name }) => withoutSubscripts(name)));
  for (const { name, place } of sums.filter((sum) => !numbers.has(sum.name)))
    deck.report("CRD002E", place, `the copybook has no number named ${name}${suggestion(name, numbers)}`);
  return layout;
}
