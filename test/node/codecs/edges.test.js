import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { numberInputCodec } from '../../../src/codecs/wire.ts';
import { date, list, number, time } from '../../../src/core.ts';
import { read } from './helpers.js';

const en = (options) => number({ locale: 'en', ...options });

describe('a codec', () => {
  const reads = [
    ['refuses a Latin decimal point before an Arabic one', en(), '1.234٫5', null],
    ['reads a quoted item that is not the first', list(), 'a, "b, c", d', ['a', 'b, c', 'd']],
    ['takes any white space for a separator that is a space', list({ separator: ' ' }), 'a\tb\nc', ['a', 'b', 'c']],
    ['refuses a group separator among the decimals', en(), '1.234,5', null],
    ['refuses an exponent mark among the decimals', en(), '1.5e', null],
    [
      'refuses a leading zero before a group, though it pads to three digits',
      en({ minimumIntegerDigits: 3 }),
      '0,500',
      null,
    ],
    ['refuses a currency sign when its style is decimal', en({ style: 'decimal', currency: 'USD' }), '$5', null],
    ['keeps the numbers on either side of pm apart', time({ locale: 'en' }), '1pm2', null],
    ['reads the text of a number input', numberInputCodec, '-.8', -0.8],
    ['refuses a comma in a number input', numberInputCodec, '1,5', null],
    ['refuses over 200 characters in a number input', numberInputCodec, '1'.padStart(201, '0'), null],
    ['takes 200 characters in a number input', numberInputCodec, '1'.padStart(200, '0'), 1],
  ];
  for (const [name, codec, text, value] of reads) it(name, () => assert.deepEqual(read(codec, text), value));

  const prints = [
    [
      'prints two quotes in a format as one',
      date({ format: "d MMM ''yyyy", locale: 'en' }),
      new Date(2031, 2, 5),
      "5 Mar '2031",
    ],
    ['pads to the fewest significant digits', en({ minimumSignificantDigits: 3 }), 1, '1.00'],
    ['does not round to the fewest significant digits', en({ minimumSignificantDigits: 3 }), 1.23456, '1.23456'],
    ['prints an exponent from 10²¹', en(), 1e21, '1E21'],
    [
      'prints a bare number where the unit would be a word',
      number({ locale: 'ar-u-nu-latn', style: 'unit', unit: 'day', unitDisplay: 'long' }),
      2,
      '2',
    ],
    ['quotes an item that starts with a quote', list(), ['"a', 'b"'], '"""a", b"'],
    ['prints whole dollars with no cents', en({ integer: true, currency: 'USD' }), 5, '$5'],
  ];
  for (const [name, codec, value, text] of prints) it(name, () => assert.equal(codec.format(value), text));

  it('posts text that a formatter has made as it is, and nothing for what is no number', () => {
    assert.deepEqual(
      ['n/a', NaN, null].map((value) => en().plain(value)),
      ['n/a', '', ''],
    );
  });

  it('throws on a separator that is no text', () => assert.throws(() => list({ separator: /,/ }), RangeError));

  it('takes an empty locale for none', () => {
    assert.equal(read(number({ locale: '', decimals: 2 }), '1,5', 'de'), 1.5);
  });

  it("takes a number as a number input's value", () => assert.equal(numberInputCodec.deserialize(4.5), 4.5));
});
