import type { Behaviour, Member } from '../dom/contracts.js';
import { listen } from '../dom/util.js';
import { Delivery } from '../features/unsaved/delivery.js';
import type { Node } from '../model/nodes/node.js';
import { report, warn } from '../shared/faults.js';
import { equal, membersOf } from '../shared/values.js';
import { entriesOf, restore } from './entries.js';
import type { Entry } from './format.js';
import { Notice } from './notice.js';
import { recordOf } from './record.js';
import { DraftStore, readDuration } from './store.js';

/** Milliseconds for which edits are gathered before they are stored. Leaving the page stores them at once. */
const DELAY = 300;

/** Keeps one form's draft: restores it when the form has its record, stores each edit, and removes it once it is done with. */
export class DraftKeeper implements Behaviour {
  readonly #form: Member;
  readonly #notice: Notice;
  readonly #delivery: Delivery;
  #store?: DraftStore;
  #settings?: unknown[];
  /** The fingerprint that the draft is stored under. */
  #record?: string;
  /** The one with hidden fields too, which no edit changes. It tells when the form has another record. */
  #wholeRecord?: string;
  /** What this form has in storage. */
  #stored: Entry[] = [];
  /** The entries of a restored draft whose fields have yet to come, as a later step's may. */
  #waiting: Entry[] = [];
  #timer?: ReturnType<typeof setTimeout>;
  #isQueued = false;
  #stops: (() => void)[] = [];

  constructor(form: Member) {
    this.#form = form;
    this.#delivery = new Delivery(form);
    this.#notice = new Notice(form, () => {
      (form.element as unknown as HTMLFormElement).reset();
      this.#sync();
    });
    listen<CustomEvent>(form.element, 'turbo:submit-end htmx:beforeOnLoad', ({ detail }) => {
      const { success, xhr } = membersOf(detail);
      const isSuccess = success ?? /^2/.test(`${membersOf(xhr).status}`);
      const isSubmit = !xhr || membersOf(membersOf(membersOf(detail).requestConfig).triggeringEvent).type === 'submit';
      if (isSuccess && isSubmit) this.saved();
    });
  }

  hostConnected(): void {
    this.#stops = [
      // A native submit has no answer here. That the page is left is all there is to go by.
      listen(window, 'pagehide', () => (this.#delivery.isSent ? this.saved() : this.#sync())),
      // A phone may close a tab that is out of sight without another event.
      listen(document, 'visibilitychange', () => this.#timer && this.#sync()),
    ];
  }

  hostDisconnected(): void {
    for (const stop of this.#stops) stop();
    // The page may be at another address by now.
    if (this.#timer && this.#record) this.#write(this.#delivery.isSaved);
  }

  apply(node: Node): void {
    const { attributes, element } = this.#form;
    const { draft, draftKeep } = attributes;
    const settings = [node, draft, draftKeep];
    if (!this.#settings?.every((setting, index) => setting === settings[index])) {
      const keep = draftKeep ? readDuration(draftKeep) : undefined;
      if (draftKeep && !keep) report(element, `Cannot read draft-keep="${draftKeep}". Write it like 30m, 12h or 7d.`);
      this.#store = draft ? new DraftStore(draft, keep, (message) => warn(element, message)) : undefined;
      this.#settings = settings;
      // What was stored stays, for the form that it was made in.
      this.#stored = [];
      this.#record = this.#wholeRecord = undefined;
    }
    this.changed();
  }

  changed(): void {
    if (this.#record && this.#form.node.control.changed) this.#timer ??= setTimeout(() => this.#sync(), DELAY);
    else if (!this.#isQueued) {
      // The form may just have been given a record, whose draft should show at once.
      this.#isQueued = true;
      queueMicrotask(() => {
        this.#sync();
        this.#isQueued = false;
      });
    }
  }

  afterReset(): void {
    this.#waiting = [];
  }

  saved(): void {
    this.#delivery.confirm();
    this.#sync();
  }

  redirected(): void {
    this.#sync();
  }

  #sync(): void {
    const form = this.#form;
    if (!form.element.isConnected) return;
    // The record is not whole yet.
    if (document.readyState === 'loading') return document.addEventListener('DOMContentLoaded', () => this.#sync());
    form.observer?.sync();
    const whole = recordOf(form, false);
    const record = whole === this.#wholeRecord ? this.#record! : recordOf(form, true);
    this.#wholeRecord = whole;
    if (record !== this.#record) this.#open(record);
    const waiting = this.#waiting.length;
    this.#waiting = this.#waiting.filter((entry) => !restore(form, entry));
    if (this.#waiting.length < waiting) {
      form.observer?.sync();
      this.#notice.show();
    }
    this.#write(this.#delivery.isSaved);
  }

  /** The form has another record: it has just been loaded, or the last one was saved. */
  #open(record: string): void {
    if (this.#stored.length) this.#store?.remove(this.#record!);
    const draft = this.#store?.read();
    this.#record = record;
    this.#stored = this.#waiting = draft?.record === record ? draft.entries : [];
    this.#notice.hide();
  }

  #write(isDone: boolean): void {
    this.#timer = void clearTimeout(this.#timer);
    const edits = isDone ? [] : entriesOf(this.#form.node);
    if (isDone || (!edits.length && this.#notice.isShown)) {
      this.#waiting = [];
      this.#notice.hide();
    }
    const entries = [...edits, ...this.#waiting];
    // Only an edit puts off the day on which a draft expires.
    if (equal(entries, this.#stored)) return;
    this.#stored = entries;
    if (entries.length) this.#store?.write(this.#record!, entries);
    else this.#store?.remove(this.#record!);
  }
}
