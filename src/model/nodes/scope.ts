import { DIRTY, DISABLED, SUBMITTED, SUBMITTING, TOUCHED } from '../flags.js';
import type { Facet, Lookup } from '../validation/host.js';
import { Dependencies } from './dependencies.js';
import { isScope, Node, type Reader, type Scope, type Snapshot } from './node.js';
import { onDemand, Snapshots } from './snapshots.js';
import { Tally } from './tally.js';
import { assemble, isWithin, setAttached } from './tree.js';

/** A group with more descendants than this passes a lazy Proxy to its sync validators. See `lazyValue`. */
const LARGE = 50;
const SET_FROM_ABOVE = SUBMITTED | SUBMITTING;

/** The state behind a `FormGroup` or a `FormArray`. Its value and its flags are derived from its children. */
export abstract class ScopeNode extends Node implements Scope {
  abstract override readonly kind: 'group' | 'array';
  readonly readOnly = false;
  readonly skipsRules = false;
  /**
   * How many nodes are below this node. Not `#private`, because a nested group may come from another copy of the
   * library.
   */
  protected descendants = 0;
  readonly #tally = new Tally();
  #values?: Snapshots;
  #views?: Snapshots;
  #readers?: Map<string, Set<Reader>>;
  /** The flags that were set on the container itself, and not derived from its children. */
  #marks = 0;
  #revision = 0;
  #layout = 0;

  abstract children(): Iterable<Node>;
  abstract child(name: string | number): Node | undefined;

  /** How many times the value has changed. */
  get revision(): number {
    return this.#revision;
  }
  /** How many times children have been added, removed or moved. */
  get layout(): number {
    return this.#layout;
  }
  get value(): unknown {
    return this.capture('value')();
  }
  get enabledCount(): number {
    return this.#tally.enabled;
  }
  get blank(): boolean {
    return !this.enabledCount;
  }
  get differs(): boolean {
    return [...this.children()].some((child) => child.differs);
  }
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
  at(key: string): Node | undefined {
    const child = this.child(key);
    if (typeof child?.name === 'number' && this.enabledCount < this.#tally.size) return this.entries()[child.name]?.[1];
    return child?.disabled ? undefined : child;
  }

  override walk(visit: (node: Node) => void): void {
    visit(this);
    for (const child of this.children()) child.walk(visit);
  }

  capture(facet: Facet): Snapshot {
    if (facet === 'value') return (this.#values ??= new Snapshots(this, facet)).take();
    return (this.#views ??= new Snapshots(this, facet)).take();
  }

  argument(facet: Facet, whole?: boolean): unknown {
    return whole || this.descendants <= LARGE ? this.capture(facet)() : onDemand(this, facet);
  }

  toJSON(): unknown {
    return assemble(this, (child) => child.toJSON());
  }

  /** Does nothing, because a group or an array has no text of its own. */
  commit(): void {}

  mark(flag: number, on: boolean): void {
    for (const child of this.children()) if (!(flag & SET_FROM_ABOVE) || isScope(child)) child.mark(flag, on);
    this.#marks = on ? this.#marks | flag : this.#marks & ~flag;
    this.refresh();
  }

  /** Called by a child whose flags went from `before` to `after`. */
  childFlagsChanged(_child: Node, before: number, after: number): void {
    this.#tally.change(before, after);
    // Forget a flag that the children no longer have. Otherwise a group that was once disabled would become disabled
    // again when its last child is removed.
    if (this.#tally.size) this.#marks &= this.#tally.flags | SET_FROM_ABOVE;
    this.refresh();
  }

  /** Called when a child's value or text has changed. With no `child`, children have joined or left the value. */
  childChanged(facet: Facet, child?: Node): void {
    if (facet === 'value' && child) this.notifyReaders(child.name);
    if (child?.disabled || typeof child?.name === 'symbol') return;
    if (!child && facet === 'value') this.childChanged('viewValue');
    (facet === 'value' ? this.#values : this.#views)?.changed(child);
    if (facet === 'value') {
      this.#revision++;
      this.errorStore.clearOutside();
      if (this.runner.hasRules) this.runner.restart();
    }
    this.parent?.childChanged(facet, this);
  }

  /** The validators and conditions that have asked this container for the child `name`. */
  readersOf(name: string): Set<Reader> {
    this.#readers ??= new Map();
    if (!this.#readers.has(name)) this.#readers.set(name, new Set());
    return this.#readers.get(name)!;
  }

  lookupFor(reader: Node): Lookup {
    return new Dependencies(reader);
  }

  override createLookup(): Lookup {
    return this.lookupFor(this);
  }

  override startOver(): void {
    this.#marks &= ~(DIRTY | TOUCHED | SUBMITTED);
    super.startOver();
  }

  /**
   * Throws unless `child` is a control that can be added here: it has no other parent, and does not contain this node.
   */
  admit(child: Node | undefined, name: unknown): asserts child is Node {
    if (!child?.runner) throw new TypeError(`"${String(name)}" must be a FormControl, a FormGroup or a FormArray.`);
    if (child.parent && child.parent !== this) {
      const mend = 'Remove it there, or make a new one.';
      throw new Error(`The control for "${String(name)}" is already in another group. ${mend}`);
    }
    if (isWithin(this, child)) throw new Error('A group cannot hold itself.');
  }

  protected ownFlags(): number {
    // An empty group has no children to derive flags from, so it uses the flags that were set on the group itself.
    return this.#tally.size ? this.#tally.flags | (this.#marks & SET_FROM_ABOVE) : this.#marks;
  }

  protected notifyReaders(name: unknown): void {
    this.#readers?.get(String(name))?.forEach((reader) => reader.verifyReads());
  }

  /**
   * Connects a child that was just added to the list of children. After the last such child, call `childListChanged`.
   */
  protected link(child: Node): void {
    if (this.#marks & this.flags & DISABLED) child.mark(DISABLED, true);
    child.place(this);
    this.#grow(child, 1);
    setAttached(child, true);
    this.childFlagsChanged(child, 0, child.flags);
    this.#passOnHidden(child);
  }

  protected unlink(child: Node): void {
    child.place(undefined);
    this.#grow(child, -1);
    this.childFlagsChanged(child, child.flags, 0);
    setAttached(child, false);
    this.#passOnHidden(child);
  }

  /** Unlinks the nodes in `before` that are no longer children, and links the new children. */
  protected reconcile(before: Iterable<Node>): void {
    const staying = new Set(this.children());
    for (const child of before) if (!staying.has(child)) this.unlink(child);
    for (const child of staying) if (child.parent !== this) this.link(child);
    this.restructured();
  }

  /**
   * Call this after children were added, removed or moved. Pass a child that was added at the end as `appended`, so
   * that the value's snapshot is extended and not rebuilt.
   */
  protected restructured(appended?: Node): void {
    const child = appended?.disabled ? undefined : appended;
    this.#layout++;
    this.childChanged('value', child);
    if (child) this.childChanged('viewValue', child);
    this.refresh();
  }

  /** Refreshes a child that joins or leaves a hidden container, since the child is hidden only while it is inside. */
  #passOnHidden(child: Node): void {
    if (this.hidden) child.walk((node) => node.refresh());
  }

  /** Updates the counts of children and descendants. `sign` is 1 for an added child, and -1 for a removed child. */
  #grow(child: Node, sign: number): void {
    this.#tally.resize(sign);
    this.addDescendants(sign * (1 + (isScope(child) ? (child as ScopeNode).descendants : 0)));
  }

  protected addDescendants(count: number): void {
    this.descendants += count;
    (this.parent as ScopeNode | undefined)?.addDescendants(count);
  }
}
