import { shared } from '../../shared/global.js';
import { pauseRendering } from '../scheduler.js';
import { closest, listen } from '../util.js';

/**
 * A click or a press of Enter by the person, not by a script. Each press is a new `WeakRef`, so two presses of one
 * button differ.
 */
export type Press = WeakRef<Element>;

const pressState = /* @__PURE__ */ shared<{ down?: Element; lastPress?: Press }>('pointer', () => ({}));

/** The element on which the mouse button is being held down, if any. */
export const pressedElement = (): Element | undefined => pressState.down;

export const lastPress = (): Press | undefined => pressState.lastPress;

/**
 * Treats the mouse button as released, and resumes rendering. For when no `mouseup` may come, as once the person types.
 */
export function endPress(): void {
  pressState.down = undefined;
  pauseRendering(false);
}

function trackPress(event: Event): void {
  const [target] = event.composedPath();
  if (!(target instanceof Element)) return endPress();
  if (event.isTrusted && (event.type === 'click' || (event as KeyboardEvent).key === 'Enter')) {
    pressState.lastPress = new WeakRef(closest(target, 'button,input') ?? target);
  }
  if (event.type === 'click') return;
  // A press on a `<select>` is not tracked: its list opens, and no `mouseup` would arrive to end the pause.
  pressState.down = event.type === 'mousedown' && !closest(target, 'select') ? target : undefined;
  pauseRendering(!!pressState.down);
}

/**
 * Tracks the mouse button, clicks and Enter, and pauses rendering while the button is down. Returns a function that
 * stops this.
 */
export function watchPointer(): () => void {
  const stop = listen(window, 'mousedown mouseup click dragend contextmenu keydown', trackPress);
  return () => {
    stop();
    endPress();
  };
}
