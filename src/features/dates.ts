import { date } from '../codecs/date.js';
import { defineFeature } from '../dom/features.js';
import { isOn } from '../dom/util.js';

// Implements `as="date"`.
defineFeature('dates', {
  codecs: {
    date: ({ format, locale, strict, century }) => date({ format, locale, strict: isOn(strict), century }),
  },
});

export { date };
