// What is measured, in which libraries and at which sizes.
import { FORM_LIBRARIES, OURS } from './libraries.js';
import { FIRST_KEYS, firstKeys, heapPerField, repeated, time, timeAndMemory } from './measures.js';

/** The other forms on which fieldpipe's keystroke is measured. */
export const VARIANTS = {
  subscriber: 'with a `state$` subscriber',
  sameAs: 'with `same-as` across two fields',
  groupRule: 'with a form rule across two fields',
};

export const OPERATIONS = {
  submit: 'Submit',
  refusedSubmit: 'Refused submit',
  reset: 'Reset',
  setErrors: '`setErrors`',
  validateData: '`validateData`',
};

/** The ways in which a form of rows is saved, by its attribute. */
export const SAVES = { save: 'send', saveJson: 'send="json"' };

/** What a person waits for: a task, and the frame that shows its result. */
export const FRAMES = {
  mountFrame: ['mount', 'Mount and its first frame'],
  refusedFrame: ['refusedSubmit', 'Refused submit and its frame'],
};

const EVERY_SIZE = [10, 100, 1000, 10_000];
const each = (titles, make) =>
  Object.fromEntries(Object.entries(titles).map(([name, title]) => [name, make(name, title)]));

/**
 * `task` and `variant` are opened in the page, and `take` gets the figure from it. The compiler's choices differ from
 * one page to the next by more than rounds do within a page, so a short measure is the median of several `pages`.
 * `needs` is an attribute that an older baseline may lack.
 */
export const MEASURES = {
  keystroke: {
    title: 'Keystroke',
    libraries: FORM_LIBRARIES,
    sizes: EVERY_SIZE,
    task: 'keystroke',
    take: repeated,
    pages: { 10: 3, 1000: 2, 10_000: 2 },
  },
  firstKeys: {
    title: `Each of the first ${FIRST_KEYS} keystrokes in a new page`,
    libraries: FORM_LIBRARIES,
    sizes: [10],
    task: 'firstKeys',
    take: firstKeys,
    pages: { 10: 5 },
  },
  ...each(VARIANTS, (variant, title) => ({
    title: `Keystroke ${title}`,
    libraries: OURS,
    sizes: [10, 1000, 10_000],
    task: 'keystroke',
    variant,
    take: repeated,
    pages: { 10: 2 },
  })),
  mount: { title: 'Mount', libraries: FORM_LIBRARIES, sizes: EVERY_SIZE, task: 'mount', take: timeAndMemory },
  ...each(FRAMES, (_name, [task, title]) => ({
    title,
    libraries: [...OURS, 'floor'],
    sizes: [1000],
    task: `${task}+frame`,
    take: time,
    pages: { 1000: 3 },
  })),
  auto: {
    title: 'Mount with `auto`',
    libraries: OURS,
    sizes: [1000],
    task: 'mount',
    variant: 'auto',
    take: time,
    needs: ['fp-form', 'auto'],
  },
  ...each(OPERATIONS, (task, title) => ({ title, libraries: OURS, sizes: [1000, 10_000], task, take: timeAndMemory })),
  addRow: {
    title: 'Adding a row to so many rows',
    libraries: OURS,
    sizes: [10, 1000],
    task: 'addRow',
    take: time,
    needs: ['fp-array', 'max-rows'],
  },
  addRowAuto: {
    title: 'Adding a row to so many rows, with `auto`',
    libraries: OURS,
    sizes: [10, 1000],
    task: 'addRow',
    variant: 'auto',
    take: time,
    pages: { 10: 3, 1000: 3 },
    needs: ['fp-form', 'auto'],
  },
  ...each(SAVES, (_name, variant) => ({
    title: `Saving so many rows with \`${variant}\``,
    libraries: OURS,
    sizes: [200, 2000],
    task: 'save',
    variant,
    take: time,
    needs: ['fp-form', 'auto'],
  })),
  request: {
    title: 'Validating one request',
    libraries: [...OURS, 'zod'],
    sizes: [20],
    task: 'request',
    take: repeated,
    pages: { 20: 2 },
  },
  heap: { title: 'JS heap per field', libraries: FORM_LIBRARIES, sizes: [1000], task: 'mount', take: heapPerField },
};
