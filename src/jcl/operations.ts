import { suggestion } from "../diagnostics/wording.js";
import { jclError, unsupported } from "./jcl-error.js";
import { words } from "./parameters.js";
import type { Statement } from "./statements.js";

export const OPERATIONS = words("JOB EXEC DD PROC PEND SET IF ELSE ENDIF INCLUDE JCLLIB EXPORT");
/** For JES, a printer or the operator. */
export const IDLE = words(
  "OUTPUT COMMAND CNTL ENDCNTL PRINTDEV SCHEDULE NOTIFY CANCEL DISPLAY HOLD LOG MODIFY MONITOR MOUNT RELEASE REPLY " +
    "RESET ROUTE SEND START STOP UNLOAD VARY WRITELOG",
);
const SHORT_COMMANDS = words("A C D E F H L M MN P R RO S SE U V W");
export const UNSUPPORTED = words("XMIT JOBGROUP GJOB JOBSET SJOB ENDSET AFTER BEFORE CONCURRENT ENDGROUP");

export function isIdle({ name, operation, operands }: Statement): boolean {
  // A DD that has lost a letter must not pass for the DISPLAY command.
  const isLikeDd = name !== "" || /^(DSN|DISP|SYSOUT|DUMMY|DATA|\*)/i.test(operands?.text ?? "");
  return IDLE.includes(operation) || (SHORT_COMMANDS.includes(operation) && !isLikeDd);
}

export function refuseOperation({ operation, place }: Statement): void {
  if (operation === "") return; // A null statement may end a procedure.
  if (UNSUPPORTED.includes(operation)) throw unsupported(place, `the ${operation} statement`);
  const hint = operation.includes("=")
    ? "If it continues the statement above, that one must end with a comma."
    : suggestion(operation, OPERATIONS);
  throw jclError(place, `${operation} is not a JCL statement`, hint);
}
