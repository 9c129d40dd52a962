import type { PropertyDeclarations } from '@lit/reactive-element';
import type { Attribute } from '../dom/attributes.js';

/** A table of attributes as a class's `properties`. `ControlElement.createProperty` knows these from lit's own. */
export const declareProperties = (table: Record<string, Attribute>): PropertyDeclarations =>
  table as Record<string, object>;
