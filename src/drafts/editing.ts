import type { Member } from '../dom/bind/member.js';
import { announce } from '../dom/show/announcer.js';
import { memberShowing } from '../dom/tree.js';
import type { Result } from '../dom/submit/delivery.js';
import { find } from '../model/nodes/tree.js';
import { equal } from '../shared/values.js';
import { draftAnswered, draftToOffer, draftToRestore, hasRenderedErrors } from './choose.js';
import { entriesOf, isForbidden, shows } from './entries.js';
import { isFieldEntry, VERSION, type Draft, type Entry, type Identity } from './format.js';
import { compare, contextOf, mayBeSame } from './identity.js';
import type { Notice } from './notice.js';
import { OwnDraft } from './own-draft.js';
import { Restore } from './restore.js';
import type { DraftStore } from './store.js';

/** A restore fires events, at which htmx may swap in the form anew. After this many in a row, the draft is only offered. */
const MAX_RESTORES = 3;

/** How often this page has restored each text by itself since the person last pressed anything. */
const restores = new Map<string, number>();

function countRestore({ entries }: Draft): number {
  const key = JSON.stringify(entries);
  if (!restores.size)
    for (const type of ['keydown', 'pointerdown']) addEventListener(type, () => restores.clear(), { once: true });
  return restores.set(key, (restores.get(key) ?? 0) + 1).get(key)!;
}

/** How the page was reached, and in some browsers the status of its reply. */
export const navigationEntry = (): PerformanceNavigationTiming | undefined =>
  performance.getEntriesByType('navigation')[0] as PerformanceNavigationTiming | undefined;

/** One form's work on one record: the draft that came back, the one on offer, and the one that is being written. */
export class Editing {
  readonly #form: Member;
  readonly #store: DraftStore;
  readonly #notices: { restored: Notice; offer: Notice };
  /** The form's identity when it was last unchanged. */
  found: Identity;
  #own: OwnDraft;
  /**
   * When the server has answered a submit with this form, and the sent text in it, the draft of the form that was sent.
   * That is the form which opens next time, unless the text was saved.
   */
  #sentForm?: { own: OwnDraft; isRefused: boolean };
  #restore?: Restore;
  /** The form has had edits since the restore began. Once those are undone, the entries that still wait go too. */
  #hadEdits = false;
  #offer?: Draft;
  /** Drafts of a doubtful record that the person has brought here. They stay for that record until this one is sent. */
  #borrowed: Draft[] = [];
  /** The entries at the last submit, and what is known of it beyond a result. */
  #submitted?: { entries: Entry[]; state?: 'sent' | 'refused' };
  /** The texts that were sent from this form. A browser puts them back by itself after Back, which makes no new draft. */
  #sentTexts: Entry[] = [];

