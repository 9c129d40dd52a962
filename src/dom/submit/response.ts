import { batch } from '../../model/batch.js';
import { requireFeature } from '../../model/features.js';
import { INVALID } from '../../model/flags.js';
import type { Node } from '../../model/nodes/node.js';
import { fails, toError } from '../../shared/results.js';
import type { Feature } from '../features.js';

/** Shows why a form does not count as saved, such as a server's errors. Returns whether it has shown anything. */
export type Refusal = () => unknown;

/** How `send` or `respondWith` ended. A success is `undefined`. */
export type Ending = Refusal | 'redirected' | undefined;

/** A failure that the server does not explain. */
export const UNEXPLAINED: Refusal = () => false;

/** Waits for the promise that `respondWith` was given. A success gives nothing. */
export async function awaitResponse(group: Node, promise: Promise<unknown>): Promise<Refusal | undefined> {
  try {
    return await requireFeature<Required<Feature>>('respond-with').refusalOf(group, promise);
  } catch {
    // The feature is missing, and the console has said so.
    return UNEXPLAINED;
  }
}

export function showRefusal(group: Node, refusal: Refusal): void {
  batch(() => {
    // Errors about text that has since been replaced are dropped, but the user has to learn that nothing was saved.
    if (!(refusal() && group.flags & INVALID)) showUnsent(group, 'submit');
  });
}

/** Shows the message `entry` on a control until the next edit or submit. */
export function showUnsent(node: Node, entry: 'submit' | 'send.unknown' | 'send.file'): true {
  node.errorStore.addOutside('submit', { error: toError('unavailable', fails(entry)), transient: true });
  return true;
}
