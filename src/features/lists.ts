import { list } from '../codecs/list.js';
import { defineFeature } from '../dom/features.js';

// Implements `as="list"`.
defineFeature('lists', { codecs: { list: () => list() } });

export { list };
