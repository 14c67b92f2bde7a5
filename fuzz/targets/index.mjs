/**
 * A target has:
 *   seeds()                       valid inputs, each an object of file names and contents
 *   mutate(files, random, seeds)  another input
 *   run(files, witness)           uses the files, which are also in the current folder
 *   refusals                      the IDs of the errors that its parser gives
 */

// This has to come before anything that makes the kernel's arrays.
await import("./checked-arrays.mjs");

const FAMILIES = ["decks", "jobs", "utilities", "layouts", "framing", "kernel", "addresses", "postal", "lists"];
const families = await Promise.all(FAMILIES.map((name) => import(`./${name}.mjs`)));

export const TARGETS = Object.assign({}, ...families.map((family) => family.TARGETS));
