// Bundles the built command into dist/bin. Loading its modules one by one took half the time of a small job.
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { build } from "esbuild";

const OUT = "dist/bin";

/** yargs measures its help with tables of every emoji, which are slow to load. cardrun's help is ASCII. */
const plainWidth = {
  name: "plain-width",
  setup(bundler) {
    bundler.onResolve({ filter: /^string-width$/ }, ({ path }) => ({ path, namespace: "plain" }));
    bundler.onLoad({ filter: /./, namespace: "plain" }, () => ({ contents: "export default (text) => text.length;" }));
  },
};

rmSync(OUT, { recursive: true, force: true });
const { metafile } = await build({
  entryPoints: {
    cardrun: "dist/cli/main.js",
    "task-thread": "dist/programs/tasks/thread.js",
    "shard-thread": "dist/programs/tasks/shards/thread.js",
  },
  outdir: OUT,
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  // These load further files of their own.
  external: ["pino", "jiti", "papaparse", "pdfkit", "read-excel-file", "bullmq", "ioredis"],
  plugins: [plainWidth],
  metafile: true,
  logLevel: "warning",
});

const packages = Object.keys(metafile.inputs).flatMap((path) => /^.*node_modules\/[^/]+/.exec(path) ?? []);
const licences = [...new Set(packages)].map((folder) => {
  const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
  return `${folder.split("/").at(-1)}\n\n${readFileSync(`${folder}/${file}`, "utf8")}`;
});
writeFileSync(`${OUT}/LICENCES.txt`, licences.join("\n\n"));
