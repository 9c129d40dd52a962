import type { PropertyDeclarations } from '@lit/reactive-element';
import type { Attribute } from '../dom/attributes.js';
import { booleanAttribute } from '../dom/util.js';

/** Lit's declarations for the rows of a table of attributes. The property `updateOn` gets the attribute `update-on`. */
export function declareProperties(table: Record<string, Attribute>): PropertyDeclarations {
  return Object.fromEntries(
    Object.entries(table).map(([name, { isBoolean }]) => [
      name,
      { attribute: name.replace(/[A-Z]/g, '-$&').toLowerCase(), ...(isBoolean && booleanAttribute) },
    ]),
  );
}
