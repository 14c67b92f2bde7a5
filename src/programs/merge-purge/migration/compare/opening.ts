import { declaredAttributes, sizeOf, type FileAllocation } from "../../../../datasets/allocation.js";
import type { InputContext } from "../../../../datasets/input.js";
import { Abend } from "../../../../diagnostics/diagnostic.js";
import { STATE_SHAPE, SUMMARY_SHAPE } from "../../statistics-records.js";
import { eachOf, type Both, type Side } from "./both.js";
import { ComparedFile } from "./compared-file.js";
import { statisticsFormOf } from "./statistics.js";

type Lengths = readonly (number | undefined)[];

/** More than every state of 2,000 file codes comes to. */
const LARGEST_STATISTICS = 32 << 20;

/** A binary download does not tell its record length, so the file that does lends it to the other. */
export function openBoth(
  allocations: Both<FileAllocation>,
  likely: Lengths,
  context: InputContext,
): Both<ComparedFile> {
  const isStated = eachOf(allocations, (allocation) => declaredAttributes(allocation).lrecl !== undefined);
  const open = (side: Side, lengths: Lengths) => {
    const asStatistics = isStated[side] ? undefined : statisticsLength(allocations[side], context);
    return ComparedFile.open(side.toUpperCase(), allocations[side], asStatistics ? [asStatistics] : lengths, context);
  };
  const startingWith = (isOld: boolean) => {
    const lender = open(isOld ? "old" : "new", likely);
    try {
      const other = open(isOld ? "new" : "old", [lender.size > 0 ? lender.length : undefined, ...likely]);
      return isOld ? { old: lender, new: other } : { old: other, new: lender };
    } catch (error) {
      lender.close();
      throw error;
    }
  };
  try {
    return startingWith(isStated.old && !isStated.new);
  } catch (error) {
    const lacksLength = error instanceof Abend && error.diagnostics[0].id === "DAT002E";
    if (!lacksLength || isStated.old || isStated.new) throw error;
    return startingWith(true);
  }
}

/** The length at which a file reads as statistics, if there is one. */
function statisticsLength(allocation: FileAllocation, { jobCcsid }: InputContext): number | undefined {
  if (sizeOf(allocation) > LARGEST_STATISTICS) return undefined;
  return [SUMMARY_SHAPE.length, STATE_SHAPE.length].find((length) => {
    let file: ComparedFile | undefined;
    try {
      file = ComparedFile.open("", allocation, [length], { jobCcsid, tell: () => undefined });
      return statisticsFormOf(file);
    } catch (error) {
      if (error instanceof Abend) return false;
      throw error;
    } finally {
      file?.close();
    }
  });
}
