import type { AbstractControl, Facet } from './abstract-control.js';
import type { Container } from './container.js';
import type { Untyped } from './types.js';
import { put } from './values.js';

/** Gives a group's value as it was when the snapshot was taken. It is built at the first call. */
export type Snapshot = () => Untyped;

interface Change {
  child: AbstractControl;
  captured: unknown;
  earlier?: Change;
}

type Base = [child: AbstractControl, key: string | number, captured: unknown][];

function snapshotOf(empty: object, base: Base, log?: Change): Snapshot {
  let built: object | undefined;
  return () => {
    if (built) return built;
    const latest = new Map<AbstractControl, unknown>();
    for (let change = log; change; change = change.earlier) {
      if (!latest.has(change.child)) latest.set(change.child, change.captured);
    }
    for (const [child, key, captured] of base)
      put(empty, key, child.open(latest.has(child) ? latest.get(child) : captured));
    return (built = Object.freeze(empty));
  };
}

/**
 * Takes immutable snapshots of a group's values in constant time, however many children it has. A snapshot is a full
 * base and the log of changes since. A log as long as its base is dropped for a new base, which bounds the memory and
 * spreads that cost over as many edits.
 */
export class Snapshots {
  readonly #container: Container;
  readonly #facet: Facet;
  readonly #unlogged = new Set<AbstractControl>();
  #base: Base | undefined;
  #log: Change | undefined;
  #changes = 0;
  #current: Snapshot | undefined;

  constructor(container: Container, facet: Facet) {
    this.#container = container;
    this.#facet = facet;
  }

  /** With no `child`, it is the set of children that changed. */
  changed(child?: AbstractControl): void {
    this.#current = undefined;
    if (child && this.#base && ++this.#changes <= this.#base.length) {
      this.#unlogged.add(child);
    } else if (this.#base) {
      this.#base = this.#log = undefined;
      this.#changes = 0;
      this.#unlogged.clear();
    }
  }

  take(): Snapshot {
    if (this.#current) return this.#current;
    this.#base ??= this.#container.entries().map(([key, child]) => [child, key, child.capture(this.#facet)]);
    for (const child of this.#unlogged) this.#log = { child, captured: child.capture(this.#facet), earlier: this.#log };
    this.#unlogged.clear();
    return (this.#current = snapshotOf(this.#container.empty(), this.#base, this.#log));
  }
}

/**
 * A large group's value for its sync validators, so that a rule across two fields does not pay for all the others.
 * Reading one member asks that child. Anything else fills in the whole.
 */
export function onDemand(container: Container, facet: Facet): unknown {
  const snapshot = container.capture(facet);
  const target = container.empty();
  let filled = false;
  const fill = (): Untyped => {
    if (!filled) for (const [key, value] of Object.entries(snapshot())) put(target, key, value);
    filled = true;
    return target;
  };
  return new Proxy(target, {
    get: (_, key) => {
      if (filled || typeof key === 'symbol' || container.capture(facet) !== snapshot) return fill()[key];
      if (key === 'length' && Array.isArray(target)) return container.enabledCount;
      const child = container.at(key);
      // A name that no child has is an array's method, or one that the validator's result is asked for.
      return child ? child.input(facet) : (Array.isArray(target) ? fill() : target)[key];
    },
    has: (_, key) => key in fill(),
    ownKeys: () => Reflect.ownKeys(fill()),
    getOwnPropertyDescriptor: (_, key) => Reflect.getOwnPropertyDescriptor(fill(), key),
  });
}
