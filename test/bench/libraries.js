import { readFileSync } from 'node:fs';

const { dependencies } = JSON.parse(readFileSync(new URL('package.json', import.meta.url), 'utf8'));
const peer = (title, npm, renders = true) => ({ title: `${title} ${dependencies[npm]}`, peer: true, renders });

export const LIBRARIES = {
  fieldpipe: { title: 'fieldpipe' },
  angularjs: peer('AngularJS', 'angular'),
  angular: peer('Angular', '@angular/forms'),
  tanstack: peer('TanStack lit-form', '@tanstack/lit-form'),
  lion: peer('Lion', '@lion/ui'),
  'final-form': peer('Final Form', 'final-form', false),
  floor: { title: 'Plain listener (floor)' },
};

/** The other forms on which fieldpipe's keystroke is measured. */
export const VARIANTS = {
  subscriber: 'with a `state$` subscriber',
  sameAs: 'with `same-as` across two fields',
  groupRule: 'with a form rule across two fields',
};

export const OPERATIONS = {
  mount: 'Mount',
  submit: 'Submit',
  refusedSubmit: 'Refused submit',
  reset: 'Reset',
  setErrors: '`setErrors`',
  validateData: '`validateData`',
};
