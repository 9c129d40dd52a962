import type { AbstractControl } from '../model/abstract-control.js';
import { deliver } from '../model/transaction.js';
import { closestShown, formMember, listen } from './dom.js';
import { fieldOf } from './tree.js';

export type Submitter = HTMLButtonElement | null;

/** A script's event is none in a hidden input, such as a token's. In a field, the control tells whether it was one. */
function isEdit({ target, isTrusted }: Event, form: HTMLFormElement): boolean {
  const input = target as HTMLInputElement;
  return (
    (input.form === form || formMember(form, 'contains')(input)) &&
    (isTrusted || !(fieldOf(input) || input.type === 'hidden'))
  );
}

/**
 * Waits until the checks have passed or one has failed, and then calls `resume`, unless there was an edit or a reset
 * or the form's dialog closed. Gives the function that drops the wait.
 */
export function hold(
  group: AbstractControl,
  form: HTMLFormElement,
  submitter: Submitter,
  resume: () => void,
): () => void {
  const { edits } = group;
  const dialog = closestShown<HTMLDialogElement>(submitter ?? form, 'dialog[open]');
  let timer: ReturnType<typeof setTimeout> | undefined;
  let dropped = false;
  const drop = (): void => {
    dropped = true;
    clearTimeout(timer);
    unwatch();
    for (const stop of stops) stop?.();
  };
  const proceed = (): void => {
    if (dropped) return;
    drop();
    if (group.edits === edits && dialog?.open !== false) resume();
  };
  const stops = [
    dialog && listen(dialog, 'close', (event: Event) => event.target === dialog && drop()),
    listen(formMember(form, 'getRootNode')(), 'input', (event: Event) => isEdit(event, form) && drop()),
  ];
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
