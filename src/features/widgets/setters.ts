import { fieldOf } from '../../dom/tree.js';

/** Detects when a script sets an input's value, for which the browser fires no event. */

const VALUE_PROPERTIES = ['value', 'checked', 'selected', 'selectedIndex', 'valueAsNumber', 'valueAsDate', 'files'];

/** For each element class, the prototype whose setters tell the field of a write. */
const watchingPrototypes = new WeakMap<object, object>();
const wrappedSetters = new WeakSet<object>();

function descriptorOf(target: object | null, name: string): PropertyDescriptor | undefined {
  return target
    ? (Object.getOwnPropertyDescriptor(target, name) ?? descriptorOf(Object.getPrototypeOf(target), name))
    : undefined;
}

function wrapSetter(target: object, name: string): void {
  const descriptor = descriptorOf(target, name);
  const inner = descriptor?.set;
  if (!inner || wrappedSetters.has(inner)) return;
  function set(this: Element, value: unknown): void {
    inner!.call(this, value);
    fieldOf(this.localName === 'option' ? this.closest('select') : this)?.widget?.onScriptWrite();
  }
  wrappedSetters.add(set);
  Reflect.defineProperty(target, name, { ...descriptor, set });
}

/**
 * Makes an element tell its field when a script sets `value`, `checked` and the like. The setters go on an inserted
 * prototype, because React stops tracking an input that has its own `value` property. If React or a mask has defined
 * such a property, that is wrapped too.
 */
export function watchSetters(element: Element): void {
  const base: object = Object.getPrototypeOf(element);
  if (!watchingPrototypes.has(base)) {
    const prototype: object = Object.create(base);
    for (const name of VALUE_PROPERTIES) wrapSetter(prototype, name);
    watchingPrototypes.set(base, prototype).set(prototype, prototype);
  }
  Object.setPrototypeOf(element, watchingPrototypes.get(base)!);
  for (const name of ['value', 'checked']) if (Object.hasOwn(element, name)) wrapSetter(element, name);
  if (element instanceof HTMLSelectElement) for (const option of element.options) watchSetters(option);
}
