import { fails, type Invalid } from '../model/results.js';
import type { Codec } from '../model/types.js';

export interface NumberOptions extends Intl.NumberFormatOptions {
  locale?: string;
  integer?: boolean;
}

export function number({ integer }: NumberOptions = {}): Codec<number> {
  const read = (data: unknown): number | Invalid => {
    const value = typeof data === 'string' && /^-?\d*\.?\d+(e[+-]?\d+)?$/i.test(data) ? +data : data;
    return (integer ? Number.isInteger : Number.isFinite)(value)
      ? (value as number)
      : fails(integer ? 'parse.integer' : 'parse.number', { example: '1234' });
  };
  return { parse: read, format: String, serialize: (value) => value, deserialize: read };
}
