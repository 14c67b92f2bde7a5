import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { convert } from "../../src/conversion/convert.js";
import { Abend } from "../../src/diagnostics/diagnostic.js";
import { folder, lines } from "../support/cardrun.js";

export const copybook = (...entries: string[]) =>
  lines(
    ["01 R.", ...entries.map((entry) => (/^\d/.test(entry) ? `${entry}.` : `05 ${entry}.`))].map(
      (line) => `       ${line}`,
    ),
  );

/** A folder in which to convert. A file named `cpy` is the copybook. */
export function workshop(files) {
  const dir = folder(files);
  const at = (spec: string) => (spec === "-" ? spec : join(dir, spec));
  return {
    dir,
    bytes: (name: string) => readFileSync(at(name)),
    text: (name: string) => readFileSync(at(name), "utf8"),
    write: (name: string, content) => writeFileSync(at(name), content),
    async convert(inputs, output: string, options = {}) {
      const told = [];
      const printed = [];
      const listeners = { tell: (said) => told.push(said), print: (bytes) => printed.push(Buffer.from(bytes)) };
      const layout = "cpy" in files ? { copybook: at("cpy") } : {};
      let failed = false;
      try {
        await convert([inputs].flat().map(at), at(output), { ...layout, ...options }, listeners);
      } catch (error) {
        if (!(error instanceof Abend)) throw error;
        told.push(...error.diagnostics);
        failed = true;
      }
      const said = told.map(({ id, text }) => `${id} ${text.replaceAll(`${dir}/`, "")}`).join("\n");
      return { failed, said, warned: /^\w+W /m.test(said), out: Buffer.concat(printed).toString() };
    },
  };
}
