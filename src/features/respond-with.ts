import './server-errors.js';
import { defineFeature } from '../dom/features.js';
import { refusalOf } from './respond-with/refusal.js';

// `respondWith`
defineFeature('respond-with', { refusalOf });
