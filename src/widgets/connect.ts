import { fieldOf } from '../dom/tree.js';
import { WIDGET_KEY, type Widget, type WidgetInput } from '../shared/widget.js';

/** Undoes a `connect…` call. Call it before you destroy a widget whose input stays in the page. */
export type Disconnect = () => void;

/**
 * Connects any other widget to the field of its input.
 *
 * `input` is the one that is posted. Anything that is not an element throws a `TypeError`. The field may bind that
 * input now or later. With `fieldpipe/lite`, import `fieldpipe/features/widgets` too.
 *
 * A field finds out this much with no call:
 *
 * - The input with a `name` has the value, even if it is hidden. The field is required if that input or the visible
 *   control is.
 * - With `for` or `auto`, the widget is looked for around the hidden input, then after it, and then before it.
 * - Focus has not left while it is on the widget's toolbar, or in a calendar or a list that floats over the page. If
 *   such a list covers the error, the error moves above the label until focus leaves.
 * - An editor is empty if its HTML has only empty paragraphs and line breaks.
 * - Text that a picker wrote is not reformatted, since the picker has to read it back.
 *
 * Connect a widget to have it show a loaded record or a reset. Also connect an editor that copies its text only during
 * the submit, such as CKEditor 5 or EasyMDE. Otherwise `required` refuses a full editor, `event.json` has the old text,
 * and the console names the field.
 *
 * Fomantic's dropdown takes `required` off its `<select>`. Set it again after the widget has started.
 *
 * @example
 * ```ts
 * const editor = document.querySelector<HTMLElement>('[contenteditable]')!;
 * connectWidget(document.querySelector<HTMLInputElement>('[name=note]')!, {
 *   read: () => editor.textContent ?? '',
 *   write: (text) => (editor.textContent = text),
 * });
 * ```
 */
export function connectWidget(input: HTMLElement, widget: Widget): Disconnect {
  if (!input?.localName) {
    throw new TypeError(`fieldpipe: a widget is connected to the input that is posted, not to ${String(input)}.`);
  }
  const holder: WidgetInput = input;
  const set = (next?: Widget): void => {
    holder[WIDGET_KEY] = next;
    fieldOf(input)?.rescan();
  };
  set(widget);
  return () => {
    if (holder[WIDGET_KEY] === widget) set();
  };
}

/** Tells the input's field that the person has edited the widget, so that the field calls `read` again. */
export function reportEdit(input: HTMLElement): void {
  input.dispatchEvent(new Event('input', { bubbles: true }));
}

/** A widget that has events of its own. */
export interface Emitter<Type, Listener = () => void> {
  on(type: Type, listener: Listener): unknown;
  /** Optional, so that an author's own typing of the widget may leave it out. */
  off?(type: Type, listener: Listener): unknown;
}

/** Adds a listener to a widget. Returns a function that removes it. */
export function listenToWidget<Type, Listener>(
  widget: Emitter<Type, Listener>,
  type: Type,
  listener: Listener,
): Disconnect {
  widget.on(type, listener);
  return () => void widget.off?.(type, listener);
}

/** Joins several `Disconnect` functions into one. */
export function joinDisconnects(...disconnects: Disconnect[]): Disconnect {
  return () => disconnects.forEach((disconnect) => disconnect());
}
