import type { Member } from '../bind/member.js';
import { isQuiet } from '../scheduler.js';
import { announce, ANNOUNCE_DELAY, speaksDescriptions } from './announcer.js';
import { nameOf } from './labels.js';
import type { Note } from './notes.js';

/** Decides which of a member's messages are news, and has those said once. */
export class Speech {
  readonly #member: Member;
  #notes: readonly Note[] = [];
  /** The slots of the notes that wait to be said. */
  #unsaid: string[] = [];
  /** "Checking…" is said once in a visit, though each key may start a check. */
  #toldOfCheck = false;
  /** When the focused input's description last changed, in a browser where such a change is spoken. */
  #describedAt = -Infinity;

  constructor(member: Member) {
    this.#member = member;
  }

  /** Focus has come to the member's input. */
  startVisit(): void {
    this.#toldOfCheck = false;
  }

  /** `notes` are on show now. With `silent`, they are no news, as when the page has only just loaded. */
  follow(notes: readonly Note[], focused: boolean, silent: boolean): void {
    const last = this.#notes;
    this.#notes = notes;
    this.#unsaid = this.#unsaid.filter((slot) => notes.some((note) => note.slot === slot));
    const news = notes.filter(
      ({ kind, slot, text }) =>
        !(kind === 'pending' && this.#toldOfCheck) &&
        // Each key may reword a message ("3 too many").
        !last.some((other) => other.slot === slot && (focused || other.text === text)),
    );
    const isDescribed = news.some(({ kind }) => kind !== 'pending') && speaksDescriptions();
    if (focused && isDescribed) this.#describedAt = performance.now();
    else if (!silent && !isQuiet()) this.#say(news);
  }

  /** Says the messages again, for a refused submit that moves no focus. */
  repeat(): void {
    if (performance.now() - this.#describedAt > ANNOUNCE_DELAY) this.#say(this.#notes);
  }

  #say(notes: readonly Note[]): void {
    const { element, feedback } = this.#member;
    // The author's own live region speaks for itself.
    if (!notes.length || feedback.messages.some((each) => each.element.matches('[role],[aria-live]'))) return;
    this.#unsaid.push(...notes.map(({ slot }) => slot));
    announce(element, this.#words);
  }

  /** By now focus may be in another field, so they start with this one's name. */
  readonly #words = (): string => {
    const notes = this.#notes.filter(({ slot }) => this.#unsaid.includes(slot));
    this.#unsaid = [];
    this.#toldOfCheck ||= notes.some(({ kind }) => kind === 'pending');
    const name = notes.length ? nameOf(this.#member) : '';
    return (name && `${name}: `) + notes.map(({ text }) => text).join('. ');
  };
}
