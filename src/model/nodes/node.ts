import { batch, noteChange } from '../batch.js';
import { ErrorStore, type ErrorHost } from '../errors.js';
import { DEBOUNCING, DISABLED, INVALID, PENDING } from '../flags.js';
import type { Settings, SettingsSource } from '../settings.js';
import type { AbstractControl } from '../types.js';
import type { Facet, Lookup, RunnerHost, Trace } from '../validation/host.js';
import { Runner } from '../validation/runner.js';

/**
 * A control's key in its parent. A field with no name gets a symbol: it is validated, but left out of the group's
 * value.
 */
export type Name = string | number | symbol;

/** Gives a control's value as it was when the snapshot was taken. */
export type Snapshot = () => unknown;

/** A validator runner or a `showWhen` condition that has read another control with `context.get`. */
export interface Reader {
  /** Called when a value that was read may have changed. */
  verifyReads(): void;
}

/** Decides whether a node is hidden. */
export interface Visibility extends Reader {
  /** By its own condition, and not by a group's. */
  readonly hidden: boolean;
  readonly lookup: Lookup;
}

/** What a node tells its group or array, and may ask of it. */
export interface Scope extends Node {
  readonly kind: 'group' | 'array';
  /** How many children are enabled. */
  readonly enabledCount: number;
  children(): Iterable<Node>;
  child(name: string | number): Node | undefined;
  /** The children that the value holds, each with its key there. Disabled rows leave no gap. */
  entries(): [key: string | number, child: Node][];
  /** The child that has `key` in the value. */
  at(key: string): Node | undefined;
  /** A child's flags went from `before` to `after`. */
  childFlagsChanged(child: Node, before: number, after: number): void;
  /** One child's value or view changed. With no `child`, the set of children in the value did. */
  childChanged(facet: Facet, child?: Node): void;
  /** The validators and conditions that asked this scope for `name`. */
  readersOf(name: string): Set<Reader>;
  lookupFor(reader: Node): Lookup;
}

/** The node behind a public control. */
export const nodeOf = (control: object): Node => (control as { node: Node }).node;

export const isScope = (node: Node | undefined): node is Scope => !!node && node.kind !== 'field';

/** The state behind one control: its place in the tree, its flags and its watchers. */
export abstract class Node implements RunnerHost, ErrorHost, SettingsSource {
  abstract readonly kind: 'field' | 'group' | 'array';
  readonly errorStore: ErrorStore = new ErrorStore(this);
  readonly runner: Runner = new Runner(this);
  /** Where the model records each step for `<fp-inspector>`. Unset unless an inspector is watching. */
  trace?: Trace;
  /** The control's `showWhen` condition, if it has one. */
  visibility?: Visibility;
  #parent?: Scope;
  #name?: Name;
  #flags = 0;
  #edits = 0;
  #errorsShown = false;
  #settings?: Settings;
  #watchers?: readonly (() => void)[];

  constructor(readonly control: AbstractControl) {}

  abstract get value(): unknown;
  /** Whether the value is empty. */
  abstract get blank(): boolean;
  /** Whether the value differs from the initial value. */
  abstract get differs(): boolean;
  /** Whether validators run. They do not while the control is disabled or read-only, or its text did not parse. */
  abstract get validates(): boolean;
  /** Whether the control is an empty field, in which case only the validators with `onEmpty` run. */
  abstract get skipsRules(): boolean;
  /** A read-only control keeps its value, but is not validated. */
  abstract get readOnly(): boolean;
  /** The value or the text to pass to a validator. A large group passes a lazy Proxy, unless `whole` is true. */
  abstract argument(facet: Facet, whole?: boolean): unknown;
  /**
   * The value or the text, in a form that is cheap to compare: it is the same object until the control changes. A group
   * or an array returns a `Snapshot` function.
   */
  abstract capture(facet: Facet): unknown;
  abstract toJSON(): unknown;
  /** Sets or clears a flag such as `DIRTY`, `TOUCHED` or `DISABLED`, here and below. */
  abstract mark(flag: number, on: boolean): void;
  /** Parses and validates this node's uncommitted edit, if it has one. */
  abstract commit(): void;
  /** The node's flags, except those that `refresh` adds for the node's own errors and running checks. */
  protected abstract ownFlags(): number;

