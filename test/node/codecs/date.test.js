import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { date } from '../../../src/codecs/date.ts';
import '../../../src/messages/locales/de.ts';
import { isFailure } from '../../../src/shared/results.ts';
import { assertReads, assertRefuses, read } from './helpers.js';

const MARCH_5 = '2031-03-05';
const day = new Date(2031, 2, 5);
const british = date({ format: 'dd-MM-yyyy', locale: 'en-GB' });
const inLocale = (locale) => date({ locale });

describe('reading a date', () => {
  it('gives the start of the local day', () => {
    assert.deepEqual(british.parse('05-03-2031'), day);
  });

  it('takes the year first in any format', () => {
    assertReads(british, ['2031/3/5', '2031.03.05', '20310305', '2031 Mar 5'], MARCH_5);
  });

  it('takes ordinals, and a name that runs into the numbers', () => {
    assertReads(british, ['the 5th of March 2031', 'March 5th, 2031', '05MAR2031', '5-Mar-2031'], MARCH_5);
    assertReads(inLocale('fr'), ['1er mars 2031'], '2031-03-01');
    assertReads(inLocale('es'), ['1º de marzo de 2031'], '2031-03-01');
  });

  it('takes month names with or without accents, in any case and inflection', () => {
    assertReads(inLocale('de'), ['5. Marz 2031', '5 MÄRZ 2031', '5 Maerz 2031', '5 Ma\u0308rz 2031'], MARCH_5);
    assertReads(inLocale('fr'), ['5 fevrier 2031', '5 févr. 2031', '5 FEV 2031'], '2031-02-05');
    assertReads(inLocale('tr'), ['5 MAYIS 2031', '5 mayıs 2031', '5 mayis 2031'], '2031-05-05');
    assertReads(inLocale('ru'), ['5 марта 2031 г.', '5 март 2031', '5-го марта 2031', '5 марта 2031 года'], MARCH_5);
    assertReads(inLocale('pl'), ['5 marca 2031 r.', '05.03.2031r.'], MARCH_5);
    assertReads(inLocale('el'), ['5 ΜΑΡΤΙΟΣ 2031', '5 Μαρτίου 2031'], MARCH_5);
  });

  it('takes the start of a name only when one month has it', () => {
    assertReads(inLocale('fr'), ['5 juil 2031'], '2031-07-05');
    assertRefuses(inLocale('fr'), ['5 jui 2031', '31 jui 2031']);
    assertRefuses(british, ['5 ma 2031', '5 ju 2031', '5 marx 2031', '5 marching 2031']);
  });

  it('takes a whole name that is also the start of another', () => {
    assertReads(inLocale('cs'), ['5. červen 2031'], '2031-06-05');
    assertReads(inLocale('cs'), ['5. červenec 2031'], '2031-07-05');
  });

  it('takes English names, and those of the bare language, where they do not conflict', () => {
    assertReads(inLocale('ja'), ['5 March 2031'], MARCH_5);
    assertReads(inLocale('ar-SY'), ['5 آذار 2031', '5 مارس 2031'], MARCH_5);
    assertReads(inLocale('fi'), ['5 March 2031'], MARCH_5);
    // The start of both March and marraskuu, November.
    assertRefuses(inLocale('fi'), ['5 mar 2031']);
  });

  it('refuses a weekday that contradicts the date', () => {
    assertReads(british, ['Wednesday, 5 March 2031', 'wed 5/3/2031'], MARCH_5);
    assertRefuses(british, ['Thursday, 5 March 2031', 'thu 5/3/2031', 'Wednesday 5 2031']);
    assertReads(inLocale('ja'), ['2031年3月5日(水)'], MARCH_5);
    assertRefuses(inLocale('ja'), ['2031年3月5日(月)', '2031年3月5日(日)']);
    assertRefuses(inLocale('he'), ['יום ב׳, 5 במרץ 2031']);
    assertRefuses(inLocale('ko'), ['2031년 3월 5일 (월)']);
  });

  it('tells a weekday from a month of the same name', () => {
    assertReads(inLocale('es'), ['mar, 4 mar 2031', 'mar 4/3/2031'], '2031-03-04');
    assertReads(inLocale('es'), ['mar, 1 abr 2031'], '2031-04-01');
  });

  it('follows a month’s marker rather than the format’s order', () => {
    assertReads(date({ format: 'MM/dd/yyyy', locale: 'vi' }), ['5 tháng 3, 2031', '05 tháng 03 2031'], MARCH_5);
    assertReads(date({ format: 'dd-MM-yyyy', locale: 'ja' }), ['3月5日2031年'], MARCH_5);
  });

  it('refuses what is more, less or other than one day', () => {
    assertRefuses(british, ['', 'March 2031', '3-5 March 2031', '5 March April 2031', '5 March 31', '5th 3 2031']);
    assertRefuses(british, ['05-03-2031 10:00', '2031-03-05T00:00:00Z', '10:12 2031', '05-03-2031?', '-2031-03-05']);
    assertRefuses(british, ['1122031', '5-3-203¹', '05-03-0000', '005-03-2031', '29-02-2100']);
  });

  it('takes a day that a spreadsheet copied with its midnight', () => {
    assertReads(
      british,
      ['05/03/2031 00:00', '2031-03-05T00:00:00', '2031-03-05 00:00:00.000', '5 Mar 2031, 0:00'],
      MARCH_5,
    );
    assertReads(inLocale('en-US'), ['3/5/2031 12:00:00 AM', '3/5/2031 0:00'], MARCH_5);
    for (const locale of ['de', 'fi', 'ko', 'zh-TW', 'es-MX', 'ar-EG']) {
      assertReads(inLocale(locale), [day.toLocaleString(locale)], MARCH_5);
    }
    assertRefuses(inLocale('en-US'), ['3/5/2031 12:00', '3/5/2031 12:00 PM', '3/5/2031 00:01', '3/5/2031 00:00:01']);
    assertRefuses(british, [
      '2031-03-05T00:00+01:00',
      '2031-03-05 00:00 +00:00',
      '5/3/2031 00:00 UTC',
      '5/3/2031 24:00',
    ]);
    assertRefuses(british, ['5/3/2031 0', '5/3/2031 10:00 00:00', '00:00']);
    assertRefuses(date({ format: 'dd-MM-yyyy', strict: true }), ['05-03-2031 00:00']);
  });

  it('asks for all four digits of a short year', () => {
    for (const text of ['27/03/31', '27 March 31', '270331', '27/03/05', '27/03/31 00:00']) {
      assert.equal(british.parse(text).message, 'Enter all four digits of the year, like 27-03-2031', text);
    }
    for (const text of ['27/03', '27/13/31', 'March 31', '27/03/3']) {
      assert.equal(british.parse(text).message, 'Enter a date like 27-03-2031', text);
    }
  });

  it('refuses eight digits that are a date in two orders', () => {
    assertRefuses(british, ['10111012']);
  });

  it('refuses text over 200 characters', () => {
    assertReads(british, [`5 3${' '.repeat(193)}2031`], MARCH_5);
    assertRefuses(british, [`5 3${' '.repeat(194)}2031`, '1'.repeat(5_000_000)]);
  });

  it('refuses a year of the locale’s other calendar', () => {
    for (const locale of ['th', 'fa', 'ps', 'ar-SA-u-ca-islamic-umalqura']) {
      assertRefuses(inLocale(locale), [
        day.toLocaleDateString(locale),
        day.toLocaleDateString(locale, { dateStyle: 'long' }),
      ]);
      assertReads(inLocale(locale), [MARCH_5], MARCH_5);
    }
    assertReads(british, ['05-03-2574'], '2574-03-05');
  });

  it('takes the exact format alone when strict', () => {
    const strict = date({ format: 'd MMMM yyyy', locale: 'en', strict: true });
    assertReads(strict, ['5 March 2031', ' \u200e5\u00a0March 2031'], MARCH_5);
    assertRefuses(strict, ['05 March 2031', '5 Mar 2031', 'March 5 2031', MARCH_5]);
    assertRefuses(date({ locale: 'en-US', strict: true }), ['3-5-2031', MARCH_5]);
  });

  it('passes on a valid Date, and refuses all else that is no text', () => {
    assert.equal(british.parse(day), day);
    assertRefuses(british, [new Date(NaN), 20310305, null, undefined, {}, ['05-03-2031'], Symbol.iterator]);
  });

  it('shows an example in its format and language', () => {
    assert.equal(british.parse('soon').message, 'Enter a date like 27-03-2031');
    assert.deepEqual(british.parse('soon').params, { example: '27-03-2031' });
    assert.equal(date().parse('bald', 'de').message, 'Geben Sie ein Datum wie 27.3.2031 ein');
  });
});

