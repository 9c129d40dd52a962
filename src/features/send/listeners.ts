import { listen } from '../../dom/util.js';
import { asPropertyBag } from '../../shared/values.js';

/** Lets `send` detect the page's own `submit` listeners, and run after them. */

/**
 * Whether an `onsubmit` or a jQuery listener is on the event's path. A listener from `addEventListener` cannot be
 * detected.
 */
export function hasDetectableListener(submit: Event): boolean {
  const { jQuery } = window as { jQuery?: { _data?(target: EventTarget, key: string): unknown } };
  return submit
    .composedPath()
    .some(
      (target) =>
        typeof asPropertyBag(target).onsubmit === 'function' || asPropertyBag(jQuery?._data?.(target, 'events')).submit,
    );
}

/**
 * Lets the page's listeners handle the event. Then, unless one of them cancelled it, cancels the native submit and
 * calls `send`. `isWanted` is asked only then, as a listener may change the form's `target`.
 */
export function sendAfterListeners(submit: Event, isWanted: () => boolean, send: () => void): void {
  const path = submit.composedPath();
  function takeOverSubmitIfWanted(): boolean {
    const takes = !submit.defaultPrevented && isWanted();
    if (takes) submit.preventDefault();
    return takes;
  }

  // A listener may call `stopPropagation()` anywhere, so add a last listener to every target on the path, in both
  // phases.
  const stops = [true, false].flatMap((capture) =>
    path.map((target) => {
      const isLast = !capture && target === path.at(-1);
      const check = (event: Event): unknown =>
        event === submit && (isLast || event.cancelBubble) && takeOverSubmitIfWanted() && send();
      return listen(target, 'submit', check, capture);
    }),
  );
  setTimeout(() => stops.forEach((stop) => stop()));

  // After `stopImmediatePropagation()` none of those listeners runs, so take over here. Send in a microtask, since the
  // page's listener may still call `preventDefault()`.
  submit.stopImmediatePropagation = () => {
    Event.prototype.stopImmediatePropagation.call(submit);
    if (!takeOverSubmitIfWanted()) return;
    let cancelled = false;
    submit.preventDefault = () => (cancelled = true);
    queueMicrotask(() => cancelled || send());
  };
}
