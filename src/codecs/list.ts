import { fails, type Invalid } from '../model/results.js';
import type { Codec } from '../model/types.js';
import { trimText } from '../model/values.js';

export interface ListOptions {
  /** Default: `', '`. Spaces around it are printed, but need not be typed. */
  separator?: string;
}

export function list({ separator = ', ' }: ListOptions = {}): Codec<string[]> {
  const check = (items: unknown): string[] | Invalid =>
    Array.isArray(items) && items.every((item) => typeof item === 'string') ? items : fails('parse');
  return {
    parse: (text) =>
      check(typeof text === 'string' ? text.split(separator.trim() || separator).map(trimText).filter(Boolean) : text),
    format: (items) => items.join(separator),
    serialize: (items) => [...items],
    deserialize: (data) => check(typeof data === 'string' ? [data] : data),
  };
}
