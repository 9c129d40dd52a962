import type { Member } from '../bind/member.js';
import { isRenderingQuietly } from '../scheduler.js';
import { announce, ANNOUNCE_DELAY, screenReaderSpeaksDescriptions } from './announcer.js';
import { displayNameOf } from './labels.js';
import type { DisplayMessage } from './display-message.js';

/** Announces a member's messages to screen readers, each one once, when it first appears. */
export class Speech {
  readonly #member: Member;
  #shownMessages: readonly DisplayMessage[] = [];
  /** The slot names of the messages that are queued to be announced. */
  #queuedSlots: string[] = [];
  /**
   * True once "Checking…" has been announced since the field got focus. Each key may start a check, but once is enough.
   */
  #announcedPending = false;
  /**
   * When the focused input's description last changed, in a browser whose screen reader reads such a change by itself.
   */
  #descriptionChangedAt = -Infinity;

  constructor(member: Member) {
    this.#member = member;
  }

  /** Called when the input gets focus. A pending message, such as "Checking…", may then be announced again. */
  startVisit(): void {
    this.#announcedPending = false;
  }

  /**
   * Takes the messages that are on show now, and announces the new ones. `silent` announces none, as when the page has
   * just loaded.
   */
  sayNew(messages: readonly DisplayMessage[], focused: boolean, silent: boolean): void {
    const last = this.#shownMessages;
    this.#shownMessages = messages;
    this.#queuedSlots = this.#queuedSlots.filter((slot) => messages.some((message) => message.slot === slot));
    const newMessages = messages.filter(
      ({ kind, slot, text }) =>
        !(kind === 'pending' && this.#announcedPending) &&
        // While the field has focus, a reworded message is not new: each key may turn "3 too many" into "4 too many".
        !last.some((other) => other.slot === slot && (focused || other.text === text)),
    );
    const isDescribed = newMessages.some(({ kind }) => kind !== 'pending') && screenReaderSpeaksDescriptions();
    if (focused && isDescribed) this.#descriptionChangedAt = performance.now();
    else if (!silent && !isRenderingQuietly()) this.#announce(newMessages);
  }

  /** Announces the messages again, for a refused submit that does not move focus. */
  repeat(): void {
    if (performance.now() - this.#descriptionChangedAt > ANNOUNCE_DELAY) this.#announce(this.#shownMessages);
  }

  #announce(messages: readonly DisplayMessage[]): void {
    const { element, feedback } = this.#member;
    // If the author made <fp-messages> a live region, a screen reader reads it already.
    if (!messages.length || feedback.messages.some((each) => each.element.matches('[role],[aria-live]'))) return;
    this.#queuedSlots.push(...messages.map(({ slot }) => slot));
    announce(element, this.#takeQueuedText);
  }

  /** The text to announce. It starts with the field's name, since focus may be in another field by then. */
  readonly #takeQueuedText = (): string => {
    const messages = this.#shownMessages.filter(({ slot }) => this.#queuedSlots.includes(slot));
    this.#queuedSlots = [];
    this.#announcedPending ||= messages.some(({ kind }) => kind === 'pending');
    const name = messages.length ? displayNameOf(this.#member) : '';
    return (name && `${name}: `) + messages.map(({ text }) => text).join('. ');
  };
}
