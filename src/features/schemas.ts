import { defineFeature } from '../dom/features.js';
import { schemaRule } from '../model/validation/schema.js';

// Lets a Standard Schema, such as Zod's, be used as a validator.
defineFeature('schemas', { schemaRule });

export { schema } from '../validators/schema.js';
