import type { AbstractControl } from '../model/abstract-control.js';
import { deliver } from '../model/transaction.js';
import { closestAcross, formMember, listen } from './dom.js';

export type Submitter = HTMLButtonElement | null;

/**
 * Waits until the checks have passed or one has failed, and then calls `resume`, unless there was an edit or a reset
 * or the form's dialog closed. Gives the function that drops the wait.
 */
export function hold(group: AbstractControl, from: Element, resume: () => void): () => void {
  const { edits } = group;
  const dialog = closestAcross<HTMLDialogElement>(from, 'dialog[open]');
  let timer: ReturnType<typeof setTimeout> | undefined;
  let dropped = false;
  const drop = (): void => {
    dropped = true;
    clearTimeout(timer);
    unwatch();
    stopListening?.();
  };
  const proceed = (): void => {
    if (dropped) return;
    drop();
    if (group.edits === edits && dialog?.open !== false) resume();
  };
  const stopListening = dialog && listen(dialog, 'close', (event: Event) => event.target === dialog && drop());
  const unwatch = group.watch(() => {
    // A refusal comes before the error is rendered, so that it is read out once, when focus moves.
    if (group.edits !== edits || group.invalid) deliver(proceed);
    // The browser ignores requestSubmit() until the submit event's own task has ended.
    else if (!group.pending) timer ??= setTimeout(proceed);
  });
  return drop;
}

/** Submits as `submitter` would, even if that has since been removed or disabled. */
export function submitAgain(form: HTMLFormElement, submitter: Submitter): void {
  const usable = !submitter || (submitter.form === form && !submitter.matches(':disabled'));
  const button = usable ? submitter : (submitter.cloneNode() as HTMLButtonElement);
  if (!usable) {
    button!.hidden = true;
    button!.disabled = false;
    button!.removeAttribute('form');
    formMember(form, 'append')(button!);
  }
  // htmx posts the name of the button that last had focus.
  if (button?.name && !button.matches(':focus')) button.dispatchEvent(new FocusEvent('focusin', { bubbles: true }));
  formMember(form, 'requestSubmit')(button);
  if (!usable) button!.remove();
}
