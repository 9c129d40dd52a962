import { defineFeature } from '../model/features.js';
import { errorSetter } from '../model/server-errors/set-errors.js';

// `setErrors`
defineFeature('server-errors', { errorSetter });
