import type { ReactiveElement } from '@lit/reactive-element';
import { warn } from '../../shared/faults.js';
import { asPropertyBag } from '../../shared/values.js';
import { ATTRIBUTES } from '../attributes.js';
import { booleanPropertyOptions, listen } from '../util.js';
import { reactProps } from './react-value.js';

/** The properties that hold an object, which no attribute can stand for. */
const OBJECT_PROPERTIES = ['control', 'group', 'array', 'parsers', 'formatters', 'validators', 'asyncValidators'];
/** The properties that are passed on to the element's control. */
const CONTROL_PROPERTIES = [...OBJECT_PROPERTIES, 'value', 'disabled'];
const OBJECT_ATTRIBUTES = OBJECT_PROPERTIES.map((name) => name.toLowerCase());

/** The property for each spelling of an attribute: both `update-on` and `updateon` give `updateOn`. */
const propertyByAttributeName = new Map<string, string>();

/** True while our tags are being defined. An element that is upgraded then may have come from server-rendered HTML. */
let isDefiningTags = false;

/**
 * The attributes that an element's class observes: `others`, and those that `prototype` has a property for. Each is
 * also observed without its dashes, since on a server, or before the tag is defined, React writes `updateOn` as
 * `updateon`.
 */
export function observedAttributesFor(others: string[], prototype: object): string[] {
  // The browser reads `observedAttributes` during `customElements.define`, so a tag is being defined right now.
  isDefiningTags = true;
  queueMicrotask(() => (isDefiningTags = false));
  const spellings = Object.keys(ATTRIBUTES)
    .filter((property) => property in prototype)
    .flatMap((property) => {
      const names = [property.replace(/[A-Z]/g, '-$&').toLowerCase(), property.toLowerCase()];
      for (const name of names) propertyByAttributeName.set(name, property);
      return names;
    });
  return [...new Set([...spellings, ...others, ...OBJECT_ATTRIBUTES, 'value', 'disabled'])];
}

/**
 * Holds properties such as `value` that a framework set before the element was defined. They are set again later,
 * when the elements inside are defined too.
 */
export class EarlyProperties {
  /**
   * True once an object was set as a property. An attribute such as `value="[object Object]"` then needs no warning.
   */
  given = false;
  readonly #element: ReactiveElement;
  /** The held values of properties that mirror an attribute, such as `updateOn`. */
  #earlyAttributeProperties?: Record<string, unknown>;
  /** The held values of properties that go to the control, such as `value` and `validators`. */
  #earlyControlProperties?: Record<string, unknown>;

  constructor(element: ReactiveElement) {
    this.#element = element;
    const own = asPropertyBag(element);
    for (const name of Object.keys(own)) {
      if (name in ATTRIBUTES) (this.#earlyAttributeProperties ??= {})[name] = own[name];
      else if (CONTROL_PROPERTIES.includes(name)) (this.#earlyControlProperties ??= {})[name] = own[name];
      else continue;
      delete own[name];
    }
  }

  /** Passes a changed attribute to its property. Returns false for an unknown attribute, as of an author's subclass. */
  takeAttribute(name: string, text: string | null): boolean {
    const property = propertyByAttributeName.get(name);
    if (OBJECT_ATTRIBUTES.includes(name) || text?.startsWith('[object ')) {
      const advice = 'Import fieldpipe before rendering, to have it set as a property.';
      const warnUnlessSet = () =>
        this.given || warn(this.#element, `"${name}" became the attribute "${text}". ${advice}`);
      // Svelte renders such an attribute on the server, and sets the real property when it hydrates. So warn only at a
      // submit.
      const mayBeHydrated = (isDefiningTags || document.readyState === 'loading') && !reactProps(this.#element);
      if (mayBeHydrated) listen(window, 'submit', warnUnlessSet);
      else warnUnlessSet();
    } else if (name === 'value' || name === 'disabled') {
      (this.#earlyControlProperties ??= {})[name] = name === 'value' ? text : booleanPropertyOptions.converter(text);
      this.#element.requestUpdate();
    } else if (property) {
      asPropertyBag(this.#element)[property] = ATTRIBUTES[property].isBoolean
        ? booleanPropertyOptions.converter(text)
        : text;
    } else return false;
    return true;
  }

  /**
   * Sets the held properties that mirror an attribute. Runs at the first update, so that, as in lit, they win over it.
   */
  applyAttributes(): void {
    if (this.#earlyAttributeProperties) Object.assign(this.#element, this.#earlyAttributeProperties);
    this.#earlyAttributeProperties = undefined;
  }

  /** Sets the held properties that go to the control, such as `value`. */
  apply(): void {
    const waiting = this.#earlyControlProperties;
    this.#earlyControlProperties = undefined;
    if (waiting) Object.assign(this.#element, waiting);
  }
}
