import type { Behaviour } from '../dom/behaviour.js';
import type { Member } from '../dom/bind/member.js';
import { catchUp } from '../dom/scheduler.js';
import { listen } from '../dom/util.js';
import { Delivery } from '../dom/submit/delivery.js';
import type { Node } from '../model/nodes/node.js';
import { markedSaved } from '../model/records/saves.js';
import { report, warn } from '../shared/faults.js';
import { membersOf } from '../shared/values.js';
import { hasRenderedErrors } from './choose.js';
import { Editing, navigationEntry } from './editing.js';
import { identityOf } from './identity.js';
import { Notice } from './notice.js';
import { undoEdits } from './restore.js';
import { DraftStore, readDuration } from './store.js';

/** Milliseconds for which edits are gathered before they are stored. Leaving a field or the page stores them at once. */
const DELAY = 300;

/** Follows one form: tells which record it is editing, when to store its edits, and what became of a submit. */
export class DraftKeeper implements Behaviour {
  readonly #form: Member;
  readonly #notices: { restored: Notice; offer: Notice };
  readonly #delivery: Delivery;
  /** A script may put another id into a hidden input, or add the field or the option that an entry is waiting for. */
  readonly #mutations = new MutationObserver(() => this.#syncSoon());
  #store?: DraftStore;
  #settings?: unknown[];
  #editing?: Editing;
  /** What the last sync saw. */
  #last: { form?: HTMLFormElement | null; hadErrors?: boolean } = {};
  /** The form has been unchanged since the last sync, so it may have another record by now. */
  #wasUnchanged = true;
  /** After Back, Chromium puts its own, older text into the inputs just before `pageshow`. The draft has to come after. */
  #awaitsBrowser = document.readyState !== 'complete' && navigationEntry()?.type === 'back_forward';
  #isSyncing = false;
  #isQueued = false;
  #timer?: ReturnType<typeof setTimeout>;
  #stops: (() => void)[] = [];

  constructor(form: Member) {
    this.#form = form;
    this.#delivery = new Delivery(form);
    const discard = (editing: Editing): void => {
      editing.discard();
      undoEdits(form);
    };
    this.#notices = {
      restored: new Notice(form, 'draft', () => this.#sync(discard)),
      offer: new Notice(form, 'sent', () => this.#sync((editing) => editing.takeOffer())),
    };
    listen(form.element, 'focusout', () => this.#timer && this.#syncSoon());
    listen(form.element, 'fp-submit', (event) => event.target === form.element && this.#onSubmit());
    listen<CustomEvent>(form.element, 'turbo:submit-end htmx:beforeOnLoad', (event) => this.#onLibraryReply(event));
  }

  hostConnected(): void {
    const attributeFilter = ['value', 'action'];
    this.#mutations.observe(this.#form.element, { subtree: true, childList: true, attributeFilter });
    this.#stops = [
      listen(window, 'pagehide', () => {
        this.#awaitsBrowser = false;
        if (this.#delivery.isPosting) this.redirected();
        else this.#sync();
      }),
      // Another page of this tab may have stored a draft meanwhile. This comes after the forms' own listeners.
      listen(
        window,
        'pageshow storage',
        ({ type }) => {
          this.#awaitsBrowser &&= type !== 'pageshow';
          this.#sync((editing) => editing.updateOffer());
        },
        false,
      ),
      // A phone may close a tab that is out of sight without another event.
      listen(document, 'visibilitychange', () => this.#timer && this.#sync()),
    ];
  }

  hostDisconnected(): void {
    this.#mutations.disconnect();
    for (const stop of this.#stops) stop();
    // The page may be at another address by now.
    if (this.#timer) this.#editing?.store(this.#delivery.result);
    this.#timer = void clearTimeout(this.#timer);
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
      this.#editing = void this.#editing?.end();
    }
    this.changed();
  }

  changed(): void {
    if (this.#isSyncing) return;
    const { node } = this.#form;
    const { changed } = node.control;
    // At the first edit, and before the page's listeners have written to a hidden input in answer to it.
    if (changed && this.#wasUnchanged) this.#editing?.noteFirstEdit(identityOf(this.#form));
    // The form may just have been given a record, whose draft should show at once.
    if (!changed || this.#wasUnchanged || !this.#editing || markedSaved.has(node)) this.#queueSync();
    else this.#timer ??= setTimeout(() => this.#sync(), DELAY);
    this.#wasUnchanged = !changed;
  }

  afterReset(): void {
    this.#editing?.stopRestoring();
  }

  saved(): void {
    this.#delivery.confirm('saved');
    this.#sync();
  }

  redirected(): void {
    this.#delivery.confirm('sent');
    this.#sync();
  }

  #onSubmit(): void {
    this.#editing?.noteSubmit();
    // Firefox keeps a page with this listener out of its back/forward cache, so it comes only with a submit.
    this.#stops.push(listen(window, 'beforeunload', (event) => this.#delivery.noteUnload(event)));
  }

  /** Turbo and htmx say only whether the status was a success. A page with errors in it may be one. */
  #onLibraryReply({ detail }: CustomEvent): void {
    const { success, xhr, requestConfig } = membersOf(detail);
    if (xhr && membersOf(membersOf(requestConfig).triggeringEvent).type !== 'submit') return;
    if (success ?? /^2/.test(`${membersOf(xhr).status}`)) this.redirected();
    else this.#sync((editing) => editing.noteRefusal());
  }

  #syncSoon(): void {
    if (this.#wasUnchanged || this.#editing?.isRestoring || this.#timer) this.#queueSync();
  }

  #queueSync(): void {
    if (!this.#isQueued) queueMicrotask(() => ((this.#isQueued = false), this.#sync()));
    this.#isQueued = true;
  }

  #sync(act?: (editing: Editing) => void): void {
    const form = this.#form;
    if (!form.element.isConnected || !this.#store || this.#isSyncing || this.#awaitsBrowser) return;
    // The record is not whole yet.
    if (document.readyState === 'loading') return document.addEventListener('DOMContentLoaded', () => this.#sync());
    catchUp(form);
    this.#isSyncing = true;
    try {
      const editing = this.#presentEditing(this.#store);
      editing.restore();
      editing.store(this.#delivery.result);
      if (!act) return;
      act(editing);
      editing.store(this.#delivery.result);
    } finally {
      this.#isSyncing = false;
      this.#wasUnchanged = !form.node.control.changed;
      this.#timer = void clearTimeout(this.#timer);
      this.#mutations.takeRecords();
    }
  }

  /** While the form has edits it stays with the record that it had at the first, whatever scripts make of those edits. */
  #presentEditing(store: DraftStore): Editing {
    const member = this.#form;
    const { form, node } = member;
    const last = this.#editing;
    const wasSaved = markedSaved.delete(node);
    const hadErrors = hasRenderedErrors(member);
    const isAnswered = form !== this.#last.form || (hadErrors && !this.#last.hadErrors && !!this.#delivery.result);
    this.#last = { form, hadErrors };
    if (wasSaved) last?.noteSave();
    const identity = last && node.control.changed && !wasSaved && !isAnswered ? last.found : identityOf(member);
    if (last && !wasSaved && !isAnswered && last.continuesAs(identity)) return last;

    if (isAnswered) this.#delivery.confirm(undefined);
    last?.end();
    return (this.#editing = new Editing(member, store, identity, this.#notices));
  }
}
