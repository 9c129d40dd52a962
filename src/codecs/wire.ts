import type { Codec } from '../shared/codec.js';
import { fails } from '../shared/results.js';
import { localDay, toJSON } from '../shared/values.js';
import { toDay } from './day.js';
import { toExactNumber } from './number-reader.js';
import { MAX_TEXT_LENGTH, stringOrEmpty } from './text.js';

/**
 * Reads and writes dates and numbers as JSON and native inputs have them in every locale: `2031-03-27` and `1234.5`.
 */

const HTML_FLOAT = /^-?(\d+|\d*\.\d+)(e[+-]?\d+)?$/i;

export function isDate(value: unknown): value is Date {
  return value instanceof Date && !isNaN(+value);
}

/** Reads `yyyy-MM-dd` as the start of that local day. A `Date` is returned as it is. */
export function readIsoDay(data: unknown): Date | undefined {
  if (isDate(data)) return data;
  const match = /^(\d{4,6})-(\d\d)-(\d\d)$/.exec(stringOrEmpty(data));
  return match ? toDay(+match[1], +match[2], +match[3]) : undefined;
}

export const writeIsoDay = (day: unknown): unknown => (isDate(day) ? localDay(day) : toJSON(day));

/** Reads a number as a number input writes it, such as `-.8` or `1E+3`. Any other text gives `NaN`. */
export function readHtmlNumber(text: string): number {
  return text.length <= MAX_TEXT_LENGTH && HTML_FLOAT.test(text) ? toExactNumber(text) : NaN;
}

/** Makes the codec for a native date or number input, whose text is always the serialized value. */
function nativeInputCodec<T>(deserialize: Codec<T>['deserialize'], serialize: Codec<T>['serialize']): Codec<T> {
  return { parse: (text) => deserialize(text), format: (value) => String(serialize(value)), serialize, deserialize };
}

export const dateInputCodec = /* @__PURE__ */ nativeInputCodec<Date>(
  (data) => readIsoDay(data) ?? fails('parse.date', { example: '2031-03-27' }),
  writeIsoDay,
);

export const numberInputCodec = /* @__PURE__ */ nativeInputCodec<number>(
  (data) => {
    const value: unknown = typeof data === 'string' ? readHtmlNumber(data) : data;
    return Number.isFinite(value) ? (value as number) : fails('parse.number', { example: '1234.5' });
  },
  (value) => value,
);
