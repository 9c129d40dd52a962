import type { PropertyDeclarations } from '@lit/reactive-element';
import type { Attributes } from '../dom/attributes.js';
import { booleanAttribute } from '../dom/util.js';

/** Lit's declarations for properties that hold text, and for those that are on or off. `updateOn` gets `update-on`. */
export function declareProperties(
  texts: (keyof Attributes)[],
  switches: (keyof Attributes)[] = [],
): PropertyDeclarations {
  return Object.fromEntries(
    [...texts, ...switches].map((name) => [
      name,
      { attribute: name.replace(/[A-Z]/g, '-$&').toLowerCase(), ...(switches.includes(name) && booleanAttribute) },
    ]),
  );
}
