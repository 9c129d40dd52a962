import { schedule } from '../scheduler.js';
import { toggleInSet } from '../util.js';

/**
 * The controller of an element with `for="id"`. The element with that id may be added or removed anywhere in the page.
 */
export interface IdReference {
  /** Looks up the id again, if it may now name another element. */
  checkTarget(): void;
}

const trackedReferences = new Set<IdReference>();

const recheckTask = {
  scan(): void {
    for (const reference of trackedReferences) reference.checkTarget();
  },
};

export function trackIdReference(reference: IdReference, present: unknown): void {
  toggleInSet(trackedReferences, reference, present);
}

/**
 * Has every element with `for` look up its target again, after the DOM has changed. Several calls cause only one
 * search.
 */
export function recheckIdReferences(): void {
  if (trackedReferences.size) schedule('scan', recheckTask);
}
