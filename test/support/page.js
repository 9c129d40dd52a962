import { resetMouse, sendKeys, sendMouse } from '@web/test-runner-commands';
import '../../src/index.ts';

const cleanups = [];

/** Runs `cleanup` when the present test has ended. */
export function afterTest(cleanup) {
  cleanups.push(cleanup);
}

afterEach(async () => {
  for (const cleanup of cleanups.splice(0).reverse()) await cleanup();
});

/** Lets what is queued run, as far as a timer of no delay. */
export const nextTask = () => new Promise((resolve) => setTimeout(resolve));

/** Waits for something that the test cannot hold a promise for, such as a real request's reply. */
export async function until(condition) {
  for (const deadline = Date.now() + 30_000; !condition(); await nextTask()) {
    if (Date.now() > deadline) throw new Error(`Still not true: ${condition}`);
  }
}

/** Puts markup into the page, or into `parent`, and gives its first element once that is up to date. */
export async function mount(markup, parent = document.body) {
  const host = document.createElement('div');
  host.innerHTML = markup;
  parent.append(host);
  afterTest(() => host.remove());
  await nextTask();
  return host.firstElementChild;
}

/**
 * Mounts an `<fp-form>` around `fields`, with a Send button unless they have a button. `posts` gains the entries of each
 * submit that the page's listeners see, as a query string; the page is never left.
 */
export async function mountForm(fields, attributes = '', parent) {
  const button = fields.includes('<button') ? '' : '<button>Send</button>';
  const element = await mount(`<fp-form ${attributes}><form>${fields}${button}</form></fp-form>`, parent);
  const posts = [];
  element.addEventListener('submit', (event) => {
    event.preventDefault();
    posts.push(decodeURIComponent(new URLSearchParams(new FormData(event.target, event.submitter))));
  });
  const $ = (selector) => element.querySelector(selector);
  return { element, posts, $, form: $('form'), field: $('fp-field'), input: $('input'), button: $('button') };
}

/** Scrolls an element into view, and gives the place to point at. */
export async function centerOf(element) {
  const { top } = element.getBoundingClientRect();
  element.scrollIntoView({ block: 'nearest' });
  if (element.getBoundingClientRect().top !== top) {
    // Firefox scrolls back to the caret in the frame after a key, so a scroll made before that frame may not hold.
    await new Promise(requestAnimationFrame);
    await nextTask();
    element.scrollIntoView({ block: 'nearest' });
  }
  const { x, y, width, height } = element.getBoundingClientRect();
  return [Math.round(x + width / 2), Math.round(y + height / 2)];
}

/** A real click, and whatever it queues. */
export async function click(element) {
  await sendMouse({ type: 'click', position: await centerOf(element) });
  await nextTask();
}

after(() => resetMouse());

/** Real keys, added to what the input holds. */
export async function type(input, text) {
  input.focus();
  await sendKeys({ type: text });
}

/** Real keys, in place of what the input holds. */
export async function fill(input, text) {
  input.focus();
  input.select();
  await sendKeys(text ? { type: text } : { press: 'Backspace' });
}

export async function press(key) {
  await sendKeys({ press: key });
  await nextTask();
}

/** The text that a person sees in a node, through shadow roots and slots. */
export function visibleText(node) {
  const textOf = (from) => {
    if (from.nodeType === Node.TEXT_NODE) return from.data;
    if (!(from instanceof Element) || getComputedStyle(from).display === 'none') return '';
    const assigned = from instanceof HTMLSlotElement ? from.assignedNodes() : [];
    return ` ${[...(assigned.length ? assigned : (from.shadowRoot ?? from).childNodes)].map(textOf).join('')} `;
  };
  return textOf(node).replace(/\s+/g, ' ').trim();
}

/** What the `<fp-messages>` in an element show. */
export const messageIn = (element) =>
  [...element.querySelectorAll('fp-messages')].map(visibleText).filter(Boolean).join(' | ');

/** An async validator whose every run the test ends itself: `runs[0].resolve(true)`. */
export function heldCheck() {
  const runs = [];
  const check = (value, _text, { signal }) =>
    new Promise((resolve, reject) => runs.push({ value, signal, resolve, reject }));
  return Object.assign(check, { runs });
}

/** Collects the events of one type. */
export function record(target, type) {
  const events = [];
  const listener = (event) => events.push(event);
  target.addEventListener(type, listener);
  afterTest(() => target.removeEventListener(type, listener));
  return events;
}

/** Collects what is written with `console.error` and `console.warn` during this test, a line for each call. */
export function recordConsole() {
  const lines = [];
  for (const method of ['error', 'warn']) {
    const original = console[method];
    console[method] = (...parts) => lines.push(parts.join(' '));
    afterTest(() => (console[method] = original));
  }
  return lines;
}

/** Changes an input's text as an extension does: with no event, and past any setter that the page has put on it. */
export function setUnnoticed(input, text) {
  Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set.call(input, text);
}
