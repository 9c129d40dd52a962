import { cached } from '../shared/cache.js';
import { fails, type Invalid } from '../shared/results.js';
import type { Params } from '../shared/types.js';
import { translate } from '../messages/wording.js';

function canonical(tag: unknown): string | undefined {
  if (typeof tag !== 'string' || tag.length > 100) return undefined;
  return cached(`tag ${tag}`, () => {
    try {
      return Intl.getCanonicalLocales(tag)[0];
    } catch {
      return undefined;
    }
  });
}

/**
 * Picks the codec's own locale, else the page's, else the runtime's (`undefined`).
 * A malformed `own` is the author's mistake, and throws. The page's may come from a request, so it never throws.
 */
export function localeChooser(own?: string): (page: unknown) => string | undefined {
  if (own && !canonical(own)) throw new RangeError(`Malformed locale "${own}". Use a language tag such as "en-US".`);
  return (page) => own || (typeof page === 'string' ? canonical(page.replaceAll('_', '-')) : undefined);
}

/** A parse error whose parameters show what would have been accepted. */
export function refuse(entry: string, params: Params, locale?: string): Invalid {
  return fails(entry, params, translate([entry], params, locale));
}
