import { fromSharedCache } from '../shared/cache.js';
import type { MessageKey } from '../shared/catalog.js';
import { fails, type Invalid } from '../shared/results.js';
import type { Params } from '../shared/types.js';
import { translate } from '../messages/wording.js';

function canonicalLocale(tag: unknown): string | undefined {
  if (typeof tag !== 'string' || tag.length > 100) return undefined;
  return fromSharedCache(`tag ${tag}`, () => {
    try {
      return Intl.getCanonicalLocales(tag)[0];
    } catch {
      return undefined;
    }
  });
}

/**
 * Returns a function that picks the locale: the codec's `ownLocale`, else the page's, else `undefined` for the
 * runtime's. A malformed `ownLocale` is the author's mistake, and throws. A malformed page locale may come from a
 * request, and is ignored.
 */
export function localeChooser(ownLocale?: string): (pageLocale: unknown) => string | undefined {
  if (ownLocale && !canonicalLocale(ownLocale))
    throw new RangeError(`Malformed locale "${ownLocale}". Use a language tag such as "en-US".`);
  return (pageLocale) =>
    ownLocale || (typeof pageLocale === 'string' ? canonicalLocale(pageLocale.replaceAll('_', '-')) : undefined);
}

/**
 * Makes a parse failure, with its message already translated for `locale`. `params` usually holds an example to type.
 */
export function parseFailure(entry: MessageKey, params: Params, locale?: string): Invalid {
  return fails(entry, params, translate([entry], params, locale));
}
