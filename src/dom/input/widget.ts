/** Whatever stands between a person and a field's input: a picker, a rich select, an editor, a mask or a script. */
export interface FieldWidget {
  /** What is seen and focused in place of the input. */
  readonly control?: HTMLElement;
  /** It has to read its own text back, so that text is never reformatted. */
  readonly ownsText: boolean;
  /** A reset of the form does not bring back its first text. */
  readonly hasNoDefault: boolean;
  /** The input is validated even while it is read-only. */
  readonly checksReadOnly: boolean;
  /** Looks for the widget. */
  scan(): void;
  /** The field's text, given what the input holds, or with `initial` what it would hold after a reset. */
  read(held: unknown, initial?: boolean): unknown;
  /** What the input is to hold for a value that is shown as `view`. */
  textFor(view: unknown): unknown;
  /** The input has been given `text`, by the field or else by the browser's reset. */
  show(text: unknown, byField: boolean): void;
  onEvent(event: Event): void;
  onScriptWrite(): void;
  /** Whether focus, in going to `next`, stays with the widget. If so, the widget says when it has left. */
  keepsFocus(next?: Element): boolean;
}
