import { batch, noteChange } from '../batch.js';
import { ErrorStore, type ErrorHost } from '../errors.js';
import { DEBOUNCING, DISABLED, INVALID, PENDING } from '../flags.js';
import type { Settings, SettingsSource } from '../settings.js';
import type { AbstractControl } from '../types.js';
import type { Facet, Lookup, RunnerHost, Trace } from '../validation/host.js';
import { Runner } from '../validation/runner.js';

/** A control's key in its parent. One whose name is a symbol counts in the state, but is left out of the value. */
export type Name = string | number | symbol;

/** Gives a control's value as it was when the snapshot was taken. */
export type Snapshot = () => unknown;

/** Reads other controls, and is told when one of them may have changed. */
export interface Reader {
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
  /** Only the inspector sets this. */
  trace?: Trace;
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
  abstract get differs(): boolean;
  abstract get validates(): boolean;
  abstract get skipsRules(): boolean;
  /** A read-only control keeps its value, but is not validated. */
  abstract get readOnly(): boolean;
  abstract argument(facet: Facet, whole?: boolean): unknown;
  /** Something cheap to compare, which stays identical until the facet changes. A scope gives a `Snapshot`. */
  abstract capture(facet: Facet): unknown;
  abstract toJSON(): unknown;
  /** Sets or clears a flag such as `DIRTY`, `TOUCHED` or `DISABLED`, here and below. */
  abstract mark(flag: number, on: boolean): void;
  /** Runs the pipeline on this node's own uncommitted edit. */
  abstract commit(): void;
  /** All its flags but those that its own errors give. */
  protected abstract ownFlags(): number;

  get parent(): Scope | undefined {
    return this.#parent;
  }
  get name(): Name | undefined {
    return this.#name;
  }
  /** The bits of flags.ts. */
  get flags(): number {
    return this.#flags;
  }
  get disabled(): boolean {
    return !!(this.#flags & DISABLED);
  }
  /** By its own condition, or by that of a group above. */
  get hidden(): boolean {
    return !!(this.visibility?.hidden || this.#parent?.hidden);
  }
  /** How many edits and resets there have been, here or below. */
  get edits(): number {
    return this.#edits;
  }
  /** Whether a submit, a report or a server has asked for its errors to be shown. */
  get errorsShown(): boolean {
    return this.#errorsShown;
  }

  /** For its group or array, which holds the other end of the link. */
  place(parent: Scope | undefined, name = this.#name): void {
    this.#parent = parent;
    this.#name = name;
  }

  showErrors(): void {
    this.#errorsShown = true;
  }

  setting<Key extends keyof Settings>(key: Key): Settings[Key] {
    return this.#settings?.[key] ?? this.#parent?.setting(key);
  }

  configure(settings: Settings): void {
    Object.assign((this.#settings ??= {}), settings);
  }

  createLookup(): Lookup | undefined {
    return this.#parent?.lookupFor(this);
  }

  /** Visits this node, and then those below it, in order. */
  walk(visit: (node: Node) => void): void {
    visit(this);
  }

  /** Calls `watcher` after each batch that may have changed this node. */
  watch(watcher: () => void): () => void {
    // A spread would give the list room for many more, which adds up over a large form.
    this.#watchers = this.#watchers?.concat(watcher) ?? [watcher];
    return () => (this.#watchers = this.#watchers?.filter((other) => other !== watcher));
  }

  notifyWatchers(): void {
    for (const watcher of this.#watchers ?? []) watcher();
  }

  /** Works out the flags, and passes the change upward: one step a level, however many siblings there are. */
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

  /** Readies this node and those below for a verdict: commits each edit, and ends each debounce. Then calls `also`. */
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

  /** Before a submit: drops the server's errors that must not block it, and repeats the checks that could not run. */
  retry(): void {
    this.errorStore.clearOutside(({ transient }) => transient || !this.validates);
    this.runner.retryUnavailable();
    this.reportMissingControls();
  }

  /** Names in the console each control that a rule or a condition has asked for, and that has never been there. */
  reportMissingControls(): void {
    this.runner.reportMissingControls();
    this.visibility?.lookup.reportMissing();
  }

  /** Resolves once no check or debounce is outstanding, to whether there is no error. */
  async settled(): Promise<boolean> {
    // An empty batch runs what is overdue.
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

  /** The part of a reset that all nodes share. */
  startOver(): void {
    this.#errorsShown = false;
    this.countEdit();
    this.errorStore.clearOutside();
    this.runner.restart();
    this.refresh();
  }
}
