import { messageFor, translate } from '../../messages/wording.js';
import type { Node } from '../../model/nodes/node.js';
import type { Errors, ValidationError } from '../../shared/types.js';

/** One message for the user. If `<fp-messages>` has a child with this `slot`, the child is shown in place of `text`. */
export interface DisplayMessage {
  kind: 'error' | 'warning' | 'pending';
  slot: string;
  text: string;
}

/**
 * The slot name for an error, which is usually its key. A check that could not run uses `unavailable`, so that "Name is
 * taken" does not show. A `send.` message has its own slot, so that "Try again" does not replace "May have been sent".
 */
export function slotOf(key: string, error: ValidationError): string {
  const { kind, entry } = error;
  return entry?.startsWith('send.') ? entry : kind === 'unavailable' ? kind : key;
}

export function displayMessagesOf(node: Node, kind: 'error' | 'warning'): DisplayMessage[] {
  const errors: Errors = kind === 'error' ? node.errorStore.errors : node.errorStore.warnings;
  const messages: DisplayMessage[] = [];
  for (const key in errors) {
    const slot = slotOf(key, errors[key]);
    // If several checks could not run, they share the slot `unavailable`, and one message is enough.
    if (messages.some((message) => message.slot === slot)) continue;
    messages.push({ kind, slot, text: messageFor(key, errors[key], node.setting('lang')) });
  }
  return messages;
}

export function pendingMessage(node: Node): DisplayMessage {
  return { kind: 'pending', slot: 'pending', text: translate(['pending'], {}, node.setting('lang'))! };
}
