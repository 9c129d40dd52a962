/** Tells a field how to read and write a widget. Every property is optional. */
export interface Widget {
  /**
   * Gives the text to validate and to post. The default is what the input holds.
   *
   * The field calls it when something in the field changes, and before a submit. If the widget is in a frame or outside
   * the field, dispatch a bubbling `input` event on the input after each edit.
   */
  read?(): string;
  /**
   * Shows a value that code has set, or that a reset has brought back.
   *
   * The input already holds `text`. `value` is the control's: a `Date` with `as="date"`, and an array for a multiple
   * select.
   */
  write?(text: string, value: unknown): void;
  /**
   * The element that gets focus, ARIA and `invalid-class`. The default is the first in the field that can be tabbed to.
   */
  readonly control?: HTMLElement;
}

/**
 * The key under which an input holds its widget. The symbol is global, so that `dist/widgets.js` and any bundle use the
 * same key.
 */
export const WIDGET_KEY: unique symbol = Symbol.for('fieldpipe.widget');

export type WidgetInput = HTMLElement & { [WIDGET_KEY]?: Widget };
