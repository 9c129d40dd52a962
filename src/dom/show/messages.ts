import type { ReactiveElement } from '@lit/reactive-element';
import { warn } from '../../shared/faults.js';
import type { Member } from '../bind/member.js';
import { trackIdReference, type IdReference } from '../bind/references.js';
import { ScheduledController } from '../scheduled-controller.js';
import { fieldOf, closestMember } from '../tree.js';
import {
  byId,
  createElement,
  createFullWidthBlock,
  isAttributeOn,
  isVisible,
  setOrRemoveAttribute,
  shadowOf,
} from '../util.js';
import { screenReaderSpeaksDescriptions } from './announcer.js';
import { isMessageId, newMessageId } from './aria.js';
import type { DisplayMessage } from './display-message.js';

const NO_MESSAGE_ELEMENTS: ReadonlyMap<string, HTMLElement> = new Map();

/** False if the page's CSS hides the text with `font-size: 0`. */
const hasFontSize = (element: Element): boolean => getComputedStyle(element).fontSize !== '0px';

type MessagesHost = ReactiveElement & { multiple?: boolean; for?: string };

/**
 * The reactive controller of an `<fp-messages>`: finds the member that it belongs to, and renders that member's
 * messages.
 */
export class MessagesController extends ScheduledController<MessagesHost> implements IdReference {
  #owner?: Member;
  /** The element of each message on show, keyed by the message's kind, slot and text. */
  #shownMessageElements = NO_MESSAGE_ELEMENTS;
  /**
   * The message element that was removed last. It is kept for reuse, as the same error often comes back during typing.
   */
  #lastRemovedMessage?: [key: string, node: HTMLElement];
  #id?: string;
  /** The element's inline style from before `reveal` changed it. It is put back when the messages go. */
  #originalStyle?: string;

  /** Called when the element that `for` names may have come or gone. */
  checkTarget(): void {
    this.rescan();
  }

  /** Finds the member whose messages this element shows. */
  protected scanPage(): void {
    const { element } = this;
    const id = element.isConnected && element.for;
    const target = id ? byId(element, id) : element;
    const owner = element.isConnected ? (fieldOf(target) ?? closestMember(target)) : undefined;
    trackIdReference(this, id);
    // A shadow root hides the author's children, such as `<span slot="required">`, until a `<slot>` shows one.
    if (id || element.firstChild) shadowOf(element);
    // A cloned element has the original's generated id, and needs its own.
    if (isMessageId(element.id)) this.ensureId();
    if (owner !== this.#owner) {
      this.#owner?.feedback.setMessages(this, false);
      this.show([]);
    }
    this.#owner = owner;
    owner?.feedback.setMessages(this, true);
  }

  /** The text of the author's own message in `slot`, if there is one. */
  slotted(slot: string): string | undefined {
    for (let child = this.element.firstElementChild; child; child = child.nextElementSibling) {
      if (child.slot === slot) return child.textContent.trim();
    }
    return undefined;
  }

  /**
   * Returns the element's id, and makes one if needed. Not done earlier: an id added before hydration would not match
   * the server's markup.
   */
  ensureId(): string {
    const { id } = this.element;
    if (id && (id === this.#id || !isMessageId(id))) return id;
    return (this.element.id = this.#id ??= newMessageId());
  }

  /**
   * Shows the first message, or all of them with `showAll` or the `multiple` attribute. Returns the messages that are
   * shown.
   */
  show(all: readonly DisplayMessage[], showAll = false, typing = false): readonly DisplayMessage[] {
    const { element } = this;
    if (element.firstChild) shadowOf(element);
    if (!all.length && !this.#shownMessageElements.size) return all;
    const messages = showAll || isAttributeOn(element.multiple) ? all : all.slice(0, 1);
    const last = this.#shownMessageElements;
    const shown = (this.#shownMessageElements = new Map());
    for (const { kind, slot, text } of messages) {
      const builtInText = this.slotted(slot) === undefined ? text : '';
      const key = `${kind} ${slot} ${builtInText}`;
      const spare = key === this.#lastRemovedMessage?.[0] ? this.#lastRemovedMessage[1] : undefined;
      const node =
        last.get(key) ??
        spare ??
        createFullWidthBlock({ part: `message ${kind}` }, builtInText || createElement('slot', { name: slot }));
      // Hide "Checking…" from screen readers while the person types. Each key may start a check, and some would read it
      // each time.
      if (kind === 'pending')
        setOrRemoveAttribute(node, 'aria-hidden', typing || screenReaderSpeaksDescriptions() ? 'true' : '');
      shown.set(key, node);
    }

    const shadow = shadowOf(element);
    for (const entry of last) if (!shown.has(entry[0])) (this.#lastRemovedMessage = entry)[1].remove();
    let next = shadow.firstChild;
    for (const node of shown.values()) {
      if (node === next) next = node.nextSibling;
      else shadow.insertBefore(node, next);
    }
    if (!messages.length && this.#originalStyle !== undefined)
      this.#originalStyle = void (element.style.cssText = this.#originalStyle);
    return messages;
  }

  isReadable(): boolean {
    const [message] = this.#shownMessageElements.values();
    // If <fp-messages> has `hidden`, the author shows errors in some other way, so there is nothing to reveal.
    return !message || !!this.element.hidden || (isVisible(message) && hasFontSize(message));
  }

  /** Overrides CSS that hides the messages. Returns whether they can be read now. */
  reveal(): boolean {
    const { element } = this;
    warn(element, "The page's CSS hides this message. Give <fp-messages> a place and a style in which it is seen.");
    this.#originalStyle ??= element.style.cssText;
    element.style.cssText += `;display:block!important;visibility:visible${hasFontSize(element) ? '' : ';font-size:1rem'}`;
    return this.isReadable();
  }
}
