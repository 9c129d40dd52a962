import { shared } from '../../shared/global.js';
import { pauseRendering } from '../scheduler.js';
import { closest, listen } from '../util.js';

/** A real click, or a real press of Enter. Each is a new reference to what was pressed. */
export type Press = WeakRef<Element>;

const pointer = /* @__PURE__ */ shared<{ down?: Element; lastPress?: Press }>('pointer', () => ({}));

/** What the mouse button is down on. */
export const pressedElement = (): Element | undefined => pointer.down;

export const lastPress = (): Press | undefined => pointer.lastPress;

/** Ends the pause in rendering, as something other than a click is going on. */
export function endPress(): void {
  pointer.down = undefined;
  pauseRendering(false);
}

function onEvent(event: Event): void {
  const [target] = event.composedPath();
  if (!(target instanceof Element)) return endPress();
  if (event.isTrusted && (event.type === 'click' || (event as KeyboardEvent).key === 'Enter')) {
    pointer.lastPress = new WeakRef(closest(target, 'button,input') ?? target);
  }
  if (event.type === 'click') return;
  // A select's list swallows the mouseup.
  pointer.down = event.type === 'mousedown' && !closest(target, 'select') ? target : undefined;
  pauseRendering(!!pointer.down);
}

/** Follows the mouse button and the person's presses, until the function that it gives is called. */
export function watchPointer(): () => void {
  const stop = listen(window, 'mousedown mouseup click dragend contextmenu keydown', onEvent);
  return () => {
    stop();
    endPress();
  };
}
