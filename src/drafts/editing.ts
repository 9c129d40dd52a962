import type { Member } from '../dom/bind/member.js';
import { announce } from '../dom/show/announcer.js';
import { memberOfNode } from '../dom/tree.js';
import type { SubmitResult } from '../dom/submit/delivery.js';
import { nodeAt } from '../model/nodes/tree.js';
import { equal } from '../shared/values.js';
import { draftJustSubmitted, draftToOffer, draftToRestore, hasRenderedErrors } from './choose.js';
import { draftEntriesOf, isExcludedPath, formShowsEntry } from './entries.js';
import { isFieldEntry, VERSION, type Draft, type DraftEntry, type RecordIdentity } from './format.js';
import { compareRecords, hasSameValues, queryAndHiddenFingerprint, mayBeSameRecord } from './identity.js';
import type { Notice } from './notice.js';
import { OwnDraft } from './own-draft.js';
import { DraftRestorer } from './restore.js';
import type { DraftStore } from './store.js';

/**
 * A restore fires `input` events, on which htmx may replace the form, which restores again. After this many restores in
 * a row, the draft is only offered.
 */
const MAX_AUTO_RESTORES = 3;

/**
 * For each draft's entries, as JSON: how often they were restored automatically since the person's last key or click.
 */
const restoreCounts = new Map<string, number>();

function countAutoRestoreAttempt({ entries }: Draft): number {
  const key = JSON.stringify(entries);
  if (!restoreCounts.size)
    for (const type of ['keydown', 'pointerdown']) addEventListener(type, () => restoreCounts.clear(), { once: true });
  return restoreCounts.set(key, (restoreCounts.get(key) ?? 0) + 1).get(key)!;
}

/** How the page was reached, such as by Back, and in some browsers its HTTP status. */
export const navigationEntry = (): PerformanceNavigationTiming | undefined =>
  performance.getEntriesByType('navigation')[0] as PerformanceNavigationTiming | undefined;

/**
 * The drafts of one form while it edits one record: restores a stored draft, offers others, and stores the new edits.
 */
export class EditingSession {
  readonly #form: Member;
  readonly #store: DraftStore;
  readonly #notices: { restored: Notice; offer: Notice };
  /** Which record the form showed when it last had no edits. */
  found: RecordIdentity;
  /** The draft that this form's edits are written to. */
  #ownDraft: OwnDraft;
  /**
   * Set if this form is the server's reply to a submit, with the sent text as its initial values. `own` is then the
   * draft of the original form. It is kept up to date too, since the original form is the one that opens next time.
   */
  #originalFormDraft?: { own: OwnDraft; isRefused: boolean };
  #restorer?: DraftRestorer;
  /**
   * True if the form had edits at the last `store`. If they are then all undone, the entries not yet restored are
   * dropped too.
   */
  #hadEdits = false;
  /** The draft that the notice with the Restore button is offering. */
  #offeredDraft?: Draft;
  /**
   * Drafts that the person restored here, but that may belong to another record. They stay stored until this form is
   * sent.
   */
  #restoredOtherRecordDrafts: Draft[] = [];
  /**
   * The entries at the last submit. `state` is set if a script's `form.submit()` sent them, or Turbo or htmx reported a
   * refusal.
   */
  #lastSubmit?: { entries: DraftEntry[]; state?: 'sent' | 'refused' };
  /**
   * The entries that this form has already sent. If the browser puts the same text back after Back, no new draft is
   * made.
   */
  #sentEntries: DraftEntry[] = [];

