import { isIndex } from '../../shared/names.js';
import { copy, equal } from '../../shared/values.js';
import { CHANGED, UNCOMMITTED } from '../flags.js';
import type { AbstractControl } from '../types.js';
import { nodeOf, type Node } from './node.js';
import { ContainerNode } from './container.js';

/** A row that a reset restores, and the value that the row gets back. */
export type InitialRow = readonly [row: Node, value: unknown];

export interface ArrayDefinition {
  makeRow: () => object;
  /** The `value` option of the `FormArray`: the values of its default rows. */
  values: readonly unknown[];
  /** True if each row exists because the page has an element for it. A reset then keeps the present rows. */
  mirrored?: boolean;
  /**
   * The rows that were cloned from a `<template>`. Their inputs' `value` attributes are defaults, whereas those of a
   * row that the server rendered hold one record's data.
   */
  fromTemplate?: WeakSet<Node>;
}

/** The state behind a `FormArray`: its rows in order, and the initial rows that a reset restores. */
export class ArrayNode extends ContainerNode {
  readonly kind = 'array';
  #rows: Node[] = [];
  #controls?: unknown[];
  #initialRows: readonly InitialRow[] = [];
  /** The rows that differ from the initial row at the same index. Empty while the number of rows has changed. */
  readonly #changedRows = new Set<Node>();

  constructor(
    control: AbstractControl,
    readonly definition: ArrayDefinition,
  ) {
    super(control);
  }

  get rows(): readonly Node[] {
    return this.#rows;
  }
  /** The rows' public controls. `insert`, `remove` and `move` update this same array in place. */
  get controls(): readonly unknown[] {
    return (this.#controls ??= this.#rows.map(({ control }) => control));
  }
  get initialRows(): readonly InitialRow[] {
    return this.#initialRows;
  }

  override get differs(): boolean {
    const initial = this.#initialRows;
    // Hiding a field changes its row's value, but is no edit. So a row that has not moved must also say that it
    // differs.
    const differs = (row: Node, index: number): boolean =>
      (row !== initial[index][0] || row.differs) && !equal(row.value, initial[index][1]);
    return this.#rows.length !== initial.length || this.#rows.some(differs);
  }

  children(): Iterable<Node> {
    return this.#rows;
  }

  child(index: string | number): Node | undefined {
    return isIndex(String(index)) ? this.#rows[+index] : undefined;
  }

  /** Makes a row with the author's function. The caller still has to insert the row. */
  createRow(): Node {
    const row: Node | undefined = nodeOf(this.definition.makeRow() ?? {});
    this.checkChild(row, this.#rows.length);
    if (row.parent) throw new Error("A FormArray's function must make a new control each time.");
    return row;
  }

  insert(index: number, row: Node): Node {
    this.#rows.splice(index, 0, row);
    this.#renumberRowsFrom(index);
    this.link(row);
    this.childrenChanged(row === this.#rows.at(-1) ? row : undefined);
    return row;
  }

  remove(row: Node): void {
    const index = row.name as number;
    this.#rows.splice(index, 1);
    this.#renumberRowsFrom(index);
    this.unlink(row);
    this.childrenChanged();
  }

  move(from: number, to: number): void {
    this.#rows.splice(to, 0, ...this.#rows.splice(from, 1));
    this.#renumberRowsFrom(Math.min(from, to));
    this.childrenChanged();
  }

  /** Replaces the list of rows. Rows that stay keep their state and their running checks. */
  arrange(rows: Node[]): void {
    const before = this.#rows;
    if (rows.length === before.length && rows.every((row, index) => row === before[index])) return;
    before.forEach((_, index) => this.notifyDependents(index));
    this.#rows = rows;
    this.#controls = undefined;
    this.#renumberRowsFrom(0);
    this.reconcile(before);
  }

  /** Sets what a reset goes back to: by default, the present rows. */
  setInitialRows(initial: readonly InitialRow[] = this.#rows.map((row) => [row, copy(row.value)])): void {
    this.#initialRows = initial;
    this.#compareAllWithInitial();
    this.refresh();
  }

  override childFlagsChanged(row: Node, before: number, after: number): void {
    if (row.parent && this.#rows.length === this.#initialRows.length) this.#compareWithInitial(row);
    super.childFlagsChanged(row, before, after);
  }

  /** Also sets `CHANGED` by comparing the rows with the initial rows. */
  protected override ownFlags(): number {
    const flags = super.ownFlags();
    const changed = flags & UNCOMMITTED || this.#rows.length !== this.#initialRows.length || this.#changedRows.size;
    return changed ? flags | CHANGED : flags & ~CHANGED;
  }

  #compareWithInitial(row: Node): void {
    const [original, value] = this.#initialRows[row.name as number];
    if (row === original ? row.flags & CHANGED : !equal(row.value, value)) this.#changedRows.add(row);
    else this.#changedRows.delete(row);
  }

  #compareAllWithInitial(): void {
    this.#changedRows.clear();
    if (this.#rows.length === this.#initialRows.length) for (const row of this.#rows) this.#compareWithInitial(row);
  }

  /** Gives each row from `start` on its new index as its name. Call this straight after changing `#rows`. */
  #renumberRowsFrom(start: number): void {
    const rows = this.#rows;
    this.#controls?.splice(start);
    for (let index = start; index < rows.length; index++) {
      rows[index].place(rows[index].parent, index);
      this.#controls?.push(rows[index].control);
    }
    for (let index = start; index <= rows.length; index++) this.notifyDependents(index);
    this.#compareAllWithInitial();
  }
}

export const isArrayNode = (node: Node | undefined): node is ArrayNode => node?.kind === 'array';
