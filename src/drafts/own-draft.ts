import { equal } from '../shared/values.js';
import type { Draft, Entry, Identity, State } from './format.js';
import type { DraftStore } from './store.js';

/** The one draft that a form keeps for one record. Each write takes the place of the last. */
export class OwnDraft {
  readonly #store: DraftStore;
  readonly identity: Identity;
  #draft?: Draft;
  /** What was last asked for, which a full storage may have refused. */
  #wanted?: [Entry[], State | undefined];

  constructor(store: DraftStore, identity: Identity, draft?: Draft) {
    this.#store = store;
    this.identity = identity;
    this.#draft = draft;
    this.#wanted = draft && [draft.entries, draft.state];
  }

  get id(): string | undefined {
    return this.#draft?.id;
  }

  get entries(): Entry[] {
    return this.#wanted?.[0] ?? [];
  }

  /** `context` is the form's present one. Only a change is written, so only an edit puts off the day that it expires. */
  write(entries: Entry[], state?: State, context?: string): void {
    if (!entries.length) return this.remove();
    if (equal([entries, state], this.#wanted) && this.#draft?.version !== 1) return;
    const [first] = this.identity.contexts;
    const contexts = [...new Set([first, context ?? first])];
    this.#draft = this.#store.write({ ...this.identity, contexts }, entries, state, this.#draft);
    this.#wanted = [entries, state];
  }

  remove(): void {
    if (this.#draft) this.#store.remove(this.#draft);
    this.release();
  }

  /** Leaves what is stored where it is. The next write makes another draft. */
  release(): void {
    this.#draft = this.#wanted = undefined;
  }
}
