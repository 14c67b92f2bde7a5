// The decks of the programs whose cards have fixed columns, run on a few records.
import { jobsAsJson } from "../../dist/cli/explain/json.js";
import { explainDeck } from "../../dist/job/explain/index.js";
import { runProgram } from "../../dist/job/run-program.js";
import { loadProgram } from "../../dist/programs/registry.js";
import { BYTES, IN_PLACE } from "../mutation/bytes.mjs";
import { cardsOf } from "../mutation/cards.mjs";
import { attributes, mutating } from "../mutation/files.mjs";
import { anyText, LINES, oneOf } from "../mutation/text.mjs";
import { asLines, encoded, execute, linesOf, madeFrom, once, projectFile, projectFiles } from "./support.mjs";
import { isSampled, SAMPLE_POSTAL, seedsIn, withWord } from "./support.mjs";

const CM30_OUTPUTS = { SYS015: "dups", SYS016: "extra", SYS017: "mail", SYS018: "stats", SYS019: "states" };
const named = (...dds) => Object.fromEntries(dds.map((dd) => [dd, dd]));

/** Each program's inputs, by the names that `dataSets` gives them, and its outputs. */
const PROGRAMS = {
  CM30: [{ SYS010: "list", SYS011: "list", SYS012: "extract" }, CM30_OUTPUTS],
  CM31: [{ SYS010: "extract" }],
  DE40: [{ SYS010: "stats", SYS011: "stats" }],
  DE41: [{ SYS010: "states" }],
  DE50: [{ SYS010: "stats", SYS011: "dups", SYS012: "stats" }, named("SYS015", "SYS016", "SYS017")],
  DE60: [{ SYS010: "dups" }, named("SYS015")],
  DE61: [{ SYS010: "print", SYS011: "shorter" }],
  DCOMPRES: [{ SYS010: "members" }, named("SYS003")],
  C1BM00: [{ C1BMNAM: "list" }, named("C1BMCOK", "C1BMNCO", "C1BMIZP", "C1BMZP4", "C1BMSTA")],
  G1G001: [{ G1GNAM: "list" }],
  C1PDBPRT: [{}],
  ICPM00: [{ ICPMNAM: "world" }, named("ICPMCOK", "ICPMNCO", "ICPMUSA", "ICPMCAN")],
  LPFNLIST: [{}],
};

function decksOf(program) {
  const inStep = new RegExp(`PGM=${program}\\b[^]*?DD \\*\\n([^]*?)^/\\*`, "gm");
  const samples = projectFiles("jcl-samples", /\.jcl$/).flatMap(([, job]) => [...job.matchAll(inStep)]);
  const own = seedsIn("decks", "deck").filter(({ deck }) => deck.startsWith(`* ${program}\n`));
  const shipped = projectFiles("cards", /\.deck$/).filter(([, deck]) => program === "CM30" && deck.includes("TAPEIA"));
  return [...[...samples, ...shipped].map(([, deck]) => deck), ...own.map(({ deck }) => deck)];
}

/** A few of the sample's records in order of ZIP Code, most of them on two lists. */
export const sampleRecords = () =>
  linesOf(projectFile("jcl-samples/data/LISTS.CATALOG"))
    .slice(0, 6)
    .flatMap((record, at) =>
      ["CAT1", "DON1", "MAG1"].slice(0, 1 + (at % 3)).map((code) => record.replace("CAT1", code).padEnd(140)),
    )
    .sort((a, b) => a.slice(105, 110) - b.slice(105, 110));

/** The list, and what the merge/purge programs make of it for one another. */
const dataSets = once(async () => {
  const files = {
    list: asLines(sampleRecords()),
    "list.dcb": "RECFM=FB,LRECL=140\n",
    world: projectFile("jcl-samples/data/WORLD.LIST"),
    members: "./ ADD NAME=FIRST\nONE\nTWO\n./ ADD NAME=SECOND\nTHREE\n./ ENDUP\n",
    merging: decksOf("CM30").find((deck) => deck.includes("DUPREC")),
    extracting: projectFile("cards/extract.deck"),
    printing: decksOf("DE60")[0],
  };
  const made = await madeFrom(files, async () => {
    await runProgram("CM30", { deck: "merging", dds: { SYS010: "list", SYS011: "DUMMY", ...CM30_OUTPUTS } });
    await runProgram("CM30", { deck: "extracting", dds: { SYS010: "list", SYS017: "extract" } });
    await runProgram("DE60", { deck: "printing", dds: { SYS010: "dups", SYS015: "print" } });
  });
  return { ...made, shorter: made.print, "shorter.dcb": made["print.dcb"] };
});

/** The same list as the mainframe would hold it. */
const otherForms = () => [
  { list: encoded(sampleRecords().join(""), 37), "list.dcb": "RECFM=FB,LRECL=140,CCSID=37\n" },
  {
    list: sampleRecords()
      .map((each) => withWord(each.trimEnd()))
      .join(""),
    "list.dcb": "RECFM=VB,LRECL=144\n",
  },
];

/** Keeps each SELZIP range to a thousand codes. To print the whole country is long work, and no fault. */
const withinReason = (mutator) => (text, random, donor) =>
  mutator(text, random, donor).replace(/^SELZIP.*/gim, (card) =>
    card.replace(/(\d\d)(\d{3}) \d\d(\d{3})/g, "$1$2 $1$3"),
  );

async function targetFor(name, [inputs, outputs]) {
  const { cards } = await loadProgram(name);
  const dds = { ...inputs, ...outputs };
  const isRead = (file) => Object.values(inputs).includes(file.replace(/\.dcb$/, ""));
  return {
    refusals: /^CRD/,
    async seeds() {
      const data = Object.fromEntries(Object.entries(await dataSets()).filter(([file]) => isRead(file)));
      const forms = [{}, {}, ...(isRead("list") ? otherForms() : [])];
      return decksOf(name).flatMap((deck) => forms.map((form) => ({ deck, ...data, ...form })));
    },
    mutate: mutating(
      [/^deck$/, 12, withinReason(oneOf(cardsOf(cards)))],
      [/^deck$/, 3, withinReason(oneOf([anyText], LINES, IN_PLACE))],
      [/^(?!deck)\w+$/, 4, oneOf(IN_PLACE, IN_PLACE, IN_PLACE, BYTES, LINES)],
      [/\.dcb$/, 1, attributes],
    ),
    async run(files, witness) {
      const { cc } = await execute(name, files, dds, witness, { postal: SAMPLE_POSTAL });
      if (cc > 4 || !isSampled(files.deck)) return;
      const { jobs } = await explainDeck("deck", name, { dds, onDiagnostic: witness.tellFailure });
      witness.print(JSON.stringify(jobsAsJson(jobs), undefined, 1));
    },
  };
}

export const TARGETS = {};
for (const [name, dds] of Object.entries(PROGRAMS)) TARGETS[name.toLowerCase()] = await targetFor(name, dds);
