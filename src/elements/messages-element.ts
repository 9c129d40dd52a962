import type { PropertyDeclarations } from '@lit/reactive-element';
import { isMessageId, newMessageId } from './aria.js';
import type { ControlElement } from './control-element.js';
import { booleanAttribute, create, isOn, setAttribute } from './dom.js';
import type { Note } from './notes.js';
import { ScheduledElement } from './scheduled-element.js';
import { schedule } from './scheduler.js';
import { ownerOf } from './tree.js';

/** Those with a `for`, whose field may come and go elsewhere in the page. */
const distant = new Set<MessagesElement>();

/** @internal */
export function findDistantFields(): void {
  for (const messages of distant) schedule('scan', messages);
}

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
export class MessagesElement extends ScheduledElement {
  static override properties: PropertyDeclarations = { multiple: booleanAttribute, for: {} };

  /** Shows every error and warning. */
  declare multiple?: boolean;
  /** The id of a field or of its input, when this element is not inside it. */
  declare for?: string;

  #owner?: ControlElement;
  #shown = '';
  #id?: string;
  #ownsLiveRegion?: boolean;

  /** @internal */
  override scan(): void {
    super.scan();
    const id = this.isConnected && this.for;
    const target = id ? (this.getRootNode() as Document).getElementById(id) : this;
    const owner = this.isConnected ? ownerOf(target) : undefined;
    if (id) distant.add(this);
    else distant.delete(this);
    // The author's texts have to be hidden until they are wanted.
    if (id || this.firstChild) this.shadow();
    if (owner !== this.#owner) {
      this.#owner?.feedback.setMessages(this, false);
      this.show([]);
    }
    this.#owner = owner;
    owner?.feedback.setMessages(this, true);
  }

  /** @internal The author's text for a slot. */
  slotted(slot: string): string | undefined {
    for (let child = this.firstElementChild; child; child = child.nextElementSibling) {
      if (child.slot === slot) return child.textContent.trim();
    }
    return undefined;
  }

  /** @internal Makes this a live region, or a silent one. The author's own role or `aria-live` stands. */
  setLive(live: boolean): void {
    this.#ownsLiveRegion ??= !this.hasAttribute('role') && (!this.hasAttribute('aria-live') || isMessageId(this.id));
    if (!this.#ownsLiveRegion) return;
    this.ensureId();
    setAttribute(this, 'aria-live', live ? 'polite' : 'off');
  }

  /** @internal It is given one late, as an attribute added before hydration would not match the server's markup. */
  ensureId(): string {
    const { id } = this;
    if (id && (id === this.#id || !isMessageId(id))) return id;
    return (this.id = this.#id ??= newMessageId());
  }

  /** @internal */
  show(all: readonly Note[], live = true, showAll = false): void {
    const notes = showAll || isOn(this.multiple) ? all : all.slice(0, 1);
    const texts = notes.map(({ slot, text }) => (this.slotted(slot) === undefined ? text : ''));
    const shown = notes.map(({ kind, slot }, index) => `${kind} ${slot} ${texts[index]}`).join('\n');
    if (this.firstChild) this.shadow();
    // The same message is not written again, so it is not announced again.
    if (shown === this.#shown) return;
    this.#shown = shown;
    if (shown) this.setLive(live);
    this.shadow().replaceChildren(
      ...notes.map(({ kind, slot }, index) =>
        create('div', { part: `message ${kind}` }, texts[index] || create('slot', { name: slot })),
      ),
    );
  }
}

/** @internal For an element that has something to show and nowhere to show it. */
export function createMessages(): MessagesElement {
  try {
    return new MessagesElement();
  } catch {
    // The author registered the other elements by hand, and not this one.
    if (!customElements.get('fp-messages')) customElements.define('fp-messages', MessagesElement);
    return document.createElement('fp-messages') as MessagesElement;
  }
}
