import { definitions } from '../registry.js';
import { logErrorOnce } from '../shared/faults.js';
import { sharedStateByRelease } from '../shared/global.js';

function reportMixedReleases(): void {
  // Files from before the state had a version kept their features in a slot of their own.
  if (Object.keys(sharedStateByRelease()).length > 1 || Symbol.for('fieldpipe.features') in globalThis) {
    logErrorOnce(
      reportMixedReleases,
      'This page has files of two releases, which cannot work together. Load them all from one.',
    );
  }
}

/** Says so if a file of another release is in the page, now or when it defines its feature. */
export function watchForOtherReleases(): void {
  reportMixedReleases();
  definitions().listeners.add(reportMixedReleases);
}
