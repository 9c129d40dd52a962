import type { PropertyDeclarations } from '@lit/reactive-element';
import { Messages } from '../dom/show/messages.js';
import { booleanAttribute } from '../dom/util.js';
import { LightElement } from './light-element.js';

/**
 * Shows its field's first error, or a warning, or that a check is running. Outside a field, it speaks for the nearest
 * group, array or form.
 *
 * @tag fp-messages
 * @attr {boolean} multiple - Shows every error and warning.
 * @attr {string} for - The id of a field or of its input, when this element is not inside it.
 * @slot KEY - The text for the error with that key, or for `pending` or `unavailable`.
 * @csspart message - Each message. It is also the part `error`, `warning` or `pending`.
 */
export class MessagesElement extends LightElement {
  static override properties: PropertyDeclarations = { multiple: booleanAttribute, for: {} };

  /** Shows every error and warning. */
  declare multiple?: boolean;
  /** The id of a field or of its input, when this element is not inside it. */
  declare for?: string;

  /** @internal */
  readonly controller: Messages = new Messages(this);
}

/** @internal For an element that has something to show and nowhere to show it. */
export function createMessages(): Messages {
  try {
    return new MessagesElement().controller;
  } catch {
    // The author registered the other elements by hand, and not this one.
    if (!customElements.get('fp-messages')) customElements.define('fp-messages', MessagesElement);
    return (document.createElement('fp-messages') as MessagesElement).controller;
  }
}
