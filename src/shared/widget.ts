/** Tells a field how to read, write and focus a widget. Every property is optional. */
export interface Widget {
  /** The text to validate and to post. Default: what the input holds. */
  read?(): string;
  /**
   * Shows a value that code has set, or that a reset has brought back. The input already holds `text`. `value` is the
   * control's: with `as="date"` it is a `Date`, and for a multiple select an array.
   */
  write?(text: string, value: unknown): void;
  /** The element that gets focus, ARIA and `invalid-class`. Default: the first in the field that can be tabbed to. */
  readonly control?: HTMLElement;
}

/**
 * The property under which an input keeps its `Widget`. `Symbol.for` gives the same key in every copy of the library.
 */
export const WIDGET: unique symbol = Symbol.for('fieldpipe.widget');

export type WidgetInput = HTMLElement & { [WIDGET]?: Widget };
