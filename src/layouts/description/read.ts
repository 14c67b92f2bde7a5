import { dirname, isAbsolute, join } from "node:path";
import { CARD_WIDTH } from "../../datasets/attributes.js";
import { packageFile } from "../../datasets/package-files.js";
import { Abend, Code } from "../../diagnostics/diagnostic.js";
import { holdTo, LIMITS } from "../../diagnostics/limits.js";
import { sourceLines } from "../copybook.js";
import { mistake, Mistake } from "./checks.js";
import { description, type Description, type FormDescription } from "./schema.js";

const BUILT_IN = "cardrun:";

/** Does `work`, and reports its mistakes as those of the description `name`. */
export function blaming<Result>(name: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof Mistake
      ? new Abend({ id: "LAY002E", text: `${name}: ${error.message}` }, Code.badCards)
      : error;
  }
}

export interface DescriptionText {
  readonly path: string;
  readonly lines: readonly string[];
  /** Where the files that it names are. Without one, it can name only built-in files. */
  readonly folder?: string;
  /** It belongs to a job, so it may name no file outside its folder. */
  readonly isConfined?: boolean;
}

export const descriptionText = (path: string): DescriptionText => ({
  path,
  lines: sourceLines(path, `the layout ${path}`),
  folder: dirname(path),
});

function pathOf(file: string, { folder, isConfined }: DescriptionText): string {
  if (isConfined && (isAbsolute(file) || file.includes("..")))
    mistake(`in a job, ${file} may not lead out of the description's folder`);
  if (file.startsWith(BUILT_IN)) return packageFile("layouts", file.slice(BUILT_IN.length));
  if (folder === undefined) return mistake(`an in-stream description has no folder in which to find ${file}`);
  return isAbsolute(file) ? file : join(folder, file);
}

/** A description with what it includes merged in, and with whole paths for its copybooks. */
export function readDescription(text: DescriptionText, depth = 0, included = { count: 0 }): Description {
  return blaming(`the layout ${text.path}`, () => {
    const own = parseDescription(text.lines);
    const { includeDepth, includes } = LIMITS.layouts;
    if (own.include && depth >= includeDepth.most)
      mistake(`includes go too deep, past ${includeDepth.most}; does a file include itself?`);
    holdTo(includes, (included.count += own.include?.length ?? 0), `the layout ${text.path}`);
    const beside = (file: string) => pathOf(file, text);
    const located = <Part extends Description | FormDescription>(part: Part): Part => ({
      ...part,
      copybooks: part.copybooks?.map(beside),
    });
    const parts = (own.include ?? []).map((file) =>
      readDescription(
        { ...descriptionText(beside(file)), isConfined: text.isConfined && !file.startsWith(BUILT_IN) },
        depth + 1,
        included,
      ),
    );
    return [...parts, { ...located(own), forms: own.forms?.map(located) }].reduce((earlier, later) => ({
      ...merged(earlier, later),
      forms: mergedBy(({ name: form }) => form, merged, earlier.forms, later.forms),
    }));
  });
}

function parseDescription(lines: readonly string[]): Description {
  // One long line may have been taken for cards, and cut inside a string.
  const source = lines.join(lines.every(({ length }) => length === CARD_WIDTH) ? "" : "\n");
  let json: unknown;
  try {
    json = JSON.parse(source);
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    const placed = cause.replace(
      /in JSON at position (\d+).*/,
      (_, position: string) => `on line ${source.slice(0, Number(position)).split("\n").length}`,
    );
    mistake(`it is not JSON: ${placed.replace(/\s+/g, " ")}`);
  }
  return description(json, "");
}

/** The later part's settings win. Copybooks add up, and so do the keys of a record that both describe. */
export function merged<Earlier extends Partial<FormDescription>, Later extends Partial<FormDescription>>(
  earlier: Earlier,
  later: Later,
): Earlier & Later {
  return {
    ...earlier,
    ...later,
    copybooks: [...new Set([...(earlier.copybooks ?? []), ...(later.copybooks ?? [])])],
    records: mergedBy(
      ({ record }) => record,
      (a, b) => ({ ...a, ...b }),
      earlier.records,
      later.records,
    ),
  };
}

function mergedBy<Part>(
  keyOf: (part: Part) => string,
  merge: (earlier: Part, later: Part) => Part,
  earlier: readonly Part[] = [],
  later: readonly Part[] = [],
): Part[] {
  const parts = [...earlier];
  for (const part of later) {
    const at = earlier.findIndex((other) => keyOf(other) === keyOf(part));
    if (at < 0) parts.push(part);
    else parts[at] = merge(parts[at], part);
  }
  return parts;
}
