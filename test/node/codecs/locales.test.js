import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { date } from '../../../src/codecs/date.ts';
import { number } from '../../../src/codecs/number.ts';
import { assertReads } from './helpers.js';
import { allLocales, NUMBER_STYLES, sweepDates, sweepNumbers, sweepTimes } from './sweep.js';

const locales = allLocales();
// By default each locale gets a share of the days and styles. A long fuzzing run gives it all of them.
const share = (items, turn, parts) =>
  items.filter((_, index) => process.env.FUZZ_RUNS || index % parts === turn % parts);
const DAYS = Array.from({ length: 12 }, (_, month) => [
  new Date(2031, month, 1 + ((month * 5) % 12)),
  new Date(2032, month, 17 + month),
]).flat();

// Here `Intl` prints text with two meanings: its styles differ in order, or two months or a weekday share a name.
const DOUBTFUL = ['dav', 'dyo', 'mt', 'nqo', 'saq', 'sbp', 'ug'];
const isExcused = ({ locale, how, read }) => DOUBTFUL.includes(locale) && read === 'refused' && !how.startsWith('own');

describe('every locale', () => {
  it('is swept', () => {
    assert.ok(locales.length > 100);
  });

  it('reads back the dates that Intl and the codec print', () => {
    const faults = locales.flatMap((locale, turn) => sweepDates(locale, share(DAYS, turn, 7)));
    assert.deepEqual(
      faults.filter((fault) => !isExcused(fault)),
      [],
    );
  });

  it('reads back the times that Intl and the codec print', () => {
    const hours = Array.from({ length: 24 }, (_, hour) => hour);
    const faults = locales.flatMap((locale) => sweepTimes(locale, hours));
    // Yoruba prints 15:5, which is doubtful, and Ewe a whole sentence around a part of the day.
    const isRefusedRightly = ({ locale, how, read }) =>
      read === 'refused' && ((locale === 'yo' && how !== 'own') || (locale === 'ee' && how.includes('dayPeriod')));
    assert.deepEqual(
      faults.filter((fault) => !isRefusedRightly(fault)),
      [],
    );
  });

  it('reads back the numbers that Intl and the codec print', () => {
    assert.deepEqual(
      locales.flatMap((locale, turn) => sweepNumbers(locale, share(NUMBER_STYLES, turn, 4))),
      [],
    );
  });
});

describe('every numbering system', () => {
  it('is read in dates and numbers', () => {
    for (const numberingSystem of Intl.supportedValuesOf('numberingSystem')) {
      const options = { numberingSystem };
      assertReads(number({ locale: 'en' }), [(-1234567890.5).toLocaleString('en', options)], -1234567890.5);
      assertReads(date({ locale: 'en' }), [new Date(1987, 5, 24).toLocaleDateString('en', options)], '1987-06-24');
    }
  });
});
