import { queueCallback } from '../../model/batch.js';
import type { Node } from '../../model/nodes/node.js';
import { fieldOf } from '../tree.js';
import { closestInFlatTree, formProperty, listen } from '../util.js';

export type Submitter = HTMLButtonElement | null;

/**
 * Whether an `input` event is an edit of this form. An event that a script fires on a hidden input, as for a captcha
 * token, is not.
 */
function isEdit({ target, isTrusted }: Event, form: HTMLFormElement): boolean {
  const input = target as HTMLInputElement;
  // A script's event on a bound input is ignored here: `holdSubmitForChecks` sees in the model whether the text really
  // changed.
  const mayBeEdit = isTrusted || !(fieldOf(input) || input.type === 'hidden');
  return mayBeEdit && (input.form === undefined ? formProperty(form, 'contains')(input) : input.form === form);
}

/**
 * Holds a submit until the async checks have all passed or one has failed, and then calls `end(true)`. Calls
 * `end(false)` if the form is edited or reset first, or its dialog closes. Returns a function that stops the wait.
 */
export function holdSubmitForChecks(
  group: Node,
  form: HTMLFormElement,
  submitter: Submitter,
  end: (settled: boolean) => void,
): () => void {
  const { edits, control } = group;
  const dialog = closestInFlatTree<HTMLDialogElement>(submitter ?? form, 'dialog[open]');
  let timer: ReturnType<typeof setTimeout> | undefined;
  let stopped = false;
  const endHoldUnlessStopped = (): unknown => stopped || end(group.edits === edits && dialog?.open !== false);
  const stops = [
    dialog && listen(dialog, 'close', (event) => event.target === dialog && end(false)),
    listen(formProperty(form, 'getRootNode')(), 'input', (event) => isEdit(event, form) && end(false)),
    group.watch(() => {
      // Answer before the error is rendered. A screen reader then reads the error only once, when focus moves to it.
      if (group.edits !== edits || control.invalid) queueCallback(endHoldUnlessStopped);
      // Use a timer: the browser ignores requestSubmit() during a submit event, and a microtask may still run inside
      // that event.
      else if (!control.pending) timer ??= setTimeout(endHoldUnlessStopped);
    }),
  ];
  return () => {
    stopped = true;
    clearTimeout(timer);
    for (const stop of stops) stop?.();
  };
}

/** Submits the form with `submitter`. If that button has since been removed or disabled, a hidden copy is used. */
export function submitAgain(form: HTMLFormElement, submitter: Submitter): void {
  const usable = !submitter || (submitter.form === form && !submitter.matches(':disabled'));
  const button = usable ? submitter : (submitter.cloneNode() as HTMLButtonElement);
  if (!usable) {
    button!.hidden = true;
    button!.disabled = false;
    button!.removeAttribute('form');
    formProperty(form, 'append')(button!);
  }
  // htmx posts the name of the button that last had focus, so tell it that this button has.
  if (button?.name && !button.matches(':focus')) button.dispatchEvent(new FocusEvent('focusin', { bubbles: true }));
  formProperty(form, 'requestSubmit')(button);
  if (!usable) button!.remove();
}
