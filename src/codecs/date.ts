import { fails, type Invalid } from '../model/results.js';
import type { Codec } from '../model/types.js';
import { localDay } from '../model/values.js';

export interface DateOptions {
  format?: string;
  locale?: string;
  strict?: boolean;
}

const flip = (text: string): string => text.split(/[-/.]/).reverse().join('-');

export function date({ format }: DateOptions = {}): Codec<Date> {
  const dayFirst = format?.startsWith('d');
  const deserialize = (data: unknown): Date | Invalid => {
    if (data instanceof Date && !isNaN(+data)) return data;
    const day = new Date(typeof data === 'string' ? `${data}T00:00` : NaN);
    return !isNaN(+day) && localDay(day) === data
      ? day
      : fails('parse.date', { example: dayFirst ? '27-03-2031' : '2031-03-27' });
  };
  return {
    parse: (text) => deserialize(dayFirst && typeof text === 'string' && !/^\d{4}/.test(text) ? flip(text) : text),
    format: (day) => (dayFirst ? flip(localDay(day)) : localDay(day)),
    serialize: localDay,
    deserialize,
  };
}
