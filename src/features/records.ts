import { defineFeature } from '../dom/features.js';
import { markSaved } from '../model/records/mark-saved.js';
import { changes, rawValue } from '../model/records/read.js';

// Implements a control's `markSaved`, `changes` and `rawValue`.
defineFeature('records', { markSaved, changes, rawValue });
