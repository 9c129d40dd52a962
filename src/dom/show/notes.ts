import { describe, translate } from '../../messages/wording.js';
import type { Node } from '../../model/nodes/node.js';
import type { Errors, ValidationError } from '../../shared/types.js';

/** One thing to tell the user. A child of `<fp-messages>` with that `slot` takes the place of `text`. */
export interface Note {
  kind: 'error' | 'warning' | 'pending';
  slot: string;
  text: string;
}

/** A check that could not run never uses its own key's text. Nor does the author's "try again" stand for "may have been sent". */
export function slotOf(key: string, error: ValidationError): string {
  const { kind, entry } = error;
  return entry?.startsWith('send.') ? entry : kind === 'unavailable' ? kind : key;
}

export function notesOf(node: Node, kind: 'error' | 'warning'): Note[] {
  const errors: Errors = kind === 'error' ? node.errorStore.errors : node.errorStore.warnings;
  const notes: Note[] = [];
  for (const key in errors) {
    const slot = slotOf(key, errors[key]);
    // Several checks that could not run have one thing to say.
    if (notes.some((note) => note.slot === slot)) continue;
    notes.push({ kind, slot, text: describe(key, errors[key], node.setting('lang')) });
  }
  return notes;
}

export function pendingNote(node: Node): Note {
  return { kind: 'pending', slot: 'pending', text: translate(['pending'], {}, node.setting('lang'))! };
}
