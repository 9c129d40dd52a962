import type { ReactiveElement } from '@lit/reactive-element';
import { warn } from '../../shared/faults.js';
import { membersOf } from '../../shared/values.js';
import { booleanAttribute, listen } from '../util.js';
import { reactProps } from './react-value.js';

// These are no lit properties, since lit reads each of those at the first update, which would bind and allocate.
const OBJECTS = ['control', 'group', 'array', 'parsers', 'formatters', 'validators', 'asyncValidators'];
const PROPERTIES = [...OBJECTS, 'value', 'disabled'];
const OBJECT_ATTRIBUTES = OBJECTS.map((name) => name.toLowerCase());

/** Each attribute, by its name without dashes. */
const dashed = new Map<string, string>();

/** The tags are being defined, so an element that is upgraded now may have come in a server's HTML. */
let isDefining = false;

/** On a server, or before the element is defined, React writes `updateOn` as the attribute `updateon`. */
export function withFrameworkSpellings(attributes: string[]): string[] {
  // The browser asks for these as it defines a tag.
  isDefining = true;
  queueMicrotask(() => (isDefining = false));
  for (const name of attributes) dashed.set(name.replaceAll('-', ''), name);
  const undashed = attributes.map((name) => name.replaceAll('-', ''));
  return [...new Set([...attributes, ...undashed, ...OBJECT_ATTRIBUTES, 'value', 'disabled'])];
}

/** Keeps what a framework has put on an element before that was defined, until the elements inside are defined too. */
export class EarlyProperties {
  /** The element has been given an object as a property. */
  given = false;
  readonly #element: ReactiveElement;
  #waiting?: Record<string, unknown>;

  constructor(element: ReactiveElement) {
    this.#element = element;
    const own = membersOf(element);
    for (const name of PROPERTIES) {
      if (!Object.hasOwn(own, name)) continue;
      (this.#waiting ??= {})[name] = own[name];
      delete own[name];
    }
  }

  /** Takes an attribute that stands for one of these properties. Otherwise gives the name that lit knows it by. */
  takeAttribute(name: string, text: string | null): string | undefined {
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
    } else {
      return dashed.get(name) ?? name;
    }
    return undefined;
  }

  /** Sets the properties that are waiting. */
  apply(): void {
    const waiting = this.#waiting;
    this.#waiting = undefined;
    if (waiting) Object.assign(this.#element, waiting);
  }
}
