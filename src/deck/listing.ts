import { CARD_WIDTH } from "../datasets/attributes.js";
import { isError, severityOf, type CardImage, type Diagnostic } from "../diagnostics/diagnostic.js";
import { ruler, underline } from "../diagnostics/render.js";
import { plural } from "../diagnostics/wording.js";
import { messageLines } from "../print/messages.js";
import type { Printer } from "../print/printer.js";

/** Every card from print column 1, a faulty one flagged past column 80 and starred under its bad columns. */
export function printListing(
  printer: Printer,
  images: readonly CardImage[],
  diagnostics: readonly Diagnostic[],
  runsAnyway = false,
): void {
  const beside = (card: string, line: string, flag: string) =>
    `${card.padEnd(CARD_WIDTH)}  ${line.padStart(5)}  ${flag}`;
  printer.startReport("PARAMETER LISTING", [beside(ruler(CARD_WIDTH), "LINE", "")]);
  const byCard = new Map(images.map((image) => [image, [] as Diagnostic[]]));
  for (const diagnostic of diagnostics) if (diagnostic.place) byCard.get(diagnostic.place.card)?.push(diagnostic);
  for (const image of images) {
    const own = byCard.get(image) ?? [];
    const faults = own.filter((diagnostic) => severityOf(diagnostic) !== "information");
    const flag = faults.some(isError) ? "*ERROR*" : faults.length > 0 ? "*WARNING*" : "";
    const columns = faults.flatMap(({ place }) => (place ? [place.columns] : []));
    const stars = faults.length > 0 ? [underline(columns, "*")] : [];
    printer.block([
      beside(image.text.slice(0, CARD_WIDTH), String(image.line), flag),
      ...stars,
      ...own.flatMap(messageLines),
    ]);
  }
  for (const diagnostic of diagnostics.filter(({ place }) => !place)) {
    const flag = isError(diagnostic) ? [beside("THE DECK AS A WHOLE", "", "*ERROR*")] : [];
    printer.block([...flag, ...messageLines(diagnostic)], "0");
  }
  const errors = diagnostics.filter(isError).length;
  const verdict = errors > 0 ? plural(errors, "error") + (runsAnyway ? "" : ": no file was opened") : "no errors";
  printer.line(`${plural(images.length, "card")} read, ${verdict}`.toUpperCase(), "0");
}