  constructor(form: Member, store: DraftStore, identity: Identity, notices: { restored: Notice; offer: Notice }) {
    this.#form = form;
    this.#store = store;
    this.#notices = notices;
    this.found = identity;
    this.#own = new OwnDraft(store, identity);
    store.keepOnly(({ path }) => !isForbidden(form.node, path));

    const drafts = store.read();
    const answered = draftAnswered(drafts, form, identity);
    const isRefused =
      answered?.state === 'refused' || hasRenderedErrors(form) || Number(navigationEntry()?.responseStatus) >= 400;
    const isSameForm = answered?.record === identity.record;
    if (answered && !isSameForm) this.#sentForm = { own: new OwnDraft(store, answered, answered), isRefused };
    const draft = draftToRestore(drafts, form, identity) ?? (isSameForm ? answered : undefined);
    if (draft && !this.#isTypedOver(draft) && countRestore(draft) <= MAX_RESTORES) this.#takeOver(draft);
    this.#sentTexts = drafts.flatMap((each) => (each !== draft && each.state === 'sent' ? each.entries : []));
    this.updateOffer();
  }

  get isRestoring(): boolean {
    return !!this.#restore?.isPending;
  }

  /** The form is being edited, and was `identity` until now. */
  noteFirstEdit(identity: Identity): void {
    this.found = identity;
  }

  /**
   * Whether a form that is `identity` now is still this record. After an edit that was undone, a hidden input may differ
   * because of that edit.
   */
  continuesAs(identity: Identity): boolean {
    const { identity: own, entries } = this.#own;
    this.found = identity;
    const wasEdited = entries.length > 0 && mayBeSame(own, identity) && own.record === identity.record;
    return wasEdited || compare(own, identity) === 'same';
  }

  /** Restores the entries that have a place by now. */
  restore(): void {
    const text = this.#restore?.advance() && this.#notices.restored.show('restored');
    if (text) announce(this.#form.element, text);
  }

  stopRestoring(): void {
    this.#restore = void this.#restore?.stop();
  }

  /** Stores the form's edits. `result` is that of the last submit, if there has been no edit since. */
  store(result?: Result): void {
    const edits = entriesOf(this.#form.node);
    const submitted = this.#submitted;
    if (result === 'saved') return this.noteSave();
    if (!edits.length && this.#hadEdits && this.#notices.restored.isShown) this.#finishRestore();
    this.#hadEdits = edits.length > 0;
    // A script that empties the form after a submit does not say that it was saved.
    const isEmptied = !edits.length && !!submitted?.entries.length;
    const isAsSubmitted = equal(edits, submitted?.entries);
    if (!isAsSubmitted) this.#submitted = undefined;
    if (isEmptied) return this.#setAside(this.#own.entries, this.#sentForm?.own.entries);
    const entries = [...edits, ...(this.#restore?.waitingBeside(edits) ?? [])];
    if (result === 'sent' || (isAsSubmitted && submitted?.state === 'sent')) return this.#setAside(entries);

    const wasSent = (entry: Entry): boolean => this.#sentTexts.some((sent) => equal(sent, entry));
    const isOld = !this.#own.id && entries.every(wasSent);
    const state = isAsSubmitted ? submitted?.state : undefined;
    if (!isOld) this.#own.write(entries, state, contextOf(this.#form));
    const sentForm = this.#sentForm;
    if (sentForm && (sentForm.isRefused || edits.length)) {
      sentForm.own.write(entriesOf(this.#form.node, true), sentForm.isRefused ? 'refused' : 'sent');
    }
    if (this.#offer) this.updateOffer();
  }

  noteSubmit(): void {
    this.#submitted = { entries: entriesOf(this.#form.node) };
    this.#sentTexts = [];
    this.store();
  }

  noteRefusal(): void {
    if (this.#submitted) this.#submitted.state = 'refused';
  }

  noteSave(): void {
    this.#dropBorrowed();
    this.discard();
  }

  /** Removes this record's draft. One that was borrowed from another record stays for that. */
  discard(): void {
    this.#own.remove();
    this.#sentForm = void this.#sentForm?.own.remove();
    this.#submitted = undefined;
    this.#finishRestore();
  }

  updateOffer(): void {
    const taken = [this.#own.id, this.#sentForm?.own.id, ...this.#borrowed.map(({ id }) => id)];
    const others = this.#store.read().filter(({ id }) => !taken.includes(id));
    const offer = (this.#offer = draftToOffer(others, this.#form, this.found));
    if (offer) this.#notices.offer.show(offer.state === 'sent' ? 'sent' : 'earlier');
    else this.#notices.offer.hide();
  }

  /** Restores the draft that is on offer. Any text that it replaces is offered in turn. */
  takeOffer(): void {
    const offer = this.#offer;
    if (!offer) return;
    const own = this.#own;
    const before = own.entries;
    const isThisRecord = compare(offer, this.found) === 'same';
    if (!isThisRecord) this.#borrowed.push(offer);
    this.#sentTexts = [];
    this.#submitted = undefined;
    this.#own = new OwnDraft(this.#store, own.identity, isThisRecord ? offer : undefined);
    this.#startRestore(offer);
    this.restore();
    if (before.every((entry) => shows(this.#form.node, entry))) own.remove();
    else own.write(before, 'outdated');
    this.store();
    this.updateOffer();
  }

  /** The form has another record now. What is stored stays. */
  end(): void {
    this.#finishRestore();
    this.#notices.offer.hide();
  }

  /** The person began to type before the script had loaded. */
  #isTypedOver({ entries }: Draft): boolean {
    return entries.filter(isFieldEntry).some((entry) => {
      const node = find(this.#form.node, entry.path);
      const isTyping = node?.control.changed && memberShowing(node)?.binding?.hasFocus;
      return isTyping && !shows(this.#form.node, entry);
    });
  }

  #takeOver(draft: Draft): void {
    // A browser may have put back the hidden inputs as they were at the last edit.
    const identity = draft.version === VERSION && compare(draft, this.found) === 'same' ? draft : this.found;
    this.#own = new OwnDraft(this.#store, identity, draft);
    this.#startRestore(draft);
  }

  #startRestore({ entries, version }: Draft): void {
    this.stopRestoring();
    this.#hadEdits = false;
    this.#restore = new Restore(this.#form, entries, version, () => {
      this.noteSubmit();
      this.#submitted!.state = 'sent';
      this.store();
    });
  }

  #finishRestore(): void {
    this.stopRestoring();
    this.#notices.restored.hide();
  }

  /** The text went to the server, and the result is not known. Later edits make a new draft. */
  #setAside(entries: Entry[], whole?: Entry[]): void {
    const sentForm = this.#sentForm;
    if (sentForm) {
      sentForm.own.write(whole ?? entriesOf(this.#form.node, true), 'sent');
      sentForm.isRefused = false;
    }
    if (!equal(entries, this.#sentTexts)) this.#own.write(entries, 'sent', contextOf(this.#form));
    this.#own.release();
    this.#sentTexts = entries;
    this.#dropBorrowed();
    this.#finishRestore();
  }

  #dropBorrowed(): void {
    for (const draft of this.#borrowed.splice(0)) this.#store.remove(draft);
  }
}
