import { Abend, isError } from "../../dist/diagnostics/diagnostic.js";
import { headline, underline } from "../../dist/diagnostics/render.js";

/** What JavaScript prints for a value that is not there. */
const LEAKED = /\bundefined\b(?! (file )?code)|\bNaN\b|\bInfinity\b|\[object \w+\]/;

const MOST_PRINTED = 1 << 20;

/** What a target tells of its run. It throws whatever else is wrong. */
class Witness {
  diagnostics = [];
  printed = "";
  tell = (diagnostic) => void this.diagnostics.push(diagnostic);
  /** For a second look at an input, whose other messages have been told. */
  tellFailure = (diagnostic) => diagnostic.id === "RUN002E" && this.tell(diagnostic);
  print = (text) => void (this.printed.length < MOST_PRINTED && (this.printed += text));
  /** A step logs what lies behind its RUN002E. */
  log = { info: () => undefined, debug: ({ err }) => void (this.thrown ??= err) };

  /** The result of `work`, or undefined if it is refused. */
  async attempt(work) {
    try {
      return await work();
    } catch (error) {
      if (!(error instanceof Abend)) throw error;
      this.diagnostics.push(...error.diagnostics);
      return undefined;
    }
  }

  /** For work on what cardrun itself has made, where even a refusal is a finding. */
  async insist(task, work) {
    const before = this.diagnostics.length;
    await this.attempt(work);
    const error = this.diagnostics.slice(before).find(isError);
    if (error) this.refusal = `cardrun cannot ${task}: ${error.text}`;
  }
}

export async function verdictOn(target, files) {
  const witness = new Witness();
  try {
    await witness.attempt(() => target.run(files, witness));
    if (witness.thrown) throw witness.thrown;
    const { diagnostics } = witness;
    for (const { place } of diagnostics) if (place) underline([place.columns], "^");
    const errors = diagnostics.filter(isError);
    return {
      isParsed: !errors.some(({ id }) => target.refusals.test(id)),
      isClean: errors.length === 0,
      messages: diagnostics.slice(0, 10).map(headline),
      finding: faultIn(witness, Object.values(files).join("\n")),
    };
  } catch (error) {
    const detail = String(error?.stack ?? error);
    const frame = /\/(dist|fuzz)\/\S+:\d+/.exec(detail)?.[0];
    return { finding: { kind: "throw", detail, signature: frame ?? shapeOf(detail) } };
  }
}

function faultIn({ diagnostics, printed, refusal }, input) {
  const finding = (kind, detail) => ({ kind, detail, signature: `${kind} ${shapeOf(detail)}` });
  const failure = diagnostics.find(({ id }) => id === "RUN002E");
  if (failure) return finding("throw", failure.text);
  if (refusal) return finding("refusal", refusal);
  const said = [...diagnostics.map((each) => `${headline(each)} ${each.hint ?? ""}`), ...printed.split("\n")];
  const leak = LEAKED.test(input) ? undefined : said.find((line) => LEAKED.test(line));
  return leak && finding("wording", leak.trim());
}

/** The same for one message about other values. */
const shapeOf = (text) => text.replace(/"[^"]*"|\b[A-Z\d]+\b|[^a-z]/g, "").slice(0, 90);
