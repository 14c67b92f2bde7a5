import type { Attributes } from "../datasets/attributes.js";
import type { ByteSink } from "../datasets/byte-sink.js";
import { isEbcdic, streamDecoder } from "../datasets/ccsids.js";
import { printable } from "../diagnostics/render.js";
import { misuse } from "./misfit.js";

/** Records for a terminal, as `cat` would show them. */
export function linesForReading(terminal: ByteSink, { filedata, ccsid }: Attributes): ByteSink {
  if (filedata !== "TEXT")
    throw misuse(
      "binary records are not written to a terminal",
      "Name a file or use a pipe. To see the records, use cardrun cat.",
    );
  const decode = streamDecoder(ccsid);
  const lineEnd = isEbcdic(ccsid) ? "\x85" : /\r?\n/;
  return {
    ...terminal,
    write(bytes) {
      terminal.write(Buffer.from(decode(Buffer.from(bytes)).split(lineEnd).map(printable).join("\n")));
    },
  };
}
