import { defineFeature } from '../model/features.js';
import { markSaved } from '../model/records/mark-saved.js';
import { changes, rawValue } from '../model/records/read.js';

// `markSaved`, `changes` and `rawValue`
defineFeature('records', { markSaved, changes, rawValue });
