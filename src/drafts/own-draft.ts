import { equal } from '../shared/values.js';
import type { Draft, DraftEntry, RecordIdentity, DraftSubmitState } from './format.js';
import type { DraftStore } from './store.js';

/** The stored draft that a form writes for one record. Each write replaces the previous one. */
export class OwnDraft {
  readonly #store: DraftStore;
  readonly identity: RecordIdentity;
  #draft?: Draft;
  /** The entries and state of the last `write`. The storage may have been too full to take them. */
  #lastWrite?: [DraftEntry[], DraftSubmitState | undefined];

  constructor(store: DraftStore, identity: RecordIdentity, draft?: Draft) {
    this.#store = store;
    this.identity = identity;
    this.#draft = draft;
    this.#lastWrite = draft && [draft.entries, draft.state];
  }

  get id(): string | undefined {
    return this.#draft?.id;
  }

  get entries(): DraftEntry[] {
    return this.#lastWrite?.[0] ?? [];
  }

  /**
   * Stores the entries if they have changed, so that merely opening the form does not extend the draft's life.
   * `context` is the form's present `queryAndHiddenFingerprint`.
   */
  write(entries: DraftEntry[], state?: DraftSubmitState, context?: string): void {
    if (!entries.length) return this.remove();
    if (equal([entries, state], this.#lastWrite) && this.#draft?.version !== 1) return;
    const [first] = this.identity.contexts;
    const contexts = [...new Set([first, context ?? first])];
    this.#draft = this.#store.write({ ...this.identity, contexts }, entries, state, this.#draft);
    this.#lastWrite = [entries, state];
  }

  remove(): void {
    if (this.#draft) this.#store.remove(this.#draft);
    this.release();
  }

  /** Forgets the stored draft without removing it. The next write makes a new draft. */
  release(): void {
    this.#draft = this.#lastWrite = undefined;
  }
}
