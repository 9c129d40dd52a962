import { defineFeature } from '../model/features.js';
import { schemaRule } from '../model/validation/schema.js';

// A Standard Schema is a validator.
defineFeature('schemas', { schemaRule });

export { schema } from '../validators/schema.js';
