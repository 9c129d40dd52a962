import type { RowMaker } from '../../dom/bind/by-position.js';
import type { Member } from '../../dom/bind/member.js';
import { accepts } from '../../dom/bind/placement.js';
import { schedule } from '../../dom/scheduler.js';
import { membersBelow } from '../../dom/tree.js';
import type { ArrayNode } from '../../model/nodes/array.js';
import type { Node } from '../../model/nodes/node.js';
import { warn } from '../../shared/faults.js';
import { limitOf, showButtons } from './buttons.js';
import { Formset } from './formset.js';
import { bindNow, type RowTemplate } from './template.js';

/** Keeps one element in the page for each of an array's rows. An element stays with its control, wherever that goes. */
export class RowList implements RowMaker {
  formset: Formset;
  readonly #member: Member;
  readonly #template: RowTemplate;
  #elements = new WeakMap<Node, Element>();
  /** Each row, by its member and by its whole element. */
  #nodes = new WeakMap<Member | Element, Node>();
  /** What is posted for each saved row that has been removed. */
  readonly #removals = new Map<Node, Element | undefined>();
  /** The array as the page last showed it. */
  #shown?: { array: ArrayNode; rows: Node[]; layout: number; initial: unknown };
  /** The page has changed in some way other than by a row that was made here. */
  #stale = true;
  /** How many rows have been made, markup first, since the page and the array last agreed. */
  #made = 0;
  /** The last row in the page. */
  #last?: Element;
  busy = false;

  constructor(member: Member, template: RowTemplate) {
    this.#member = member;
    this.#template = template;
    this.formset = new Formset(template.element);
  }

  /** A row has been made, or the array has other initial rows, since the page last showed it. */
  get isBehind(): boolean {
    return !!this.#made || (this.#member.node as ArrayNode).initialRows !== this.#shown?.initial;
  }

  elementOf(row: Node): Element {
    return this.#elements.get(row)!;
  }

