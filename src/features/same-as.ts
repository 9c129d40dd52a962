import { defineFeature } from '../dom/features.js';
import { sameAs } from '../validators/same-as.js';

// Implements the attribute `same-as`.
defineFeature('same-as', { rules: (spec, add) => add('sameAs', spec.sameAs, (name) => sameAs(name)) });

export { sameAs };
