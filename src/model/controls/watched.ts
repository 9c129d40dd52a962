const watchingProxies = new WeakMap<object, object>();

/** Wraps an array or object in a Proxy that calls `onChange` at each change, such as `parsers.push(step)`. */
export function watchMutations<T extends object>(collection: T, onChange: () => void): T {
  if (!watchingProxies.has(collection)) {
    const proxy = new Proxy(collection, {
      // An assignment such as `list[0] = x` also calls `defineProperty`, so no `set` trap is needed.
      defineProperty: (target, key, descriptor) => (onChange(), Reflect.defineProperty(target, key, descriptor)),
      deleteProperty: (target, key) => (onChange(), Reflect.deleteProperty(target, key)),
    });
    watchingProxies.set(collection, proxy);
  }
  return watchingProxies.get(collection) as T;
}
