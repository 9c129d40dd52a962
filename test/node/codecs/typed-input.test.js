import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { describe, it } from 'node:test';
import { date } from '../../../src/codecs/date.ts';
import { number } from '../../../src/codecs/number.ts';
import { read } from './helpers.js';

const cases = JSON.parse(readFileSync(new URL('typed-input.json', import.meta.url), 'utf8'));

for (const [name, codec] of Object.entries({ date, number })) {
  describe(`what people type for a ${name}`, () => {
    for (const { options, text, value } of cases[name]) {
      it(`${JSON.stringify(text)} ${value === null ? 'is refused' : `is ${value}`} under ${JSON.stringify(options)}`, () => {
        assert.equal(read(codec(options), text), value);
      });
    }
  });
}
