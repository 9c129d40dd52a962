import { batch, queueWatchers } from '../batch.js';
import { ErrorStore } from '../errors.js';
import { DEBOUNCING, DISABLED, INVALID, PENDING } from '../flags.js';
import type { Settings } from '../settings.js';
import type { AbstractControl } from '../types.js';
import type { ValueOrText, Trace } from '../validation/context.js';
import { Runner } from '../validation/runner.js';
import type { Dependencies } from './dependencies.js';
import type { ContainerNode } from './container.js';
import type { ShowWhen } from './visibility.js';

/**
 * A control's key in its parent. A field with no name gets a symbol: it is validated, but left out of the group's
 * value.
 */
export type ChildName = string | number | symbol;

/** Gives a control's value as it was when the snapshot was taken. */
export type Snapshot = () => unknown;

/** A validator runner or a `showWhen` condition that has read another control with `context.get`. */
export interface ValueSubscriber {
  /** Called when a value that was read may have changed. */
  checkReads(): void;
}

/** The node behind a public control. */
export const nodeOf = (control: object): Node => (control as { node: Node }).node;

export const isContainer = (node: Node | undefined): node is ContainerNode => !!node && node.kind !== 'field';

/** The state behind one control: its place in the tree, its flags and its watchers. */
export abstract class Node {
  abstract readonly kind: 'field' | 'group' | 'array';
  readonly errorStore: ErrorStore = new ErrorStore(this);
  readonly runner: Runner = new Runner(this);
  /** Where the model records each step for `<fp-inspector>`. Unset unless an inspector is watching. */
  trace?: Trace;
  /** The control's `showWhen` condition, if it has one. */
  visibility?: ShowWhen;
  #parent?: ContainerNode;
  #name?: ChildName;
  #flags = 0;
  #editCount = 0;
  #alwaysShowsErrors = false;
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
  abstract argument(facet: ValueOrText, whole?: boolean): unknown;
  /**
   * The value or the text, in a form that is cheap to compare: it is the same object until the control changes. A group
   * or an array returns a `Snapshot` function.
   */
  abstract capture(facet: ValueOrText): unknown;
  abstract toJSON(): unknown;
  /** Sets or clears a flag such as `DIRTY`, `TOUCHED` or `DISABLED`, here and below. */
  abstract mark(flag: number, on: boolean): void;
  /** Parses and validates this node's uncommitted edit, if it has one. */
  abstract commit(): void;
  /** The node's flags, except those that `refresh` adds for the node's own errors and running checks. */
  protected abstract ownFlags(): number;

  get parent(): ContainerNode | undefined {
    return this.#parent;
  }
  get name(): ChildName | undefined {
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
    return this.#editCount;
  }
  /** Whether errors show whatever `show-errors` says. A submit, `report()` and a server's error turn this on. */
  get errorsShown(): boolean {
    return this.#alwaysShowsErrors;
  }

  /** Sets the link from child to parent. Only the group or array calls this, as it updates its own list of children. */
  place(parent: ContainerNode | undefined, name = this.#name): void {
    this.#parent = parent;
    this.#name = name;
  }

  showErrors(): void {
    this.#alwaysShowsErrors = true;
  }

  /** A setting of this node, or else of the nearest group around it that has the setting. */
  setting<Key extends keyof Settings>(key: Key): Settings[Key] {
    return this.#settings?.[key] ?? this.#parent?.setting(key);
  }

  /** Stores settings such as the language, which `setting` reads. */
  configure(settings: Settings): void {
    Object.assign((this.#settings ??= {}), settings);
  }

  /** Makes the object behind `context.get`. A field with no parent has no other control to read, and gets none. */
  createLookup(node: Node = this): Dependencies | undefined {
    // Only a container makes the object, so that a bundle with no group leaves `Dependencies` out.
    return this.#parent?.createLookup(node);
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
    const flagsWithoutErrors = this.ownFlags() | (this.hidden ? DISABLED : 0);
    const after = (this.#flags = flagsWithoutErrors | (hasErrors ? INVALID : 0) | (pendingKeys.length ? PENDING : 0));
    if (this.#watchers?.length) queueWatchers(this);
    if ((before ^ after) & DISABLED) {
      this.runner.restart();
      this.#parent?.childChanged('value');
    }
    this.#parent?.childFlagsChanged(this, before, after);
  }

  countEdit(): void {
    this.#editCount++;
    this.#parent?.countEdit();
  }

  /**
   * Gets this node and its descendants ready to be judged: commits each edit, validates, and starts each debounced
   * check. Calls `visit` on each node, in the same batch.
   */
  prepare(visit: (node: Node) => void): void {
    batch(() =>
      this.walk((node) => {
        node.commit();
        node.runner.revalidate();
        node.runner.skipDebounce();
        visit(node);
      }),
    );
  }

  /**
   * Before a submit: clears the server's errors that must not block a submit, and repeats the checks that could not
   * run.
   */
  retryUnavailable(): void {
    this.errorStore.clearOutside(({ transient }) => transient || !this.validates);
    this.runner.retryUnavailable();
    this.reportMissingNames();
  }

  /** Logs each name that a validator or a condition has passed to `context.get`, and that no control has ever had. */
  reportMissingNames(): void {
    this.runner.reportMissingNames();
    this.visibility?.lookup.reportMissingNames();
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
  resetSharedState(): void {
    this.#alwaysShowsErrors = false;
    this.countEdit();
    this.errorStore.clearOutside();
    this.runner.restart();
    this.refresh();
  }
}
