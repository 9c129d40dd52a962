import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import fc from 'fast-check';
import { date } from '../../../src/codecs/date.ts';
import { list } from '../../../src/codecs/list.ts';
import { number } from '../../../src/codecs/number.ts';
import { isFailure } from '../../../src/shared/results.ts';
import { trimText } from '../../../src/shared/values.ts';
import { fuzzing } from './helpers.js';
import { NUMBER_STYLES } from './sweep.js';

const check = (...parts) => fc.assert(fc.property(...parts), fuzzing(300));
const textOf = (...units) => fc.string({ unit: fc.constantFrom(...units), maxLength: 12 });

const locale = fc.constantFrom('en-US', 'en-IN', 'de', 'de-CH', 'fr', 'es', 'ru', 'ar-EG', 'he', 'ja', 'vi', 'ky');
const format = fc.constantFrom(
  undefined,
  'dd-MM-yyyy',
  'M/d/yyyy',
  'ddMMyyyy',
  'd MMMM yyyy',
  'ddMMMyyyy',
  'yyyy-dd-MM',
);
const dates = fc.record({ locale, format, strict: fc.boolean() }).map(date);
const numbers = fc
  .tuple(locale, fc.constantFrom(...NUMBER_STYLES))
  .map(([locale, style]) => number({ locale, ...style }));
const lists = fc
  .constantFrom(undefined, ';', ' ', '\n', '--', ' and ', '\\', '.*')
  .map((separator) => list({ separator }));

const day = fc.tuple(fc.integer({ min: 1, max: 9999 }), fc.integer({ min: 1, max: 365 })).map(([year, index]) => {
  const date = new Date(2000, 0);
  date.setFullYear(year, 0, index);
  date.setHours(0, 0, 0, 0);
  return date;
});
const double = fc.oneof(
  fc.double({ noNaN: true, noDefaultInfinity: true }),
  fc.integer().map((cents) => cents / 100),
);
const itemText = textOf(...'ab"", ;-\n\\.*、', ' and ', 'and');
const input = fc.oneof(
  textOf(...'0123 .,-/(e)%$月日٣٫\u200f\ud800', '2031', '000', 'mar', 'de', 'Tue'),
  itemText,
  fc.string({ unit: 'binary' }),
  fc.anything({ withDate: true, withBigInt: true, withNullPrototype: true }),
);

describe('any value', () => {
  it('reads back as a date', () => {
    check(dates, day, (codec, value) => {
      assert.deepEqual(codec.parse(codec.format(value)), value);
      assert.deepEqual(codec.deserialize(codec.serialize(value)), value);
    });
  });

  it('reads back as a number', () => {
    check(numbers, double, (codec, value) => {
      assert.equal(codec.parse(codec.format(value)), value);
      assert.equal(codec.deserialize(String(value)), value + 0);
    });
  });

  it('reads back as a list', () => {
    check(lists, fc.array(itemText.map(trimText).filter(Boolean)), (codec, items) => {
      assert.deepEqual(codec.parse(codec.format(items)), items);
    });
  });
});

describe('any input', () => {
  const kinds = [
    ['date', dates, (value) => value instanceof Date && !isNaN(value)],
    ['number', numbers, Number.isFinite],
    ['list', lists, (value) => value.every((item) => typeof item === 'string')],
  ];
  for (const [name, codecs, isValue] of kinds) {
    it(`gives a ${name}, or a message whose example is accepted`, () => {
      check(codecs, input, fc.constantFrom('parse', 'deserialize'), (codec, data, method) => {
        assert.equal(typeof codec.format(data), 'string');
        const result = codec[method](data);
        if (!isFailure(result)) return assert.ok(isValue(result));
        assert.ok(result.message);
        if (name !== 'list') assert.ok(isValue(codec[method](result.params.example)));
      });
    });
  }
});

describe('a date with one character changed', () => {
  it('is refused, or is the date that its numbers spell', () => {
    const codec = date({ format: 'dd-MM-yyyy', locale: 'en' });
    check(day, fc.nat(9), fc.constantFrom('', ...'019 -x'), (value, at, character) => {
      const text = [...codec.format(value)].with(at, character).join('');
      const result = codec.parse(text);
      if (isFailure(result)) return;
      assert.deepEqual([result.getDate(), result.getMonth() + 1, result.getFullYear()], text.match(/\d+/g).map(Number));
    });
  });
});
