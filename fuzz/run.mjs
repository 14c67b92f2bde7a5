// Mutates valid input, and reports whatever ends in neither a result nor a diagnostic.
import { randomInt } from "node:crypto";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import { campaign } from "./engine/campaign.mjs";
import { Runner } from "./engine/runner.mjs";
import { shrink } from "./engine/shrink.mjs";

const USAGE = `npm run fuzz -- [TARGET]... [options]
  --seconds N     how long to run (60)
  --runs N        instead, how many inputs each target gets
  --seed N        the same seed gives each target the same inputs (a new one)
  --findings DIR  where findings are saved (fuzz/findings)
  --replay FILE   runs one saved finding
  --shrink FILE   the same, and rewrites it as small as it can be made
  --patience N    the seconds of processor time after which an input is a hang (5)
  --memory N      the megabytes past which it is a runaway (1024)
  --module FILE   takes the targets from another module
  --json          prints the counts as JSON`;

const text = (value) => ({ type: "string", ...(value && { default: value }) });
const { values: options, positionals: names } = parseArgs({
  allowPositionals: true,
  options: {
    seconds: text("60"),
    runs: text(),
    seed: text(String(randomInt(1e9))),
    findings: text(join(import.meta.dirname, "findings")),
    replay: text(),
    shrink: text(),
    patience: text("5"),
    memory: text("1024"),
    module: text(join(import.meta.dirname, "targets/index.mjs")),
    json: { type: "boolean" },
    help: { type: "boolean" },
  },
});

function refuse(why) {
  console.error(`${why}\n\n${USAGE}`);
  process.exit(2);
}

function numberOf(name) {
  const value = Number(options[name]);
  return value >= 0 ? value : refuse(`--${name} takes a number, not ${options[name]}`);
}

const save = (path, finding) => writeFileSync(path, `${JSON.stringify(finding, undefined, 2)}\n`);

async function replay(path) {
  const { target, files } = JSON.parse(readFileSync(path, "utf8"));
  const { finding, messages = [] } = await runner.run(target, files);
  const shown = finding && options.shrink ? await shrink(runner, target, files, finding) : files;
  if (shown !== files) save(path, { target, finding, files: shown });
  for (const [name, content] of Object.entries(shown)) console.log(`--- ${name}\n${visible(content)}`);
  console.log([...messages, finding ? `${finding.kind}: ${finding.detail}` : "No finding."].join("\n"));
  return Number(finding !== undefined);
}

const visible = (content) =>
  content.slice(0, 2000).replace(/[^\n -~]/g, (byte) => `\\x${byte.charCodeAt(0).toString(16).padStart(2, "0")}`);

async function fuzz() {
  const { TARGETS } = await import(module);
  const unknown = names.find((name) => !Object.hasOwn(TARGETS, name));
  if (unknown) refuse(`${unknown} is no target. They are ${Object.keys(TARGETS).join(", ")}.`);
  const seed = numberOf("seed");
  const tallies = await campaign(runner, {
    targets: Object.entries(TARGETS).filter(([name]) => names.length === 0 || names.includes(name)),
    seed,
    ...(options.runs ? { runs: numberOf("runs") } : { seconds: numberOf("seconds") }),
    onFinding(target, number, finding, files) {
      const path = join(options.findings, `${target}-${seed}-${number}.json`);
      mkdirSync(options.findings, { recursive: true });
      save(path, { target, finding, files });
      console.error(`${path}\n  ${finding.kind}: ${finding.detail.split("\n", 2).join("")}`);
    },
  });
  console.log(options.json ? JSON.stringify({ seed, tallies }) : `Seed ${seed}\n${tableOf(tallies)}`);
  return Number(tallies.some(({ findings }) => findings > 0));
}

function tableOf(tallies) {
  const sum = (key) => [key, tallies.reduce((total, tally) => total + tally[key], 0)];
  const all = { target: "all", ...Object.fromEntries(["inputs", "parsed", "clean", "findings"].map(sum)) };
  const rows = [...tallies, all].map(({ target, inputs, parsed, clean, findings }) => {
    const share = (count) => `${Math.round((100 * count) / Math.max(1, inputs))}%`;
    return [target, inputs, share(parsed), share(clean), findings];
  });
  return [["target", "inputs", "past parser", "no error", "findings"], ...rows]
    .map(([name, ...cells]) => name.padEnd(14) + cells.map((cell) => String(cell).padStart(13)).join(""))
    .join("\n");
}

if (options.help) {
  console.log(USAGE);
  process.exit();
}
const module = pathToFileURL(options.module).href;
const runner = new Runner(module, { seconds: numberOf("patience"), megabytes: numberOf("memory") });
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => runner.close().then(() => process.exit(130)));
try {
  const saved = options.replay ?? options.shrink;
  process.exitCode = await (saved ? replay(saved) : fuzz());
} finally {
  await runner.close();
}
