import type { ArrayNode } from '../../model/nodes/array.js';
import type { Node } from '../../model/nodes/node.js';
import { memberOfNode } from '../tree.js';
import { listen, setOrRemoveAttribute } from '../util.js';
import type { Member } from './member.js';

/** The part of the Navigation API that is used here. It stores a state object with each history entry. */
interface NavigationApi {
  currentEntry?: { getState(): { fieldpipe?: Record<string, string> } | undefined };
  activation?: { navigationType: string };
  updateCurrentEntry(options: { state: unknown }): void;
}

/**
 * Keeps the browser from restoring one row's text into another row. After Back, Chromium loads the page with its
 * original rows, and refills the inputs by name and position. If the person had moved or removed a row, the text would
 * land in the wrong row. So moved rows get `autocomplete="off"` as the page is left.
 */
export class RowHistory {
  readonly #member: Member;
  #array?: ArrayNode;
  /** The rows that the page opened with. */
  #originalRows: readonly Node[] = [];
  /** True once `#resetIfRowIdsChanged` has run. */
  #hasCheckedRowIds = false;
  /** True if the rows must be reset again at `pageshow`, by when Chromium has restored their text. */
  #resetsAtPageShow = false;
  #stopListening?: () => void;

  constructor(member: Member) {
    this.#member = member;
  }

  /** Called at each change of rows. Remembers the rows that the page opened with, and starts to wait for `pagehide`. */
  onRows(array: ArrayNode): void {
    if (array !== this.#array || !this.#originalRows.length || document.readyState === 'loading')
      this.#originalRows = [...array.rows];
    if (this.#originalRows.length && !this.#hasCheckedRowIds)
      this.#member.whenBound(() => this.#resetIfRowIdsChanged());
    this.#array = array;
    this.#stopListening ??= listen(window, 'pagehide', () => this.#disableRestoreOfMovedRows());
  }

  /**
   * Resets the rows if the browser has restored stale text. Must run before a draft is restored, or the draft's text
   * would go too.
   */
  afterPageShow(): void {
    if (this.#resetsAtPageShow) this.#resetRows();
    this.#resetsAtPageShow = false;
  }

  /** Stops waiting for `pagehide`. */
  stop(): void {
    this.#stopListening = void this.#stopListening?.();
  }

  /**
   * The server may render the rows in another order than when this history entry was last shown. The values of their
   * hidden inputs, such as ids, reveal that. If those differ, the rows are reset, to drop the text that the browser
   * restores. Firefox has restored it by now, and Chromium does so by `pageshow`.
   */
  #resetIfRowIdsChanged(): void {
    const { element, node, key = '' } = this.#member;
    const { navigation } = window as { navigation?: NavigationApi };
    const ids = Array.from(element.querySelectorAll<HTMLInputElement>('[type=hidden]'), ({ value }) => value).join();
    const state = navigation?.currentEntry && (navigation.currentEntry.getState() ?? { fieldpipe: {} });
    const isFirst =
      !this.#hasCheckedRowIds && document.readyState !== 'complete' && typeof node.parent?.name !== 'number';
    this.#hasCheckedRowIds = true;
    // If the page keeps its own state in the history entry, do not overwrite it.
    if (!isFirst || !ids || !state?.fieldpipe) return;
    const last = state.fieldpipe[key] ?? ids;
    navigation!.updateCurrentEntry({ state: { fieldpipe: { ...state.fieldpipe, [key]: ids } } });
    if (last === ids) return;
    this.#resetRows();
    this.#resetsAtPageShow = navigation!.activation?.navigationType === 'traverse';
  }

  #resetRows(): void {
    for (const { control } of this.#array!.rows) control.reset();
  }

  /**
   * Sets `autocomplete="off"` on the inputs from the first moved row on, so that the browser does not save their text.
   */
  #disableRestoreOfMovedRows(): void {
    const { rows } = this.#array!;
    const from = rows.findIndex((row, index) => row !== this.#originalRows[index]);
    if (from < 0) return;
    const inPlace = new Set(rows.slice(0, from).flatMap((row) => controlsIn(memberOfNode(row))));
    for (const control of controlsIn(this.#member)) {
      if (inPlace.has(control)) continue;
      const original = control.getAttribute('autocomplete') ?? '';
      control.setAttribute('autocomplete', 'off');
      // Undo this if the back/forward cache shows the same page again.
      addEventListener('pageshow', () => setOrRemoveAttribute(control, 'autocomplete', original), { once: true });
    }
  }
}

const controlsIn = (member?: Member): Element[] => [
  ...(member?.element.querySelectorAll('input,select,textarea') ?? []),
];
