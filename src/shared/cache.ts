const cache = new Map<string, unknown>();

/** What `make` gave for this key. `Intl` objects are slow to make, so codecs and messages share them. */
export function cached<T>(key: string, make: () => T): T {
  if (!cache.has(key)) {
    // On a server the locale comes from the request, so the cache needs a bound.
    if (cache.size > 500) cache.clear();
    cache.set(key, make());
  }
  return cache.get(key) as T;
}
