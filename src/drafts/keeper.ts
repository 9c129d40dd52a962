import type { Behaviour } from '../dom/behaviour.js';
import type { Member } from '../dom/bind/member.js';
import { catchUp } from '../dom/scheduler.js';
import { fieldOf } from '../dom/tree.js';
import { listen } from '../dom/util.js';
import { Delivery } from '../dom/submit/delivery.js';
import { isField } from '../model/nodes/field.js';
import type { Node } from '../model/nodes/node.js';
import { nodesMarkedSaved } from '../model/records/saves.js';
import { logErrorOnce, warn } from '../shared/faults.js';
import { asPropertyBag } from '../shared/values.js';
import { hasRenderedErrors } from './choose.js';
import { EditingSession, navigationEntry } from './editing.js';
import { rememberInputOf } from './entries.js';
import { identityOf } from './identity.js';
import { Notice } from './notice.js';
import { undoEdits } from './restore.js';
import { DraftStore, readDuration } from './store.js';

/** Milliseconds from an edit until the draft is stored. Leaving a field or the page stores it at once. */
const STORE_DELAY = 300;

/**
 * The behaviour of `<fp-form draft>`: works out which record the form is editing, when to store its edits, and how a
 * submit ended.
 */
export class DraftKeeper implements Behaviour {
  readonly #form: Member;
  readonly #notices: { restored: Notice; offer: Notice };
  readonly #delivery: Delivery;
  /**
   * Watches for a script that changes a hidden id, or that adds a field or an option which the draft is waiting for.
   */
  readonly #mutationObserver = new MutationObserver(() => this.#queueSyncIfNeeded());
  #store?: DraftStore;
  #lastAppliedSettings?: unknown[];
  #session?: EditingSession;
  /** The `<form>` at the last `#syncDraft`, and whether the server had rendered errors into it. */
  #formAtLastSync: { form?: HTMLFormElement | null; hadErrors?: boolean } = {};
  /** True if the form had no edits when last checked. Only such a form can be given another record. */
  #wasUnchanged = true;
  /**
   * True after Back, until `pageshow`. Chromium restores its own, older text just before that event, and would
   * overwrite the draft.
   */
  #awaitsPageShow = document.readyState !== 'complete' && navigationEntry()?.type === 'back_forward';
  #isSyncing = false;
  #isSyncQueued = false;
  #storeTimer?: ReturnType<typeof setTimeout>;
  #cleanups: (() => void)[] = [];
  #stopListeningForUnload?: () => void;

