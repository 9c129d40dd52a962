import type { ArrayNode } from '../../model/nodes/array.js';
import type { Node } from '../../model/nodes/node.js';
import { memberShowing } from '../tree.js';
import { listen, setAttribute } from '../util.js';
import type { Member } from './member.js';

/** What is needed of the Navigation API, which keeps a state for each entry of the history. */
interface HistoryEntries {
  currentEntry?: { getState(): { fieldpipe?: Record<string, string> } | undefined };
  activation?: { navigationType: string };
  updateCurrentEntry(options: { state: unknown }): void;
}

/**
 * After Back, Chromium loads the page's first rows again, and fills them in by name and position from what was on
 * screen. Once rows have moved, that puts one row's text into another. So the moved rows are left out of what it keeps.
 */
export class RowHistory {
  readonly #member: Member;
  #array?: ArrayNode;
  /** The rows that the page opened with. */
  #first: readonly Node[] = [];
  #isCompared = false;
  #dropsAtPageShow = false;
  #stop?: () => void;

  constructor(member: Member) {
    this.#member = member;
  }

  /** The array's rows may have changed. */
  follow(array: ArrayNode): void {
    if (array !== this.#array || !this.#first.length || document.readyState === 'loading')
      this.#first = [...array.rows];
    if (this.#first.length && !this.#isCompared) this.#member.whenBound(() => this.#compareWithLastVisit());
    this.#array = array;
    this.#stop ??= listen(window, 'pagehide', () => this.#leaveOutMovedRows());
  }

  /** This has to come before a draft is restored, or it would drop that text too. */
  afterPageShow(): void {
    if (this.#dropsAtPageShow) this.#dropText();
    this.#dropsAtPageShow = false;
  }

  stop(): void {
    this.#stop = void this.#stop?.();
  }

  /**
   * The server may have moved the rows since this entry of the history was last shown. Their hidden inputs, such as ids,
   * tell. If so, the text that the browser restores is dropped: Firefox's is there by now, and Chromium's by `pageshow`.
   */
  #compareWithLastVisit(): void {
    const { element, node, key = '' } = this.#member;
    const { navigation } = window as { navigation?: HistoryEntries };
    const ids = Array.from(element.querySelectorAll<HTMLInputElement>('[type=hidden]'), ({ value }) => value).join();
    const state = navigation?.currentEntry && (navigation.currentEntry.getState() ?? { fieldpipe: {} });
    const isFirst = !this.#isCompared && document.readyState !== 'complete' && typeof node.parent?.name !== 'number';
    this.#isCompared = true;
    // A page that keeps its own state in the entry is left alone.
    if (!isFirst || !ids || !state?.fieldpipe) return;
    const last = state.fieldpipe[key] ?? ids;
    navigation!.updateCurrentEntry({ state: { fieldpipe: { ...state.fieldpipe, [key]: ids } } });
    if (last === ids) return;
    this.#dropText();
    this.#dropsAtPageShow = navigation!.activation?.navigationType === 'traverse';
  }

  #dropText(): void {
    for (const { control } of this.#array!.rows) control.reset();
  }

  #leaveOutMovedRows(): void {
    const { rows } = this.#array!;
    const from = rows.findIndex((row, index) => row !== this.#first[index]);
    if (from < 0) return;
    const inPlace = new Set(rows.slice(0, from).flatMap((row) => controlsIn(memberShowing(row))));
    for (const control of controlsIn(this.#member)) {
      if (inPlace.has(control)) continue;
      const own = control.getAttribute('autocomplete') ?? '';
      control.setAttribute('autocomplete', 'off');
      // The back/forward cache may bring back this very page.
      addEventListener('pageshow', () => setAttribute(control, 'autocomplete', own), { once: true });
    }
  }
}

const controlsIn = (member?: Member): Element[] => [
  ...(member?.element.querySelectorAll('input,select,textarea') ?? []),
];
