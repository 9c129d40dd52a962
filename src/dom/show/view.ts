import type { Node } from '../../model/nodes/node.js';
import type { ShowErrors } from '../attributes.js';
import { notesOf, pendingNote, type Note } from './notes.js';

/** From a control's state to what a person is told. Nothing here touches the DOM. */

export const SHOW_ERRORS = ['touched', 'dirty', 'submit', 'always'];

/** With `firstVisit`, it is a group that has been touched only by moving between its own fields. */
export function showsErrors({ errorsShown, control }: Node, mode?: ShowErrors, firstVisit = false): boolean {
  if (errorsShown || mode === 'always') return true;
  return mode === 'dirty' ? control.dirty : mode !== 'submit' && control.touched && !firstVisit;
}

/** The control is pending, but nothing is being checked until the person leaves the field. */
const onlyAwaitsBlur = ({ runner }: Node): boolean =>
  [...(runner.runs?.values() ?? [])].every((run) => run.findings || (!run.started && run.rule.updateOn === 'blur'));

/** Most pressing first. A running check is told of even while errors are not shown. */
export function notesToShow(node: Node, showing: boolean): Note[] {
  const notes = showing ? notesOf(node, 'error') : [];
  const pending = !notes.length && node.errorStore.pendingKeys.length > 0 && !onlyAwaitsBlur(node);
  if (showing) notes.push(...notesOf(node, 'warning'));
  if (pending) notes.push(pendingNote(node));
  return notes;
}