  constructor(form: Member) {
    this.#form = form;
    this.#delivery = new Delivery(form);
    const discard = (session: EditingSession): void => {
      session.discard();
      undoEdits(form);
    };
    this.#notices = {
      restored: new Notice(form, 'draft', () => this.#syncDraft(discard)),
      offer: new Notice(form, 'sent', () => this.#syncDraft((session) => session.takeOffer())),
    };
    // Do not wait for `STORE_DELAY`: the field may have left the page by then.
    listen(form.element, 'input', ({ target }) => {
      const node = fieldOf(target)?.node;
      if (isField(node)) rememberInputOf(node);
    });
    listen(form.element, 'focusout', () => this.#storeTimer && this.#queueSyncIfNeeded());
    listen(form.element, 'fp-submit', (event) => event.target === form.element && this.#onSubmit());
    listen<CustomEvent>(form.element, 'turbo:submit-end htmx:beforeOnLoad', (event) => this.#onTurboOrHtmxReply(event));
  }

  hostConnected(): void {
    const attributeFilter = ['value', 'action'];
    this.#mutationObserver.observe(this.#form.element, { subtree: true, childList: true, attributeFilter });
    this.#cleanups = [
      listen(window, 'pagehide', () => {
        this.#awaitsPageShow = false;
        if (this.#delivery.isPosting) this.redirected();
        else this.#syncDraft();
      }),
      // Another page or tab may have stored a draft meanwhile. Not in the capture phase, so that the fields sync first.
      listen(
        window,
        'pageshow storage',
        ({ type }) => {
          this.#awaitsPageShow &&= type !== 'pageshow';
          this.#syncDraft((session) => session.updateOffer());
        },
        false,
      ),
      // A phone may close a background tab without `pagehide`, so store any pending edit now.
      listen(document, 'visibilitychange', () => this.#storeTimer && this.#syncDraft()),
    ];
  }

  hostDisconnected(): void {
    this.#mutationObserver.disconnect();
    for (const stop of this.#cleanups) stop();
    this.#stopListeningForUnload = void this.#stopListeningForUnload?.();
    // Store without `#syncDraft`, which would work out the record again: a router may have changed the URL by now.
    if (this.#storeTimer) this.#session?.store(this.#delivery.result);
    this.#storeTimer = void clearTimeout(this.#storeTimer);
  }

  /** Called when the markup or the control has changed, to take up the `draft` and `draft-keep` settings. */
  apply(node: Node): void {
    const { attributes, element } = this.#form;
    const { draft, draftKeep } = attributes;
    const settings = [node, draft, draftKeep];
    if (!this.#lastAppliedSettings?.every((setting, index) => setting === settings[index])) {
      const keep = draftKeep ? readDuration(draftKeep) : undefined;
      if (draftKeep && !keep)
        logErrorOnce(element, `Cannot read draft-keep="${draftKeep}". Write it like 30m, 12h or 7d.`);
      this.#store = draft ? new DraftStore(draft, keep, (message) => warn(element, message)) : undefined;
      this.#lastAppliedSettings = settings;
      // The stored drafts stay, under the old name or record.
      this.#session = void this.#session?.end();
    }
    this.changed();
  }

  /** Called when the form's state has changed, to note a first edit and queue an update of the draft. */
  changed(): void {
    if (this.#isSyncing) return;
    const { node } = this.#form;
    const { changed } = node.control;
    // Take the identity at the first edit, before the page's listeners can change a hidden input in answer to that
    // edit.
    if (changed && this.#wasUnchanged) this.#session?.onFirstEdit(identityOf(this.#form));
    // Sync at once if the form may just have been given a record, so that its draft shows. Later edits wait for
    // `STORE_DELAY`.
    if (!changed || this.#wasUnchanged || !this.#session || nodesMarkedSaved.has(node)) this.#queueSync();
    else this.#storeTimer ??= setTimeout(() => this.#syncDraft(), STORE_DELAY);
    this.#wasUnchanged = !changed;
  }

  /** Called after a form reset, to stop restoring a draft. */
  afterReset(): void {
    this.#session?.stopRestoring();
  }

  /** Called when a submit has succeeded, to bring the draft up to date with that. */
  saved(): void {
    this.#delivery.record('saved');
    this.#syncDraft();
  }

  /** Called when `send` follows a redirect: the form counts as sent, but not as saved. */
  redirected(): void {
    this.#delivery.record('sent');
    this.#syncDraft();
  }

  #onSubmit(): void {
    this.#session?.onSubmit();
    // Added only at a submit, since Firefox keeps a page with a `beforeunload` listener out of its back/forward cache.
    this.#stopListeningForUnload ??= listen(window, 'beforeunload', (event) => this.#delivery.onUnload(event));
  }

  /**
   * Handles a reply that Turbo or htmx fetched. A 2xx status counts only as sent, not as saved: the page may still hold
   * errors.
   */
  #onTurboOrHtmxReply({ detail }: CustomEvent): void {
    const { success, xhr, requestConfig } = asPropertyBag(detail);
    if (xhr && asPropertyBag(asPropertyBag(requestConfig).triggeringEvent).type !== 'submit') return;
    if (success ?? /^2/.test(`${asPropertyBag(xhr).status}`)) this.redirected();
    else this.#syncDraft((session) => session.onRefusal());
  }

  #queueSyncIfNeeded(): void {
    if (this.#wasUnchanged || this.#session?.isRestoring || this.#storeTimer) this.#queueSync();
  }

  #queueSync(): void {
    if (!this.#isSyncQueued) queueMicrotask(() => ((this.#isSyncQueued = false), this.#syncDraft()));
    this.#isSyncQueued = true;
  }

  /**
   * Brings the form and its draft up to date: finds the record, restores what it can, and stores the edits. Then runs
   * `act`, and stores again.
   */
  #syncDraft(act?: (session: EditingSession) => void): void {
    const form = this.#form;
    if (!form.element.isConnected || !this.#store || this.#isSyncing || this.#awaitsPageShow) return;
    // While the page is being parsed, some of the record's fields may be missing.
    if (document.readyState === 'loading')
      return document.addEventListener('DOMContentLoaded', () => this.#syncDraft());
    catchUp(form);
    this.#isSyncing = true;
    try {
      const session = this.#currentSession(this.#store);
      session.restore();
      session.store(this.#delivery.result);
      if (!act) return;
      act(session);
      session.store(this.#delivery.result);
    } finally {
      this.#isSyncing = false;
      this.#wasUnchanged = !form.node.control.changed;
      this.#storeTimer = void clearTimeout(this.#storeTimer);
      this.#mutationObserver.takeRecords();
    }
  }

  /**
   * The session for the form's record, started anew after a save, a server's reply or a change of record. A form with
   * edits keeps the record that it had at its first edit, even if scripts change its hidden inputs.
   */
  #currentSession(store: DraftStore): EditingSession {
    const member = this.#form;
    const { form, node } = member;
    const last = this.#session;
    const wasSaved = nodesMarkedSaved.delete(node);
    const hadErrors = hasRenderedErrors(member);
    const isServerReply =
      form !== this.#formAtLastSync.form || (hadErrors && !this.#formAtLastSync.hadErrors && !!this.#delivery.result);
    this.#formAtLastSync = { form, hadErrors };
    if (wasSaved) last?.onSave();
    const identity = last && node.control.changed && !wasSaved && !isServerReply ? last.found : identityOf(member);
    if (last && !wasSaved && !isServerReply && last.isSameRecord(identity)) return last;

    if (isServerReply) this.#delivery.record(undefined);
    last?.end();
    return (this.#session = new EditingSession(member, store, identity, this.#notices));
  }
}
