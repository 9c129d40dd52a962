import { shared } from '../../shared/global.js';
import { closestInFlatTree, createElement } from '../util.js';

/**
 * Milliseconds to wait before speaking. A screen reader needs them to notice a new live region, and to say where focus
 * has gone.
 */
export const ANNOUNCE_DELAY = 150;
/** Milliseconds until announced text is removed, so that a screen reader's user does not find it later in the page. */
const ANNOUNCEMENT_LIFETIME_MS = 5000;

/**
 * The text to announce. A function is called just before speaking, so that it can leave out errors that have since
 * gone.
 */
type Announcement = string | (() => string);

const state = /* @__PURE__ */ shared<{
  /** The announcements that are queued, each with the element that it is about. */
  waiting: Map<Announcement, Element>;
  timer?: ReturnType<typeof setTimeout>;
  /** The lines that are in a live region now. The timer `eraser` removes them. */
  said: Element[];
  eraser?: ReturnType<typeof setTimeout>;
  padding?: string;
}>('announcer', () => ({ waiting: new Map(), said: [] }));

let isLinuxChrome: boolean | undefined;

/**
 * True in desktop Chrome on Linux, where the screen reader Orca itself reads out a change to the focused input's
 * description. An Android tablet may send the same user agent, hence the test for touch.
 */
export const screenReaderSpeaksDescriptions = (): boolean =>
  (isLinuxChrome ??= /Linux.* Chrome\//.test(navigator.userAgent) && !navigator.maxTouchPoints);

/** The live region of the body and of each dialog. Cached, since searching a large page is slow. */
const liveRegionsByHost = new WeakMap<Element, Element>();

/**
 * The live region for announcing something about `from`, made on first use. The page has one, and each modal dialog has
 * its own, since everything outside such a dialog is inert.
 */
function regionFor(from: Element): Element {
  const host = closestInFlatTree(from, 'dialog[open],[aria-modal=true]') ?? document.body;
  const known = liveRegionsByHost.get(host);
  if (known?.parentNode === host) return known;
  // A cached copy of the page may have a region already.
  let region = host.querySelector<HTMLElement>(':scope>[data-fp-announcer]');
  if (!region) {
    host.append((region = createElement('div', { 'data-fp-announcer': '', 'aria-live': 'polite' })));
    region.style.cssText = 'position:fixed;top:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%)';
  }
  liveRegionsByHost.set(host, region);
  return region;
}

function removeSpokenLines(): void {
  clearTimeout(state.eraser);
  for (const line of state.said.splice(0)) line.remove();
}

function writeQueuedAnnouncements(): void {
  // Orca skips a text that is the same as the last, so every other announcement ends in a no-break space.
  state.padding = state.padding ? '' : '\u00a0';
  for (const [announcement, from] of state.waiting) {
    const text = typeof announcement === 'string' ? announcement : announcement();
    if (!text || !from.isConnected) continue;
    const line = createElement('div', {}, text + state.padding);
    regionFor(from).append(line);
    state.said.push(line);
  }
  clearTimeout(state.eraser);
  state.eraser = setTimeout(removeSpokenLines, ANNOUNCEMENT_LIFETIME_MS);
  dropAnnouncements();
}

/** Has a screen reader say `announcement` shortly. */
export function announce(from: Element, announcement: Announcement): void {
  if (!state.waiting.has(announcement)) regionFor(from);
  state.waiting.set(announcement, from);
  state.timer ??= setTimeout(writeQueuedAnnouncements, ANNOUNCE_DELAY);
}

/**
 * Cancels the queued announcements. For when focus is about to move to an error, which a screen reader then reads
 * anyway.
 */
export function dropAnnouncements(): void {
  state.waiting.clear();
  state.timer = void clearTimeout(state.timer);
}

/**
 * Clears the announcer's timers and text when a form leaves the page, unless another form has an announcement queued.
 */
export function releaseAnnouncer(): void {
  if ([...state.waiting.values()].some((from) => from.isConnected)) return;
  dropAnnouncements();
  removeSpokenLines();
}
