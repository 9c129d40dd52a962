import type { RowMaker } from '../../dom/bind/by-position.js';
import type { Member } from '../../dom/bind/member.js';
import { canBind } from '../../dom/bind/placement.js';
import { schedule } from '../../dom/scheduler.js';
import { membersBelow } from '../../dom/tree.js';
import type { ArrayNode } from '../../model/nodes/array.js';
import type { Node } from '../../model/nodes/node.js';
import { warn } from '../../shared/faults.js';
import { rowLimitOf, updateButtons } from './buttons.js';
import { Formset } from './formset.js';
import { bindRowNow, RowTemplate } from './template.js';

/**
 * Keeps one element in the page for each row of an array with a `<template>`. When a row moves in the array, its
 * element moves too.
 */
export class RowList implements RowMaker {
  /** Made anew by each full `arrange`, which runs before there is any row to use it on. */
  formset!: Formset;
  readonly #member: Member;
  #template: RowTemplate;
  #elementByRow = new WeakMap<Node, Element>();
  /** Each row's node, by the row's member and by its outermost element. */
  #rowByElement = new WeakMap<Member | Element, Node>();
  /** For each removed row, the hidden inputs that ask the server to delete it, if it was a saved row. */
  readonly #removalInputs = new Map<Node, Element | undefined>();
  /** A snapshot of the array from when the page was last updated. */
  #lastRenderedArray?: { array: ArrayNode; rows: Node[]; layout: number; initial: unknown };
  /** True if something other than this class has changed the rows in the page since the last `arrange`. */
  #hasPageChanged = true;
  /** How many rows the array has made from the template, as for `push()`, since the last `arrange`. */
  #newRowCount = 0;
  /** The last row in the page. */
  #lastRowElement?: Element;
  /** True while a new row is being bound. The array must not arrange its members meanwhile. */
  busy = false;

  constructor(member: Member, template: RowTemplate) {
    this.#member = member;
    this.#template = template;
  }

  /** True if the page needs an update: since the last one, a row was made or the array got other initial rows. */
  get isStale(): boolean {
    return !!this.#newRowCount || (this.#member.node as ArrayNode).initialRows !== this.#lastRenderedArray?.initial;
  }

  elementOf(row: Node): Element {
    return this.#elementByRow.get(row)!;
  }

