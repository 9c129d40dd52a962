import type { Member } from '../dom/bind/member.js';
import { catchUp } from '../dom/scheduler.js';
import { membersBelow } from '../dom/tree.js';
import { listen } from '../dom/util.js';
import { batch } from '../model/batch.js';
import { isArrayNode, type ArrayNode } from '../model/nodes/array.js';
import { isField, type FieldNode } from '../model/nodes/field.js';
import type { Node } from '../model/nodes/node.js';
import { nodeAt } from '../model/nodes/tree.js';
import { isFailure } from '../shared/results.js';
import { equal } from '../shared/values.js';
import { draftableFieldOf, fieldLocaleOf, formShowsEntry } from './entries.js';
import { isExcluded } from './excluded.js';
import { isFieldEntry, type DraftEntry, type FieldEntry, type Path, type RowsEntry } from './format.js';
import { rowIdFingerprintOf } from './identity.js';
import { replayEdit, watchScriptSubmit, withoutSubmits } from './replay.js';

/** How many times a select's choice is restored, if a script keeps replacing its options. */
const MAX_SELECT_RESTORES = 3;

/**
 * The values that a select, or a set of radios or checkboxes, offers. Gives `undefined` if the field may take any
 * value.
 */
function choicesOf({ inputs, binding, widget, node }: Member): string[] | undefined {
  const [input] = inputs;
  const options = input instanceof HTMLSelectElement ? [...input.options] : binding?.adapter.choice && inputs;
  // A select with a widget may load its options on demand, so the present ones are not the whole list.
  if (!options || (widget?.control && input.localName === 'select')) return undefined;
  return options.filter((option) => node.hidden || !option.disabled).map(({ value }) => value);
}

/**
 * Matches an entry's rows to the array's initial rows, with `undefined` for a row that has to be made. Rows that the
 * record has gained since come last. A version 1 entry has no ids, so it matches by position alone.
 */
function matchRows(array: ArrayNode, { rows, removed = [] }: RowsEntry, version: number): (Node | undefined)[] {
  const initial = array.initialRows.map(([row]) => row);
  const idOf = (row: Node): string | undefined => (version > 1 ? rowIdFingerprintOf(row) : undefined);
  const byId = new Map<string | undefined, Node[]>();
  for (const row of initial) if (!byId.get(idOf(row))?.push(row)) byId.set(idOf(row), [row]);
  const found = rows.map((key) => {
    if (typeof key === 'string') return byId.get(key)?.shift();
    return key !== null && initial[key] && !idOf(initial[key]) ? initial[key] : undefined;
  });
  for (const id of removed) byId.get(id)?.shift();
  byId.delete(undefined);
  return [...found, ...[...byId.values()].flat()];
}

/** Restores one draft into a form. An entry waits if its field is not there yet, as in a later step of a wizard. */
export class DraftRestorer {
  readonly #form: Member;
  readonly #draftVersion: number;
  /** The entries that have not been restored yet. */
  #waitingEntries: DraftEntry[];
  /**
   * By each array's path, the row nodes that its entry's indexes stand for, or `undefined` until the array is restored.
   * Nodes are kept because the person may move the rows.
   */
  readonly #restoredRows = new Map<string, (Node | undefined)[] | undefined>();
  /**
   * The selects that have been restored. If a script replaces the chosen option before the person's first edit, it is
   * chosen again.
   */
  readonly #restoredSelects = new Map<FieldEntry, { option?: Element; tries: number }>();
  #isRestoring = false;
  readonly #onScriptSubmit: () => void;
  #stopWatchingScriptSubmit?: () => void;
  readonly #stopListeningForEdits: () => void;

