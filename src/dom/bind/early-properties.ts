import type { ReactiveElement } from '@lit/reactive-element';
import { warn } from '../../shared/faults.js';
import { membersOf } from '../../shared/values.js';
import { ATTRIBUTES } from '../attributes.js';
import { booleanAttribute, listen } from '../util.js';
import { reactProps } from './react-value.js';

/** The properties that hold an object, which no attribute can stand for. */
const OBJECTS = ['control', 'group', 'array', 'parsers', 'formatters', 'validators', 'asyncValidators'];
/** The properties that are passed on to the element's control. */
const FOR_THE_CONTROL = [...OBJECTS, 'value', 'disabled'];
const OBJECT_ATTRIBUTES = OBJECTS.map((name) => name.toLowerCase());

/** The property for each spelling of an attribute: both `update-on` and `updateon` give `updateOn`. */
const propertyNames = new Map<string, string>();

/** The tags are being defined, so an element that is upgraded now may have come in a server's HTML. */
let isDefining = false;

/**
 * The attributes that an element's class observes: `others`, and those that `prototype` has a property for. Each is also
 * observed without its dashes, since on a server, or before the tag is defined, React writes `updateOn` as `updateon`.
 */
export function withFrameworkSpellings(others: string[], prototype: object): string[] {
  // The browser asks for these as it defines a tag.
  isDefining = true;
  queueMicrotask(() => (isDefining = false));
  const spellings = Object.keys(ATTRIBUTES)
    .filter((property) => property in prototype)
    .flatMap((property) => {
      const names = [property.replace(/[A-Z]/g, '-$&').toLowerCase(), property.toLowerCase()];
      for (const name of names) propertyNames.set(name, property);
      return names;
    });
  return [...new Set([...spellings, ...others, ...OBJECT_ATTRIBUTES, 'value', 'disabled'])];
}

/** Keeps what a framework has put on an element before that was defined, until the elements inside are defined too. */
export class EarlyProperties {
  /** The element has been given an object as a property. */
  given = false;
  readonly #element: ReactiveElement;
  /** Early values of the properties in the table of attributes. */
  #attributes?: Record<string, unknown>;
  /** Early values of the properties that are passed on to the control. */
  #waiting?: Record<string, unknown>;

  constructor(element: ReactiveElement) {
    this.#element = element;
    const own = membersOf(element);
    for (const name of Object.keys(own)) {
      if (name in ATTRIBUTES) (this.#attributes ??= {})[name] = own[name];
      else if (FOR_THE_CONTROL.includes(name)) (this.#waiting ??= {})[name] = own[name];
      else continue;
      delete own[name];
    }
  }

  /** Passes a changed attribute on to its property. Returns false for one that an author's subclass has added. */
  takeAttribute(name: string, text: string | null): boolean {
    const property = propertyNames.get(name);
    if (OBJECT_ATTRIBUTES.includes(name) || text?.startsWith('[object ')) {
      const mend = 'Import fieldpipe before rendering, to have it set as a property.';
      const tell = () => this.given || warn(this.#element, `"${name}" became the attribute "${text}". ${mend}`);
      // Svelte writes such an attribute on a server, and sets the property as it hydrates, however late that is.
      const mayBeHydrated = (isDefining || document.readyState === 'loading') && !reactProps(this.#element);
      if (mayBeHydrated) listen(window, 'submit', tell);
      else tell();
    } else if (name === 'value' || name === 'disabled') {
      (this.#waiting ??= {})[name] = name === 'value' ? text : booleanAttribute.converter(text);
      this.#element.requestUpdate();
    } else if (property) {
      membersOf(this.#element)[property] = ATTRIBUTES[property].isBoolean ? booleanAttribute.converter(text) : text;
    } else return false;
    return true;
  }

  /** As in lit, a property that was set before the tag was defined wins over the attribute, at the first update. */
  applyAttributes(): void {
    if (this.#attributes) Object.assign(this.#element, this.#attributes);
    this.#attributes = undefined;
  }

  /** Sets the early properties that are for the control. */
  apply(): void {
    const waiting = this.#waiting;
    this.#waiting = undefined;
    if (waiting) Object.assign(this.#element, waiting);
  }
}
