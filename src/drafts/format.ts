/** The version of the stored format. Raise it for any change that a reader of this version would misread. */
export const VERSION = 2;

/** Where a control is in its form, such as `['guests', 0, 'name']`. */
export type Path = (string | number)[];

/**
 * What an input holds: a string, a checkbox's state, or the values chosen in a set of checkboxes or a multiple select.
 */
export type InputText = string | boolean | string[];

/**
 * The stored text of one field. A date or a number also has its serialized `value`, which is restored in place of the
 * text if the page's language is no longer `lang`.
 */
export interface FieldEntry {
  path: Path;
  text: InputText;
  lang?: string;
  value?: string | number;
  /**
   * The input was read-only when this was stored, so a picker or a script filled it. It may be restored though
   * read-only.
   */
  picked?: true;
}

/**
 * The stored rows of one array. Each of `rows` is the fingerprint of the row's id, or else its index among the initial
 * rows, or `null` for a row that the person added.
 */
export interface RowsEntry {
  path: Path;
  rows: (string | number | null)[];
  /** The fingerprints of the ids of the rows that the person removed. */
  removed?: string[];
  /** The person reordered the rows, so they are restored in the order of `rows`, and not as the form loaded them. */
  moved?: true;
}

export type DraftEntry = FieldEntry | RowsEntry;

export const isFieldEntry = (entry: DraftEntry): entry is FieldEntry => !('rows' in entry);

/** Says which record a draft is for. Every value is a fingerprint (a hash), and not the data itself. */
export interface RecordIdentity {
  /** The fingerprint of the URL path that the form posts to. */
  action: string;
  /** The fingerprint of each id that the form has, such as a hidden `order_id`, by its name. */
  ids: Record<string, string>;
  /** The fingerprint of the form's initial values and of its rows' ids. Hidden sections are left out. */
  record: string;
  /** The same fingerprint with the hidden sections, if the form has any. */
  wholeRecord?: string;
  /**
   * Fingerprints of the action's query and the hidden inputs: one from the first edit, and one from the last if that
   * differs.
   */
  contexts: string[];
}

/**
 * `sent`: the draft was submitted, and the result is unknown. `refused`: the server rejected it. `outdated`: the form
 * has held newer text since. A `sent` or `outdated` draft is normally offered, and not restored by itself.
 */
export type DraftSubmitState = 'sent' | 'refused' | 'outdated';

export interface Draft extends RecordIdentity {
  /** A version 1 draft has only `record` for its identity, computed as in version-1.ts. */
  version: 1 | typeof VERSION;
  /**
   * A random id that is new at each write. So a tab never replaces or removes a draft that another tab has rewritten.
   */
  id: string;
  /** When the draft was written, in milliseconds since 1970. `expires` has the same unit. */
  written: number;
  expires: number;
  state?: DraftSubmitState;
  /** The stored edits, in the page's order. So an array's entry comes before the entries of the fields in its rows. */
  entries: DraftEntry[];
}

/** The most rows that a stored array may have. `validateData` has the same limit. */
const MAX_ROWS = 10_000;

const isString = (item: unknown): item is string => typeof item === 'string';
const isIndex = (item: unknown): boolean => Number.isInteger(item) && (item as number) >= 0;
const isListOf = (list: unknown, test: (item: unknown) => boolean): list is unknown[] =>
  Array.isArray(list) && list.every(test);

export function isInputText(text: unknown): text is InputText {
  return isString(text) || typeof text === 'boolean' || isListOf(text, isString);
}

function isEntry(entry: unknown): boolean {
  const { path, text, lang = '', value = '', rows, removed = [] } = Object(entry);
  if (!isListOf(path, (step) => isString(step) || isIndex(step))) return false;
  if (rows === undefined) return isInputText(text) && isString(lang) && (isString(value) || Number.isFinite(value));
  const isRow = (row: unknown): boolean => row === null || isIndex(row) || isString(row);
  if (!isListOf(rows, isRow) || rows.length > MAX_ROWS || !isListOf(removed, isString)) return false;
  const kept = rows.filter(isIndex);
  return new Set(kept).size === kept.length;
}

/**
 * Parses a stored string. Gives the draft, `'newer'` if a later version wrote it, or `undefined` if it is damaged or
 * has expired.
 */
export function readDraft(stored: string | null): Draft | 'newer' | undefined {
  let draft;
  try {
    draft = Object(JSON.parse(stored!));
  } catch {
    return undefined;
  }
  const { version } = draft;
  if (Number.isInteger(version) && version > VERSION) return 'newer';
  if (version === 1) draft = { id: `${draft.expires}`, written: 0, action: '', ids: {}, contexts: [], ...draft };
  const { id, written, expires, action, ids, record, contexts, entries } = draft;
  const isSound =
    (version === 1 || version === VERSION) &&
    [written, expires].every(Number.isFinite) &&
    [id, action, record].every(isString) &&
    isListOf(ids && Object.values(ids), isString) &&
    isListOf(contexts, isString) &&
    isListOf(entries, isEntry);
  return isSound && expires > Date.now() ? draft : undefined;
}

/**
 * A 64-bit FNV-1a hash of `record` as JSON, in hexadecimal. `crypto.subtle` is not used, as it is async and needs
 * HTTPS.
 */
export function fingerprint(record: unknown): string {
  let hash = 0xcbf29ce484222325n;
  for (const byte of new TextEncoder().encode(JSON.stringify(record))) {
    hash = BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001b3n);
  }
  return hash.toString(16);
}
