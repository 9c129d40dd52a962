const cache = new Map<string, unknown>();

/**
 * Calls `make` once for each key, and keeps the result. Codecs and messages keep `Intl` objects here, as those are slow
 * to make.
 */
export function cached<T>(key: string, make: () => T): T {
  if (!cache.has(key)) {
    // On a server the keys hold the request's locale, so without a limit clients could fill the memory.
    if (cache.size > 500) cache.clear();
    cache.set(key, make());
  }
  return cache.get(key) as T;
}