  get parent(): Scope | undefined {
    return this.#parent;
  }
  get name(): Name | undefined {
    return this.#name;
  }
  /** The control's state, as the bits that flags.ts defines. */
  get flags(): number {
    return this.#flags;
  }
  get disabled(): boolean {
    return !!(this.#flags & DISABLED);
  }
  /** Whether a `showWhen` condition hides this control, or a group around it. */
  get hidden(): boolean {
    return !!(this.visibility?.hidden || this.#parent?.hidden);
  }
  /** How many edits and resets this control and its descendants have had. */
  get edits(): number {
    return this.#edits;
  }
  /** Whether errors show whatever `show-errors` says. A submit, `report()` and a server's error turn this on. */
  get errorsShown(): boolean {
    return this.#errorsShown;
  }

  /** Sets the link from child to parent. Only the group or array calls this, as it updates its own list of children. */
  place(parent: Scope | undefined, name = this.#name): void {
    this.#parent = parent;
    this.#name = name;
  }

  showErrors(): void {
    this.#errorsShown = true;
  }

  /** A setting of this node, or else of the nearest group around it that has the setting. */
  setting<Key extends keyof Settings>(key: Key): Settings[Key] {
    return this.#settings?.[key] ?? this.#parent?.setting(key);
  }

  configure(settings: Settings): void {
    Object.assign((this.#settings ??= {}), settings);
  }

  /** Makes the object behind `context.get`. A field with no parent has no other control to read, and gets none. */
  createLookup(): Lookup | undefined {
    return this.#parent?.lookupFor(this);
  }

  /** Visits this node, and then those below it, in order. */
  walk(visit: (node: Node) => void): void {
    visit(this);
  }

  /** Calls `watcher` after each batch that may have changed this node. */
  watch(watcher: () => void): () => void {
    // `concat` allocates an array of the exact size. A spread reserves spare room, which adds up in a large form.
    this.#watchers = this.#watchers?.concat(watcher) ?? [watcher];
    return () => (this.#watchers = this.#watchers?.filter((other) => other !== watcher));
  }

  notifyWatchers(): void {
    for (const watcher of this.#watchers ?? []) watcher();
  }

  /** Recomputes the flags, and tells the parent. The cost grows with the depth of the form, and not with its size. */
  refresh(): void {
    const before = this.#flags;
    const { hasErrors, pendingKeys } = this.errorStore;
    const own = this.ownFlags() | (this.hidden ? DISABLED : 0);
    const after = (this.#flags = own | (hasErrors ? INVALID : 0) | (pendingKeys.length ? PENDING : 0));
    if (this.#watchers?.length) noteChange(this);
    if ((before ^ after) & DISABLED) {
      this.runner.restart();
      this.#parent?.childChanged('value');
    }
    this.#parent?.childFlagsChanged(this, before, after);
  }

  countEdit(): void {
    this.#edits++;
    this.#parent?.countEdit();
  }

  /**
   * Gets this node and its descendants ready to be judged: commits each edit, validates, and starts each debounced
   * check. Calls `visit` on each node, in the same batch.
   */
  prepare(also: (node: Node) => void): void {
    batch(() =>
      this.walk((node) => {
        node.commit();
        node.runner.revalidate();
        node.runner.skipDebounce();
        also(node);
      }),
    );
  }

  /**
   * Before a submit: clears the server's errors that must not block a submit, and repeats the checks that could not
   * run.
   */
  retry(): void {
    this.errorStore.clearOutside(({ transient }) => transient || !this.validates);
    this.runner.retryUnavailable();
    this.reportMissingControls();
  }

  /** Logs each name that a validator or a condition has passed to `context.get`, and that no control has ever had. */
  reportMissingControls(): void {
    this.runner.reportMissingControls();
    this.visibility?.lookup.reportMissing();
  }

  /** Waits until no async validator or debounce is outstanding. Resolves to whether the control has no error. */
  async settled(): Promise<boolean> {
    // An empty batch runs the deferred tasks, such as validating after `validators` was changed in place.
    batch();
    while (this.#flags & (PENDING | DEBOUNCING)) {
      await new Promise<void>((resolve) => {
        const stop = this.watch(() => {
          stop();
          resolve();
        });
      });
    }
    return !this.control.invalid;
  }

  /** The part of a reset that fields, groups and arrays share: hides and clears errors, and validates afresh. */
  startOver(): void {
    this.#errorsShown = false;
    this.countEdit();
    this.errorStore.clearOutside();
    this.runner.restart();
    this.refresh();
  }
}