  /**
   * `onScriptSubmit` is called if a script calls `form.submit()` before the person's first edit, perhaps in answer to
   * the restore.
   */
  constructor(form: Member, entries: DraftEntry[], version: number, onScriptSubmit: () => void) {
    this.#form = form;
    this.#draftVersion = version;
    this.#waitingEntries = entries;
    this.#onScriptSubmit = onScriptSubmit;
    for (const entry of entries)
      if (!isFieldEntry(entry)) this.#restoredRows.set(JSON.stringify(entry.path), undefined);
    // Stop at the person's first edit. The `click()` that restores a checkbox also fires a trusted `input`, and does
    // not count.
    this.#stopListeningForEdits = listen(
      form.element,
      'input',
      (event) => event.isTrusted && !this.#isRestoring && this.stop(),
    );
  }

  get isPending(): boolean {
    return this.#waitingEntries.length + this.#restoredSelects.size > 0;
  }

  /**
   * The entries that are not restored yet, and so must stay in the draft beside the form's `edits`. Their paths follow
   * any moved rows.
   */
  unrestored(edits: DraftEntry[]): DraftEntry[] {
    const paths = new Set(edits.map(({ path }) => JSON.stringify(path)));
    const hasEdit = (path?: Path): boolean => paths.has(JSON.stringify(path));
    // Drop an entry if its field has been edited, or if it is in an array that was edited before its rows were
    // restored.
    this.#waitingEntries = this.#waitingEntries.filter(({ path }) => {
      const isInEditedArray = path.some(
        (_, end) => hasEdit(path.slice(0, end)) && this.#isUnrestoredArray(path.slice(0, end)),
      );
      return !isInEditedArray && !hasEdit(this.#currentPath(path));
    });
    return this.#waitingEntries.flatMap((entry) => {
      const path = this.#currentPath(entry.path);
      // Leave out an entry whose row has been removed: its old index now belongs to another row.
      const isInWaitingArray = entry.path.some((_, end) => this.#isUnrestoredArray(entry.path.slice(0, end)));
      return path ? { ...entry, path } : isInWaitingArray ? entry : [];
    });
  }

  /** Restores each waiting entry whose field is in the form now. Returns whether there was any. */
  advance(): boolean {
    const form = this.#form;
    const { length } = this.#waitingEntries;
    if (!this.isPending) return false;
    this.#stopWatchingScriptSubmit?.();
    this.#isRestoring = true;
    withoutSubmits(form, () => {
      for (const [entry, { option, tries }] of this.#restoredSelects) {
        if (option?.isConnected === false && tries < MAX_SELECT_RESTORES) this.#restoreEntry(entry);
      }
      this.#waitingEntries = this.#waitingEntries.filter((entry) => !this.#restoreEntry(entry));
    });
    this.#isRestoring = false;
    catchUp(form);
    if (form.form) this.#stopWatchingScriptSubmit = watchScriptSubmit(form.form, this.#onScriptSubmit);
    return this.#waitingEntries.length < length;
  }

  /** Stops choosing options again and watching for `form.submit()`. Waiting entries can still be restored later. */
  stop(): void {
    this.#restoredSelects.clear();
    this.#stopListeningForEdits();
    this.#stopWatchingScriptSubmit?.();
  }

  #isUnrestoredArray(path: Path): boolean {
    const key = JSON.stringify(path);
    return this.#restoredRows.has(key) && !this.#restoredRows.get(key);
  }

  /**
   * An entry's path with each row's present index. Gives `undefined` if a row on the path is not restored yet, or was
   * removed.
   */
  #currentPath(path: Path): Path | undefined {
    const now: Path = [];
    for (const [index, step] of path.entries()) {
      const key = JSON.stringify(path.slice(0, index));
      const row = this.#restoredRows.get(key)?.[step as number];
      if (this.#restoredRows.has(key) && !row?.parent) return undefined;
      now.push(row ? (row.name as number) : step);
    }
    return now;
  }

  #restoreEntry(entry: DraftEntry): boolean {
    // Restoring the previous entry may have added rows or shown a section, so bind those first.
    catchUp(this.#form);
    const path = this.#currentPath(entry.path);
    const node = path && nodeAt(this.#form.node, path);
    if (!node || isExcluded(node)) return false;
    if (!isFieldEntry(entry)) return isArrayNode(node) && this.#restoreRows(node, entry);
    return isField(node) && this.#restoreField(node, entry);
  }

  #restoreRows(array: ArrayNode, entry: RowsEntry): boolean {
    const found = matchRows(array, entry, this.#draftVersion);
    const key = JSON.stringify(entry.path);
    // If the page's own script makes the rows, they cannot be added or moved here. A row still gets its text if it has
    // an id, or if the rows are as they were.
    if (array.definition.mirrored) {
      const isAsItWas = equal(found, array.rows);
      this.#restoredRows.set(
        key,
        found.map((row) => (row && (isAsItWas || rowIdFingerprintOf(row)) ? row : undefined)),
      );
      return true;
    }
    if (this.#draftVersion === 1 && found.some((row, index) => !row && entry.rows[index] !== null)) return false;
    const hasText = (index: number): boolean => this.#entriesInRow(entry, index).length > 0;
    // A row that the person added may have been saved since, as when the page was left before the reply came. So a row
    // that the record has gained is taken for it, if that shows the same text.
    const gained = new Set(found.slice(entry.rows.length) as Node[]);
    entry.rows.forEach((key, index) => {
      const texts = key === null && gained.size ? this.#entriesInRow(entry, index).filter(isFieldEntry) : [];
      const saved = texts.length && [...gained].find((row) => texts.every((text) => formShowsEntry(row, text)));
      if (saved && gained.delete(saved)) found[index] = saved;
    });
    batch(() => {
      // If the record has lost a row since, make it again only if the draft has text for it.
      const isRowWorthRestoring = (index: number): boolean => typeof entry.rows[index] !== 'string' || hasText(index);
      const rows = found.map((row, index) => row ?? (isRowWorthRestoring(index) ? array.createRow() : undefined));
      this.#restoredRows.set(key, rows);
      const wanted = new Set(rows.filter((row) => !!row));
      const keepsOrder = !entry.moved && this.#draftVersion > 1;
      const inRecord = keepsOrder ? array.initialRows.map(([row]) => row).filter((row) => wanted.has(row)) : [];
      array.arrange([...new Set([...inRecord, ...wanted])]);
    });
    return true;
  }

  /** The waiting entries inside one row of an array's entry, with paths that start at that row. */
  #entriesInRow(array: RowsEntry, index: number): DraftEntry[] {
    const start = [...array.path, index];
    return this.#waitingEntries
      .filter(({ path }) => equal(path.slice(0, start.length), start))
      .map((entry) => ({ ...entry, path: entry.path.slice(start.length) }));
  }

  #restoreField(node: FieldNode, entry: FieldEntry): boolean {
    const { text, lang, value, picked } = entry;
    const field = draftableFieldOf(node);
    const binding = field?.binding;
    if (!binding) return false;
    const held = binding.adapter.read(binding.inputs);
    const isLocked = (node.readOnly && !picked && !binding.widget?.ownsText) || (node.disabled && !node.hidden);
    if (isLocked || (!isFailure(held) && typeof held !== typeof text)) return false;

    const choices = typeof text === 'boolean' ? undefined : choicesOf(field);
    const wanted = [text].flat() as string[];
    const present = wanted.filter((each) => !choices || each === '' || choices.includes(each));
    if (wanted.length && !present.length) return false;
    replayEdit(field, () => {
      if (value !== undefined && lang !== fieldLocaleOf(field)) node.setValue(value);
      else node.edit(Array.isArray(text) ? present : text);
    });
    const [input] = field.inputs;
    const tries = (this.#restoredSelects.get(entry)?.tries ?? 0) + 1;
    if (input instanceof HTMLSelectElement && choices)
      this.#restoredSelects.set(entry, { option: input.selectedOptions[0], tries });
    return true;
  }
}

/**
 * Sets each changed field back to its initial value, with the events of an edit. `form.reset()` alone would leave the
 * draft's text in a framework's state.
 */
export function undoEdits(form: Member): void {
  withoutSubmits(form, () => {
    for (const member of membersBelow(form)) {
      const { node } = member;
      if (isField(node) && node.control.changed && member.binding) replayEdit(member, () => node.reset());
    }
  });
  form.node.control.reset();
}
