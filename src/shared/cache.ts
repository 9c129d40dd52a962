const cache = new Map<string, unknown>();

/** Calls `make` once for each key, and keeps the result. */
export function fromSharedCache<T>(key: string, make: () => T): T {
  if (!cache.has(key)) {
    // On a server the keys hold the request's locale, so without a limit clients could fill the memory.
    if (cache.size > 500) cache.clear();
    cache.set(key, make());
  }
  return cache.get(key) as T;
}

/**
 * Like `new Intl.NumberFormat(locale, options)`, for any class of `Intl`, but cached, because these objects are slow to
 * make. A malformed locale, such as a page's `lang="en_US!"`, falls back to English.
 */
export function cachedIntl<Format>(
  Kind: new (locale?: string, options?: object) => Format,
  locale?: string,
  options?: object,
): Format {
  return fromSharedCache(JSON.stringify([Kind.name, locale, options]), () => {
    try {
      return new Kind(locale, options);
    } catch {
      return new Kind('en', options);
    }
  });
}
