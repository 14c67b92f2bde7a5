import { Code } from "../../../../diagnostics/diagnostic.js";
import { invalid } from "../../sort/failure.js";
import { withFlow } from "../../sort/flow.js";
import { Row } from "../../sort/records.js";
import { Scope } from "../../sort/scope.js";
import { criterionOf } from "../criteria.js";
import { cellOf, parseColumns } from "../listing/columns.js";
import { Listing } from "../listing/listing.js";
import { PAGE_OPERANDS, parsePages } from "../listing/page-plan.js";
import { recordCountLine, resultLine } from "../messages.js";
import { groupsOf, type Operator } from "../operator.js";

export const OCCUR: Operator = {
  ...PAGE_OPERANDS,
  valued: `${PAGE_OPERANDS.valued} HIGHER LOWER EQUAL`,
  flags: `${PAGE_OPERANDS.flags} ALLDUPS NODUPS UZERO`,
  parse(call) {
    call.oneOf("ALLDUPS NODUPS HIGHER LOWER EQUAL");
    const columns = parseColumns(call, "VALCNT");
    const [pages, criterion] = [parsePages(call, columns), criterionOf(call)];
    const keys = call.keys(columns.flatMap(({ field }) => field ?? []));
    if (keys.length === 0) throw invalid(call.place, "OCCUR needs a field to count the values of");
    const task = call.task({ keys });
    return (step) =>
      withFlow(task, step, (flow) => {
        const stream = flow.ordered();
        const scope = new Scope(flow.context, stream.shape);
        const first = Row.ofSize(stream.shape.length);
        let [count, listed] = [0, 0];
        const listing = new Listing(
          pages,
          columns,
          columns.map((column) => cellOf(column, scope, { plus: pages.plus, counter: () => count })),
          flow.context,
        );
        const cursor = groupsOf(stream, keys, flow);
        for (cursor.next(); !cursor.ended;) {
          first.keep(cursor.row);
          for (count = 1; cursor.next() && !cursor.startsGroup;) count++;
          if (criterion && !criterion(count)) continue;
          listing.detail(first);
          listed++;
        }
        listing.end();
        return { code: Code.ok, lines: [recordCountLine(cursor.row.number), resultLine(listed)] };
      });
  },
};
