import { date } from '../codecs/date.js';
import { defineFeature } from '../dom/features.js';
import { isAttributeOn } from '../dom/util.js';

// Implements `as="date"`.
defineFeature('dates', {
  codecs: {
    date: ({ format, locale, strict, century }) => date({ format, locale, strict: isAttributeOn(strict), century }),
  },
});

export { date };
