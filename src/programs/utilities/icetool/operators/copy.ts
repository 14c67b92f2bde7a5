import type { Request } from "../../sort/control/control.js";
import { invalid } from "../../sort/failure.js";
import type { Task } from "../../sort/plan.js";
import type { Call, Operator } from "../operator.js";
import { writing } from "../outlet.js";

function taskOf(call: Call, request: Request): Task {
  if (!request.keys || !call.has("TO")) call.required("USING");
  const task = call.task(request, call.dds("TO"));
  if (task.outputs.length + task.control.outfils.length === 0)
    throw invalid(call.place, `${call.name} needs TO, or an OUTFIL statement in the DD of USING`);
  return task;
}

export const COPY: Operator = {
  valued: "TO USING",
  flags: "JKFROM",
  parse: (call) => writing(taskOf(call, { keys: [] })),
};

export const SORT: Operator = {
  valued: "TO USING",
  flags: "JKFROM",
  parse: (call) => writing(taskOf(call, { barred: "MERGE" })),
};

export const MERGE: Operator = {
  valued: "TO USING",
  repeated: "FROM",
  parse: (call) => writing(taskOf(call, { barred: "SORT" })),
};
