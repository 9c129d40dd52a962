import { fails } from '../shared/results.js';
import type { ValidatorObject, ValidatorOptions } from '../model/types.js';
import { passesTextRule } from './text.js';

// Matches a URL whose host has over 4,096 characters. No real host does, and `new URL` takes quadratic time to encode
// one.
const OVERLONG_HOST = /^[^!-~]*(?:https?|wss?|ftp|file):[/\\]*[^/\\?#]{4096}/i;

function isUrl(text: string): boolean {
  try {
    return !OVERLONG_HOST.test(text.replace(/[\t\n\r]+/g, '')) && !!new URL(text);
  } catch {
    return false;
  }
}

/**
 * Passes an absolute URL, as `type="url"` does. Any scheme passes, `javascript:` included, so add a `pattern` before
 * you link to the value. The error key is `url`.
 *
 * It uses the runtime's URL parser, and those differ at the edges: Chromium takes a space in a host name, and Node does
 * not. When the value is not a string, the typed text is checked.
 *
 * @example
 * ```ts
 * const site = new FormControl({ value: 'example.com', validators: [url()] });
 * site.valid; // => false
 * site.value = 'https://example.com';
 * site.valid; // => true
 * ```
 */
export function url(options?: ValidatorOptions): ValidatorObject {
  return { name: 'url', validate: (...input) => passesTextRule(isUrl, ...input) || fails('url'), ...options };
}
url.isFactory = true as const;
