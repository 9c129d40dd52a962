import {
  readDraft,
  VERSION,
  type Draft,
  type DraftEntry,
  type RecordIdentity,
  type DraftSubmitState,
} from './format.js';

const STORAGE_KEY_PREFIX = 'fieldpipe:draft:';
const MILLISECONDS_PER = { m: 60_000, h: 3_600_000, d: 86_400_000 };

/** For how many milliseconds a draft is still offered after it was sent. */
const SENT_DRAFT_LIFETIME = 30 * MILLISECONDS_PER.m;

/** The storages that may hold drafts. The tab's own comes first, so that its drafts are preferred. */
const STORAGE_AREAS = ['sessionStorage', 'localStorage'] as const;

type StorageName = (typeof STORAGE_AREAS)[number];

/** The milliseconds in `30m`, `12h` or `7d`. Any other text gives `undefined`. */
export function readDuration(text: string): number | undefined {
  const [, amount, unit] = /^\s*(\d{1,6})\s*([mhd])\s*$/.exec(text) ?? [];
  return +amount * MILLISECONDS_PER[unit as keyof typeof MILLISECONDS_PER] || undefined;
}

/** Removes the drafts that have expired or are damaged, also those of forms that are never opened again. */
export function removeExpiredDrafts(): void {
  for (const area of STORAGE_AREAS) {
    try {
      const storage = globalThis[area];
      for (const key of Object.keys(storage)) {
        if (key.startsWith(STORAGE_KEY_PREFIX) && !readDraft(storage.getItem(key))) storage.removeItem(key);
      }
    } catch {
      // The storage is blocked, so there is nothing to remove. `DraftStore` warns if a form needs it.
    }
  }
}

/**
 * Stores the drafts of one `draft="name"`. The first is kept under the key `name`, and each other under `name#id`, so
 * that records and tabs do not overwrite each other. It never throws, and never touches what a newer version wrote.
 */
export class DraftStore {
  readonly #storageKey: string;
  readonly #lifetime?: number;
  readonly #warn: (message: string) => void;

  /**
   * `keep` is `draft-keep` in milliseconds. Without it, a draft stays in this tab's `sessionStorage`, for a day at
   * most.
   */
  constructor(name: string, keep: number | undefined, onFault: (message: string) => void) {
    this.#storageKey = STORAGE_KEY_PREFIX + name;
    this.#lifetime = keep;
    this.#warn = onFault;
  }

  /** All the drafts: those of this tab first, and then those in `localStorage`. Within each, the newest is first. */
  read(): Draft[] {
    const found = this.#storagesInUse().flatMap((area) =>
      (this.#withStorage(area, (storage) => [...this.#draftsIn(storage).values()]) ?? []).sort(
        (a, b) => b.written - a.written,
      ),
    );
    return found.filter(({ id }, index) => found.findIndex((other) => other.id === id) === index);
  }

  /**
   * Stores a new draft in place of `last`. If the storage is full, `last` is put back, as outdated. Returns the draft
   * that is now stored.
   */
  write(identity: RecordIdentity, entries: DraftEntry[], state?: DraftSubmitState, last?: Draft): Draft | undefined {
    const id = Math.random().toString(36).slice(2);
    const written = Date.now();
    const expires = written + (state === 'sent' ? SENT_DRAFT_LIFETIME : (this.#lifetime ?? MILLISECONDS_PER.d));
    const draft: Draft = { ...identity, version: VERSION, id, written, expires, state, entries };
    this.remove(last);
    if (this.#writeToStorages(draft)) return draft;
    const older = last && { ...last, state: last.state === 'sent' ? last.state : ('outdated' as const) };
    return older && this.#writeToStorages(older) ? older : undefined;
  }

  remove(draft?: Draft): void {
    this.#updateEachDraft((stored) => (stored.id === draft?.id ? undefined : stored));
  }

  /** Takes the entries that are not `wanted` out of every draft. */
  keepOnly(wanted: (entry: DraftEntry) => boolean): void {
    this.#updateEachDraft((draft) => {
      const entries = draft.entries.filter(wanted);
      if (entries.length === draft.entries.length) return draft;
      return entries.length ? { ...draft, entries } : undefined;
    });
  }

  #storagesInUse(): readonly StorageName[] {
    return this.#lifetime ? STORAGE_AREAS : ['sessionStorage'];
  }

  /**
   * Writes a draft, and returns whether that worked. With `draft-keep` it goes to both storages, so that no other tab
   * can remove this tab's copy. A `sent` draft goes to `sessionStorage` alone.
   */
  #writeToStorages(draft: Draft): boolean {
    const mainArea = draft.state === 'sent' ? undefined : this.#storagesInUse().at(-1);
    const results = (mainArea ? [...this.#storagesInUse()].reverse() : [STORAGE_AREAS[0]]).map((area) =>
      this.#withStorage(area, (storage) => {
        const isFirst = area === mainArea && !readDraft(storage.getItem(this.#storageKey));
        storage.setItem(isFirst ? this.#storageKey : `${this.#storageKey}#${draft.id}`, JSON.stringify(draft));
        return true;
      }),
    );
    return results.includes(true);
  }

  #updateEachDraft(change: (draft: Draft) => Draft | undefined): void {
    for (const area of this.#storagesInUse()) {
      this.#withStorage(area, (storage) => {
        for (const [key, draft] of this.#draftsIn(storage)) {
          const changed = change(draft);
          if (changed === draft) continue;
          storage.removeItem(key);
          if (changed) storage.setItem(key, JSON.stringify(changed));
        }
      });
    }
  }

  #draftsIn(storage: Storage): Map<string, Draft> {
    const drafts = new Map<string, Draft>();
    for (const key of Object.keys(storage).filter((each) => each.startsWith(this.#storageKey))) {
      const draft = readDraft(storage.getItem(key));
      if (typeof draft === 'object' && [this.#storageKey, `${this.#storageKey}#${draft.id}`].includes(key))
        drafts.set(key, draft);
    }
    return drafts;
  }

  #withStorage<Result>(area: StorageName, act: (storage: Storage) => Result): Result | undefined {
    try {
      // If the storage is blocked, even reading `globalThis.localStorage` throws.
      const storage = globalThis[area];
      if (readDraft(storage.getItem(this.#storageKey)) !== 'newer') return act(storage);
      this.#warn(`"${this.#storageKey}" was stored by a newer fieldpipe, so this page keeps no draft there.`);
    } catch (cause) {
      this.#warn(`The draft cannot be kept, as ${area} is full or blocked (${(cause as Error).name}).`);
    }
    return undefined;
  }
}
