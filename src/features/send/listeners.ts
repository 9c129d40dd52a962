import { listen } from '../../dom/util.js';
import { membersOf } from '../../shared/values.js';

/** The page's own `submit` listeners. */

/** Whether the event is on its way to a listener that can be seen. One from `addEventListener` cannot be. */
export function hasVisibleListener(submit: Event): boolean {
  const { jQuery } = window as { jQuery?: { _data?(target: EventTarget, key: string): unknown } };
  return submit
    .composedPath()
    .some(
      (target) =>
        typeof membersOf(target).onsubmit === 'function' || membersOf(jQuery?._data?.(target, 'events')).submit,
    );
}

/**
 * Once the page's listeners have had the event, and unless one has cancelled it, cancels it and calls `send`.
 * `isWanted` is asked at that point, as a listener may give the form another target.
 */
export function sendAfterListeners(submit: Event, isWanted: () => boolean, send: () => void): void {
  const path = submit.composedPath();
  function takeOver(): boolean {
    const takes = !submit.defaultPrevented && isWanted();
    if (takes) submit.preventDefault();
    return takes;
  }

  // A listener may stop the event anywhere on its path, so ours comes last at each step.
  const stops = [true, false].flatMap((capture) =>
    path.map((target) => {
      const isLast = !capture && target === path.at(-1);
      const check = (event: Event): unknown =>
        event === submit && (isLast || event.cancelBubble) && takeOver() && send();
      return listen(target, 'submit', check, capture);
    }),
  );
  setTimeout(() => stops.forEach((stop) => stop()));

  // After this call no listener of ours runs, and the page's listener may still go on to cancel the event.
  submit.stopImmediatePropagation = () => {
    Event.prototype.stopImmediatePropagation.call(submit);
    if (!takeOver()) return;
    let cancelled = false;
    submit.preventDefault = () => (cancelled = true);
    queueMicrotask(() => cancelled || send());
  };
}
