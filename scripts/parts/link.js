// This file runs in the browser. Every file in dist/features/ gets lite's code through it.
/* global LOAN */
import { shared } from '../../src/shared/global.js';

/**
 * Lite sets `table` to the values that it lends, and calls those who are `waiting`. A feature could import lite by its
 * file name instead, but a page that loads `lite.js?v=3`, or a renamed copy, would then fetch lite twice or not find it.
 */
const loan = shared(LOAN, () => ({ waiting: [] }));
const done = new Set();

/** Runs the pieces of a feature, each once, as soon as lite is there. A piece reads from the table and adds to it. */
export default async function link(...pieces) {
  function run() {
    for (const piece of pieces) {
      if (!done.has(piece)) piece(loan.table);
      done.add(piece);
    }
  }
  if (loan.table) return run();
  loan.waiting.push(run);
  await new Promise((resolve) => {
    loan.waiting.push(resolve);
    // A later script tag may still bring lite.
    if (globalThis.document && document.readyState !== 'complete') {
      for (const type of ['DOMContentLoaded', 'load']) globalThis.addEventListener(type, resolve);
    } else resolve();
  });
  if (!loan.table) await fetchLite();
}

/** For a page that has the library in another form, such as inside its own bundle, or that wants only an export. */
function fetchLite() {
  const checkRelease = () =>
    loan.table || console.error('fieldpipe: features/ and fieldpipe.lite.min.js are of two releases. Use one.');
  // The browser reports a missing file. The feature still starts if the page brings lite under another name.
  return import('../fieldpipe.lite.min.js').then(checkRelease, () => {});
}
