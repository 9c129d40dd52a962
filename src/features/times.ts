import { time } from '../codecs/time.js';
import { defineFeature } from '../dom/features.js';

// Implements `as="time"`.
defineFeature('times', { codecs: { time: ({ locale }) => time({ locale }) } });

export { time };
