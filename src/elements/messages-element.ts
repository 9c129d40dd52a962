import type { PropertyDeclarations } from '@lit/reactive-element';
import { MessagesController } from '../dom/show/messages.js';
import { booleanPropertyOptions } from '../dom/util.js';
import { LightElement } from './light-element.js';

/**
 * Shows a field's first error, else a warning, else a running check.
 *
 * A field without one gains one when it first has something to show. Outside a field, it speaks for the nearest group,
 * array or form. Keep it out of a `<label>`, or the message becomes part of the input's name.
 *
 * **The text** is the first of these. It is always shown as text, never as markup.
 *
 * 1. A child whose `slot` is the error's key. A check that could not run uses the slot `unavailable` instead.
 * 2. The validator's or the server's own message.
 * 3. The key's entry in the catalog of the nearest `lang`: `de-AT`, then `de`, then English.
 * 4. The catalog's entry `invalid`.
 *
 * A built-in or server's message is in the shadow root, so the page's `innerText` lacks it. In a test, read
 * `shadowRoot.textContent`.
 *
 * **A refusal always shows its reason.** If the page's CSS hides the message, a refused submit overrides that CSS, and
 * the console says so. If the message still cannot be seen, the form lists the error with the field's name. To show
 * errors in your own way, write `<fp-messages hidden>`. Without the theme, keep the rule
 * `fp-messages:not(:defined) { display: none }`.
 *
 * **For screen readers**
 *
 * - The visible control has `aria-invalid="true"` only while an error is shown, and not for a warning. Until then it
 *   may have `aria-invalid="false"`, so select `[aria-invalid='true']` in CSS.
 * - While there is a message, this element's id follows your own ids in the control's `aria-describedby`.
 * - New messages are spoken from one polite live region, with the field's name. The region is at the end of `<body>`,
 *   or of the open dialog. If you give this element a `role` or `aria-live`, it speaks for itself.
 * - A running check is announced once in a visit to a field. A message that is only reworded is not announced again.
 * - After a refused submit, focus moves and nothing is announced. If focus is already there, the error is announced.
 *
 * @tag fp-messages
 * @slot KEY - Your text for the error with that key, such as `required`.
 * @slot pending - Your text for a running check.
 * @slot unavailable - Your text for a check that could not run.
 * @csspart message - Each message, which is also `error`, `warning` or `pending`.
 */
export class MessagesElement extends LightElement {
  static override properties: PropertyDeclarations = { multiple: booleanPropertyOptions, for: {} };

  /**
   * Shows every error and warning, not only the first.
   * @attr multiple
   */
  declare multiple?: boolean;
  /**
   * The id of a field or its input, from outside that field.
   * @attr for
   */
  declare for?: string;

  /** @internal */
  readonly controller: MessagesController = new MessagesController(this);
}

/** @internal Makes an `<fp-messages>` for a field, group, array or form that has a message to show and has none. */
export function createMessages(): MessagesController {
  try {
    return new MessagesElement().controller;
  } catch {
    // The constructor throws if its class has no tag: the author registered the other elements by hand, but not this.
    if (!customElements.get('fp-messages')) customElements.define('fp-messages', MessagesElement);
    return (document.createElement('fp-messages') as MessagesElement).controller;
  }
}
