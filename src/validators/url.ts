import { fails } from '../shared/results.js';
import type { ValidatorObject, ValidatorOptions } from '../model/types.js';
import { textPasses } from './text.js';

// No host is this long, and encoding one in another script takes quadratic time.
const ENDLESS_HOST = /^[^!-~]*(?:https?|wss?|ftp|file):[/\\]*[^/\\?#]{4096}/i;

function isUrl(text: string): boolean {
  try {
    return !ENDLESS_HOST.test(text.replace(/[\t\n\r]+/g, '')) && !!new URL(text);
  } catch {
    return false;
  }
}

/** An absolute URL of any scheme, as `type="url"` takes it. */
export function url(options?: ValidatorOptions): ValidatorObject {
  return { name: 'url', validate: (...input) => textPasses(isUrl, ...input) || fails('url'), ...options };
}
url.isFactory = true as const;
