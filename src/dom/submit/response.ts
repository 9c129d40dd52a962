import { batch } from '../../model/batch.js';
import { requireFeature } from '../../model/features.js';
import { INVALID } from '../../model/flags.js';
import type { Node } from '../../model/nodes/node.js';
import { fails, toError } from '../../shared/results.js';
import type { Feature } from '../features.js';

/**
 * A function that shows why the form was not saved, such as a server's errors. It returns whether it showed anything.
 */
export type ShowRefusalReason = () => unknown;

/** How `send` or `respondWith` ended: with a refusal, with a redirect, or with `undefined` for a success. */
export type SubmitEnding = ShowRefusalReason | 'redirected' | undefined;

/** The refusal for a failure with no errors to show. The person gets the general "not sent" message. */
export const UNEXPLAINED_FAILURE: ShowRefusalReason = () => false;

/** Waits for the promise that `respondWith` was given. Resolves to a refusal, or to `undefined` for a success. */
export async function awaitResponse(group: Node, promise: Promise<unknown>): Promise<ShowRefusalReason | undefined> {
  try {
    return await requireFeature<Required<Feature>>('respond-with').refusalOf(group, promise);
  } catch {
    // The feature `respond-with` was not imported. `requireFeature` has already said so in the console.
    return UNEXPLAINED_FAILURE;
  }
}

export function showRefusal(group: Node, refusal: ShowRefusalReason): void {
  batch(() => {
    // If no error is left to show, as when the text was edited meanwhile, a general message must say that nothing was
    // saved.
    if (!(refusal() && group.flags & INVALID)) showSubmitFailure(group, 'submit');
  });
}

/** Shows a message about a failed submit on a control, until the next edit or submit. `entry` is the message's key. */
export function showSubmitFailure(node: Node, entry: 'submit' | 'send.unknown' | 'send.file'): true {
  node.errorStore.addOutside('submit', { error: toError('unavailable', fails(entry)), transient: true });
  return true;
}
