import type { ArrayNode } from '../../model/nodes/array.js';
import type { Node } from '../../model/nodes/node.js';
import { load, setValue } from '../../model/records/write.js';
import { warn } from '../../shared/faults.js';
import { schedule } from '../scheduler.js';
import { ContainerBehaviour, createPageDrivenArray } from './container.js';
import type { Member } from './member.js';
import { canBind } from './placement.js';
import { RowHistory } from './row-history.js';

/** Makes an array's rows from its `<template>`. An array with a `RowMaker` does not bind its members by position. */
export interface RowMaker {
  /** True while a newly made row is being bound. The changes that this causes must not start another `arrange`. */
  readonly busy: boolean;
  /** Called when a member of the array was added, removed, moved or renamed. */
  pageChanged(): void;
  /** Makes the rows in the page and the rows of the array match. */
  arrange(): void;
}

/** Binds an array's members to its rows, in DOM order. */
export class ArrayBehaviour extends ContainerBehaviour<ArrayNode> {
  readonly kind = 'array';
  /** The members that were bound to a row last time. Any other member is new in the page. */
  #membersBoundBefore = new Set<Member>();
  /** The rows that were added to the author's array for a new member. Each is removed again when its member leaves. */
  readonly #membersByAddedRow = new Map<Node, Member>();
  /** The array that the members were last bound to. */
  #lastBoundArray?: ArrayNode;
  readonly #history = new RowHistory(this.member);
  /** Set by the feature `rows`, if the array has a `<template>`. */
  rows?: RowMaker;

  createNode(): Node {
    return createPageDrivenArray();
  }

  override memberChanged(): void {
    if (this.rows?.busy) return;
    this.rows?.pageChanged();
    super.memberChanged();
  }

  /** Binds the members to the rows, unless a row is being bound right now. */
  override arrange(): void {
    if (this.rows?.busy) return;
    super.arrange();
    if (this.member.element.isConnected) this.#history.onRows(this.scope);
  }

  /** Called at `pageshow`, to drop text that the browser restored into the wrong rows. */
  afterPageShow(): void {
    this.#history.afterPageShow();
  }

  hostDisconnected(): void {
    this.#history.stop();
  }

  /**
   * If code removed a row from the array but left its element in the page, the inputs would be posted unvalidated. So
   * such members are treated as new, and get rows again.
   */
  override syncRows(): void {
    super.syncRows();
    const { length } = this.scope.rows;
    if (this.rows || this.#membersBoundBefore.size <= length) return;
    this.#membersBoundBefore = new Set([...this.#membersBoundBefore].slice(0, length));
    schedule('arrange', this);
  }

  /** Called after a form reset, to make the rows now in the page the array's initial rows. */
  afterReset(): void {
    this.syncRows();
    this.member.whenBound(() => this.scope.setInitialRows());
  }

  protected override bindMembers(): void {
    if (this.rows) this.rows.arrange();
    else super.bindMembers();
  }

  /** Gives each member the array's row at the same position. */
  protected place(all: Member[], array: ArrayNode): void {
    // An input such as `lines[0][qty]`, with no group around it, binds a control inside a row, and not a whole row.
    const members = all.filter((member) => {
      const found = member.kind === 'field' && this.findByPath(member);
      const isInsideRow = found && found.parent !== array && canBind(member, found);
      if (isInsideRow) member.useModelControl(found);
      return !isInsideRow;
    });
    const { mirrored } = array.definition;
    if (array !== this.#lastBoundArray) this.#membersBoundBefore.clear();
    // Rows that are in the page at the start become the initial rows, so that the array does not count as changed.
    if ((array !== this.#lastBoundArray || document.readyState === 'loading') && (!array.control.changed || mirrored)) {
      this.member.whenBound(() => array.setInitialRows());
    }
    this.#lastBoundArray = array;
    if (mirrored) this.#makeRowsMatchPage(members, array);
    else this.#bindByPosition(members, array, new Set(all));
    this.#membersBoundBefore = new Set(members);
  }

  /**
   * For an array that the element made itself: gives it one row for each member. A row that code added has no element
   * yet, so it stays at the end until a new member appears and takes over its value.
   */
  #makeRowsMatchPage(members: Member[], array: ArrayNode): void {
    const rowsWithoutElement = array.rows.filter((row) => !this.placed(row)).reverse();
    const rows: Node[] = [];
    const successors = new Map<Node, Member>();
    for (const member of members) {
      const own = this.claim(member);
      if (own) rows.push(own);
      const row = !this.#membersBoundBefore.has(member) && rowsWithoutElement.pop();
      if (row) successors.set(row, member);
    }
    array.arrange(rows.concat(rowsWithoutElement.reverse()));
    if (successors.size) this.member.whenBound(() => this.#copyValuesToMembers(successors, array));
  }

  /**
   * Copies the value of each row that code added into the member that replaces it. An unedited row of a loaded record
   * stays an initial row, so that the form does not count as changed.
   */
  #copyValuesToMembers(successors: Map<Node, Member>, array: ArrayNode): void {
    const loaded = new Set(array.initialRows.map(([row]) => row));
    for (const [row, { node }] of successors) (loaded.has(row) && !row.differs ? load : setValue)(node, row.value);
    array.setInitialRows(
      array.initialRows.map(([row, value]) => {
        const node = successors.get(row)?.node;
        return node ? [node, node.value] : [row, value];
      }),
    );
  }

  /**
   * For the author's array: binds the first member to the first row, and so on. A row is added only when a new member
   * appears and the array has too few rows.
   */
  #bindByPosition(members: Member[], array: ArrayNode, present: Set<Member>): void {
    for (const [row, member] of this.#membersByAddedRow) {
      if (present.has(member) && row.parent === array) continue;
      if (row.parent === array && array.rows.length > members.length) array.remove(row);
      this.#membersByAddedRow.delete(row);
    }
    const missingCount = members.length - array.rows.length;
    const newMembers = [...members.entries()].filter(([, member]) => !this.#membersBoundBefore.has(member));
    for (const [index, member] of missingCount > 0 ? newMembers.slice(-missingCount) : []) {
      this.#membersByAddedRow.set(array.insert(Math.min(index, array.rows.length), array.createRow()), member);
    }
    members.forEach((member, index) => {
      const row = array.rows[index];
      const isRightKind = !row || canBind(member, row);
      if (!isRightKind) warn(member.element, "The array's rows are another kind of control than this element binds.");
      member.useModelControl(isRightKind ? row : undefined);
    });
  }
}
