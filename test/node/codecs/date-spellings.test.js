import assert from 'node:assert/strict';
import { it } from 'node:test';
import { date } from '../../../src/core.ts';

const SPELLINGS = [
  ['es', '5 de marzo del 2031', 2],
  ['es', '5 de setiembre de 2031', 8],
  ['zh', '2031年3月5号', 2],
  ['fr', 'le 5 mars 2031', 2],
  ['de', '5. Mrz 2031', 2],
  ['de', 'Mittwoch, den 5. März 2031', 2],
  ['sv', 'den 5 mars 2031', 2],
];

for (const [locale, text, month] of SPELLINGS) {
  it(`reads "${text}", which Intl never prints`, () => {
    assert.deepEqual(date({ locale }).parse(text), new Date(2031, month, 5));
  });
}
