import { defineMessages, FormControl, invalid, type Catalog } from 'fieldpipe/core';
import { parseFailure } from '../../../dist/lib/codecs/locale.js';
import type { Translation } from '../../../dist/lib/shared/catalog.js';
import { english } from '../../../dist/lib/shared/english.js';
import { fails } from '../../../dist/lib/shared/results.js';

// A built-in validator or codec can fail only with a built-in message.
fails('minlength', { min: 3 });
// @ts-expect-error The key is misspelt.
fails('minLenght', { min: 3 });
parseFailure('parse.date', { example: '2031-03-27' });
// @ts-expect-error The key is misspelt.
parseFailure('parse.day', { example: '2031-03-27' });

// A built-in language has every key, and no other.
const { minlength, ...others } = english;
export const whole: Catalog = { ...others, minlength } satisfies Translation;
// @ts-expect-error A key is missing.
export const lacking: Catalog = { ...others } satisfies Translation;
// @ts-expect-error A key is misspelt.
export const misspelt: Catalog = { ...english, minLenght: minlength } satisfies Translation;

// An author may use any key, and need not translate every message.
defineMessages('de', { seats: 'Zu viele Plätze', required: 'Pflichtfeld' });
new FormControl({ validators: { seats: () => invalid() } });
