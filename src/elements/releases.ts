import { definitions } from '../registry.js';
import { report } from '../shared/faults.js';
import { releases } from '../shared/global.js';

function check(): void {
  // Files from before the state had a version kept their features in a slot of their own.
  if (Object.keys(releases()).length > 1 || Symbol.for('fieldpipe.features') in globalThis) {
    report(check, 'This page has files of two releases, which cannot work together. Load them all from one.');
  }
}

/** Says so if a file of another release is in the page, now or when it defines its feature. */
export function watchForOtherReleases(): void {
  check();
  definitions().listeners.add(check);
}
