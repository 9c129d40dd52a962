import { number } from '../codecs/number.js';
import { defineFeature } from '../dom/features.js';
import { isAttributeOn } from '../dom/util.js';

// Implements `as="number"`, with its options `currency`, `integer` and `decimals`.
defineFeature('numbers', {
  codecs: {
    number: ({ locale, currency, integer, decimals }) =>
      number({
        locale: locale || undefined,
        currency: currency || undefined,
        integer: isAttributeOn(integer),
        decimals: decimals == null || decimals === '' ? undefined : +decimals,
      }),
  },
});

export { number };
