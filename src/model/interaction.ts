import { batch } from './batch.js';
import { TOUCHED } from './flags.js';
import { isField, type FieldNode } from './nodes/field.js';
import type { Node } from './nodes/node.js';
import type { ScopeNode } from './nodes/scope.js';
import { endTyping, topOf } from './nodes/tree.js';

/** What a person's actions, other than typing, mean for the model. */

/** The person is done with the text, so nothing need wait any longer. */
export function pressEnter(field: FieldNode): void {
  batch(() => {
    if (field.control.updateOn !== 'submit') field.commit();
    field.runner.skipDebounce();
    endTyping(field);
  });
}

/** Focus has left the field. */
export function leave(field: FieldNode): void {
  batch(() => {
    pressEnter(field);
    field.mark(TOUCHED, true);
  });
  showFormatted(field);
}

/** Shows valid text as the formatters print it, so that the person sees how it was read. */
export function showFormatted(node: Node): void {
  if (!isField(node) || !node.pipeline.options.formatters?.length) return;
  // A disabled or read-only control is not invalid, even when its text did not parse.
  if (node.text.uncommitted || node.control.invalid || !node.validates || node.blank) return;
  batch(() => node.showText(node.pipeline.format(node.value)));
}

/** Changes with every edit and every new value, anywhere in the form that holds `node`. */
export function versionOf(node: Node): number {
  const top = topOf(node);
  return top.edits + (isField(top) ? 0 : (top as ScopeNode).revision);
}

/**
 * A submit was tried. Commits each edit, validates, and repeats the checks that could not run. A server's errors go
 * once anything in the form has changed, since the mend for one field may lie in another.
 */
export function trySubmit(form: Node): void {
  batch(() => {
    form.prepare((node) => {
      node.retry();
      node.showErrors();
    });
    const present = versionOf(form);
    form.walk((node) => node.errorStore.clearOutside(({ version = present }) => version !== present));
  });
}
