/** The version of the stored format. Raise it for any change that a reader of this version would misread. */
export const VERSION = 2;

/** Where a control is: names in groups, and positions in arrays. */
export type Path = (string | number)[];

/** What an input holds: text, a tick, or the values chosen from a set. */
export type Text = string | boolean | string[];

/** A field. `value` is its serialized value, where the meaning of the text depends on the language `lang`. */
export interface FieldEntry {
  path: Path;
  text: Text;
  lang?: string;
  value?: string | number;
  /** The input was read-only even then, so a picker or a script filled it. */
  picked?: true;
}

/** An array. For each row: the fingerprint of its id, else its position in the record, or `null` for one that was added. */
export interface RowsEntry {
  path: Path;
  rows: (string | number | null)[];
  /** The fingerprints of the rows that were removed. */
  removed?: string[];
  /** The person changed the order, so theirs stands, and not the record's. */
  moved?: true;
}

export type Entry = FieldEntry | RowsEntry;

export const isFieldEntry = (entry: Entry): entry is FieldEntry => !('rows' in entry);

/** Which record a draft is for, in fingerprints. */
export interface Identity {
  /** The path that the form posts to. */
  action: string;
  /** By name. */
  ids: Record<string, string>;
  /** The initial values, and the ids of the rows. */
  record: string;
  /** The action's query and the hidden inputs: at the first edit, and at the last. */
  contexts: string[];
}

/**
 * `sent`: it went to the server, with no known result. `refused`: the server said no. `outdated`: the form has held
 * later text. A draft that is `sent` or `outdated` is only ever offered.
 */
export type State = 'sent' | 'refused' | 'outdated';

export interface Draft extends Identity {
  /** One of version 1 has a `record` of its own kind, and no other part of an identity. */
  version: 1 | typeof VERSION;
  /** New at each write, so that a tab replaces or removes only the text that it has seen. */
  id: string;
  /** In milliseconds since 1970. */
  written: number;
  expires: number;
  state?: State;
  /** In the order of the page, so an array comes before the fields in its rows. */
  entries: Entry[];
}

/** As many rows as `validateData` takes. */
const MAX_ROWS = 10_000;

const isString = (item: unknown): item is string => typeof item === 'string';
const isIndex = (item: unknown): boolean => Number.isInteger(item) && (item as number) >= 0;
const isListOf = (list: unknown, test: (item: unknown) => boolean): list is unknown[] =>
  Array.isArray(list) && list.every(test);

export function isText(text: unknown): text is Text {
  return isString(text) || typeof text === 'boolean' || isListOf(text, isString);
}

function isEntry(entry: unknown): boolean {
  const { path, text, lang = '', value = '', rows, removed = [] } = Object(entry);
  if (!isListOf(path, (step) => isString(step) || isIndex(step))) return false;
  if (rows === undefined) return isText(text) && isString(lang) && (isString(value) || Number.isFinite(value));
  const isRow = (row: unknown): boolean => row === null || isIndex(row) || isString(row);
  if (!isListOf(rows, isRow) || rows.length > MAX_ROWS || !isListOf(removed, isString)) return false;
  const kept = rows.filter(isIndex);
  return new Set(kept).size === kept.length;
}

/** What a stored string is: a draft that is still good, the work of a newer version, or `undefined` for neither. */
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

/** The 64-bit FNV-1a hash of the UTF-8 of `record`'s JSON, in hexadecimal. `crypto.subtle` is async, and needs HTTPS. */
export function fingerprint(record: unknown): string {
  let hash = 0xcbf29ce484222325n;
  for (const byte of new TextEncoder().encode(JSON.stringify(record))) {
    hash = BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001b3n);
  }
  return hash.toString(16);
}
