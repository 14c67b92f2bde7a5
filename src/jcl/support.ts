import { ACTED_ON, IDLE as DOS_IDLE, UNSUPPORTED as DOS_UNSUPPORTED } from "./dos/statements.js";
import { IDLE, OPERATIONS, UNSUPPORTED } from "./operations.js";
import {
  DCB_PARAMETERS,
  DD_PARAMETERS,
  EXEC_PARAMETERS,
  JOB_PARAMETERS,
  MINOR_PARAMETERS,
  type Vocabulary,
} from "./parameters.js";

/** What becomes of every statement and keyword, for the reference. */
export const JCL_SUPPORT: readonly Vocabulary[] = [
  { of: "z/OS statements", used: OPERATIONS, idle: IDLE, unsupported: UNSUPPORTED },
  JOB_PARAMETERS,
  EXEC_PARAMETERS,
  DD_PARAMETERS,
  DCB_PARAMETERS,
  ...MINOR_PARAMETERS,
  { of: "DOS/VSE statements", used: ACTED_ON, idle: DOS_IDLE, unsupported: DOS_UNSUPPORTED },
];
