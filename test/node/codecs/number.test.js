import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { number } from '../../../src/codecs/number.ts';
import { isFailure } from '../../../src/shared/results.ts';
import { assertReads, assertRefuses, read } from './helpers.js';

const inLocale = (locale, options) => number({ locale, ...options });
const english = inLocale('en-US');
const dollars = { style: 'currency', currency: 'USD' };

describe('reading a number', () => {
  it('takes any dash as a minus, and ignores invisible marks', () => {
    assertReads(english, ['-5', '–5', '－５', '- 5', '\u200e-\u200b5', '-5.', '-05.0', '-5e0'], -5);
  });

  it('takes spaces and apostrophes between groups of three', () => {
    assertReads(english, ['1 234 567', '1\u2009234\u2009567', '1’234’567'], 1234567);
    assertRefuses(english, [
      '12 34',
      "5'10",
      '1,234 567',
      '1234,567',
      ',234',
      '1,234,',
      '1.234 567',
      '1\t234',
      '1_234',
      '1,234_567',
    ]);
  });

  it('takes groups of two only where the locale has them', () => {
    assertReads(inLocale('en-IN'), ['12,34,567', '1,234,567'], 1234567);
    assertRefuses(english, ['12,34,567']);
  });

  it('takes a mark that the locale has no use for, unless it could mean two things', () => {
    assertReads(inLocale('fr'), ['1234.5', '1 234.5', '1.234,5'], 1234.5);
    assertReads(inLocale('fr'), ['0.125'], 0.125);
    assertReads(inLocale('fr'), ['1.234.567'], 1234567);
    assertRefuses(inLocale('fr'), ['1.234', '1,234.5', '1,234,567']);
    assertReads(inLocale('de-CH'), ['1,5'], 1.5);
    assertRefuses(inLocale('de-CH'), ['1,500']);
  });

  it('takes Arabic and Latin marks in an Arabic locale', () => {
    assertReads(inLocale('ar-EG'), ['١٬٢٣٤٫٥', '1,234.5', '١٢٣٤.٥'], 1234.5);
    assertRefuses(inLocale('ar-EG'), ['٤,٥٠']);
  });

  it('refuses what only looks like a number', () => {
    assertRefuses(english, [
      '',
      '.',
      '5²',
      '½',
      '①',
      '1一2',
      '--5',
      '+-5',
      '5-',
      '1-2',
      '(5)',
      '5%',
      '$5',
      '5k',
      'NaN',
      '1e',
    ]);
  });

  it('refuses digits that would be lost', () => {
    assertRefuses(english, ['0.12345678901234567891', '1e999', '1e-999', '12,345,678,901,234,567,891']);
    assertReads(english, ['9,007,199,254,740,991'], Number.MAX_SAFE_INTEGER);
    assertReads(english, ['0.1000000000000000000000'], 0.1);
  });

  it('refuses text over 200 characters', () => {
    assertReads(english, ['0'.repeat(200)], 0);
    assertRefuses(english, ['0'.repeat(201), '1'.repeat(5_000_000)]);
  });

  it('takes its own currency by symbol, code or name, on either side', () => {
    assertReads(inLocale('en', dollars), ['-$5', '$-5', '-5$', 'USD -5', '-5 usd', '-5.00 US dollars'], -5);
    assertRefuses(inLocale('en', dollars), ['5 EUR', 'CA$5', '$', '-$-5', '5$5', '($5)']);
  });

  it('takes brackets as a minus in accounting', () => {
    const accounting = inLocale('en', { ...dollars, currencySign: 'accounting' });
    assertReads(accounting, ['($5.00)', '(5)', '$(5)', '-5'], -5);
    assertRefuses(accounting, ['(-5)', '(5', '5)']);
  });

  it('takes the dash of "5,-" as no cents, and never as a minus', () => {
    for (const locale of ['de', 'nl', 'fy']) assertReads(inLocale(locale, { currency: 'EUR' }), ['€ 5,-', '5,- €'], 5);
    assertReads(inLocale('de'), ['1.200,-', '1200,–', '1200,--', '1200.-', '1200,—'], 1200);
    assertReads(inLocale('de-CH', { currency: 'CHF' }), ['CHF 1’200.–'], 1200);
    assertReads(inLocale('sv'), ['1 200:-'], 1200);
    assertRefuses(inLocale('de'), [',-', '12,5,-', '12,-5', '12,- 15', '1,234.-']);
    assertRefuses(english, ['1.234,-']);
  });

  it('takes a currency’s sign with its country’s letters', () => {
    for (const locale of ['en', 'de', 'fr', 'ja']) {
      assertReads(inLocale(locale, dollars), ['US$5', 'US $5', '5 $US', 'USD $5', '$5 USD'], 5);
      assertReads(inLocale(locale, { currency: 'AUD' }), ['A$5', 'AU$5'], 5);
      assertRefuses(inLocale(locale, { currency: 'AUD' }), ['US$5']);
    }
  });

  it('takes a currency without a style', () => {
    const euros = inLocale('en', { currency: 'EUR' });
    assertReads(euros, ['€1,200', '1200', 'EUR 1,200.00', '1,200 euros'], 1200);
    assertRefuses(euros, ['$1,200', '€1.200,00']);
    assert.equal(euros.format(1200), '€1,200.00');
  });

  it('refuses more decimals than it allows, and says how many', () => {
    const cents = inLocale('en', { decimals: 2 });
    assertReads(cents, ['1.1', '1.10', '1.100', '11e-1'], 1.1);
    assertRefuses(cents, ['1.115', '1e-7', 0.1 + 0.2]);
    assert.equal(cents.parse('1.115').message, 'Enter at most 2 decimal places');
    assert.ok(isFailure(cents.deserialize('1.115')));
    assert.equal(inLocale('en', { decimals: 0 }).parse('1.5').message, 'Enter a whole number like 1,234');
    const rate = inLocale('en', { style: 'percent', decimals: 1 });
    assert.deepEqual([read(rate, '0.7%'), read(rate, '0.75%')], [0.007, null]);
    for (const decimals of [-1, 1.5, NaN, '2']) assert.throws(() => number({ decimals }), /whole number from 0 to 20/);
  });

  it('pads money to no more decimals than may be typed', () => {
    const printed = [{ integer: true }, { decimals: 0 }, { decimals: 1 }, { decimals: 3 }].map((options) =>
      inLocale('en', { currency: 'EUR', ...options }).format(5),
    );
    assert.deepEqual(printed, ['€5', '€5', '€5.0', '€5.00']);
  });

  it('reads a percentage exactly, with or without its sign', () => {
    assertReads(inLocale('en', { style: 'percent' }), ['0.7%', '0.7 %', '0.7'], 0.007);
  });

  it('takes its own unit and no other', () => {
    const metres = inLocale('en', { style: 'unit', unit: 'meter' });
    assertReads(metres, ['5 m', '5m', '5 meters', '5'], 5);
    assertRefuses(metres, ['5 mm', '5 km', '5 M']);
  });

  it('takes a whole number with zero decimals as an integer', () => {
    assertReads(inLocale('en', { integer: true }), ['12.0'], 12);
  });

  it('passes on a number that keeps its rules, and refuses all else that is no text', () => {
    assert.equal(english.parse(1.5), 1.5);
    assertRefuses(english, [NaN, Infinity, 5n, true, null, undefined, [5], {}, new Date()]);
    assertRefuses(number({ integer: true }), [1.5]);
  });

  it('shows an example in its style', () => {
    assert.equal(inLocale('en', dollars).parse('x').message, 'Enter a number like $1,234.50');
    assert.equal(inLocale('en', { integer: true }).parse('x').message, 'Enter a whole number like 1,234');
  });

  it('uses its own locale, else the page’s, which may be malformed', () => {
    assert.equal(read(number(), '1.234', 'de_DE'), 1234);
    assert.equal(read(english, '1.234', 'de'), 1.234);
    assert.equal(read(number(), '12', '?'), 12);
  });

  it('throws at once for options that cannot work', () => {
    assert.throws(() => inLocale('de_DE'), /Malformed locale/);
    assert.throws(() => number({ style: 'currency' }), /currency/i);
  });
});

