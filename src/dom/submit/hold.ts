import { deliver } from '../../model/batch.js';
import type { Node } from '../../model/nodes/node.js';
import { fieldOf } from '../tree.js';
import { closestShown, formProperty, listen } from '../util.js';

export type Submitter = HTMLButtonElement | null;

/** Whether an `input` event is an edit of this form. A script's event in a hidden input, such as a token's, is not. */
function isEdit({ target, isTrusted }: Event, form: HTMLFormElement): boolean {
  const input = target as HTMLInputElement;
  // In a field, it is the model that tells whether a script's event changed the text.
  const counts = isTrusted || !(fieldOf(input) || input.type === 'hidden');
  return counts && (input.form === undefined ? formProperty(form, 'contains')(input) : input.form === form);
}

/**
 * Waits until the checks have passed or one has failed, and then calls `end(true)`. After an edit, a reset or the
 * closing of the form's dialog it calls `end(false)`. Gives the function that stops the wait.
 */
export function hold(
  group: Node,
  form: HTMLFormElement,
  submitter: Submitter,
  end: (settled: boolean) => void,
): () => void {
  const { edits, control } = group;
  const dialog = closestShown<HTMLDialogElement>(submitter ?? form, 'dialog[open]');
  let timer: ReturnType<typeof setTimeout> | undefined;
  let stopped = false;
  const answer = (): unknown => stopped || end(group.edits === edits && dialog?.open !== false);
  const stops = [
    dialog && listen(dialog, 'close', (event) => event.target === dialog && end(false)),
    listen(formProperty(form, 'getRootNode')(), 'input', (event) => isEdit(event, form) && end(false)),
    group.watch(() => {
      // A refusal comes before the error is rendered, so that it is read out once, when focus moves.
      if (group.edits !== edits || control.invalid) deliver(answer);
      // A timer, as the browser ignores requestSubmit() during a submit event, and a microtask may still be inside one.
      else if (!control.pending) timer ??= setTimeout(answer);
    }),
  ];
  return () => {
    stopped = true;
    clearTimeout(timer);
    for (const stop of stops) stop?.();
  };
}

/** Submits as `submitter` would, even if that has since been removed or disabled. */
export function submitAgain(form: HTMLFormElement, submitter: Submitter): void {
  const usable = !submitter || (submitter.form === form && !submitter.matches(':disabled'));
  const button = usable ? submitter : (submitter.cloneNode() as HTMLButtonElement);
  if (!usable) {
    button!.hidden = true;
    button!.disabled = false;
    button!.removeAttribute('form');
    formProperty(form, 'append')(button!);
  }
  // htmx posts the name of the button that last had focus.
  if (button?.name && !button.matches(':focus')) button.dispatchEvent(new FocusEvent('focusin', { bubbles: true }));
  formProperty(form, 'requestSubmit')(button);
  if (!usable) button!.remove();
}
