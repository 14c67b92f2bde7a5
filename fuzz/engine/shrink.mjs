const MOST_TRIES = 3000;
/** Each try at a hang costs the whole of the watchdog's patience. */
const MOST_FATAL_TRIES = 12;

const PIECES = [(text) => text.split(/(?<=\n)/), (text) => text.match(/\w+|\s+|[^]/g) ?? [], (text) => [...text]];

/** The files, less all that can be taken out while the same fault still shows. */
export async function shrink(runner, target, files, { signature }) {
  let [tries, fatalTries] = [0, 0];
  async function adopt(candidate) {
    if (tries++ >= MOST_TRIES || fatalTries >= MOST_FATAL_TRIES) return false;
    const { finding, milliseconds } = await runner.run(target, candidate);
    if (milliseconds === undefined) fatalTries++;
    if (finding?.signature === signature) files = candidate;
    return files === candidate;
  }

  for (const name of Object.keys(files))
    await adopt(Object.fromEntries(Object.entries(files).filter(([each]) => each !== name)));
  for (const piecesOf of PIECES)
    for (const name of Object.keys(files).sort((a, b) => files[a].length - files[b].length))
      await reduce(piecesOf(files[name]), (kept) => adopt({ ...files, [name]: kept.join("") }));
  return files;
}

/** Tries leaving out all of the pieces, then each half, and so on down to each one. */
async function reduce(pieces, stillFails) {
  for (let size = pieces.length; size > 0; size >>= 1)
    for (let at = 0; at < pieces.length;) {
      const kept = pieces.toSpliced(at, size);
      if (await stillFails(kept)) pieces = kept;
      else at += size;
    }
}
