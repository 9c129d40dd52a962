// The first script of each page. It lets the test read the page, and know when the page has come to rest.

const { setTimeout: start, clearTimeout: stop } = window;
const running = new Set();
const held = new Map();

// A timer of 100 ms or more fires only when the person pauses. So a journey is the same on a fast and on a slow machine.
window.setTimeout = (callback, delay = 0, ...values) => {
  const id = start(() => running.delete(id) && callback(...values), delay < 100 ? delay : 0);
  if (delay < 100) running.add(id);
  else held.set(id, { delay, fire: () => callback(...values) });
  return id;
};
window.clearTimeout = (id) => {
  running.delete(id);
  held.delete(id);
  stop(id);
};

// Each of the person's actions comes a minute after the last, so that two submits are never taken for a double click.
const now = performance.now.bind(performance);
let actions = 0;
performance.now = () => now() + actions * 60_000;

const all = (selector, root = document) => [...root.querySelectorAll(selector)];
const visible = (selector) => all(selector).filter((element) => element.checkVisibility());
const textOf = (field, root = document) => root.querySelector(`[data-is=${field}]`).value;

function readForm() {
  return {
    record: window.given.record,
    title: textOf('title'),
    phone: textOf('phone'),
    hasSection: visible('[data-is=phone]').length > 0,
    rows: visible('.row').map((row) => ({
      id: textOf('id', row),
      name: textOf('name', row),
      note: textOf('note', row),
    })),
    isRefused: all('[aria-invalid=true]').length > 0,
    hasOffer: visible('[data-fp=restore]').length > 0,
    canDiscard: visible('[data-fp=discard]').length > 0,
  };
}

window.probe = {
  /** How the page came: `loaded`, or `cached` from the back/forward cache. The test clears it before it leaves. */
  arrival: undefined,
  errors: [],

  async read() {
    // Frameworks render in a task of their own, which may start a timer.
    for (let calm = 0; calm < 2; calm = running.size ? 0 : calm + 1) await new Promise((resolve) => start(resolve));
    return {
      form: window.given && readForm(),
      storage: JSON.stringify([{ ...sessionStorage }, { ...localStorage }]),
      errors: this.errors,
      arrival: this.arrival,
      entries: history.length,
    };
  },

  /** Lets a second or two pass. */
  async pause() {
    await this.read();
    for (const [id, { delay, fire }] of [...held]) if (delay <= 2000 && held.delete(id)) fire();
    return this.read();
  },

  focus(selector, row) {
    actions++;
    const element = visible(selector).find((found) => row === undefined || visible('.row')[row].contains(found));
    element.focus();
    element.select?.();
  },
};

addEventListener('pageshow', ({ persisted }) => (window.probe.arrival = persisted ? 'cached' : 'loaded'));
addEventListener('error', ({ message }) => window.probe.errors.push(message));
addEventListener('unhandledrejection', ({ reason }) => window.probe.errors.push(`${reason}`));

if (window.given?.backForwardCache === false) {
  // Browsers keep no page in that cache that has one of these. `no-store` would also stop Firefox from restoring text.
  addEventListener('unload', () => {});
  navigator.locks.request(`${Math.random()}`, () => new Promise(() => {}));
}
