// Writes the files that derive from the code: the references for cards, messages, limits and JCL, and the sample job's reports.
// With --check it writes nothing, and fails if one of them is stale. Run `npm run build` first.
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { cardReference } from "../dist/deck/reference.js";
import { LIMITS } from "../dist/diagnostics/limits.js";
import { MESSAGES } from "../dist/diagnostics/messages.js";
import { withCommas } from "../dist/diagnostics/wording.js";
import { runJob } from "../dist/index.js";
import { JCL_SUPPORT } from "../dist/jcl/support.js";
import { loadProgram, PROGRAM_NAMES } from "../dist/programs/registry.js";

const ROOT = fileURLToPath(new URL("..", import.meta.url));
const REPORT_DATE = "2026-04-01";
const GENERATED = "<!-- Written by `npm run docs` from the source. Edit that, not this. -->";

async function* cardReferences() {
  for (const { name, title, cards } of new Set(await Promise.all(PROGRAM_NAMES.map(loadProgram)))) {
    if (!cards) continue;
    const index = cards
      .map((table) => `[${table.name}](#${table.name.toLowerCase().replaceAll(" ", "-")})`)
      .join(" · ");
    const head = [
      GENERATED,
      `# ${name} cards: ${title}`,
      "[Decks](decks.md) has the rules that all cards share.",
      index,
    ];
    yield [`docs/${name.toLowerCase()}-cards.md`, `${head.join("\n\n")}\n\n${cards.map(cardReference).join("\n")}`];
  }
}

function messageReference() {
  const rows = Object.entries(MESSAGES).map(([id, meaning]) => `| ${id} | ${meaning} |\n`);
  const intro =
    "The last letter is the severity: I for information, W for a warning, which lifts the exit status to 4, and E for an error.";
  return [
    "docs/messages.md",
    `${GENERATED}\n\n# Messages\n\n${intro}\n\n| ID | Meaning |\n|---|---|\n${rows.join("")}`,
  ];
}

const LIMIT_HEADINGS = {
  data: "Data sets",
  decks: "Decks",
  jcl: "JCL",
  utilities: "SORT, ICETOOL and IDCAMS",
  layouts: "Copybooks and descriptions",
  lists: "CSV, JSON Lines and workbooks",
  programs: "File codes, memory loads and groups",
  counts: "Stored counts",
};

/** The page's prose, before and after the tables, is kept. */
function limitsReference() {
  const name = "docs/limits.md";
  const [before, , after] = readFileSync(join(ROOT, name), "utf8").split(/<!-- (?:The tables|End of the tables).*-->/);
  const row = ({ most, of, note = "", id = "None", hint }) =>
    `| ${withCommas(most)} | ${of} | ${note} | ${id} | ${hint} |\n`;
  const head = "| At most | Of | Notes | Message | Past it |\n|--:|---|---|---|---|\n";
  const tables = Object.entries(LIMITS).map(
    ([area, limits]) => `## ${LIMIT_HEADINGS[area]}\n\n${head}${Object.values(limits).map(row).join("")}`,
  );
  const start = "<!-- The tables are written by `npm run docs` from src/diagnostics/limits.ts. Edit that. -->";
  return [name, `${before}${start}\n\n${tables.join("\n")}\n<!-- End of the tables. -->${after}`];
}

function jclReference() {
  const list = (words) => words.toSorted().join(", ");
  const rows = JCL_SUPPORT.map(
    ({ of, used, idle, unsupported }) => `| ${[of, ...[used, idle, unsupported].map(list)].join(" | ")} |\n`,
  );
  const head = "| Of | Acted on | Accepted, with no effect | Refused by name |\n|---|---|---|---|\n";
  return [
    "docs/jcl-support.md",
    `${GENERATED}\n\n# JCL support\n\n[JCL](jcl.md) says what each does.\n\n${head}${rows.join("")}`,
  ];
}

async function* sampleReports() {
  const work = mkdtempSync(join(tmpdir(), "cardrun-samples-"));
  try {
    cpSync(join(ROOT, "jcl-samples"), work, { recursive: true });
    for (const job of readdirSync(work).filter((name) => name.endsWith(".jcl"))) {
      const { cc, steps, diagnostics } = await runJob(join(work, job), { date: REPORT_DATE });
      if (cc !== 0) throw new Error(`${job} ended with ${cc}: ${diagnostics.map(({ text }) => text).join("\n")}`);
      for (const { name, report } of steps.filter((step) => step.report))
        yield [`reports/${job.replace(".jcl", "")}/${name}.txt`, readFileSync(report, "utf8")];
    }
  } finally {
    rmSync(work, { recursive: true });
  }
}

const files = [messageReference(), limitsReference(), jclReference()];
for (const source of [cardReferences(), sampleReports()]) for await (const file of source) files.push(file);

const stale = files.filter(
  ([name, text]) => !existsSync(join(ROOT, name)) || readFileSync(join(ROOT, name), "utf8") !== text,
);
for (const [name, text] of stale) {
  if (process.argv.includes("--check")) {
    console.error(`${name} is stale: run npm run docs`);
    process.exitCode = 1;
  } else {
    mkdirSync(dirname(join(ROOT, name)), { recursive: true });
    writeFileSync(join(ROOT, name), text);
  }
}
