/**
 * A value as a number that can be compared, with its kind. Only values of the same kind can be compared. The unit is
 * that of the browser's `step`: days for a `day`, and seconds for a `time` or a `moment` (a date with a time).
 */
export type ComparableValue = [scale: 'number' | 'day' | 'moment' | 'time' | 'month' | 'week' | 'text', amount: number];

const MS_PER_DAY = 86_400_000;
const DECIMAL_NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const HTML_TIME = /^([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d(?:\.\d{1,3})?))?$/;
const HTML_DATE = /^(\d{4,6})-(W?)(\d\d)(?:-(\d\d)(?:[T ](\d\d:.{2,25}))?)?$/;

/** The number of days since 1 January 1970. `month` counts from 0. */
function dayNumber(year: number, month: number, day: number): number {
  return new Date(0).setUTCFullYear(year, month, day) / MS_PER_DAY;
}

/** Reads `yyyy-MM-dd`, with or without a time, as a local `Date`. Any other text gives an Invalid Date. */
export function toDate(value: unknown): Date {
  if (value instanceof Date) return value;
  const [, year = '', week, month, day, time] = HTML_DATE.exec(String(value)) ?? [];
  const iso = `+${year.padStart(6, '0')}-${month}-${day}T`;
  // `new Date` turns 30 February into a day in March, so check that the day of the month is unchanged.
  const exists = !week && day && new Date(`${iso}00:00Z`).getUTCDate() === +day;
  return new Date(exists ? iso + (time ?? '00:00') : NaN);
}

/**
 * Turns a number, a `Date`, or text such as `09:30` or `2031-W12` into a `ComparableValue`. With `byDay`, the time of
 * day is dropped.
 */
export function toComparableValue(value: unknown, byDay?: boolean): ComparableValue {
  const text = typeof value === 'object' ? '' : String(value);
  if (typeof value === 'number' || DECIMAL_NUMBER.test(text)) return ['number', Number(value)];
  const [, hours, minutes, seconds = 0] = HTML_TIME.exec(text) ?? [];
  if (hours) return ['time', Math.round((+hours * 3600 + +minutes * 60 + +seconds) * 1000) / 1000];
  const [, year, week, part, day, time] = HTML_DATE.exec(text) ?? [];
  if (day || value instanceof Date) {
    const date = toDate(value);
    if (!byDay && (time || !day)) return ['moment', +date / 1000];
    return ['day', dayNumber(date.getFullYear(), date.getMonth(), date.getDate())];
  }
  // In ISO 8601, week 1 of a year is the week that has 4 January in it.
  if (week) return ['week', Math.floor((dayNumber(+year, 0, 4) + 3) / 7) + +part - 1];
  return year ? ['month', (+year - 1970) * 12 + +part - 1] : ['text', NaN];
}

export function isDateWithoutTime(value: unknown): boolean {
  return toComparableValue(value)[0] === 'day';
}

/**
 * Negative if `a` is before `b`, zero if they are equal, and positive if `a` is after `b`. `NaN` if they are of
 * different kinds.
 */
export function compare(a: unknown, b: unknown, byDay = false): number {
  byDay ||= isDateWithoutTime(a) || isDateWithoutTime(b);
  const [scale, amount] = toComparableValue(a, byDay);
  const [otherScale, otherAmount] = toComparableValue(b, byDay);
  if (scale !== otherScale) return NaN;
  if (scale !== 'text') return amount - otherAmount;
  return typeof a === 'string' && typeof b === 'string' ? +(a > b) - +(a < b) : NaN;
}
