import type { ArrayNode } from '../../model/nodes/array.js';
import type { Node } from '../../model/nodes/node.js';
import type { Member } from '../contracts.js';
import { memberShowing } from '../tree.js';
import { listen, setAttribute } from '../util.js';

/**
 * After Back, Chromium loads the page's first rows again, and fills them in by name and position from what was on
 * screen. Once rows have moved, that puts one row's text into another. So the moved rows are left out of what it keeps.
 */
export class RowHistory {
  readonly #member: Member;
  #array?: ArrayNode;
  /** The rows that the page opened with. */
  #first: readonly Node[] = [];
  #stop?: () => void;

  constructor(member: Member) {
    this.#member = member;
  }

  /** The array's rows may have changed. */
  follow(array: ArrayNode): void {
    if (array !== this.#array || !this.#first.length || document.readyState === 'loading')
      this.#first = [...array.rows];
    this.#array = array;
    this.#stop ??= listen(window, 'pagehide', () => this.#leaveOutMovedRows());
  }

  stop(): void {
    this.#stop = void this.#stop?.();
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
