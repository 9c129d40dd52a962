// The page's side of the harness: it holds one task, and the runner steps through it.
import { check, nextFrame } from './checks.js';
import { firstKeys, keystroke, mounting, request } from './tasks.js';

const library = await import(`/${new URLSearchParams(location.search).get('library')}.js`);
let task;

check(crossOriginIsolated, 'the page is isolated, and so has a fine timer');

export const hasAttribute = (tag, name) => customElements.get(tag).observedAttributes.includes(name);

export async function open(name, size, variant) {
  const make =
    { firstKeys, keystroke, mount: mounting, request }[name] ?? (await import('/operations.js')).operations[name];
  document.body.replaceChildren();
  task = await make(library, size, variant);
}

export async function prepare() {
  await task.prepare?.();
  await nextFrame();
}

/** Milliseconds for each of `count` repeats. The result is checked before any later task could mend it. */
export async function run(count = 1) {
  const start = performance.now();
  await task.run(count);
  const time = performance.now() - start;
  task.verify();
  return time / count;
}

export async function finish() {
  await task.finish?.();
  await nextFrame();
}
