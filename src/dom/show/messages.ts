import type { ReactiveElement } from '@lit/reactive-element';
import { warn } from '../../shared/faults.js';
import type { Member } from '../bind/member.js';
import { noteReference, type Reference } from '../bind/references.js';
import { ScheduledController } from '../scheduled-controller.js';
import { fieldOf, memberAt } from '../tree.js';
import { byId, create, createBlock, isOn, isVisible, setAttribute, shadowOf } from '../util.js';
import { speaksDescriptions } from './announcer.js';
import { isMessageId, newMessageId } from './aria.js';
import type { Note } from './notes.js';

const NOTHING_SHOWN: ReadonlyMap<string, HTMLElement> = new Map();

const hasSize = (element: Element): boolean => getComputedStyle(element).fontSize !== '0px';

type MessagesHost = ReactiveElement & { multiple?: boolean; for?: string };

/** The reactive controller of an `<fp-messages>`: finds its field, and shows what that gives it. */
export class Messages extends ScheduledController<MessagesHost> implements Reference {
  #owner?: Member;
  /** The messages on show, each by all that it says. */
  #shown = NOTHING_SHOWN;
  /** The message that went last, which while someone types is the likeliest to come back. */
  #spare?: [key: string, node: HTMLElement];
  #id?: string;
  /** Its inline style, from before that was used to reveal it. */
  #ownStyle?: string;

  checkTarget(): void {
    this.rescan();
  }

  protected scanPage(): void {
    const { element } = this;
    const id = element.isConnected && element.for;
    const target = id ? byId(element, id) : element;
    const owner = element.isConnected ? (fieldOf(target) ?? memberAt(target)) : undefined;
    noteReference(this, id);
    // The author's texts have to be hidden until they are wanted.
    if (id || element.firstChild) shadowOf(element);
    // A clone has the original's id.
    if (isMessageId(element.id)) this.ensureId();
    if (owner !== this.#owner) {
      this.#owner?.feedback.setMessages(this, false);
      this.show([]);
    }
    this.#owner = owner;
    owner?.feedback.setMessages(this, true);
  }

  slotted(slot: string): string | undefined {
    for (let child = this.element.firstElementChild; child; child = child.nextElementSibling) {
      if (child.slot === slot) return child.textContent.trim();
    }
    return undefined;
  }

  /** The id is given late, as an attribute added before hydration would not match the server's markup. */
  ensureId(): string {
    const { id } = this.element;
    if (id && (id === this.#id || !isMessageId(id))) return id;
    return (this.element.id = this.#id ??= newMessageId());
  }

  /** Shows the first of the notes, or all of them, and returns those that it shows. */
  show(all: readonly Note[], showAll = false, typing = false): readonly Note[] {
    const { element } = this;
    if (element.firstChild) shadowOf(element);
    if (!all.length && !this.#shown.size) return all;
    const notes = showAll || isOn(element.multiple) ? all : all.slice(0, 1);
    const last = this.#shown;
    const shown = (this.#shown = new Map());
    for (const { kind, slot, text } of notes) {
      const own = this.slotted(slot) === undefined ? text : '';
      const key = `${kind} ${slot} ${own}`;
      const spare = key === this.#spare?.[0] ? this.#spare[1] : undefined;
      const node =
        last.get(key) ?? spare ?? createBlock({ part: `message ${kind}` }, own || create('slot', { name: slot }));
      // Some screen readers say each change to the focused input's description, and each key may start a check.
      if (kind === 'pending') setAttribute(node, 'aria-hidden', typing || speaksDescriptions() ? 'true' : '');
      shown.set(key, node);
    }

    const shadow = shadowOf(element);
    for (const entry of last) if (!shown.has(entry[0])) (this.#spare = entry)[1].remove();
    let next = shadow.firstChild;
    for (const node of shown.values()) {
      if (node === next) next = node.nextSibling;
      else shadow.insertBefore(node, next);
    }
    if (!notes.length && this.#ownStyle !== undefined) this.#ownStyle = void (element.style.cssText = this.#ownStyle);
    return notes;
  }

  isReadable(): boolean {
    const [message] = this.#shown.values();
    // With `hidden`, the author shows errors in some other way.
    return !message || !!this.element.hidden || (isVisible(message) && hasSize(message));
  }

  /** Overrides CSS that hides the messages. Returns whether they can be read now. */
  reveal(): boolean {
    const { element } = this;
    warn(element, "The page's CSS hides this message. Give <fp-messages> a place and a style in which it is seen.");
    this.#ownStyle ??= element.style.cssText;
    element.style.cssText += `;display:block!important;visibility:visible${hasSize(element) ? '' : ';font-size:1rem'}`;
    return this.isReadable();
  }
}
