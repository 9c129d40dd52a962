/**
 * Runs in the page before any widget, and defines `atRest()`. Widgets move the focus and the caret on short timers,
 * which a person's next key never outruns and a test's does. `atRest()` waits for those timers, and for transitions.
 */
export function watchTimers() {
  const { setTimeout: start, clearTimeout: stop } = window;
  const pending = new Map();

  function end(id) {
    pending.get(id)?.resolve();
    pending.delete(id);
  }

  window.setTimeout = (callback, delay = 0, ...values) => {
    const id = start(() => (end(id), callback.apply(window, values)), delay);
    if (delay <= 100) pending.set(id, Promise.withResolvers());
    return id;
  };
  window.clearTimeout = (id) => (end(id), stop(id));

  const willEnd = ({ playState, effect }) => playState === 'running' && effect.getComputedTiming().endTime < Infinity;

  window.atRest = async () => {
    await new Promise((resolve) => requestAnimationFrame(() => start(resolve)));
    // A timer may start another. CodeMirror's do so for as long as it has the focus, so there is a last round.
    for (let round = 0; round < 3; round++) await Promise.all([...pending.values()].map(({ promise }) => promise));
    const animations = document.getAnimations().filter(willEnd);
    await Promise.allSettled(animations.map(({ finished }) => finished));
  };
}
