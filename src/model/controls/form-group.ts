import type { Path, Untyped } from '../../shared/types.js';
import { batch } from '../batch.js';
import { requireFeature } from '../features.js';
import { GroupNode } from '../nodes/group.js';
import { nodeOf } from '../nodes/node.js';
import { nodeAt } from '../nodes/tree.js';
import { reset, setValue } from '../records/write.js';
import type { AbstractControl } from '../types.js';
import { assertOptionsObject } from './base-control.js';
import { Container, type ContainerOptions } from './container.js';
import type { Changes, ControlAt, Controls, GroupValue, ValuePatch } from './infer.js';

/** The options of `new FormGroup()`. */
export type FormGroupOptions<C extends Controls = Untyped> = ContainerOptions<GroupValue<C>>;

/**
 * Controls by name, whose values make one object. The group's state is derived from its children. Names are literal:
 * `a.b` and `__proto__` are ordinary keys.
 *
 * @example
 * ```ts
 * const person = new FormGroup({
 *   name: new FormControl({ validators: [required()] }),
 *   born: new FormControl({ codec: date() }),
 * });
 * person.valid; // => false
 * person.load({ name: 'Ada', born: '1985-12-10' });
 * person.controls.name.setViewValue('Ada L.');
 * person.changes; // => { name: 'Ada L.' }
 * person.toJSON(); // => { name: 'Ada L.', born: '1985-12-10' }
 * ```
 */
export class FormGroup<C extends Controls = Untyped> extends Container<GroupValue<C>, { '~controls': C }> {
  /** Carries the types of the children for TypeScript. It does not exist at run time. */
  declare readonly '~controls': C;
  /** @internal */
  declare readonly node: GroupNode;

  constructor(controls: C = {} as C, options: FormGroupOptions<NoInfer<C>> = {}) {
    super();
    assertOptionsObject(options);
    this.init(new GroupNode(this as unknown as AbstractControl), options);
    batch(() => {
      for (const name of Object.keys(controls)) this.node.add(name, nodeOf(controls[name] ?? {}));
      this.node.runner.restart();
    });
  }

  /** The children. Change them with `add` and `remove`. */
  get controls(): Readonly<C> {
    return this.node.controls as C;
  }

  /**
   * The values of the enabled children, frozen. It is `{}` when all are disabled. Reading it after an edit takes time
   * in proportion to the children.
   *
   * Setting it sets the children that the object names, and leaves the others. `null` empties them all.
   */
  get value(): GroupValue<C> {
    return this.node.value as GroupValue<C>;
  }
  set value(value: { [Name in keyof C]?: ValuePatch<C[Name]> } | null) {
    batch(() => setValue(this.node, value));
  }

  /**
   * The part of `value` that differs from the initial value. An array that differs comes whole. With no changes, it is
   * `{}`.
   * For a PATCH request, pick these keys from `toJSON()`, where a day is `'2031-03-05'` in any time zone.
   */
  get changes(): { [Name in keyof C]?: Changes<C[Name]> } {
    return requireFeature('records').changes(this.node) as object;
  }

  /**
   * The control at a path below, as in `get('guests', 0, 'name')`. Names are literal, so `get('a.b')` does not look
   * inside `a`. Gives `undefined` if there is no such control.
   */
  get<const P extends Path>(...path: P): ControlAt<FormGroup<C>, P> {
    return nodeAt(this.node, path)?.control as ControlAt<FormGroup<C>, P>;
  }

  /** Adds a child, replacing any child of that name. Throws if the control is already in another group. */
  add(name: string, control: AbstractControl): void {
    batch(() => this.node.add(name, nodeOf(control ?? {})));
  }

  /** Removes a child, and aborts its checks. */
  remove(name: string): void {
    const child = this.node.child(name);
    if (child) batch(() => this.node.remove(child));
  }

  /**
   * Goes back to the initial value, pristine and untouched. With a record, it is like `load`, except for a child that
   * the record does not name. That child goes back to its last initial value, and not to its default.
   */
  reset(value?: { [Name in keyof C]?: ValuePatch<C[Name]> } | null): void {
    batch(() => reset(this.node, value));
  }
}