  constructor(form: Member, store: DraftStore, identity: RecordIdentity, notices: { restored: Notice; offer: Notice }) {
    this.#form = form;
    this.#store = store;
    this.#notices = notices;
    this.found = identity;
    this.#ownDraft = new OwnDraft(store, identity);
    store.keepOnly(({ path }) => !isExcludedPath(form.node, path));

    const drafts = store.read();
    const submittedDraft = draftJustSubmitted(drafts, form, identity);
    const isRefused =
      submittedDraft?.state === 'refused' ||
      hasRenderedErrors(form) ||
      Number(navigationEntry()?.responseStatus) >= 400;
    const isSameForm = !!submittedDraft && hasSameValues(submittedDraft, identity);
    if (submittedDraft && !isSameForm)
      this.#originalFormDraft = { own: new OwnDraft(store, submittedDraft, submittedDraft), isRefused };
    const draft = draftToRestore(drafts, form, identity) ?? (isSameForm ? submittedDraft : undefined);
    if (draft && !this.#isPersonTypingIn(draft) && countAutoRestoreAttempt(draft) <= MAX_AUTO_RESTORES)
      this.#restoreAsOwnDraft(draft);
    this.#sentEntries = drafts.flatMap((each) => (each !== draft && each.state === 'sent' ? each.entries : []));
    this.updateOffer();
  }

  get isRestoring(): boolean {
    return !!this.#restorer?.isPending;
  }

  /** Called at the first edit, with the identity that the form had until then. */
  onFirstEdit(identity: RecordIdentity): void {
    this.found = identity;
  }

  /**
   * Whether the form, whose identity is now `identity`, is still editing the same record. Once it has been edited, its
   * hidden inputs may differ, since a script may have changed them in answer to the edit.
   */
  isSameRecord(identity: RecordIdentity): boolean {
    const { identity: own, entries } = this.#ownDraft;
    this.found = identity;
    const wasEdited = entries.length > 0 && mayBeSameRecord(own, identity) && hasSameValues(own, identity);
    return wasEdited || compareRecords(own, identity) === 'same';
  }

  /** Restores the entries whose fields are in the form by now, and shows the "restored" notice. */
  restore(): void {
    const text = this.#restorer?.advance() && this.#notices.restored.show('restored');
    if (text) announce(this.#form.element, text);
  }

  stopRestoring(): void {
    this.#restorer = void this.#restorer?.stop();
  }

  /**
   * Stores the form's edits. `result` says how the last submit ended, and is given only if there has been no edit
   * since.
   */
  store(result?: SubmitResult): void {
    const edits = draftEntriesOf(this.#form.node);
    const submitted = this.#lastSubmit;
    if (result === 'saved') return this.onSave();
    if (!edits.length && this.#hadEdits && this.#notices.restored.isShown) this.#finishRestore();
    this.#hadEdits = edits.length > 0;
    // A script may clear the form after a submit. That does not prove a save, so the text is kept as a `sent` draft.
    const isEmptied = !edits.length && !!submitted?.entries.length;
    const isAsSubmitted = equal(edits, submitted?.entries);
    if (!isAsSubmitted) this.#lastSubmit = undefined;
    if (isEmptied) return this.#storeAsSent(this.#ownDraft.entries, this.#originalFormDraft?.own.entries);
    const entries = [...edits, ...(this.#restorer?.unrestored(edits) ?? [])];
    if (result === 'sent' || (isAsSubmitted && submitted?.state === 'sent')) return this.#storeAsSent(entries);

    const wasSent = (entry: DraftEntry): boolean => this.#sentEntries.some((sent) => equal(sent, entry));
    const isAlreadySent = !this.#ownDraft.id && entries.every(wasSent);
    const state = isAsSubmitted ? submitted?.state : undefined;
    if (!isAlreadySent) this.#ownDraft.write(entries, state, queryAndHiddenFingerprint(this.#form));
    const sentForm = this.#originalFormDraft;
    if (sentForm && (sentForm.isRefused || edits.length)) {
      sentForm.own.write(draftEntriesOf(this.#form.node, true), sentForm.isRefused ? 'refused' : 'sent');
    }
    if (this.#offeredDraft) this.updateOffer();
  }

  onSubmit(): void {
    this.#lastSubmit = { entries: draftEntriesOf(this.#form.node) };
    this.#sentEntries = [];
    this.store();
  }

  onRefusal(): void {
    if (this.#lastSubmit) this.#lastSubmit.state = 'refused';
  }

  onSave(): void {
    this.#removeOtherRecordDrafts();
    this.discard();
  }

  /** Removes this record's draft. A borrowed draft stays stored, as it may belong to another record. */
  discard(): void {
    this.#ownDraft.remove();
    this.#originalFormDraft = void this.#originalFormDraft?.own.remove();
    this.#lastSubmit = undefined;
    this.#finishRestore();
  }

  updateOffer(): void {
    const taken = [
      this.#ownDraft.id,
      this.#originalFormDraft?.own.id,
      ...this.#restoredOtherRecordDrafts.map(({ id }) => id),
    ];
    const others = this.#store.read().filter(({ id }) => !taken.includes(id));
    const offer = (this.#offeredDraft = draftToOffer(others, this.#form, this.found));
    if (offer) this.#notices.offer.show(offer.state === 'sent' ? 'sent' : 'earlier');
    else this.#notices.offer.hide();
  }

  /** Restores the draft that is on offer. If that replaces text in the form, the replaced text is offered next. */
  takeOffer(): void {
    const offer = this.#offeredDraft;
    if (!offer) return;
    const own = this.#ownDraft;
    const before = own.entries;
    const isThisRecord = compareRecords(offer, this.found) === 'same';
    if (!isThisRecord) this.#restoredOtherRecordDrafts.push(offer);
    this.#sentEntries = [];
    this.#lastSubmit = undefined;
    this.#ownDraft = new OwnDraft(this.#store, own.identity, isThisRecord ? offer : undefined);
    this.#startRestore(offer);
    this.restore();
    if (before.every((entry) => formShowsEntry(this.#form.node, entry))) own.remove();
    else own.write(before, 'outdated');
    this.store();
    this.updateOffer();
  }

  /** Hides the notices and stops restoring, because the form has another record now. The stored drafts stay. */
  end(): void {
    this.#finishRestore();
    this.#notices.offer.hide();
  }

  /**
   * Whether the person is already typing other text into one of the draft's fields, as before the script had loaded.
   */
  #isPersonTypingIn({ entries }: Draft): boolean {
    return entries.filter(isFieldEntry).some((entry) => {
      const node = nodeAt(this.#form.node, entry.path);
      const isTyping = node?.control.changed && memberOfNode(node)?.binding?.hasFocus;
      return isTyping && !formShowsEntry(this.#form.node, entry);
    });
  }

  #restoreAsOwnDraft(draft: Draft): void {
    // For the same record, keep the draft's identity: the browser may have restored the hidden inputs as of the last
    // edit.
    const identity = draft.version === VERSION && compareRecords(draft, this.found) === 'same' ? draft : this.found;
    this.#ownDraft = new OwnDraft(this.#store, identity, draft);
    this.#startRestore(draft);
  }

  #startRestore({ entries, version }: Draft): void {
    this.stopRestoring();
    this.#hadEdits = false;
    this.#restorer = new DraftRestorer(this.#form, entries, version, () => {
      this.onSubmit();
      this.#lastSubmit!.state = 'sent';
      this.store();
    });
  }

  #finishRestore(): void {
    this.stopRestoring();
    this.#notices.restored.hide();
  }

  /**
   * Stores `entries` as a `sent` draft: they went to the server, but may not have been saved. Later edits start a new
   * draft.
   */
  #storeAsSent(entries: DraftEntry[], allEntries?: DraftEntry[]): void {
    const sentForm = this.#originalFormDraft;
    if (sentForm) {
      sentForm.own.write(allEntries ?? draftEntriesOf(this.#form.node, true), 'sent');
      sentForm.isRefused = false;
    }
    if (!equal(entries, this.#sentEntries))
      this.#ownDraft.write(entries, 'sent', queryAndHiddenFingerprint(this.#form));
    this.#ownDraft.release();
    this.#sentEntries = entries;
    this.#removeOtherRecordDrafts();
    this.#finishRestore();
  }

  #removeOtherRecordDrafts(): void {
    for (const draft of this.#restoredOtherRecordDrafts.splice(0)) this.#store.remove(draft);
  }
}
