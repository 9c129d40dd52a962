import { schedule } from '../scheduler.js';
import { toggle } from '../util.js';

/** An element that names another by its id, with `for`. That one may come and go elsewhere in the page. */
export interface Reference {
  /** Has the element look for its target again, if that may have changed. */
  checkTarget(): void;
}

const references = new Set<Reference>();

const search = {
  scan(): void {
    for (const reference of references) reference.checkTarget();
  },
};

export function noteReference(reference: Reference, present: unknown): void {
  toggle(references, reference, present);
}

/** Elements have come or gone. However often this is called, the search is made once. */
export function checkReferences(): void {
  if (references.size) schedule('scan', search);
}
