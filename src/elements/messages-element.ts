import type { PropertyDeclarations } from '@lit/reactive-element';
import { isMessageId, newMessageId } from './aria.js';
import type { ControlElement } from './control-element.js';
import { booleanAttribute, create, createBlock, isOn } from './dom.js';
import type { Note } from './notes.js';
import { ScheduledElement } from './scheduled-element.js';
import { schedule } from './scheduler.js';
import { ownerOf } from './tree.js';

/** Those with a `for`, whose field may come and go elsewhere in the page. */
const distant = new Set<MessagesElement>();

const distantSearch = {
  scan(): void {
    for (const messages of distant) schedule('scan', messages);
  },
};

/** @internal However many fields ask, it is done once. */
export function findDistantFields(): void {
  if (distant.size) schedule('scan', distantSearch);
}

/** Marks a live region as made here and not by the author, also in a copy of the page. */
const OWN_REGION = 'data-fp-live';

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
  /** The messages on show, each by all that it says. */
  #shown = new Map<string, HTMLElement>();
  /** The slots that would be no news to someone who is typing. */
  #told: string[] = [];
  /** The message that went last, which while someone types is the likeliest to come back. */
  #spare?: [key: string, node: HTMLElement];
  #id?: string;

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
    // A clone has the original's id.
    if (isMessageId(this.id)) this.ensureId();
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

  /** @internal Focus has come to its field. A live region has to be there before what it is to announce. */
  startVisit(): void {
    this.#told = this.#told.filter((slot) => slot !== 'pending');
    // What is on show is read out with the input, and may have arrived in this very task.
    if (!this.#shown.size) this.#setLive(true);
  }

  /** @internal It is given one late, as an attribute added before hydration would not match the server's markup. */
  ensureId(): string {
    const { id } = this;
    if (id && (id === this.#id || !isMessageId(id))) return id;
    return (this.id = this.#id ??= newMessageId());
  }

  /** @internal A message that stays is not written again, so it is not announced again. */
  show(all: readonly Note[], live = true, showAll = false, typing = false): void {
    if (this.firstChild) this.shadow();
    if (!all.length && !this.#shown.size) return;
    const notes = showAll || isOn(this.multiple) ? all : all.slice(0, 1);
    const last = this.#shown;
    const told = this.#told;
    const shown = (this.#shown = new Map());
    const arrived: string[] = [];
    for (const { kind, slot, text } of notes) {
      const own = this.slotted(slot) === undefined ? text : '';
      const key = `${kind} ${slot} ${own}`;
      if (!last.has(key)) arrived.push(slot);
      const spare = key === this.#spare?.[0] ? this.#spare[1] : undefined;
      shown.set(
        key,
        last.get(key) ?? spare ?? createBlock({ part: `message ${kind}` }, own || create('slot', { name: slot })),
      );
    }
    // Each key may start a check or reword a message ("3 too many"). That is shown, but said only the first time.
    if (arrived.length) this.#setLive(live && !(typing && arrived.every((slot) => told.includes(slot))));
    this.#told = [...notes.map(({ slot }) => slot), ...(told.includes('pending') ? ['pending'] : [])];

    const shadow = this.shadow();
    for (const entry of last) if (!shown.has(entry[0])) (this.#spare = entry)[1].remove();
    let next = shadow.firstChild;
    for (const node of shown.values()) {
      if (node === next) next = node.nextSibling;
      else shadow.insertBefore(node, next);
    }
  }

  /** Makes this a live region, or a silent one. The author's own role or `aria-live` stands. */
  #setLive(live: boolean): void {
    const politeness = live ? 'polite' : 'off';
    const present = this.getAttribute('aria-live');
    const hasRole = this.hasAttribute('role');
    if ((present === politeness && !hasRole) || ((present !== null || hasRole) && !this.hasAttribute(OWN_REGION)))
      return;
    this.toggleAttribute(OWN_REGION, true);
    this.removeAttribute('role');
    this.setAttribute('aria-live', politeness);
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
