// Runs in a page before the library. `outstanding()` lists the listeners, observers and timers that it has not ended.
(() => {
  const entries = new Set();
  const byLibrary = () => new Error().stack.includes('/fieldpipe.js');
  const end = (matches) => entries.forEach((entry) => matches(entry) && entries.delete(entry));
  const isCapturing = (options) => !!(options?.capture ?? options === true);

  function after(owner, name, note) {
    const original = owner[name];
    owner[name] = function (...args) {
      const result = original.apply(this, args);
      note(this ?? window, args, result);
      return result;
    };
  }

  // A listener on anything else goes when its target does.
  after(EventTarget.prototype, 'addEventListener', (target, [type, listener, options]) => {
    if (!byLibrary() || !(target === window || target.isConnected) || target.getRootNode?.().host) return;
    const entry = { what: `${type} listener`, target, type, listener, capturing: isCapturing(options) };
    entries.add(entry);
    options?.signal?.addEventListener('abort', () => entries.delete(entry));
  });
  after(EventTarget.prototype, 'removeEventListener', (target, [type, listener, options]) =>
    end(
      (entry) =>
        entry.target === target &&
        entry.type === type &&
        entry.listener === listener &&
        entry.capturing === isCapturing(options),
    ),
  );
  after(
    MutationObserver.prototype,
    'observe',
    (observer) => byLibrary() && entries.add({ what: 'observer', observer }),
  );
  after(MutationObserver.prototype, 'disconnect', (observer) => end((entry) => entry.observer === observer));

  const { setTimeout } = window;
  const endTimer = (id) => id && end((entry) => entry.id === id);
  window.setTimeout = (run, delay, ...args) => {
    const id = setTimeout(() => (endTimer(id), run(...args)), delay);
    if (byLibrary()) entries.add({ what: `timer of ${delay} ms`, id });
    return id;
  };
  after(
    window,
    'setInterval',
    (_, [, delay], id) => byLibrary() && entries.add({ what: `interval of ${delay} ms`, id }),
  );
  for (const name of ['clearTimeout', 'clearInterval']) after(window, name, (_, [id]) => endTimer(id));

  window.outstanding = () => [...entries].map(({ what }) => what);
})();
