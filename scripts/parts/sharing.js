// Decides which of the pieces that several features need go into one file.
import { gzipped } from '../bundle.js';

/** About what an `import` of one more file adds to a feature, gzipped. */
const IMPORT_SIZE = 15;

/**
 * Gives the shared files, each as a list of pieces. Small files compress badly, so files are joined while that saves
 * bytes. But no feature may come to fetch more than it would with its own copy of everything.
 */
export function sharedFiles(pieces) {
  const ownSize = new Map();
  let files = [];
  for (const piece of pieces) {
    if (piece.users.length > 1) files.push(fileOf([piece]));
    else ownSize.set(piece.users[0], gzipped(piece.code));
  }
  const fetchedBy = (feature, files) =>
    (ownSize.get(feature) ?? 0) + sizeOf(files.filter(({ users }) => users.has(feature)));

  /** The files after two are joined, and the bytes that this saves for each byte that it adds to a feature. */
  function join(one, other) {
    const joined = fileOf([...one.pieces, ...other.pieces]);
    const after = [joined, ...files.filter((file) => file !== one && file !== other)];
    let growth = 1;
    for (const feature of joined.users) {
      const [now, then] = [fetchedBy(feature, files), fetchedBy(feature, after)];
      if (then > Math.max(now, feature.sizeAlone)) return { worth: 0 };
      growth = Math.max(growth, then - now);
    }
    const fewerImports = one.users.size + other.users.size - joined.users.size;
    return { after, worth: (sizeOf(files) - sizeOf(after) + fewerImports * IMPORT_SIZE) / growth };
  }

  for (;;) {
    const choices = files.flatMap((one, index) => files.slice(index + 1).map((other) => join(one, other)));
    const [best] = choices.sort((a, b) => b.worth - a.worth);
    if (!(best?.worth > 0)) return files.map((file) => file.pieces);
    files = best.after;
  }
}

const fileOf = (pieces) => ({
  pieces,
  users: new Set(pieces.flatMap(({ users }) => users)),
  size: gzipped(pieces.map(({ code }) => code).join()),
});

const sizeOf = (files) => files.reduce((sum, { size }) => sum + size, 0);