  /** The index of the row that contains the element `part`, or -1. */
  rowIndexOf(part: Element | null): number {
    if (!part || part === this.#member.element) return -1;
    return (this.#rowByElement.get(part)?.name as number | undefined) ?? this.rowIndexOf(part.parentElement);
  }

  pageChanged(): void {
    this.#hasPageChanged = true;
  }

  /** Makes the rows in the page and the rows of the array match. */
  arrange(): void {
    const member = this.#member;
    const array = member.node as ArrayNode;
    if (!member.element.isConnected || this.#tryShowAppendedRows(array)) return;
    const isFirst = array !== this.#lastRenderedArray?.array;
    const isNewRecord = (isFirst && !member.modelFirst) || (this.isStale && !array.control.changed);
    this.formset = new Formset(this.#template.element);
    if (isFirst) this.#switchToArray(array);
    const inPage = this.#updateArrayFromPage(array);
    const missingCount = isNewRecord ? rowLimitOf(member, 'min') - array.rows.length : 0;
    this.#lastRowElement = this.#elementsOf(inPage).at(-1);
    if (missingCount > 0) this.formset.number(this.#elementsOf(inPage));
    for (let count = 0; count < missingCount; count++) {
      const row = array.insert(array.rows.length, array.createRow());
      if (this.#elementByRow.has(row)) inPage.push(row);
    }
    // Rows that a page or a record starts with become the initial rows, so that the array does not count as changed.
    if (isNewRecord && (isFirst || missingCount > 0)) member.whenBound(() => array.setInitialRows());
    this.#updatePageFromArray(array, inPage);
    this.#lastRenderedArray = { array, rows: [...array.rows], layout: array.layout, initial: array.initialRows };
    this.#hasPageChanged = false;
    this.#newRowCount = 0;
  }

  /**
   * A fast path: if the only change is new rows at the end, shows those and returns true. The other rows are not
   * visited.
   */
  #tryShowAppendedRows(array: ArrayNode): boolean {
    const shown = this.#lastRenderedArray;
    if (this.#hasPageChanged || array !== shown?.array || array.initialRows !== shown.initial) return false;
    const { rows } = shown;
    const added = array.rows.slice(rows.length);
    // `layout` goes up by one for each insertion, removal or move. So if it rose by the number of new rows, nothing
    // else happened.
    const isAppended = array.layout - shown.layout === added.length && array.rows[rows.length - 1] === rows.at(-1);
    const changesButtons =
      rows.length <= rowLimitOf(this.#member, 'min') || array.rows.length >= rowLimitOf(this.#member, 'max');
    if (!isAppended || this.#newRowCount > added.length || (added.length && changesButtons)) return false;
    for (const row of added) {
      if (!this.#elementByRow.has(row)) this.#appendRow(row);
      rows.push(row);
      updateButtons(this.#member, this.#elementsOf(rows.slice(-2)), rows.length - 2);
    }
    shown.layout = array.layout;
    this.#newRowCount = 0;
    return true;
  }

  /** Switches to a new array, and forgets the rows of the previous one. */
  #switchToArray(array: ArrayNode): void {
    const last = this.#lastRenderedArray;
    for (const row of last?.rows.slice(array.rows.length) ?? []) {
      // Remove the surplus rows. But if the element made the previous array, keep those that the server rendered: they
      // become rows of the new array.
      const { fromTemplate } = last!.array.definition;
      if (!fromTemplate || fromTemplate.has(row)) this.elementOf(row).remove();
    }
    // Read the template again, as a model may show that its plain inputs are parts of the row.
    this.#template = RowTemplate.of(this.#member) ?? this.#template;
    this.#lastRenderedArray = undefined;
    this.#elementByRow = new WeakMap();
    this.#rowByElement = new WeakMap();
    if (this.#member.modelFirst) return;
    array.arrange([]);
    const fromTemplate = new WeakSet<Node>();
    const makeRow = (): object => {
      const row = this.#appendRow();
      fromTemplate.add(row);
      this.#newRowCount++;
      schedule('arrange', this.#member.asArray!);
      return row.control;
    };
    Object.assign(array.definition, { mirrored: false, makeRow, fromTemplate });
  }

  /**
   * Updates the array with the rows that a server rendered, or that a script added, moved or removed. Returns the rows
   * in the page.
   */
  #updateArrayFromPage(array: ArrayNode): Node[] {
    const member = this.#member;
    const usesPageOrder = array.layout === this.#lastRenderedArray?.layout && !this.isStale;
    const rowsWithoutElement = array.rows.filter((row) => !this.#elementByRow.has(row));
    const inPage: Node[] = [];
    for (const each of membersBelow(member)) {
      if (each.parent !== member) continue;
      const element = this.#template.rowAround(each.element);
      let row = this.#rowByElement.get(each);
      if (!row) {
        if (!this.formset.adopt(element)) continue;
        row = member.modelFirst ? (rowsWithoutElement.shift() ?? array.createRow()) : each.own;
        if (row.parent !== array) {
          // The row may still be in another array, if a script dragged its element here.
          (row.parent as ArrayNode | undefined)?.remove(row);
          array.insert(Math.min(inPage.length, array.rows.length), row);
        }
      }
      inPage.push(this.#linkRow(element, each, row));
    }
    const gone = new Set(this.#lastRenderedArray?.rows);
    for (const row of inPage) gone.delete(row);
    array.arrange(usesPageOrder ? [...inPage] : array.rows.filter((row) => !gone.has(row)));
    return inPage;
  }

  /** Adds, removes and moves the rows' elements to match the array. */
  #updatePageFromArray(array: ArrayNode, inPage: Node[]): void {
    const member = this.#member;
    const focused = (member.element.getRootNode() as Document).activeElement as HTMLElement | null;
    for (const row of new Set([...inPage, ...(this.#lastRenderedArray?.rows ?? [])])) {
      if (row.parent === array) continue;
      this.#removalInputs.set(row, this.formset.postRemoval(this.elementOf(row)));
      if (member.element.contains(this.elementOf(row))) this.#template.remove(this.elementOf(row));
    }
    const initial = new Set(array.initialRows.map(([row]) => row));
    for (const [row, removal] of this.#removalInputs) {
      if (row.parent !== array && initial.has(row)) continue;
      removal?.remove();
      this.#removalInputs.delete(row);
    }

    const rows = array.rows.map((row) => this.#elementByRow.get(row) ?? this.#template.copy());
    const order = this.#elementsOf(inPage.filter((row) => row.parent === array));
    // Number the rows before inserting any. A new row with another row's number would share its radios' name, and
    // uncheck them.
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
    this.#lastRowElement = rows.at(-1);
    updateButtons(member, rows);
    if (focused && member.element.contains(focused)) focused.focus({ preventScroll: true });
  }

  /** Whether a row that was shown last time has another index now. */
  #isReordered(array: ArrayNode): boolean {
    const kept = this.#lastRenderedArray?.rows.filter((row) => row.parent === array) ?? [];
    return kept.some((row, index) => row.name !== index);
  }

  /** Adds a copy of the template at the end, and binds it to `row`. Without `row`, the copy makes its own control. */
  #appendRow(row?: Node): Node {
    const element = this.#template.copy();
    this.#member.observer?.unobserved(() => this.formset.numberLast(element));
    this.#template.putAfter(this.#lastRowElement?.parentNode ? this.#lastRowElement : undefined, element);
    this.#lastRowElement = element;
    return this.#bindRow(element, row);
  }

  #bindRow(element: Element, row?: Node): Node {
    this.busy = true;
    try {
      return bindRowNow(element, this.#member, (member) => this.#linkRow(element, member, row ?? member.own));
    } finally {
      this.busy = false;
    }
  }

  #linkRow(element: Element, member: Member, row: Node): Node {
    const isRightKind = canBind(member, row);
    if (!isRightKind)
      warn(this.#member.element, "The array's rows are another kind of control than its template binds.");
    member.useModelControl(isRightKind && this.#member.modelFirst ? row : undefined);
    this.#elementByRow.set(row, element);
    this.#rowByElement.set(member, row).set(element, row);
    return row;
  }

  #elementsOf(rows: readonly Node[]): Element[] {
    return rows.map((row) => this.elementOf(row));
  }
}
