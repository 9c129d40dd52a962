import type { Member } from '../dom/bind/member.js';
import { catchUp } from '../dom/scheduler.js';
import { membersBelow } from '../dom/tree.js';
import { listen } from '../dom/util.js';
import { batch } from '../model/batch.js';
import { isArray, type ArrayNode } from '../model/nodes/array.js';
import { isField, type FieldNode } from '../model/nodes/field.js';
import type { Node } from '../model/nodes/node.js';
import { find } from '../model/nodes/tree.js';
import { isFailure } from '../shared/results.js';
import { equal } from '../shared/values.js';
import { fieldFor, langOf } from './entries.js';
import { isExcluded } from './excluded.js';
import { isFieldEntry, type Entry, type FieldEntry, type Path, type RowsEntry } from './format.js';
import { idOfRow } from './identity.js';
import { replay, watchScriptSubmit, withoutSubmits } from './replay.js';

/** How often a choice is made again, when a script keeps replacing the options. */
const MAX_TRIES = 3;

/** The values that a select or a set of boxes has to choose from. Any other field has no such list. */
function choicesOf({ inputs, binding, widget, node }: Member): string[] | undefined {
  const [input] = inputs;
  const options = input instanceof HTMLSelectElement ? [...input.options] : binding?.adapter.choice && inputs;
  // A rich select may make its options as they are needed.
  if (!options || (widget?.control && input.localName === 'select')) return undefined;
  return options.filter((option) => node.hidden || !option.disabled).map(({ value }) => value);
}

/**
 * The rows that an entry stands for, with `undefined` for one that has to be made. Rows that the record has gained
 * since follow. In version 1, a position may stand for a row that has an id.
 */
