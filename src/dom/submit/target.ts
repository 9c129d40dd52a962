import { formProperty } from '../util.js';
import type { Submitter } from './hold.js';

/**
 * The `action`, `method` or `enctype` of a submit: the button's `formaction` and so on if it has that, or else the
 * form's.
 */
export function submitAttributeOf(
  form: HTMLFormElement,
  submitter: Submitter,
  name: 'action' | 'method' | 'enctype',
): string {
  const buttonProperty = `form${name[0].toUpperCase()}${name.slice(1)}` as 'formAction';
  return submitter?.hasAttribute(buttonProperty) ? submitter[buttonProperty] : formProperty(form, name);
}

/**
 * The target of a submit, in lower case, such as `_self` or `_blank`. Gives `undefined` for `method="dialog"`, which
 * loads no page.
 */
export function targetOf(form: HTMLFormElement, submitter: Submitter): string | undefined {
  const target =
    submitter?.getAttribute('formtarget') ??
    formProperty(form, 'getAttribute')('target') ??
    document.querySelector<HTMLBaseElement>('base[target]')?.target;
  return submitAttributeOf(form, submitter, 'method') === 'dialog' ? undefined : target?.toLowerCase() || '_self';
}
