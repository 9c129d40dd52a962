import type { PropertyDeclarations } from '@lit/reactive-element';
import type { Attribute } from '../dom/attributes.js';

/**
 * Gives a table of attributes the type of lit's `static properties`. `ControlElement.createProperty` recognizes the
 * table's rows, and defines their properties itself.
 */
export const declareProperties = (table: Record<string, Attribute>): PropertyDeclarations =>
  table as Record<string, object>;
