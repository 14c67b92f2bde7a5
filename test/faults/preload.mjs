// Loaded with `node --import`. It lists the command's calls that change a file, as "rename FROM TO", and at the one
// that FAULT chooses it waits until the test lets it go on, or kills it. Reads are listed only for a pattern to match.
import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { isMainThread } from "node:worker_threads";

const TEST = 3;
const { pattern, nth = 1, failWith } = JSON.parse(process.env.FAULT);
const { readSync, writeSync } = fs;
const opened = new Map();
let [seen, depth] = [0, 0];

const always = () => true;
const CHANGES = {
  ...Object.fromEntries(
    "writeFile appendFile rename mkdtemp copyFile cp link truncate chmod rmdir"
      .split(" ")
      .map((name) => [name, always]),
  ),
  open: (_, flags) => /[wa]/.test(flags),
  write: (file) => opened.has(file),
  rm: (path) => fs.existsSync(path),
  mkdir: (path) => !fs.existsSync(path),
  read: () => false,
  readFile: () => false,
  fsync: () => false,
};

function reach(name, args) {
  const paths = args.slice(0, /rename|copy|link|cp/.test(name) ? 2 : 1).map((path) => opened.get(path) ?? path);
  const call = `${name} ${paths.join(" ")}`;
  if (!(pattern ? new RegExp(pattern).test(call) : CHANGES[name](...args))) return;
  if (nth === 0) writeSync(TEST, `${call}\n`);
  if (++seen !== nth) return;
  if (failWith) throw Object.assign(new Error(failWith), { code: failWith, syscall: name });
  writeSync(TEST, `${call}\n`);
  readSync(TEST, Buffer.alloc(1));
}

for (const name of isMainThread ? Object.keys(CHANGES) : []) {
  const real = fs[`${name}Sync`];
  fs[`${name}Sync`] = (...args) => {
    try {
      if (depth++ === 0) reach(name, args);
      const result = real(...args);
      if (name === "open") opened.set(result, args[0]);
      return result;
    } finally {
      depth--;
    }
  };
}
syncBuiltinESMExports();
