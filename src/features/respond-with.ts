import './server-errors.js';
import { defineFeature } from '../dom/features.js';
import { refusalOf } from './respond-with/refusal.js';

// Implements `respondWith` on the `fp-submit` event.
defineFeature('respond-with', { refusalOf });
