import type { Path } from '../../shared/types.js';
import { copy } from '../../shared/values.js';
import { batch } from '../batch.js';
import { requireFeature } from '../features.js';
import { ArrayNode } from '../nodes/array.js';
import { find } from '../nodes/tree.js';
import { reset, setValue } from '../records/write.js';
import type { AbstractControl } from '../types.js';
import { checkOptions } from './base-control.js';
import { Container, type ContainerOptions } from './container.js';
import type { AnyControl, ControlAt, ValueOf, ValuePatch } from './infer.js';

export interface FormArrayOptions<Row extends AnyControl = AbstractControl> extends ContainerOptions<ValueOf<Row>[]> {
  /** The initial rows. */
  value?: readonly ValuePatch<Row>[];
}

/** Rows of one kind. A row's state follows the row, not its index. */
export class FormArray<Row extends AnyControl = AbstractControl> extends Container<ValueOf<Row>[], { '~row': Row }> {
  /** For types alone. */
  declare readonly '~row': Row;
  /** @internal */
  declare readonly node: ArrayNode;

  constructor(makeRow: () => Row, options: FormArrayOptions<NoInfer<Row>> = {}) {
    super();
    if (typeof makeRow !== 'function') throw new TypeError('A FormArray takes a function that makes one row.');
    checkOptions(options);
    const values = options.value ?? [];
    this.start(new ArrayNode(this, { makeRow, values: copy(values) }), options);
    this.reset(values);
  }

  /** The rows. Change them with `push`, `insert`, `removeAt` and `move`. */
  get controls(): readonly Row[] {
    return this.node.controls as Row[];
  }

  /** The values of the enabled rows, frozen. */
  get value(): ValueOf<Row>[] {
    return this.node.value as ValueOf<Row>[];
  }
  /** Sets the enabled rows, and adds or removes rows to fit. Disabled rows stay, as the value leaves them out. */
  set value(values: readonly ValuePatch<Row>[] | null) {
    batch(() => setValue(this.node, values));
  }

  /** The whole `value` if it differs from the initial one, else `undefined`. */
  get changes(): ValueOf<Row>[] | undefined {
    return requireFeature('records').changes(this.node) as ValueOf<Row>[] | undefined;
  }

  get<const P extends Path>(...path: P): ControlAt<FormArray<Row>, P> {
    return find(this.node, path)?.control as ControlAt<FormArray<Row>, P>;
  }

  /** Adds a row at the end, and returns it. */
  push(value?: ValuePatch<Row>): Row {
    return this.insert(this.node.rows.length, value);
  }

  /** Adds a row at `index`, and returns it. */
  insert(index: number, value?: ValuePatch<Row>): Row {
    const { node } = this;
    this.#checkIndex(index, node.rows.length + 1);
    return batch(() => {
      const row = node.createRow();
      if (value !== undefined) setValue(row, value);
      return node.insert(index, row).control as unknown as Row;
    });
  }

  /** Removes a row, and aborts its checks. */
  removeAt(index: number): void {
    this.#checkIndex(index);
    batch(() => this.node.remove(this.node.rows[index]));
  }

  move(from: number, to: number): void {
    this.#checkIndex(from);
    this.#checkIndex(to);
    if (from !== to) batch(() => this.node.move(from, to));
  }

  /** Goes back to the initial rows, or takes `values` as the new initial ones. */
  reset(values?: readonly ValuePatch<Row>[] | null): void {
    batch(() => reset(this.node, values));
  }

  #checkIndex(index: number, count = this.node.rows.length): void {
    if (!Number.isInteger(index) || index < 0 || index >= count) {
      throw new RangeError(`Index ${index} is outside this array of ${this.node.rows.length} rows.`);
    }
  }
}
