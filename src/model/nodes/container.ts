import { DIRTY, DISABLED, SUBMITTED, SUBMITTING, TOUCHED } from '../flags.js';
import type { ValueOrText } from '../validation/context.js';
import { Dependencies } from './dependencies.js';
import { isContainer, Node, type ValueSubscriber, type Snapshot } from './node.js';
import { lazyValue, Snapshots } from './snapshots.js';
import { FlagCounts } from './flag-counts.js';
import { mapChildren, isWithin, setAttached } from './tree.js';

/** A group with more descendants than this passes a lazy Proxy to its sync validators. See `lazyValue`. */
const MAX_EAGER_DESCENDANTS = 50;
const SUBMIT_FLAGS = SUBMITTED | SUBMITTING;

/** The state behind a `FormGroup` or a `FormArray`. Its value and its flags are derived from its children. */
export abstract class ContainerNode extends Node {
  abstract override readonly kind: 'group' | 'array';
  readonly readOnly = false;
  readonly skipsRules = false;
  /**
   * How many nodes are below this node. Not `#private`, because a nested group may come from another copy of the
   * library.
   */
  protected descendants = 0;
  readonly #childFlags = new FlagCounts();
  #valueSnapshots?: Snapshots;
  #textSnapshots?: Snapshots;
  #subscribersByChildName?: Map<string, Set<ValueSubscriber>>;
  /** The flags that were set on the container itself, and not derived from its children. */
  #explicitFlags = 0;
  #valueVersion = 0;
  #layoutVersion = 0;

  abstract children(): Iterable<Node>;
  abstract child(name: string | number): Node | undefined;

  /** How many times the value has changed. */
  get revision(): number {
    return this.#valueVersion;
  }
  /** How many times children have been added, removed or moved. */
  get layout(): number {
    return this.#layoutVersion;
  }
  get value(): unknown {
    return this.capture('value')();
  }
  get enabledCount(): number {
    return this.#childFlags.enabled;
  }
  /** Whether no child is enabled. */
  get blank(): boolean {
    return !this.enabledCount;
  }
  /** Whether any child differs from its initial value. */
  get differs(): boolean {
    return [...this.children()].some((child) => child.differs);
  }
  /** Whether the validators run, as they do unless the control is disabled. */
  get validates(): boolean {
    return !this.disabled;
  }

  /** The children that are in the value, each with its key there. Disabled rows leave no gap in the indexes. */
  entries(): [key: string | number, child: Node][] {
    const entries: [string | number, Node][] = [];
    for (const child of this.children()) {
      const { name } = child;
      if (child.disabled || typeof name === 'symbol') continue;
      entries.push([typeof name === 'string' ? name : entries.length, child]);
    }
    return entries;
  }

