// The parts of the reference that no doc comment holds.

/** Each entry point's file in `dist/` for a page with no build, if it has one, and what it gives. */
export const ENTRY_POINT_TEXT = {
  fieldpipe: ['fieldpipe.min.js', '`core` and `elements`, and registers the tags. Harmless in Node, or loaded twice'],
  'fieldpipe/lite': ['fieldpipe.lite.min.js', 'The tags and the basic model, without the [features](#features)'],
  'fieldpipe/features/*': ['features/*.js', 'One feature'],
  'fieldpipe/core': ['', 'The model, validators, codecs and `validateData`. Runs in Node and workers'],
  'fieldpipe/elements': ['', 'The element and event classes, for other tag names'],
  'fieldpipe/inspector': ['inspector.js', '`<fp-inspector>`'],
  'fieldpipe/drafts': ['drafts.js', 'The attribute `draft`'],
  'fieldpipe/widgets': ['widgets.js', 'Pickers, selects, editors and masks'],
  'fieldpipe/locales/*': ['locales/*.js', 'One [language](messages.md)'],
  'fieldpipe/react': ['', 'Hooks, components and JSX types'],
  'fieldpipe/vue': ['', 'Refs and template types'],
  'fieldpipe/lit': ['', 'A reactive controller'],
  'fieldpipe/angular': ['', 'The module'],
  'fieldpipe/bundle': ['fieldpipe.min.js', '`fieldpipe` with its dependencies'],
  'fieldpipe/styles.css': ['styles.css', 'The optional theme, in the layer `fieldpipe`'],
  'fieldpipe/custom-elements.json': ['', 'The tags, for editors'],
};

/** What needs each feature, beside the attributes that name it in src/dom/attributes.ts. */
export const FEATURE_TEXT = {
  auto: 'plain inputs with a model',
  bounds: "a text input's own bounds and `step`",
  counter: '`<fp-counter>`',
  dates: '`as="date"`',
  lists: '`as="list"`',
  numbers: '`as="number"`',
  records: '`markSaved()`, `changes`, `rawValue`',
  replies: 'an async validator that gives a `Response`',
  'respond-with': '`respondWith()`',
  rows: '`<template>` rows',
  schemas: 'a schema as a validator',
  'server-errors': '`setErrors()`',
  times: '`as="time"`',
  widgets: "widgets, scripts that set an input's `value`",
};

/** Error keys, separated by spaces, and where they come from. */
export const ERROR_KEY_TEXT = {
  parse: 'Text that could not be read',
  'required minlength maxlength pattern email url min max step accept sameAs maxSize remote':
    'The attribute, input type or validator of that name',
  invalid: "Another library's element, by its own `validity`",
  as: 'A codec that is not defined, or refused its options',
  feature: 'An attribute whose [feature](#features) was not imported',
  server: '`setErrors()` or the attribute `error`, unless an issue has its own key',
  submit: 'A form that could not be sent',
  limit: 'Data too large for `validateData`',
};
