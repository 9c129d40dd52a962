// The page's side of the harness: it holds one task, and the runner steps through it.
import { check, nextFrame } from './checks.js';
import { firstKeys, keystroke, mounting, request } from './tasks.js';

const library = await import(`/${new URLSearchParams(location.search).get('library')}.js`);
let task;

check(crossOriginIsolated, 'the page is isolated, and so has a fine timer');

export const hasAttribute = (tag, name) => customElements.get(tag).observedAttributes.includes(name);

/** Makes a task last until the browser has laid out and painted its result, which is what a person waits for. */
const withFrame = (inner) => ({ ...inner, run: () => inner.run().then(nextFrame) });

/** A `name` such as `mount+frame` is that task and the frame after it. */
export async function open(fullName, size, variant) {
  const [name, frame] = fullName.split('+');
  const make =
    { firstKeys, keystroke, mount: mounting, request }[name] ?? (await import('/operations.js')).operations[name];
  document.body.replaceChildren();
  task = await make(library, size, variant);
  if (frame) task = withFrame(task);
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
