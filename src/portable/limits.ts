/** The limits that the compiled kernel must know. `diagnostics/limits.ts` describes them, with all the others. */
export const enum Most {
  GroupCount = 9999,
  AreaGroupCount = 32_767,
  Strangers = 250_000,
}
