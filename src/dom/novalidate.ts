import { formProperty } from './util.js';

/** The value of the `novalidate` that an `<fp-form>` sets. It tells ours from the author's, also in a copy of the page. */
export const OUR_NOVALIDATE = 'fp-form';

/** Whether the browser would check the form's controls at a submit, were there no `<fp-form>`. */
export const wouldValidate = (form: HTMLFormElement): boolean =>
  (formProperty(form, 'getAttribute')('novalidate') ?? OUR_NOVALIDATE) === OUR_NOVALIDATE;