  /** The child that has `key` in the value. In an array with disabled rows, that is not the same as `child(key)`. */
  enabledChild(key: string): Node | undefined {
    const child = this.child(key);
    if (typeof child?.name === 'number' && this.enabledCount < this.#childFlags.size)
      return this.entries()[child.name]?.[1];
    return child?.disabled ? undefined : child;
  }

  /** Calls `visit` on this node, and then on each node below it. */
  override walk(visit: (node: Node) => void): void {
    visit(this);
    for (const child of this.children()) child.walk(visit);
  }

  /** A snapshot of the value or the text, which is the same object until a child changes. */
  capture(facet: ValueOrText): Snapshot {
    if (facet === 'value') return (this.#valueSnapshots ??= new Snapshots(this, facet)).take();
    return (this.#textSnapshots ??= new Snapshots(this, facet)).take();
  }

  /** The value or the text to pass to a validator: for a large group a lazy Proxy, unless `whole` is true. */
  argument(facet: ValueOrText, whole?: boolean): unknown {
    return whole || this.descendants <= MAX_EAGER_DESCENDANTS ? this.capture(facet)() : lazyValue(this, facet);
  }

  toJSON(): unknown {
    return mapChildren(this, (child) => child.toJSON());
  }

  /** Does nothing, because a group or an array has no text of its own. */
  commit(): void {}

  /** Sets or clears a flag such as `TOUCHED`, here and below. */
  mark(flag: number, on: boolean): void {
    for (const child of this.children()) if (!(flag & SUBMIT_FLAGS) || isContainer(child)) child.mark(flag, on);
    this.#explicitFlags = on ? this.#explicitFlags | flag : this.#explicitFlags & ~flag;
    this.refresh();
  }

  /** Called by a child whose flags went from `before` to `after`. */
  childFlagsChanged(_child: Node, before: number, after: number): void {
    this.#childFlags.change(before, after);
    // Forget a flag that the children no longer have. Otherwise a group that was once disabled would become disabled
    // again when its last child is removed.
    if (this.#childFlags.size) this.#explicitFlags &= this.#childFlags.flags | SUBMIT_FLAGS;
    this.refresh();
  }

  /** Called when a child's value or text has changed. With no `child`, children have joined or left the value. */
  childChanged(facet: ValueOrText, child?: Node): void {
    if (facet === 'value' && child) this.notifyDependents(child.name);
    if (child?.disabled || typeof child?.name === 'symbol') return;
    if (!child && facet === 'value') this.childChanged('viewValue');
    (facet === 'value' ? this.#valueSnapshots : this.#textSnapshots)?.changed(child);
    if (facet === 'value') {
      this.#valueVersion++;
      this.errorStore.clearOutside();
      if (this.runner.hasRules) this.runner.restart();
    }
    this.parent?.childChanged(facet, this);
  }

  /** The validators and conditions that have asked this container for the child `name`. */
  dependentsOf(name: string): Set<ValueSubscriber> {
    this.#subscribersByChildName ??= new Map();
    if (!this.#subscribersByChildName.has(name)) this.#subscribersByChildName.set(name, new Set());
    return this.#subscribersByChildName.get(name)!;
  }

  override createLookup(node: Node = this): Dependencies {
    return new Dependencies(node);
  }

  override resetSharedState(): void {
    this.#explicitFlags &= ~(DIRTY | TOUCHED | SUBMITTED);
    super.resetSharedState();
  }

  /**
   * Throws unless `child` is a control that can be added here: it has no other parent, and does not contain this node.
   */
  checkChild(child: Node | undefined, name: unknown): asserts child is Node {
    if (!child?.runner) throw new TypeError(`"${String(name)}" must be a FormControl, a FormGroup or a FormArray.`);
    if (child.parent && child.parent !== this) {
      const hint = 'Remove it there, or make a new one.';
      throw new Error(`The control for "${String(name)}" is already in another group. ${hint}`);
    }
    if (isWithin(this, child)) throw new Error('A group cannot hold itself.');
  }

  protected ownFlags(): number {
    // An empty group has no children to derive flags from, so it uses the flags that were set on the group itself.
    return this.#childFlags.size ? this.#childFlags.flags | (this.#explicitFlags & SUBMIT_FLAGS) : this.#explicitFlags;
  }

  protected notifyDependents(name: unknown): void {
    this.#subscribersByChildName?.get(String(name))?.forEach((dependent) => dependent.checkReads());
  }

  /**
   * Connects a child that was just added to the list of children. After the last such child, call `childrenChanged`.
   */
  protected link(child: Node): void {
    if (this.#explicitFlags & this.flags & DISABLED) child.mark(DISABLED, true);
    child.place(this);
    this.#updateChildCounts(child, 1);
    setAttached(child, true);
    this.childFlagsChanged(child, 0, child.flags);
    this.#refreshIfHidden(child);
  }

  /** Detaches a child that was removed, and takes it out of this node's counts. */
  protected unlink(child: Node): void {
    child.place(undefined);
    this.#updateChildCounts(child, -1);
    this.childFlagsChanged(child, child.flags, 0);
    setAttached(child, false);
    this.#refreshIfHidden(child);
  }

  /** Unlinks the nodes in `before` that are no longer children, and links the new children. */
  protected reconcile(before: Iterable<Node>): void {
    const current = new Set(this.children());
    for (const child of before) if (!current.has(child)) this.unlink(child);
    for (const child of current) if (child.parent !== this) this.link(child);
    this.childrenChanged();
  }

  /**
   * Call this after children were added, removed or moved. Pass a child that was added at the end as `appended`, so
   * that the value's snapshot is extended and not rebuilt.
   */
  protected childrenChanged(appended?: Node): void {
    const child = appended?.disabled ? undefined : appended;
    this.#layoutVersion++;
    this.childChanged('value', child);
    if (child) this.childChanged('viewValue', child);
    this.refresh();
  }

  /** Refreshes a child that joins or leaves a hidden container, since the child is hidden only while it is inside. */
  #refreshIfHidden(child: Node): void {
    if (this.hidden) child.walk((node) => node.refresh());
  }

  /** Updates the counts of children and descendants. `sign` is 1 for an added child, and -1 for a removed child. */
  #updateChildCounts(child: Node, sign: number): void {
    this.#childFlags.resize(sign);
    this.addDescendants(sign * (1 + (isContainer(child) ? child.descendants : 0)));
  }

  protected addDescendants(count: number): void {
    this.descendants += count;
    this.parent?.addDescendants(count);
  }
}
