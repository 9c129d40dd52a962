import { formProperty } from '../util.js';
import type { Submitter } from './hold.js';

/** An attribute of the form, or the button's own in its place. */
export function settingOf(form: HTMLFormElement, submitter: Submitter, name: 'action' | 'method' | 'enctype'): string {
  const own = `form${name[0].toUpperCase()}${name.slice(1)}` as 'formAction';
  return submitter?.hasAttribute(own) ? submitter[own] : formProperty(form, name);
}

/** The window that a submit loads, in lower case: `_self`, `_blank` and so on. One that closes a dialog loads none. */
export function targetOf(form: HTMLFormElement, submitter: Submitter): string | undefined {
  const target =
    submitter?.getAttribute('formtarget') ??
    formProperty(form, 'getAttribute')('target') ??
    document.querySelector<HTMLBaseElement>('base[target]')?.target;
  return settingOf(form, submitter, 'method') === 'dialog' ? undefined : target?.toLowerCase() || '_self';
}