describe('the century of a date', () => {
  const in2031 = (t) => t.mock.timers.enable({ apis: ['Date'], now: new Date(2031, 5, 15) });
  const past = (locale) => date({ locale, century: 'past' });

  it('is the latest not after this year, or the earliest not before it', (t) => {
    in2031(t);
    const years = (century) =>
      ['00', '30', '31', '32', '99'].map((year) => date({ locale: 'de', century }).parse(`5.12.${year}`).getFullYear());
    assert.deepEqual(years('past'), [2000, 2030, 2031, 1932, 1999]);
    assert.deepEqual(years('future'), [2100, 2130, 2031, 2032, 2099]);
  });

  it('finds the year where the format has it', (t) => {
    in2031(t);
    assertReads(
      past('en-GB'),
      ['5/3/12', '050312', '5 March 12', 'March 5, 12', 'Mon 5/3/12', '5/3/2012'],
      '2012-03-05',
    );
    assertReads(past('en-US'), ['3/5/12'], '2012-03-05');
    assertReads(past('ja'), ['12/3/5', '12年3月5日'], '2012-03-05');
  });

  it('guesses nothing else', (t) => {
    in2031(t);
    assertRefuses(past('en-GB'), ['5/3/2', '5/3/012', '5/12', 'March 12', '29/2/01', '85/3/5', 'Tue 5/3/12']);
    // The year comes first in Swedish figures, and last beside a name. Thai years are Buddhist.
    assertRefuses(past('sv'), ['15 mars 12']);
    assertRefuses(past('th'), ['5/3/55']);
  });

  it('throws at once for another word', () => {
    assert.throws(() => date({ century: 'last' }), /Use "past" or "future"/);
  });
});

