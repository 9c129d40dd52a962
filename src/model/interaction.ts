import { batch } from './batch.js';
import { TOUCHED } from './flags.js';
import { isField, type FieldNode } from './nodes/field.js';
import type { Node } from './nodes/node.js';
import type { ContainerNode } from './nodes/container.js';
import { startBlurChecksInForm, rootOf } from './nodes/tree.js';

/** What pressing Enter, leaving a field and submitting do to the model. */

/** The person pressed Enter: commits the text, and starts the checks that were waiting for a pause or a blur. */
export function pressEnter(field: FieldNode): void {
  batch(() => {
    if (field.control.updateOn !== 'submit') field.commit();
    field.runner.skipDebounce();
    startBlurChecksInForm(field);
  });
}

/** Focus has left the field: commits the text as Enter does, marks the field as touched, and formats the text. */
export function handleBlur(field: FieldNode): void {
  batch(() => {
    pressEnter(field);
    field.mark(TOUCHED, true);
  });
  showFormatted(field);
}

/** Replaces valid text by its formatted form, such as `5/3/2031` by `05-03-2031`, to show how the text was read. */
export function showFormatted(node: Node): void {
  if (!isField(node) || !node.pipeline.options.formatters?.length) return;
  // `invalid` does not cover a disabled or read-only control whose text did not parse, so `validates` is tested too.
  if (node.text.uncommitted || node.control.invalid || !node.validates || node.blank) return;
  batch(() => node.showText(node.pipeline.format(node.value)));
}

/** A counter that grows with every edit and every new value, anywhere in the form that holds `node`. */
export function formChangeCountOf(node: Node): number {
  const top = rootOf(node);
  return top.edits + (isField(top) ? 0 : (top as ContainerNode).revision);
}

/**
 * Prepares the form for a submit: commits each edit, validates, and repeats the checks that could not run.
 *
 * If anything in the form was edited since a server refused it, all the server's errors are cleared. The person may
 * have fixed an error on `end` by changing `start`.
 */
export function prepareSubmit(form: Node): void {
  batch(() => {
    form.prepare((node) => {
      node.retryUnavailable();
      node.showErrors();
    });
    const currentVersion = formChangeCountOf(form);
    form.walk((node) => node.errorStore.clearOutside(({ version = currentVersion }) => version !== currentVersion));
  });
}
