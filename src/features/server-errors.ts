import { defineFeature } from '../dom/features.js';
import { errorSetter } from '../model/server-errors/set-errors.js';

// Implements a control's `setErrors`.
defineFeature('server-errors', { errorSetter });
