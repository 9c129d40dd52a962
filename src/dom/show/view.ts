import type { Node } from '../../model/nodes/node.js';
import type { ShowErrors } from '../attributes.js';
import { displayMessagesOf, pendingMessage, type DisplayMessage } from './display-message.js';

/** Decides from a control's state which messages a person sees. Nothing here touches the DOM. */

export const SHOW_ERRORS_MODES = ['touched', 'dirty', 'submit', 'always'];

/**
 * Whether a control's errors are visible under the `show-errors` mode. `firstVisit` is true for a group that focus has
 * not left yet: moving between its fields does not count as touching it.
 */
export function showsErrors({ errorsShown, control }: Node, mode?: ShowErrors, firstVisit = false): boolean {
  if (errorsShown || mode === 'always') return true;
  return mode === 'dirty' ? control.dirty : mode !== 'submit' && control.touched && !firstVisit;
}

/** Whether every unfinished async check is only waiting for blur, so that "Checking…" would be untrue. */
const onlyAwaitsBlur = ({ runner }: Node): boolean =>
  [...(runner.runs?.values() ?? [])].every((run) => run.findings || (!run.started && run.rule.updateOn === 'blur'));

/**
 * The messages to show: errors, then warnings, then "Checking…". The last shows even when `showing` is false, and never
 * beside an error.
 */
export function messagesToShow(node: Node, showing: boolean): DisplayMessage[] {
  const messages = showing ? displayMessagesOf(node, 'error') : [];
  const pending = !messages.length && node.errorStore.pendingKeys.length > 0 && !onlyAwaitsBlur(node);
  if (showing) messages.push(...displayMessagesOf(node, 'warning'));
  if (pending) messages.push(pendingMessage(node));
  return messages;
}
