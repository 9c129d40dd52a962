import type { Member } from '../dom/bind/member.js';
import type { Input } from '../dom/input/adapters/adapter.js';
import { formProperty, listen } from '../dom/util.js';
import { batch } from '../model/batch.js';
import type { FieldNode } from '../model/nodes/field.js';

/** Puts text into a field as a person would, so that the page's listeners and a framework's state follow. */

const isBox = (input: Input): boolean => input instanceof HTMLInputElement && /^(checkbox|radio)$/.test(input.type);

function tellOfText(input: Input): void {
  const own = Object.getOwnPropertyDescriptor(input, 'value');
  if (own && /^(input|textarea)$/.test(input.localName)) {
    // React ignores an event unless the text differs from what was last set through the input's own `value`.
    const { value } = input;
    input.value = value ? '' : '0';
    Reflect.set(Object.getPrototypeOf(input), 'value', value, input);
  }
  for (const type of ['input', 'change']) input.dispatchEvent(new Event(type, { bubbles: true, composed: true }));
}

/** React hears of a box only by its click. */
function tellOfBox(input: Input): void {
  if (input.matches(':disabled')) return tellOfText(input);
  input.checked = !input.checked;
  input.click();
}

/**
 * Has `write` give the field its text, and fires the events of an edit. They fire even if the input held that text
 * already, since a browser restores text without them.
 */
export function replay(field: Member, write: (node: FieldNode) => void): void {
  const node = field.node as FieldNode;
  const { inputs } = field;
  const wasChecked = inputs.map(({ checked }) => checked);
  batch(() => {
    write(node);
    node.commit();
  });
  if (!inputs.every(isBox)) return tellOfText(inputs[0]);
  const edited = inputs.filter(
    ({ type, checked, defaultChecked }, index) =>
      (checked || type === 'checkbox') && (checked !== wasChecked[index] || checked !== defaultChecked),
  );
  edited.forEach(tellOfBox);
}

/** Runs `task`, during which a listener such as `onchange="form.submit()"` sends nothing and leaves no page. */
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

/** Calls `onSubmit` before each `form.submit()`, which fires no event. Gives the function that ends this. */
export function watchScriptSubmit(form: HTMLFormElement, onSubmit: () => void): () => void {
  return replaceMethod(form, 'submit', () => (onSubmit(), formProperty(form, 'submit')()));
}

/** It does nothing where an input or the page's own script has that name. */
function replaceMethod(form: HTMLFormElement, name: string, method: () => void): () => void {
  if (Object.hasOwn(form, name)) return () => {};
  Object.defineProperty(form, name, { value: method, configurable: true, writable: true });
  return () => form[name] === method && delete form[name];
}
