/**
 * What a field knows of a widget that fills its input for the person: a picker, a rich select, an editor, a mask or a
 * script.
 */
export interface FieldWidget {
  /** The element that the person sees and focuses, if the widget hides the real input. */
  readonly control?: HTMLElement;
  /** True if the widget parses the input's text itself, so the field must not reformat that text. */
  readonly ownsText: boolean;
  /** True if a form reset does not restore the widget's initial text, so the field has to write it. */
  readonly hasNoDefault: boolean;
  /** True if the input is validated even while it is read-only, as a date picker's input often is. */
  readonly checksReadOnly: boolean;
  /** Looks in the DOM for a widget on the field's input, and updates `control`. */
  scan(): void;
  /**
   * The field's text, given the input's content `held`. With `initial`, both are as they would be after a form reset.
   */
  read(held: unknown, initial?: boolean): unknown;
  /** The text to write to the input in place of `view`. For example, a picker gets a date as `2031-03-27`. */
  textFor(view: unknown): unknown;
  /**
   * Has the widget show `text`, which the input now holds. `byField` is true if the field wrote it, and false after a
   * form reset.
   */
  show(text: unknown, byField: boolean): void;
  onEvent(event: Event): void;
  /** Called when a script has set the input's value. */
  onScriptWrite(): void;
  /**
   * Whether `next`, which is getting focus, is part of the widget, such as its calendar. If so, the widget marks the
   * field as touched later, when focus really leaves.
   */
  keepsFocus(next?: Element): boolean;
}
