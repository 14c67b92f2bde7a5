import fc from "fast-check";

export const IS_FULL = process.env.FAULT_SWEEP !== undefined;

/** Each case starts a process. FAULT_SWEEP=1 tries them all, in some minutes; otherwise PROPERTY_SEED chooses a few. */
export function some<Case>(count: number, cases: Case[]) {
  if (IS_FULL) return cases;
  const choice = fc.shuffledSubarray(cases, { minLength: count, maxLength: count });
  return fc.sample(choice, { seed: Number(process.env.PROPERTY_SEED ?? 1), numRuns: 1 })[0];
}
