import type { Path } from '../../shared/types.js';
import { copy } from '../../shared/values.js';
import { batch } from '../batch.js';
import { requireFeature } from '../features.js';
import { ArrayNode } from '../nodes/array.js';
import { nodeAt } from '../nodes/tree.js';
import { reset, setValue } from '../records/write.js';
import type { AbstractControl } from '../types.js';
import { assertOptionsObject } from './base-control.js';
import { Container, type ContainerOptions } from './container.js';
import type { AnyControl, ControlAt, ValueOf, ValuePatch } from './infer.js';

/** The options of `new FormArray()`. */
export interface FormArrayOptions<Row extends AnyControl = AbstractControl> extends ContainerOptions<ValueOf<Row>[]> {
  /** The values of the initial rows. `[{}]` gives one row of defaults. Default: no rows. */
  value?: readonly ValuePatch<Row>[];
}

/**
 * A list of rows, each made by the same function. The function must return a new control each time. A row's text,
 * errors and flags follow the row when it moves. The array's own state is derived from its rows.
 *
 * @example
 * ```ts
 * const guests = new FormArray(() => new FormControl(), { value: ['Ann'], validators: [maxLength(2)] });
 * guests.push('Bo');
 * guests.move(1, 0);
 * guests.value; // => ['Bo', 'Ann']
 * guests.push('Cy');
 * guests.valid; // => false
 * ```
 */
export class FormArray<Row extends AnyControl = AbstractControl> extends Container<ValueOf<Row>[], { '~row': Row }> {
  /** Carries the type of a row for TypeScript. It does not exist at run time. */
  declare readonly '~row': Row;
  /** @internal */
  declare readonly node: ArrayNode;

  constructor(makeRow: () => Row, options: FormArrayOptions<NoInfer<Row>> = {}) {
    super();
    if (typeof makeRow !== 'function') throw new TypeError('A FormArray takes a function that makes one row.');
    assertOptionsObject(options);
    const values = options.value ?? [];
    this.init(new ArrayNode(this, { makeRow, values: copy(values) }), options);
    this.reset(values);
  }

  /** The rows. Change them with `push`, `insert`, `removeAt` and `move`. */
  get controls(): readonly Row[] {
    return this.node.controls as Row[];
  }

  /**
   * The values of the enabled rows, frozen. Setting it adds or removes rows to fit, and leaves disabled rows in place.
   * `null` removes the enabled rows.
   */
  get value(): ValueOf<Row>[] {
    return this.node.value as ValueOf<Row>[];
  }
  set value(values: readonly ValuePatch<Row>[] | null) {
    batch(() => setValue(this.node, values));
  }

  /** The whole `value` if it differs from the initial one. Otherwise `undefined`. */
  get changes(): ValueOf<Row>[] | undefined {
    return requireFeature('records').changes(this.node) as ValueOf<Row>[] | undefined;
  }

  /** The control at a path below this array, as in `get(0, 'name')`. Gives `undefined` if there is none. */
  get<const P extends Path>(...path: P): ControlAt<FormArray<Row>, P> {
    return nodeAt(this.node, path)?.control as ControlAt<FormArray<Row>, P>;
  }

  /** Adds a row at the end, and returns it. */
  push(value?: ValuePatch<Row>): Row {
    return this.insert(this.node.rows.length, value);
  }

  /** Adds a row at `index`, and returns it. An index below 0 or above the number of rows throws a `RangeError`. */
  insert(index: number, value?: ValuePatch<Row>): Row {
    const { node } = this;
    this.#checkIndex(index, node.rows.length + 1);
    return batch(() => {
      const row = node.createRow();
      if (value !== undefined) setValue(row, value);
      return node.insert(index, row).control as unknown as Row;
    });
  }

  /** Removes a row, and aborts its checks. An index that no row has, such as -1, throws a `RangeError`. */
  removeAt(index: number): void {
    this.#checkIndex(index);
    batch(() => this.node.remove(this.node.rows[index]));
  }

  /** Moves a row, with its text, errors and flags. An index that no row has throws a `RangeError`. */
  move(from: number, to: number): void {
    this.#checkIndex(from);
    this.#checkIndex(to);
    if (from !== to) batch(() => this.node.move(from, to));
  }

  /**
   * Goes back to the initial rows, or makes `values` the initial rows. The array is then pristine and untouched. Where
   * the markup made the array and it has no `<template>`, the page's rows stay.
   */
  reset(values?: readonly ValuePatch<Row>[] | null): void {
    batch(() => reset(this.node, values));
  }

  #checkIndex(index: number, count = this.node.rows.length): void {
    if (!Number.isInteger(index) || index < 0 || index >= count) {
      throw new RangeError(`Index ${index} is outside this array of ${this.node.rows.length} rows.`);
    }
  }
}
