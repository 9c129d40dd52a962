import type { Path, Untyped } from '../../shared/types.js';
import { batch } from '../batch.js';
import { requireFeature } from '../features.js';
import { GroupNode } from '../nodes/group.js';
import { nodeOf } from '../nodes/node.js';
import { find } from '../nodes/tree.js';
import { reset, setValue } from '../records/write.js';
import type { AbstractControl } from '../types.js';
import { checkOptions } from './base-control.js';
import { Container, type ContainerOptions } from './container.js';
import type { Changes, ControlAt, Controls, GroupValue, ValuePatch } from './infer.js';

export type FormGroupOptions<C extends Controls = Untyped> = ContainerOptions<GroupValue<C>>;

/** Controls by name. Names are literal: `a.b` and `__proto__` are ordinary keys. */
export class FormGroup<C extends Controls = Untyped> extends Container<GroupValue<C>, { '~controls': C }> {
  /** For types alone. */
  declare readonly '~controls': C;
  /** @internal */
  declare readonly node: GroupNode;

  constructor(controls: C = {} as C, options: FormGroupOptions<NoInfer<C>> = {}) {
    super();
    checkOptions(options);
    this.start(new GroupNode(this as unknown as AbstractControl), options);
    batch(() => {
      for (const name of Object.keys(controls)) this.node.add(name, nodeOf(controls[name] ?? {}));
      this.node.runner.restart();
    });
  }

  /** The children. Change them with `add` and `remove`. */
  get controls(): Readonly<C> {
    return this.node.controls as C;
  }

  /** The values of the enabled children, frozen. */
  get value(): GroupValue<C> {
    return this.node.value as GroupValue<C>;
  }
  /** Sets the children that it names. `null` empties them all. */
  set value(value: { [Name in keyof C]?: ValuePatch<C[Name]> } | null) {
    batch(() => setValue(this.node, value));
  }

  /** The part of `value` that differs from the initial value. An array that differs comes whole. */
  get changes(): { [Name in keyof C]?: Changes<C[Name]> } {
    return requireFeature('records').changes(this.node) as object;
  }

  get<const P extends Path>(...path: P): ControlAt<FormGroup<C>, P> {
    return find(this.node, path)?.control as ControlAt<FormGroup<C>, P>;
  }

  /** Adds a child, in place of any that has the name. */
  add(name: string, control: AbstractControl): void {
    batch(() => this.node.add(name, nodeOf(control ?? {})));
  }

  /** Removes a child, and aborts its checks. */
  remove(name: string): void {
    const child = this.node.child(name);
    if (child) batch(() => this.node.remove(child));
  }

  /** A child that `value` names takes that as its new initial value. The others go back to theirs. */
  reset(value?: { [Name in keyof C]?: ValuePatch<C[Name]> } | null): void {
    batch(() => reset(this.node, value));
  }
}
