import type { CardTable } from "../../deck/card-table.js";
import { Deck } from "../../deck/deck.js";
import { keywordOf } from "../../deck/parse-card.js";
import { Abend, Code, type CardImage } from "../../diagnostics/diagnostic.js";
import { MESSAGES } from "../../diagnostics/messages.js";
import { listOf, suggestion } from "../../diagnostics/wording.js";
import type { Program } from "../../programs/program.js";
import { loadProgram, PROGRAM_NAMES } from "../../programs/registry.js";

export type Reference =
  | { readonly kind: "programs"; readonly programs: readonly Program[] }
  | { readonly kind: "program"; readonly program: Program }
  /** Programs whose cards of that name are alike share an entry. */
  | { readonly kind: "card"; readonly entries: readonly { readonly table: CardTable; readonly programs: string[] }[] }
  | { readonly kind: "message"; readonly id: string; readonly text: string };

/** The programs with no card tables, and so with no card reference. */
const PAGES: Readonly<Partial<Record<string, string>>> = {
  SORT: "sort",
  ICETOOL: "icetool",
  IDCAMS: "idcams",
  FINALIST: "finalist",
  C1DBSTSZ: "code1-utilities",
};

/** Its page of the manual, within the package. */
export function pageOf({ name, cards, path }: Program): string {
  return `docs/${path ? "jcl" : cards ? `${name.toLowerCase()}-cards` : (PAGES[name] ?? "utilities")}.md`;
}

export const refusal = (text: string, hint?: string): Abend => new Abend({ id: "MIG001E", text, hint }, Code.misuse);

export async function allPrograms(): Promise<Program[]> {
  const programs = new Set<Program | undefined>();
  for (const name of PROGRAM_NAMES) programs.add(await loadProgram(name));
  return [...programs].filter((program) => program !== undefined);
}

/** `subject` is a program, a card or a message's ID. */
export async function lookUp(subject: string | undefined, program: Program | undefined): Promise<Reference> {
  if (subject === undefined)
    return program ? { kind: "program", program } : { kind: "programs", programs: await allPrograms() };
  const word = subject.toUpperCase();
  const named = await loadProgram(word);
  if (named && (!program || program === named)) return { kind: "program", program: named };
  const message = Object.entries(MESSAGES).find(([id]) => id === word);
  if (message) return { kind: "message", id: word, text: message[1] };

  const programs = program ? [program] : await allPrograms();
  const entries = new Map<string, { table: CardTable; programs: string[] }>();
  for (const { name, cards = [] } of programs) {
    for (const table of tablesCalled(word, cards)) {
      const key = JSON.stringify(table);
      entries.set(key, { table, programs: [...(entries.get(key)?.programs ?? []), name] });
    }
  }
  if (entries.size === 0) throw unknownSubject(subject, programs, program);
  return { kind: "card", entries: [...entries.values()] };
}

/** A card goes by its name, by its keyword, or as it is punched: FLCnnn, FLC or FLC001. Blanks do not count. */
function tablesCalled(word: string, tables: readonly CardTable[]): CardTable[] {
  const joined = (text: string) => text.replace(/[ _-]/g, "");
  const named = tables.filter(({ name, keywords }) =>
    [name.toUpperCase(), ...keywords].some((each) => joined(each) === joined(word)),
  );
  const isPunched = (table: CardTable) => word.length === table.name.length && keywordOf(table, word);
  return named.length > 0 ? named : tables.filter(isPunched).slice(0, 1);
}

function unknownSubject(subject: string, programs: readonly Program[], program: Program | undefined): Abend {
  const cards = programs.flatMap(({ cards = [] }) => cards.flatMap(({ keywords }) => keywords));
  const slip = suggestion(subject.toUpperCase(), program ? cards : [...PROGRAM_NAMES, ...cards]);
  const kinds = program ? `file, and no card of ${program.name},` : "file, program, card or message";
  const listing = program ? `explain ${program.name} lists its cards` : "explain lists the programs";
  return refusal(`there is no ${kinds} called ${subject}`, slip ?? `cardrun ${listing}.`);
}

/** The error for a deck whose program is not named, with the programs that can read most of its cards. */
export async function whoseDeck(file: string, images: readonly CardImage[]): Promise<Abend> {
  const readers = (await allPrograms()).map(({ name, cards = [] }) => {
    const deck = new Deck(name, cards);
    deck.read(images);
    return { name, sound: cards.reduce((sum, table) => sum + deck.all(table).length, 0) };
  });
  const most = Math.max(1, ...readers.map(({ sound }) => sound));
  const likely = readers.flatMap(({ name, sound }) => (sound === most ? name : []));
  const guess = likely.length > 0 ? ` Its cards are most like those of ${listOf(likely, "or")}.` : "";
  return refusal(
    `${file} is not JCL, so its program must be named`,
    `Add --program ${likely.at(0) ?? "NAME"}.${guess}`,
  );
}
