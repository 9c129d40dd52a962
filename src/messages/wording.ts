import { definitions } from '../registry.js';
import { cachedIntl } from '../shared/cache.js';
import type { Catalog, Message } from '../shared/catalog.js';
import { english } from '../shared/english.js';
import { runAndLogErrors } from '../shared/faults.js';
import type { Params, ValidationError } from '../shared/types.js';
import { equal, isPlainObject, isStartOfDay } from '../shared/values.js';

export type { Catalog };

const PLACEHOLDER = /\{(\w+)(:bytes)?\}/g;
const BYTE_UNITS = ['byte', 'kilobyte', 'megabyte', 'gigabyte'];
const MAX_CACHED_MESSAGES = 200;

function formatBytes(bytes: number, lang: string): string {
  const power = Math.max(0, Math.min(3, Math.floor(Math.log10(bytes) / 3)));
  // Round down, so that a file of the size that the message names is never refused.
  const amount = Math.floor((bytes * 100) / 1000 ** power) / 100;
  const unitDisplay = power ? 'short' : 'long';
  return cachedIntl(Intl.NumberFormat, lang, { style: 'unit', unit: BYTE_UNITS[power], unitDisplay }).format(amount);
}

/**
 * Whether a number can be printed without `Intl`. The first use of `Intl` in a page loads its data, and delays a
 * keystroke.
 */
function isSmallEnglishCount(value: unknown, lang: string): boolean {
  return typeof value === 'number' && /^\d{1,4}$/.test(`${value}`) && /^en(-[a-z]{2})?$/i.test(lang);
}

function pluralCategoryOf(count: unknown, lang: string): Intl.LDMLPluralRule {
  if (isSmallEnglishCount(count, lang)) return count === 1 ? 'one' : 'other';
  return cachedIntl(Intl.PluralRules, lang).select(count as number);
}

function formatParam(value: unknown, lang: string): string {
  if (typeof value === 'number' && !isSmallEnglishCount(value, lang)) {
    // `min2` groups only from five digits up, so that a year such as 1900 is not printed as 1,900.
    return cachedIntl(Intl.NumberFormat, lang, { maximumSignificantDigits: 21, useGrouping: 'min2' }).format(value);
  }
  if (value instanceof Date && !isNaN(+value)) {
    // Do not format with the cached formatter, which would miss a change of the local time zone.
    const { locale } = cachedIntl(Intl.DateTimeFormat, lang).resolvedOptions();
    const timeStyle = isStartOfDay(value) ? undefined : 'short';
    return value.toLocaleString(locale, { dateStyle: 'long', timeStyle, calendar: 'gregory' });
  }
  return String(value);
}

/** Reads a message's parameter. Angular's validators nest it one level down, as in `{ min: { min: 3 } }`. */
function paramOf(params: Params, name: string): unknown {
  const param = Object.hasOwn(params, name) ? params[name] : undefined;
  return isPlainObject(param) ? param[name] : param;
}

/**
 * Replaces the placeholders in a message, after choosing its plural form. Gives `''` if a parameter is missing or
 * cannot be printed. With `keepUnknown`, a placeholder that names no parameter stays in the text instead.
 */
function fillPlaceholders(message: Message, params: Params = {}, lang: string, keepUnknown: boolean): string {
  if (typeof message === 'function')
    return runAndLogErrors(message, 'A message function', () => message(params)) ?? english.invalid;
  if (typeof message === 'object') {
    const count = [...message.other.matchAll(PLACEHOLDER)]
      .map(([, name]) => paramOf(params, name))
      .find(Number.isFinite);
    return fillPlaceholders(message[pluralCategoryOf(count, lang)] ?? message.other, params, lang, keepUnknown);
  }
  let hasAllParams = true;
  // Replace all placeholders in one pass, so that a parameter whose text has `{braces}` is not replaced again.
  const text = message.replace(PLACEHOLDER, (placeholder, name: string, bytes?: string) => {
    if (keepUnknown && !Object.hasOwn(params, name)) return placeholder;
    const param = paramOf(params, name);
    const printed = bytes ? formatBytes(+param! || 0, lang) : formatParam(param, lang);
    hasAllParams &&= param != null && (typeof param === 'string' || !printed.includes('[object '));
    return printed;
  });
  return hasAllParams ? text : '';
}

const filledMessageCache = new Map<Message, { key: unknown; text: string }>();

/**
 * A cached `fillPlaceholders`, because each keystroke asks for the same message and `Intl` is slow. A message that is a
 * function is not cached, since its result may change.
 */
function fillPlaceholdersCached(
  message: Message,
  params: Params | undefined,
  lang: string,
  keepUnknown: boolean,
): string {
  const key = [{ ...params }, lang, keepUnknown];
  const last = filledMessageCache.get(message);
  if (equal(last?.key, key)) return last!.text;
  const text = fillPlaceholders(message, params, lang, keepUnknown);
  if (filledMessageCache.size > MAX_CACHED_MESSAGES) filledMessageCache.clear();
  if (typeof message !== 'function') filledMessageCache.set(message, { key, text });
  return text;
}

/**
 * The message for the first of `entries` that a catalog has. For `de-AT`, searches `de-AT`, then `de`, then English.
 */
export function translate(entries: string[], params?: Params, lang = 'en', keepUnknown = true): string | undefined {
  const { catalogs } = definitions();
  for (let tag = lang.toLowerCase(); ; tag = tag.replace(/[-_]?[^-_]*$/, '')) {
    for (const catalog of tag ? (catalogs.get(tag) ?? []) : [...(catalogs.get('en') ?? []), english as Catalog]) {
      const entry = entries.find((name) => Object.hasOwn(catalog, name));
      if (entry)
        return fillPlaceholdersCached(catalog[entry], params, tag || /^en\b/i.test(lang) ? lang : 'en', keepUnknown);
    }
    if (!tag) return undefined;
  }
}

/** The message to show a person for an error. It is never empty. */
export function messageFor(key: string, error: ValidationError, lang = 'en'): string {
  const { kind, message, params, entry } = error;
  const ownMessage = message && !entry && (params ? fillPlaceholders(message, params, lang, true) : message);
  if (ownMessage) return ownMessage;
  let entries = [kind === 'unavailable' ? kind : key];
  if (entry) {
    // For `{ short: minLength(3) }`, try the author's key `short` before `minlength`. Skip a key that is built in,
    // because in `{ min: minLength(3) }` the message for `min` would be wrong.
    entries = [...(Object.hasOwn(english, key) || kind === 'unavailable' ? [] : entries), entry, entry.split('.')[0]];
  }
  // Fall back to `invalid` if parameters are missing, as when an author's own rule has the key `min` and gives no
  // `{min}`.
  return translate(entries, params, lang, false) || translate(['invalid'], params, lang) || english.invalid;
}
