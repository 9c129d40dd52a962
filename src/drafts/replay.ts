import type { Member } from '../dom/bind/member.js';
import type { Input } from '../dom/input/adapters/adapter.js';
import { formProperty, listen } from '../dom/util.js';
import { batch } from '../model/batch.js';
import type { FieldNode } from '../model/nodes/field.js';

/**
 * Puts text into a field and fires the events of typing, so that the page's listeners and a framework's state are
 * updated.
 */

const isCheckable = (input: Input): boolean =>
  input instanceof HTMLInputElement && /^(checkbox|radio)$/.test(input.type);

function fireEditEvents(input: Input): void {
  const own = Object.getOwnPropertyDescriptor(input, 'value');
  if (own && /^(input|textarea)$/.test(input.localName)) {
    // React ignores an `input` event if the text equals what was last set through `input.value`. So set other text that
    // way, and then the real text through the prototype's setter.
    const { value } = input;
    input.value = value ? '' : '0';
    Reflect.set(Object.getPrototypeOf(input), 'value', value, input);
  }
  for (const type of ['input', 'change']) input.dispatchEvent(new Event(type, { bubbles: true, composed: true }));
}

/**
 * Reports a checkbox's or a radio's state by flipping it and clicking it, since React listens only to `click` on those.
 */
function fireClick(input: Input): void {
  if (input.matches(':disabled')) return fireEditEvents(input);
  input.checked = !input.checked;
  input.click();
}

/**
 * Calls `write` to give the field its text, and then fires the events of an edit. They fire even if the input held that
 * text already: the browser may have restored it, which fires none.
 */
export function replayEdit(field: Member, write: (node: FieldNode) => void): void {
  const node = field.node as FieldNode;
  const { inputs } = field;
  const wasChecked = inputs.map(({ checked }) => checked);
  batch(() => {
    write(node);
    node.commit();
  });
  if (!inputs.every(isCheckable)) return fireEditEvents(inputs[0]);
  const edited = inputs.filter(
    ({ type, checked, defaultChecked }, index) =>
      (checked || type === 'checkbox') && (checked !== wasChecked[index] || checked !== defaultChecked),
  );
  edited.forEach(fireClick);
}

/**
 * Runs `task` with submits and navigation blocked, so that a listener such as `onchange="form.submit()"` does nothing.
 */
export function withoutSubmits(member: Member, task: () => void): void {
  const { form, element } = member;
  const { navigation } = window as { navigation?: EventTarget };
  const stops = [
    listen(element, 'fp-submit submit', (event) => (event.preventDefault(), event.stopImmediatePropagation())),
    navigation && listen(navigation, 'navigate', (event) => event.preventDefault()),
    form && replaceMethod(form, 'submit', () => {}),
    form && replaceMethod(form, 'requestSubmit', () => {}),
  ];
  try {
    task();
  } finally {
    for (const stop of stops) stop?.();
  }
}

/** Calls `onSubmit` before each `form.submit()`, which fires no event. Returns a function that stops watching. */
export function watchScriptSubmit(form: HTMLFormElement, onSubmit: () => void): () => void {
  return replaceMethod(form, 'submit', () => (onSubmit(), formProperty(form, 'submit')()));
}

/**
 * Overrides a method on one form, and returns a function that undoes that. Does nothing if an input or a script already
 * uses the name.
 */
function replaceMethod(form: HTMLFormElement, name: string, method: () => void): () => void {
  if (Object.hasOwn(form, name)) return () => {};
  Object.defineProperty(form, name, { value: method, configurable: true, writable: true });
  return () => form[name] === method && delete form[name];
}