  /** The position of the row that `part` is in, or -1. */
  indexAround(part: Element | null): number {
    if (!part || part === this.#member.element) return -1;
    return (this.#nodes.get(part)?.name as number | undefined) ?? this.indexAround(part.parentElement);
  }

  pageChanged(): void {
    this.#stale = true;
  }

  arrange(): void {
    const member = this.#member;
    const array = member.node as ArrayNode;
    if (!member.element.isConnected || this.#showAppended(array)) return;
    const isFirst = array !== this.#shown?.array;
    const isNewRecord = (isFirst && !member.modelFirst) || (this.isBehind && !array.control.changed);
    this.formset = new Formset(this.#template.element);
    if (isFirst) this.#takeOver(array);
    const inPage = this.#readPage(array);
    const lacking = isNewRecord ? limitOf(member, 'min') - array.rows.length : 0;
    this.#last = this.#elementsOf(inPage).at(-1);
    if (lacking > 0) this.formset.number(this.#elementsOf(inPage));
    for (let count = 0; count < lacking; count++) {
      const row = array.insert(array.rows.length, array.createRow());
      if (this.#elements.has(row)) inPage.push(row);
    }
    // The rows that a page or a record starts with are no change to it.
    if (isNewRecord && (isFirst || lacking > 0)) member.whenBound(() => array.setInitialRows());
    this.#writePage(array, inPage);
    this.#shown = { array, rows: [...array.rows], layout: array.layout, initial: array.initialRows };
    this.#stale = false;
    this.#made = 0;
  }

  /** If rows were only added at the end, shows them without a look at the others. Returns whether it was so. */
  #showAppended(array: ArrayNode): boolean {
    const shown = this.#shown;
    if (this.#stale || array !== shown?.array || array.initialRows !== shown.initial) return false;
    const { rows } = shown;
    const added = array.rows.slice(rows.length);
    // Each insertion, removal or move counts once in `layout`.
    const isAppended = array.layout - shown.layout === added.length && array.rows[rows.length - 1] === rows.at(-1);
    const changesButtons =
      rows.length <= limitOf(this.#member, 'min') || array.rows.length >= limitOf(this.#member, 'max');
    if (!isAppended || this.#made > added.length || (added.length && changesButtons)) return false;
    for (const row of added) {
      if (!this.#elements.has(row)) this.#append(row);
      rows.push(row);
      showButtons(this.#member, this.#elementsOf(rows.slice(-2)), rows.length - 2);
    }
    shown.layout = array.layout;
    this.#made = 0;
    return true;
  }

  /** Starts on an array, and keeps nothing of the last one. */
  #takeOver(array: ArrayNode): void {
    const last = this.#shown;
    for (const row of last?.rows.slice(array.rows.length) ?? []) {
      // A row that the server rendered gets a row in the first array that the author assigns.
      const { fromTemplate } = last!.array.definition;
      if (!fromTemplate || fromTemplate.has(row)) this.elementOf(row).remove();
    }
    this.#shown = undefined;
    this.#elements = new WeakMap();
    this.#nodes = new WeakMap();
    if (this.#member.modelFirst) return;
    array.arrange([]);
    const fromTemplate = new WeakSet<Node>();
    const makeRow = (): object => {
      const row = this.#append();
      fromTemplate.add(row);
      this.#made++;
      schedule('arrange', this.#member.asArray!);
      return row.control;
    };
    Object.assign(array.definition, { mirrored: false, makeRow, fromTemplate });
  }

  /** Takes in the rows that a server rendered, or a script added, moved or removed. Gives the rows in the page. */
  #readPage(array: ArrayNode): Node[] {
    const member = this.#member;
    const pageLeads = array.layout === this.#shown?.layout && !this.isBehind;
    const spare = array.rows.filter((row) => !this.#elements.has(row));
    const inPage: Node[] = [];
    for (const each of membersBelow(member)) {
      if (each.parent !== member) continue;
      const element = this.#template.rowAround(each.element);
      let row = this.#nodes.get(each);
      if (!row) {
        if (!this.formset.adopt(element)) continue;
        row = member.modelFirst ? (spare.shift() ?? array.createRow()) : each.own;
        if (row.parent !== array) {
          // A script may have dragged it here from another array.
          (row.parent as ArrayNode | undefined)?.remove(row);
          array.insert(Math.min(inPage.length, array.rows.length), row);
        }
      }
      inPage.push(this.#pair(element, each, row));
    }
    const gone = new Set(this.#shown?.rows);
    for (const row of inPage) gone.delete(row);
    array.arrange(pageLeads ? [...inPage] : array.rows.filter((row) => !gone.has(row)));
    return inPage;
  }

  /** Makes the page show the array's rows. */
  #writePage(array: ArrayNode, inPage: Node[]): void {
    const member = this.#member;
    const focused = (member.element.getRootNode() as Document).activeElement as HTMLElement | null;
    for (const row of new Set([...inPage, ...(this.#shown?.rows ?? [])])) {
      if (row.parent === array) continue;
      this.#removals.set(row, this.formset.postRemoval(this.elementOf(row)));
      if (member.element.contains(this.elementOf(row))) this.#template.remove(this.elementOf(row));
    }
    const initial = new Set(array.initialRows.map(([row]) => row));
    for (const [row, removal] of this.#removals) {
      if (row.parent !== array && initial.has(row)) continue;
      removal?.remove();
      this.#removals.delete(row);
    }

    const rows = array.rows.map((row) => this.#elements.get(row) ?? this.#template.copy());
    const order = this.#elementsOf(inPage.filter((row) => row.parent === array));
    // Before any row comes in, whose radios would uncheck those of the row that has its number.
    this.formset.number(rows);
    if (this.#isReordered(array)) this.formset.postOrder(rows);
    rows.forEach((element, index) => {
      if (order[index] === element) return;
      const from = order.indexOf(element, index);
      if (from < 0 && member.modelFirst) this.#template.clear(element);
      if (order[index]) order[index].before(element);
      else this.#template.putAfter(order.at(-1), element);
      if (from < 0) this.#bindRow(element, array.rows[index]);
      else order.splice(from, 1);
      order.splice(index, 0, element);
    });
    this.#last = rows.at(-1);
    showButtons(member, rows);
    if (focused && member.element.contains(focused)) focused.focus({ preventScroll: true });
  }

  /** Whether a row that was shown last time has another index now. */
  #isReordered(array: ArrayNode): boolean {
    const kept = this.#shown?.rows.filter((row) => row.parent === array) ?? [];
    return kept.some((row, index) => row.name !== index);
  }

  /** Puts a copy of the template at the end, for `row` or else with a control of its own. */
  #append(row?: Node): Node {
    const element = this.#template.copy();
    this.#member.observer?.unobserved(() => this.formset.numberLast(element));
    this.#template.putAfter(this.#last?.parentNode ? this.#last : undefined, element);
    this.#last = element;
    return this.#bindRow(element, row);
  }

  #bindRow(element: Element, row?: Node): Node {
    this.busy = true;
    try {
      return bindNow(element, this.#member, (member) => this.#pair(element, member, row ?? member.own));
    } finally {
      this.busy = false;
    }
  }

  #pair(element: Element, member: Member, row: Node): Node {
    const fits = accepts(member, row);
    if (!fits) warn(this.#member.element, "The array's rows are another kind of control than its template binds.");
    member.useModelControl(fits && this.#member.modelFirst ? row : undefined);
    this.#elements.set(row, element);
    this.#nodes.set(member, row).set(element, row);
    return row;
  }

  #elementsOf(rows: readonly Node[]): Element[] {
    return rows.map((row) => this.elementOf(row));
  }
}
