/**
 * Marks each element that `show-when` has hidden or disabled, so that this can be undone, even in a cached copy of the
 * page.
 */
export const HIDDEN_MARKER_ATTRIBUTE = 'data-fp-hidden';

/** Hides or shows an element. Returns whether that changed anything. */
export function setHidden(element: HTMLElement, hidden: boolean): boolean {
  if (hidden === element.hasAttribute(HIDDEN_MARKER_ATTRIBUTE)) return false;
  element.toggleAttribute(HIDDEN_MARKER_ATTRIBUTE, (element.hidden = hidden));
  // Set `display` too, since any `display` in the page's CSS would override the `hidden` attribute.
  element.style.setProperty('display', hidden ? 'none' : '', 'important');
  return true;
}
