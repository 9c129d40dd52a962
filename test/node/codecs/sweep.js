// Runs in Node and in browsers, whose locale data differ. Each sweep gives what did not read back.
import { date } from '../../../src/codecs/date.ts';
import { number } from '../../../src/codecs/number.ts';
import { time } from '../../../src/codecs/time.ts';

const VARIANTS = `ar-DZ ar-EG ar-MA ar-SA ar-SY az-Cyrl bs-Cyrl de-AT de-CH en-AU en-CA en-GB en-IN en-ZA es-419 es-CL
  es-MX es-PE fa-AF ff-Adlm fr-CA fr-CH hi-Latn it-CH kk-Arab ks-Deva nl-BE pa-Arab pt-CV pt-PT sd-Deva sr-Latn sv-FI
  ur-IN uz-Arab uz-Cyrl zh-HK zh-SG zh-TW`.split(/\s+/);

/** Every language that this `Intl` knows, and regions and scripts with habits of their own. */
export function allLocales() {
  const letters = [...'abcdefghijklmnopqrstuvwxyz'];
  const pairs = letters.flatMap((first) => letters.map((second) => first + second));
  const triples = pairs.flatMap((pair) => letters.map((third) => pair + third));
  return Intl.DateTimeFormat.supportedLocalesOf([...pairs, ...triples, ...VARIANTS]);
}

const DATE_STYLES = [
  {},
  ...['short', 'medium', 'long', 'full'].map((dateStyle) => ({ dateStyle })),
  ...['short', 'long'].map((width) => ({ weekday: width, day: 'numeric', month: width, year: 'numeric' })),
];
const FORMATS = [undefined, 'dd-MM-yyyy', 'd MMM yyyy', 'MMMM d, yyyy'];

export function sweepDates(locale, days) {
  const faults = [];
  const check = (codec, text, day, how) => {
    const read = codec.parse(text);
    if (+read !== +day) faults.push({ locale, how, text, day, read: read instanceof Date ? read : 'refused' });
  };
  for (const style of DATE_STYLES) {
    const format = new Intl.DateTimeFormat(locale, { ...style, calendar: 'gregory' });
    // A year of two digits is refused.
    if ([...format.formatToParts(days[0]).find(({ type }) => type === 'year').value].length < 4) continue;
    for (const day of days) check(date({ locale }), format.format(day), day, JSON.stringify(style));
  }
  for (const format of FORMATS) {
    for (const codec of [date({ locale, format }), date({ locale, format, strict: true })]) {
      for (const day of days) check(codec, codec.format(day), day, `own ${format}`);
    }
  }
  return faults;
}

export const NUMBER_STYLES = [
  {},
  { style: 'percent' },
  { style: 'currency', currency: 'USD', currencySign: 'accounting' },
  { style: 'currency', currency: 'EUR', currencyDisplay: 'name' },
  { style: 'unit', unit: 'meter', unitDisplay: 'long' },
  { style: 'currency', currency: 'CVE' },
  { style: 'currency', currency: 'DKK', currencyDisplay: 'narrowSymbol', signDisplay: 'always' },
  { style: 'currency', currency: 'JPY', currencyDisplay: 'code', currencySign: 'accounting', signDisplay: 'always' },
  { style: 'unit', unit: 'kilometer-per-hour' },
  { style: 'unit', unit: 'celsius', unitDisplay: 'narrow' },
  { notation: 'scientific' },
  { minimumIntegerDigits: 6 },
];

export function sweepNumbers(locale, styles) {
  const faults = [];
  for (const style of styles) {
    const codec = number({ locale, ...style });
    const check = (text, value, how) => {
      const read = codec.parse(text);
      if (read !== value) faults.push({ locale, how, style, text, value, read: read.kind ? 'refused' : read });
    };
    const format = new Intl.NumberFormat(locale, { ...style, maximumFractionDigits: 10 });
    for (const value of [0, 1, 2, 5, 22, 0.125, 1.234, 1234, -1234.5, 123456789.25]) {
      check(format.format(value), value, 'Intl');
    }
    for (const value of [1, -1, -2, 1234, -1234.567, 0.1 + 0.2, 1.5e-30, -1.25e300]) {
      check(codec.format(value), value, 'own');
    }
    for (const value of [0, 1, 1.234, 1234, -1234.5, 123456789.125, 0.007, 1e-7, 1.5e-30, -1.25e300]) {
      const text = codec.plain(value);
      check(text, value, 'plain');
      // A server that knows only JavaScript's syntax must get the same number, or none.
      if (/[^!-~]/.test(text) || !(isNaN(+text) || +text === value)) faults.push({ locale, style, text, value });
    }
  }
  return faults;
}

const TIME_STYLES = [
  { timeStyle: 'short' },
  { timeStyle: 'medium' },
  { hour: 'numeric' },
  { hour: 'numeric', minute: 'numeric' },
  { hour: '2-digit', minute: '2-digit' },
  { hour: 'numeric', minute: 'numeric', hour12: true },
  { hour: 'numeric', minute: 'numeric', hour12: true, dayPeriod: 'short' },
  { hour: 'numeric', minute: 'numeric', hourCycle: 'h23' },
];

export function sweepTimes(locale, hours) {
  const faults = [];
  const codec = time({ locale });
  const check = (text, value, how, mayDoubt) => {
    const read = codec.parse(text);
    if (read === value || (mayDoubt && read.entry === 'parse.period')) return;
    faults.push({ locale, how, text, value, read: read.kind ? 'refused' : read });
  };
  for (const style of TIME_STYLES) {
    const format = new Intl.DateTimeFormat(locale, { ...style, timeZone: 'UTC' });
    for (const hour of hours) {
      const minute = style.timeStyle || style.minute ? [0, 5, 30][hour % 3] : 0;
      const moment = new Date(Date.UTC(2031, 0, 1, hour, minute, style.timeStyle === 'medium' ? 7 : 0));
      const value = moment.toISOString().slice(11, moment.getUTCSeconds() ? 19 : 16);
      // Where the clock has 12 hours, 10:30 from a clock of 24 is doubtful.
      check(format.format(moment), value, JSON.stringify(style), style.hourCycle && hour > 0 && hour < 13);
      if (style.timeStyle) check(codec.format(value), value, 'own');
    }
  }
  return faults;
}
