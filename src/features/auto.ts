import { defineFeature } from '../dom/features.js';
import { isOn } from '../dom/util.js';
import { AutoFields } from './auto/fields.js';

// `<fp-form auto>`, and the plain inputs of a form that has the author's model
defineFeature('auto', {
  attach: (form) =>
    isOn(form.attributes.auto) || (form.kind === 'form' && form.assigned) ? new AutoFields(form) : undefined,
});
