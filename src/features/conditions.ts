import { defineFeature } from '../dom/features.js';
import { condition } from '../validators/condition.js';

// Implements the attribute `required-when`.
defineFeature('conditions', {
  rules({ required, requiredWhen }, add) {
    if (required) add('required', requiredWhen, (source) => ({ ...required, when: condition(source) }));
  },
});

export { condition };