describe('the locale of a date', () => {
  it('is the codec’s own, else the page’s', () => {
    assert.equal(read(date(), '3/5/2031', 'en-US'), MARCH_5);
    assert.equal(read(date(), '3/5/2031', 'en-GB'), '2031-05-03');
    assert.equal(read(inLocale('en-US'), '3/5/2031', 'en-GB'), MARCH_5);
  });

  it('may be malformed on the page', () => {
    assert.equal(read(date(), '5/3/2031', 'en_GB'), MARCH_5);
    for (const page of ['', '!', '{{lang}}', 'x'.repeat(1000), 3, {}])
      assert.equal(read(date(), MARCH_5, page), MARCH_5);
  });

  it('throws at once when the option is malformed', () => {
    assert.throws(() => inLocale('en_US'), /Malformed locale "en_US".*"en-US"/);
  });
});

describe('the format of a date', () => {
  const printed = [
    ['dd-MM-yyyy', 'ar-EG', '05-03-2031'],
    ['M/d/yyyy', 'en', '3/5/2031'],
    ['yyyyMMdd', 'en', '20310305'],
    ['yyyy-dd-MM', 'en', '2031-05-03'],
    ['dd|MM|yyyy', 'en', '05|03|2031'],
    ['ddMMMyyyy', 'en', '05Mar2031'],
    ['ddMMMyyyy', 'ja', '05 3月2031'],
    ['d MMMM yyyy', 'pl', '5 marca 2031'],
    ["d 'de' MMMM 'de' yyyy", 'es', '5 de marzo de 2031'],
    ["'day' d 'o''' MMM yyyy", 'en', "day 5 o' Mar 2031"],
    ['yyyy年M月d日', 'en', '2031年3月5日'],
  ];
  for (const [format, locale, text] of printed) {
    it(`${format} prints and reads ${text}`, () => {
      assert.equal(date({ format, locale }).format(day), text);
      assertReads(date({ format, locale }), [text], MARCH_5);
    });
  }

  it('throws at once, naming the mend', () => {
    const mends = {
      'dd-mm-yyyy': /Write "MM" for "mm"/,
      'dd-MM-YYYY': /Write "yyyy" for "YYYY"/,
      'DD-MM-yyyy': /Write "dd" for "DD"/,
      'dd-MM-yy': /Write "yyyy" for "yy"/,
      'dd-MM-yyyy HH': /Quote or remove "HH"/,
      'MM/yyyy': /once each/,
      'dd-MM-dd-yyyy': /once each/,
      dMyyyy: /Separate the numbers/,
      'ddMM-yyyy': /Separate the numbers/,
      'dd-MM-yyyy 00': /Leave out digits/,
    };
    for (const [format, mend] of Object.entries(mends)) assert.throws(() => date({ format }), mend);
  });

  it('prints nothing for what is no date, and leaves text as it is', () => {
    for (const value of [null, undefined, new Date(NaN), 0, {}]) assert.equal(british.format(value), '');
    assert.equal(british.format('tomorrow'), 'tomorrow');
  });
});

describe('a date on the wire', () => {
  it('is yyyy-MM-dd, with a year of four to six digits', () => {
    for (const text of [MARCH_5, '0001-01-01', '0099-12-31', '0004-02-29', '12345-06-07', '275760-09-12']) {
      assert.equal(british.serialize(british.deserialize(text)), text);
    }
    assert.equal(british.deserialize(day), day);
  });

  it('is refused in any other shape', () => {
    const texts = ['05-03-2031', '2031-3-5', '2031-02-29', '2031-13-01', '0000-01-01', '999999-01-01', `${MARCH_5}\n`];
    for (const data of [...texts, `${MARCH_5}T00:00`, [MARCH_5], 0, {}, new Date(NaN)]) {
      assert.ok(isFailure(british.deserialize(data)), String(data));
    }
  });
});
