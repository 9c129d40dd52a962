import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { time } from '../../../src/codecs/time.ts';
import '../../../src/messages/locales/de.ts';
import { isFailure } from '../../../src/shared/results.ts';
import { assertReads, assertRefuses, read } from './helpers.js';

const inLocale = (locale) => time({ locale });
const american = inLocale('en-US');
const british = inLocale('en-GB');

describe('reading a time', () => {
  it('takes the everyday spellings in any locale', () => {
    for (const codec of ['en-US', 'en-GB', 'de', 'fr', 'ja', 'ar-EG'].map(inLocale)) {
      assertReads(codec, ['15:30', '15.30', '15h30', '15 h 30', '1530', '15 30', '15,30', '１５：３０'], '15:30');
      assertReads(codec, ['3:30 PM', '3.30pm', '330p', '3:30 p.m.', '3:30\u202fPM', '15:30 pm', '15:30:00'], '15:30');
      assertReads(codec, ['3pm', '3 P. M.', '15', '15h'], '15:00');
    }
  });

  it('takes the words of the locale', () => {
    assertReads(inLocale('de'), ['15:30 Uhr', '15 Uhr 30'], '15:30');
    assertReads(inLocale('nl'), ['15u30', '15.30 uur'], '15:30');
    assertReads(inLocale('sv'), ['kl. 15.30'], '15:30');
    assertReads(inLocale('pt'), ['15h30min'], '15:30');
    assertReads(inLocale('ja'), ['15時5分', '午後3時05分', '午後3:05'], '15:05');
    assertReads(inLocale('ko'), ['오후 3시 30분'], '15:30');
    assertReads(inLocale('zh'), ['下午3点30分', '下午三点30'], '15:30');
    assertReads(inLocale('ar-EG'), ['٣:٣٠ م'], '15:30');
    assertReads(american, ['3:30 in the afternoon'], '15:30');
  });

  it('knows noon from midnight', () => {
    assertReads(american, ['12pm', 'noon', '12 noon', '12:00 PM'], '12:00');
    assertReads(american, ['12am', 'Midnight', '0:00', '0000'], '00:00');
  });

  it('asks which half of the day is meant, where the clock has 12 hours', () => {
    assertRefuses(american, ['3:30', '3', '330', '10:30', '1030', '12:00', '3h30']);
    assert.equal(american.parse('3:30').message, 'Enter 3:30 AM or 3:30 PM');
    assertReads(american, ['03:30', '0330'], '03:30');
    assertReads(british, ['3:30', '330'], '03:30');
    assertReads(inLocale('en-US-u-hc-h23'), ['10:30'], '10:30');
  });

  it('keeps seconds', () => {
    assertReads(american, ['3:30:45 PM', '15:30:45'], '15:30:45');
  });

  it('refuses what is more, less or other than one time', () => {
    assertRefuses(british, ['', 'pm', '24:00', '25', '15:60', '15:3', '3.5', '15:', '13am', '3 am pm', '1 pm 5']);
    assertRefuses(british, ['10-12', '-3', '15:30Z', '15:30+01:00', '15:30 CET', '15:30:45.5', '12345', '15 min']);
    assertRefuses(inLocale('ja'), ['15分', '3時半', '15分30秒']);
    assertRefuses(british, [1530, null, {}, new Date(), '1'.repeat(5_000_000)]);
  });

  it('uses the page’s locale, and shows an example in it', () => {
    assert.equal(read(time(), '3:30', 'de'), '03:30');
    assert.equal(time().parse('bald', 'de').message, 'Geben Sie eine Uhrzeit wie 15:30 ein');
    assert.equal(american.parse('soon').message, 'Enter a time like 3:30 PM');
  });
});

describe('a time on the wire', () => {
  it('is as a time input’s value, whatever the locale', () => {
    assert.equal(american.serialize('15:30'), '15:30');
    assert.equal(american.deserialize('10:30'), '10:30');
    assert.equal(american.deserialize('10:30:00.000'), '10:30');
    for (const data of ['3pm', '9:30', '24:00', '', 1530, ['15:30']]) assert.ok(isFailure(american.deserialize(data)));
  });
});
