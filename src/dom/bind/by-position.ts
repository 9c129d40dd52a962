import type { ArrayNode } from '../../model/nodes/array.js';
import type { Node } from '../../model/nodes/node.js';
import { load, setValue } from '../../model/records/write.js';
import { warn } from '../../shared/faults.js';
import { schedule } from '../scheduler.js';
import { ContainerBehaviour, mirroredArray } from './container.js';
import type { Member } from './member.js';
import { accepts } from './placement.js';
import { RowHistory } from './row-history.js';

/** Makes an array's rows from its template, in place of binding rows by their position. */
export interface RowMaker {
  /** It is binding a row that it has made, and need not hear of that. */
  readonly busy: boolean;
  pageChanged(): void;
  arrange(): void;
}

/** Binds an array's members to its rows, in DOM order. */
export class ArrayBehaviour extends ContainerBehaviour<ArrayNode> {
  readonly kind = 'array';
  /** The members that have had a row. */
  #known = new Set<Member>();
  /** The rows of the author's array that are there because of a member, and go when it does. */
  readonly #added = new Map<Node, Member>();
  #array?: ArrayNode;
  readonly #history = new RowHistory(this.member);
  /** Set by the feature `rows`, if the array has a `<template>`. */
  rows?: RowMaker;

  createNode(): Node {
    return mirroredArray();
  }

  override memberChanged(): void {
    if (this.rows?.busy) return;
    this.rows?.pageChanged();
    super.memberChanged();
  }

  override arrange(): void {
    if (this.rows?.busy) return;
    super.arrange();
    if (this.member.element.isConnected) this.#history.follow(this.scope);
  }

  afterPageShow(): void {
    this.#history.afterPageShow();
  }

  hostDisconnected(): void {
    this.#history.stop();
  }

  /** A row that the author took out of the array but left in the page would be posted unchecked. */
  override takeInRows(): void {
    super.takeInRows();
    const { length } = this.scope.rows;
    if (this.rows || this.#known.size <= length) return;
    this.#known = new Set([...this.#known].slice(0, length));
    schedule('arrange', this);
  }

  afterReset(): void {
    this.takeInRows();
    this.member.whenBound(() => this.scope.setInitialRows());
  }

  protected override bindMembers(): void {
    if (this.rows) this.rows.arrange();
    else super.bindMembers();
  }

  protected place(all: Member[], array: ArrayNode): void {
    // An input such as `lines[0][qty]`, with no group around it, is a part of a row and no row itself.
    const members = all.filter((member) => {
      const found = member.kind === 'field' && this.findByPath(member);
      const isPart = found && found.parent !== array && accepts(member, found);
      if (isPart) member.useModelControl(found);
      return !isPart;
    });
    const { mirrored } = array.definition;
    if (array !== this.#array) this.#known.clear();
    // The rows that a page starts with are no change to it.
    if ((array !== this.#array || document.readyState === 'loading') && (!array.control.changed || mirrored)) {
      this.member.whenBound(() => array.setInitialRows());
    }
    this.#array = array;
    if (mirrored) this.#mirror(members, array);
    else this.#bindByPosition(members, array, new Set(all));
    this.#known = new Set(members);
  }

  /** Markup first: the page has the rows. A row that code added stays at the end, until a new member takes its value. */
  #mirror(members: Member[], array: ArrayNode): void {
    const waiting = array.rows.filter((row) => !this.placed(row)).reverse();
    const rows: Node[] = [];
    const successors = new Map<Node, Member>();
    for (const member of members) {
      const own = this.claim(member);
      if (own) rows.push(own);
      const row = !this.#known.has(member) && waiting.pop();
      if (row) successors.set(row, member);
    }
    array.arrange(rows.concat(waiting.reverse()));
    if (successors.size) this.member.whenBound(() => this.#handOver(successors, array));
  }

  /** Gives each new member the value of the row that waited for it. If that row came from a record, it is no change. */
  #handOver(successors: Map<Node, Member>, array: ArrayNode): void {
    const loaded = new Set(array.initialRows.map(([row]) => row));
    for (const [row, { node }] of successors) (loaded.has(row) && !row.differs ? load : setValue)(node, row.value);
    array.setInitialRows(
      array.initialRows.map(([row, value]) => {
        const node = successors.get(row)?.node;
        return node ? [node, node.value] : [row, value];
      }),
    );
  }

  /** Model first: the array has the rows. It gains one only for a new member that it has none for. */
  #bindByPosition(members: Member[], array: ArrayNode, present: Set<Member>): void {
    for (const [row, member] of this.#added) {
      if (present.has(member) && row.parent === array) continue;
      if (row.parent === array && array.rows.length > members.length) array.remove(row);
      this.#added.delete(row);
    }
    const lacking = members.length - array.rows.length;
    const newcomers = [...members.entries()].filter(([, member]) => !this.#known.has(member));
    for (const [index, member] of lacking > 0 ? newcomers.slice(-lacking) : []) {
      this.#added.set(array.insert(Math.min(index, array.rows.length), array.createRow()), member);
    }
    members.forEach((member, index) => {
      const row = array.rows[index];
      const fits = !row || accepts(member, row);
      if (!fits) warn(member.element, "The array's rows are another kind of control than this element binds.");
      member.useModelControl(fits ? row : undefined);
    });
  }
}
