import { fieldOf } from '../../dom/tree.js';

/** Hears when a script sets an input's value, for which the browser has no event. */

const PROPERTIES = ['value', 'checked', 'selected', 'selectedIndex', 'valueAsNumber', 'valueAsDate', 'files'];

/** For each element class, a prototype whose setters report. */
const prototypes = new WeakMap<object, object>();
const reporting = new WeakSet<object>();

function descriptorOf(target: object | null, name: string): PropertyDescriptor | undefined {
  return target
    ? (Object.getOwnPropertyDescriptor(target, name) ?? descriptorOf(Object.getPrototypeOf(target), name))
    : undefined;
}

function addReport(target: object, name: string): void {
  const descriptor = descriptorOf(target, name);
  const inner = descriptor?.set;
  if (!inner || reporting.has(inner)) return;
  function set(this: Element, value: unknown): void {
    inner!.call(this, value);
    fieldOf(this.localName === 'option' ? this.closest('select') : this)?.widget?.onScriptWrite();
  }
  reporting.add(set);
  Reflect.defineProperty(target, name, { ...descriptor, set });
}

/**
 * The setters go on a prototype between the element and its class, as React does not track an input that already has
 * a `value` of its own. Where React or a mask has put one there, it is wrapped in turn.
 */
export function watchSetters(element: Element): void {
  const base: object = Object.getPrototypeOf(element);
  if (!prototypes.has(base)) {
    const prototype: object = Object.create(base);
    for (const name of PROPERTIES) addReport(prototype, name);
    prototypes.set(base, prototype).set(prototype, prototype);
  }
  Object.setPrototypeOf(element, prototypes.get(base)!);
  for (const name of ['value', 'checked']) if (Object.hasOwn(element, name)) addReport(element, name);
  if (element instanceof HTMLSelectElement) for (const option of element.options) watchSetters(option);
}