describe('printing a number', () => {
  it('pads as the options say', () => {
    assert.equal(inLocale('en', dollars).format(1234.5), '$1,234.50');
    assert.equal(inLocale('en', { ...dollars, maximumFractionDigits: 0 }).format(5), '$5');
    assert.equal(inLocale('en', { minimumSignificantDigits: 3 }).format(5), '5.00');
    assert.equal(number({ useGrouping: false }).format(1234.5, 'de'), '1234,5');
  });

  it('never rounds, and never drops the sign', () => {
    const lossy = [
      { maximumFractionDigits: 0 },
      { maximumSignificantDigits: 1 },
      { notation: 'compact' },
      { signDisplay: 'never' },
      { roundingIncrement: 5, minimumFractionDigits: 2, maximumFractionDigits: 2 },
      { roundingPriority: 'lessPrecision', maximumSignificantDigits: 2 },
    ];
    for (const options of lossy) assert.equal(inLocale('en', options).format(-12345.6789), '-12,345.6789');
    assert.equal(inLocale('en', dollars).format(0.125), '$0.125');
  });

  it('uses an exponent for the very large and the very small', () => {
    assert.equal(english.format(1.5e300), '1.5E300');
    assert.equal(english.format(5e-324), '5E-324');
  });

  it('prints nothing for what is no number, and leaves text as it is', () => {
    for (const value of [null, undefined, NaN, Infinity, true, [], new Date()]) assert.equal(english.format(value), '');
    assert.equal(english.format('n/a'), 'n/a');
  });
});

describe('a number as it is posted without serialize', () => {
  it('has the locale’s decimal mark, and no grouping mark, symbol or other digits', () => {
    assert.equal(number().plain(1234, 'de'), '1234');
    assert.equal(number().plain(1234.5, 'de'), '1234,5');
    assert.equal(inLocale('en', dollars).plain(-1234567.5, 'de'), '-1234567.5');
    assert.equal(inLocale('ar-EG', { style: 'unit', unit: 'meter' }).plain(-1234.5), '-1234.5');
  });

  it('keeps the sign of a percentage', () => {
    assert.equal(inLocale('de', { style: 'percent' }).plain(0.125), '12,5%');
  });
});

describe('a number on the wire', () => {
  const german = inLocale('de', { style: 'percent' });

  it('is a number, or text in HTML’s syntax, whatever the locale and style', () => {
    const values = [
      [1.5, 1.5],
      ['1.234', 1.234],
      ['-.8', -0.8],
      ['123.01E+10', 1230100000000],
      ['1e-7', 1e-7],
    ];
    for (const [data, value] of values) assert.equal(german.deserialize(data), value);
  });

  it('is refused in any other shape', () => {
    for (const data of [
      '1,5',
      ' 1',
      '+1',
      '1.',
      '0x10',
      'Infinity',
      '1e999',
      '9007199254740993',
      '',
      NaN,
      true,
      [1],
      {},
    ]) {
      assert.ok(isFailure(german.deserialize(data)), String(data));
    }
    for (const data of [1.5, '1.5']) assert.ok(isFailure(number({ integer: true }).deserialize(data)));
  });
});