function rowsFor(array: ArrayNode, { rows, removed = [] }: RowsEntry, version: number): (Node | undefined)[] {
  const initial = array.initialRows.map(([row]) => row);
  const idOf = (row: Node): string | undefined => (version > 1 ? idOfRow(row) : undefined);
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

/** One draft on its way into a form. An entry waits until the form has a place for it, as a later step's may not yet. */
export class Restore {
  readonly #form: Member;
  readonly #version: number;
  #waiting: Entry[];
  /** The rows that each array's entry named, by the array's path. The person may have moved them since. */
  readonly #rows = new Map<string, (Node | undefined)[] | undefined>();
  /** The choices that have been made. Until the person's first edit, a script may still replace their options. */
  readonly #choices = new Map<FieldEntry, { option?: Element; tries: number }>();
  #isAdvancing = false;
  readonly #onScriptSubmit: () => void;
  #stopWatching?: () => void;
  readonly #stopListening: () => void;

  /** `onScriptSubmit` hears of a `form.submit()` before the person's first edit, which the restore may have set off. */
  constructor(form: Member, entries: Entry[], version: number, onScriptSubmit: () => void) {
    this.#form = form;
    this.#version = version;
    this.#waiting = entries;
    this.#onScriptSubmit = onScriptSubmit;
    for (const entry of entries) if (!isFieldEntry(entry)) this.#rows.set(JSON.stringify(entry.path), undefined);
    // The click that restores a checkbox fires a trusted event too.
    this.#stopListening = listen(
      form.element,
      'input',
      (event) => event.isTrusted && !this.#isAdvancing && this.stop(),
    );
  }

  get isPending(): boolean {
    return this.#waiting.length + this.#choices.size > 0;
  }

  /** The entries that are still to be stored beside `edits`, under the paths that they have now. */
  waitingBeside(edits: Entry[]): Entry[] {
    const paths = new Set(edits.map(({ path }) => JSON.stringify(path)));
    const hasEdit = (path?: Path): boolean => paths.has(JSON.stringify(path));
    // A later edit takes the place of an entry, and of the entries in an array that was never restored.
    this.#waiting = this.#waiting.filter(({ path }) => {
      const isStranded = path.some((_, end) => hasEdit(path.slice(0, end)) && this.#isWaitingArray(path.slice(0, end)));
      return !isStranded && !hasEdit(this.#pathNow(path));
    });
    return this.#waiting.flatMap((entry) => {
      const path = this.#pathNow(entry.path);
      // Under its old path, the text of a row that has gone would be taken for another row's.
      const isInWaitingArray = entry.path.some((_, end) => this.#isWaitingArray(entry.path.slice(0, end)));
      return path ? { ...entry, path } : isInWaitingArray ? entry : [];
    });
  }

  /** Restores what can be restored now. Returns whether there was any such entry. */
  advance(): boolean {
    const form = this.#form;
    const { length } = this.#waiting;
    if (!this.isPending) return false;
    this.#stopWatching?.();
    this.#isAdvancing = true;
    withoutSubmits(form, () => {
      for (const [entry, { option, tries }] of this.#choices) {
        if (option?.isConnected === false && tries < MAX_TRIES) this.#restore(entry);
      }
      this.#waiting = this.#waiting.filter((entry) => !this.#restore(entry));
    });
    this.#isAdvancing = false;
    catchUp(form);
    if (form.form) this.#stopWatching = watchScriptSubmit(form.form, this.#onScriptSubmit);
    return this.#waiting.length < length;
  }

  /** From now on the form is the person's. Entries that are waiting go on waiting. */
  stop(): void {
    this.#choices.clear();
    this.#stopListening();
    this.#stopWatching?.();
  }

  #isWaitingArray(path: Path): boolean {
    const key = JSON.stringify(path);
    return this.#rows.has(key) && !this.#rows.get(key);
  }

  /** Where an entry's control is now. A field in a row is nowhere until that very row is in the form. */
  #pathNow(path: Path): Path | undefined {
    const now: Path = [];
    for (const [index, step] of path.entries()) {
      const key = JSON.stringify(path.slice(0, index));
      const row = this.#rows.get(key)?.[step as number];
      if (this.#rows.has(key) && !row?.parent) return undefined;
      now.push(row ? (row.name as number) : step);
    }
    return now;
  }

  #restore(entry: Entry): boolean {
    // The last entry may have made rows, or shown a section.
    catchUp(this.#form);
    const path = this.#pathNow(entry.path);
    const node = path && find(this.#form.node, path);
    if (!node || isExcluded(node)) return false;
    if (!isFieldEntry(entry)) return isArray(node) && this.#restoreRows(node, entry);
    return isField(node) && this.#restoreField(node, entry);
  }

  #restoreRows(array: ArrayNode, entry: RowsEntry): boolean {
    const found = rowsFor(array, entry, this.#version);
    const key = JSON.stringify(entry.path);
    // Rows that a page's own script makes cannot be brought back or moved. Those with an id still get their text.
    if (array.definition.mirrored) {
      const isAsItWas = equal(found, array.rows);
      this.#rows.set(
        key,
        found.map((row) => (row && (isAsItWas || idOfRow(row)) ? row : undefined)),
      );
      return true;
    }
    if (this.#version === 1 && found.some((row, index) => !row && entry.rows[index] !== null)) return false;
    const hasText = (index: number): boolean =>
      this.#waiting.some(({ path }) => equal(path.slice(0, entry.path.length + 1), [...entry.path, index]));
    batch(() => {
      // A saved row that has since been deleted comes back only to hold what was typed into it.
      const isWanted = (index: number): boolean => typeof entry.rows[index] !== 'string' || hasText(index);
      const rows = found.map((row, index) => row ?? (isWanted(index) ? array.createRow() : undefined));
      this.#rows.set(key, rows);
      const wanted = new Set(rows.filter((row) => !!row));
      const keepsOrder = !entry.moved && this.#version > 1;
      const inRecord = keepsOrder ? array.initialRows.map(([row]) => row).filter((row) => wanted.has(row)) : [];
      array.arrange([...new Set([...inRecord, ...wanted])]);
    });
    return true;
  }

  #restoreField(node: FieldNode, entry: FieldEntry): boolean {
    const { text, lang, value, picked } = entry;
    const field = fieldFor(node);
    const binding = field?.binding;
    if (!binding) return false;
    const held = binding.adapter.read(binding.inputs);
    const isLocked = (node.readOnly && !picked && !binding.widget?.ownsText) || (node.disabled && !node.hidden);
    if (isLocked || (!isFailure(held) && typeof held !== typeof text)) return false;

    const choices = typeof text === 'boolean' ? undefined : choicesOf(field);
    const wanted = [text].flat() as string[];
    const present = wanted.filter((each) => !choices || each === '' || choices.includes(each));
    if (wanted.length && !present.length) return false;
    replay(field, () => {
      if (value !== undefined && lang !== langOf(field)) node.setValue(value);
      else node.edit(Array.isArray(text) ? present : text);
    });
    const [input] = field.inputs;
    const tries = (this.#choices.get(entry)?.tries ?? 0) + 1;
    if (input instanceof HTMLSelectElement && choices)
      this.#choices.set(entry, { option: input.selectedOptions[0], tries });
    return true;
  }
}

/** Takes a form back to its initial values. A native reset would leave the draft in a framework's state. */
export function undoEdits(form: Member): void {
  withoutSubmits(form, () => {
    for (const member of membersBelow(form)) {
      const { node } = member;
      if (isField(node) && node.control.changed && member.binding) replay(member, () => node.reset());
    }
  });
  form.node.control.reset();
}
