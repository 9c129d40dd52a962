import { formProperty } from './util.js';

/**
 * An `<fp-form>` sets `novalidate="fp-form"` on its `<form>`. The value tells that attribute from a `novalidate` that
 * the author wrote, even in a cached copy of the page.
 */
export const OUR_NOVALIDATE = 'fp-form';

/** Whether the browser would validate the form without an `<fp-form>`: true unless the author wrote `novalidate`. */
export const browserWouldValidate = (form: HTMLFormElement): boolean =>
  (formProperty(form, 'getAttribute')('novalidate') ?? OUR_NOVALIDATE) === OUR_NOVALIDATE;
