import type { AbstractControl } from './abstract-control.js';
import { Container, type ContainerOptions } from './container.js';
import { CHANGED } from './flags.js';
import type { ControlAt, ValuePatch } from './infer.js';
import { transact } from './transaction.js';
import type { Path, Untyped } from './types.js';
import { equal } from './values.js';

export interface FormArrayOptions<Row extends AbstractControl = AbstractControl> extends ContainerOptions<
  Row['value'][]
> {
  /** The initial rows. */
  value?: readonly ValuePatch<Row>[];
}

/** Rows of one kind. A row's state follows the row, not its index. */
export class FormArray<Row extends AbstractControl = AbstractControl> extends Container<Row['value'][]> {
  /** @internal The rows mirror a page's, so a reset keeps them. */
  mirrored = false;
  readonly #makeRow: () => Row;
  #rows: Row[] = [];
  #initial: [row: Row, value: unknown][] = [];
  /** The rows that are not where they began, while there are as many as at first. */
  #displaced: Row[] = [];

  constructor(makeRow: () => Row, options: FormArrayOptions<NoInfer<Row>> = {}) {
    super();
    if (typeof makeRow !== 'function') throw new TypeError('A FormArray takes a function that makes one row.');
    this.#makeRow = makeRow;
    this.configure(options);
    this.reset(options.value ?? []);
  }

  /** The rows. Change them with `push`, `insert`, `removeAt` and `move`. */
  get controls(): readonly Row[] {
    return this.#rows;
  }

  /** The values of the enabled rows, frozen. */
  get value(): Row['value'][] {
    return this.capture('value')();
  }
  /** Sets each row, and adds or removes rows to fit. */
  set value(values: readonly ValuePatch<Row>[]) {
    const items = itemsIn(values);
    // The value leaves disabled rows out, so an echo of it must not drop them.
    if (this.enabledCount < this.#rows.length && equal(items, this.value)) return;
    transact(() => {
      this.#resize(items.length);
      items.forEach((item, index) => (this.#rows[index].value = item));
    });
  }

  get<const P extends Path>(...path: P): ControlAt<FormArray<Row>, P> {
    return this.find(path) as Untyped;
  }

  /** Adds a row at the end, and returns it. */
  push(value?: ValuePatch<Row>): Row {
    return this.insert(this.#rows.length, value);
  }

  /** Adds a row at `index`, and returns it. */
  insert(index: number, value?: ValuePatch<Row>): Row {
    this.#checkIndex(index, this.#rows.length + 1);
    return transact(() => {
      const row = this.#newRow(index);
      if (value !== undefined) row.value = value;
      this.#rows.splice(index, 0, row);
      this.#renumber(index);
      this.link(row);
      this.restructured();
      return row;
    });
  }

  /** Removes a row, and aborts its checks. */
  removeAt(index: number): void {
    this.#checkIndex(index);
    transact(() => {
      const [row] = this.#rows.splice(index, 1);
      this.#renumber(index);
      this.unlink(row);
      this.restructured();
    });
  }

  move(from: number, to: number): void {
    this.#checkIndex(from);
    this.#checkIndex(to);
    if (from === to) return;
    transact(() => {
      this.#rows.splice(to, 0, ...this.#rows.splice(from, 1));
      this.#renumber(Math.min(from, to));
      this.restructured();
    });
  }

  /** Goes back to the initial rows, or takes `values` as the new initial ones. */
  reset(values?: readonly ValuePatch<Row>[] | null): void {
    const items = values === undefined ? undefined : itemsIn(values);
    transact(() => {
      if (items) this.#resize(items.length);
      // A row that has since been put into another group is no longer this array's to take back.
      else if (!this.mirrored)
        this.arrange(this.#initial.map(([row]) => row).filter((row) => (row.parent ?? this) === this));
      this.#rows.forEach((row, index) => row.reset(items?.[index]));
      this.rebase();
      this.startOver();
    });
  }

  /** @internal Takes the present rows as the initial ones. */
  rebase(): void {
    this.#initial = this.#rows.map((row) => [row, row.value]);
    this.#displaced = [];
    this.refresh();
  }

  /** @internal Makes these the rows. */
  arrange(rows: Row[]): void {
    const before = this.#rows;
    if (rows.length === before.length && rows.every((row, index) => row === before[index])) return;
    const staying = new Set(rows);
    this.#rows = rows;
    this.#renumber(0);
    for (const row of before) {
      this.notifyReaders(row.name);
      if (!staying.has(row)) this.unlink(row);
    }
    for (const row of rows) if (row.parent !== this) this.link(row);
    this.restructured();
  }

  /** @internal */
  override get differs(): boolean {
    const initial = this.#initial;
    return this.#rows.length !== initial.length || this.#rows.some((row, i) => !equal(row.value, initial[i][1]));
  }

  /** @internal */
  override ownFlags(): number {
    const flags = super.ownFlags();
    const displaced = this.#displaced;
    const changed =
      this.#rows.length !== this.#initial.length ||
      displaced.some((row) => !equal(row.value, this.#initial[row.name as number][1])) ||
      this.count(CHANGED) > displaced.filter((row) => row.changed && !(row as Untyped).uncommitted).length;
    return changed ? flags | CHANGED : flags & ~CHANGED;
  }

  /** @internal */
  children(): Iterable<AbstractControl> {
    return this.#rows;
  }

  /** @internal */
  child(index: string | number): AbstractControl | undefined {
    return /^\d+$/.test(String(index)) ? this.#rows[+index] : undefined;
  }

  /** @internal */
  empty(): unknown[] {
    return [];
  }

  #newRow(index: number): Row {
    const row = this.#makeRow();
    this.admit(row, index);
    if (row.parent) throw new Error("A FormArray's function must make a new control each time.");
    return row;
  }

  #resize(length: number): void {
    while (this.#rows.length < length) this.push();
    while (this.#rows.length > length) this.removeAt(this.#rows.length - 1);
  }

  /** Call it as soon as the rows from `start` on have changed. */
  #renumber(start: number): void {
    const rows = this.#rows;
    for (let index = start; index < rows.length; index++) rows[index].name = index;
    for (let index = start; index <= rows.length; index++) this.notifyReaders(index);
    this.#displaced = rows.length === this.#initial.length ? rows.filter((row, i) => row !== this.#initial[i][0]) : [];
  }

  #checkIndex(index: number, count = this.#rows.length): void {
    if (!Number.isInteger(index) || index < 0 || index >= count) {
      throw new RangeError(`Index ${index} is outside this array of ${this.#rows.length} rows.`);
    }
  }
}

function itemsIn<T>(values: readonly T[] | null | undefined): readonly T[] {
  if (values != null && !Array.isArray(values)) throw new TypeError("A FormArray's value must be an array.");
  return values ?? [];
}
