import { setOwnProperty } from '../../shared/values.js';
import type { Node } from './node.js';
import { ContainerNode } from './container.js';

export type Children = Map<string | symbol, Node>;

/** The state behind a `FormGroup`: children by name. */
export class GroupNode extends ContainerNode {
  readonly kind = 'group';
  #children: Children = new Map();
  #controls?: Record<string, unknown>;

  /** The children's public controls, by name. `add` and `remove` update this same object in place. */
  get controls(): object {
    return (this.#controls ??= Object.fromEntries(
      [...this.#children].flatMap(([name, { control }]) => (typeof name === 'string' ? [[name, control]] : [])),
    ));
  }

  children(): Iterable<Node> {
    return this.#children.values();
  }

  child(name: string | number): Node | undefined {
    return this.#children.get(String(name));
  }

  /** Adds a child, replacing any child of that name. */
  add(name: string, child: Node): void {
    const replaced = this.#children.get(name);
    if (replaced && replaced === child) return;
    this.checkChild(child, name);
    if (child.parent)
      throw new Error(`The control for "${name}" is already in this group, as "${String(child.name)}".`);
    if (replaced) this.unlink(replaced);
    this.#children.set(name, child);
    if (this.#controls) setOwnProperty(this.#controls, name, child.control);
    child.place(undefined, name);
    this.link(child);
    this.notifyDependents(name);
    this.childrenChanged(replaced ? undefined : child);
  }

  remove(child: Node): void {
    this.#children.delete(child.name as string);
    delete this.#controls?.[child.name as string];
    this.unlink(child);
    this.notifyDependents(child.name);
    this.childrenChanged();
  }

  /** Replaces the children, in this order. A child that stays keeps its running checks, even under a new name. */
  arrange(children: Children): void {
    const before = this.#children;
    const order = [...before];
    const isInPlace = ([name, child]: [unknown, Node], index: number): boolean =>
      order[index][0] === name && order[index][1] === child;
    if (children.size === before.size && [...children].every(isInPlace)) return;
    this.#children = children;
    this.#controls = undefined;
    for (const [name, child] of before) if (children.get(name) !== child) this.notifyDependents(name);
    for (const [name, child] of children) {
      child.place(child.parent, name);
      if (before.get(name) !== child) this.notifyDependents(name);
    }
    this.reconcile(before.values());
  }
}
