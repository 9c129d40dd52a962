import { defineFeature } from '../dom/features.js';
import { isAttributeOn } from '../dom/util.js';
import { AutoFields } from './auto/fields.js';

// Binds plain inputs that have no `<fp-field>`: in `<fp-form auto>`, and in a form that was given the author's model.
defineFeature('auto', {
  attach: (form) =>
    isAttributeOn(form.attributes.auto) || (form.kind === 'form' && form.assigned) ? new AutoFields(form) : undefined,
});
