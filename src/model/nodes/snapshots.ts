import { asPropertyBag, setOwnProperty } from '../../shared/values.js';
import type { ValueOrText } from '../validation/context.js';
import { isContainer, type Node, type Snapshot } from './node.js';
import type { ContainerNode } from './container.js';
import { emptyContainerValue } from './tree.js';

/**
 * The values that a group's children have had, oldest first. A child's last entry is its present value. Entries are
 * only appended, so the first `n` entries give the group's value at the time when the log had length `n`.
 */
type ChangeLog = [child: Node, [name: unknown, captured: unknown]][];

/**
 * Returns a function that builds the group's value from the log as it is now. The function builds the value only once.
 */
function snapshotOf(result: object, log: ChangeLog): Snapshot {
  const { length } = log;
  let built: object | undefined;
  return () => {
    if (built) return built;
    let index = 0;
    for (const [child, [name, captured]] of new Map(log.slice(0, length))) {
      setOwnProperty(
        result,
        typeof name === 'string' ? name : index++,
        isContainer(child) ? (captured as Snapshot)() : captured,
      );
    }
    return (built = Object.freeze(result));
  };
}

/**
 * Takes immutable snapshots of a group's value in constant time, however many children the group has.
 *
 * An edit appends one entry to a log. When the log has twice as many entries as the group has children, a new log is
 * started. That bounds the memory, and rebuilding is rare enough to cost a constant amount for each edit.
 */
export class Snapshots {
  readonly #container: ContainerNode;
  readonly #valueOrText: ValueOrText;
  /** The children that have changed since the last snapshot. */
  readonly #changedChildren = new Set<Node>();
  #changeLog: ChangeLog | undefined;
  #currentSnapshot: Snapshot | undefined;

  constructor(container: ContainerNode, facet: ValueOrText) {
    this.#container = container;
    this.#valueOrText = facet;
  }

  /** Records that `child` has changed, or was added at the end. With no `child`, the log is discarded. */
  changed(child?: Node): void {
    this.#currentSnapshot = undefined;
    if (child && this.#changeLog && this.#changeLog.length < 2 * this.#container.enabledCount) {
      this.#changedChildren.add(child);
    } else {
      this.#changeLog = undefined;
      if (this.#changedChildren.size) this.#changedChildren.clear();
    }
  }

  /** A snapshot of the container as it is now. It is the same one until a child changes. */
  take(): Snapshot {
    if (this.#currentSnapshot) return this.#currentSnapshot;
    const children = this.#changeLog ? this.#changedChildren : this.#container.entries().map(([, child]) => child);
    const log = (this.#changeLog ??= []);
    for (const child of children) log.push([child, [child.name, child.capture(this.#valueOrText)]]);
    this.#changedChildren.clear();
    return (this.#currentSnapshot = snapshotOf(emptyContainerValue(this.#container), log));
  }
}

/**
 * A Proxy for a large group's value, so that a validator that compares two fields does not pay for all the others.
 * `value.start` reads only that child. Any other use, such as `Object.keys(value)`, builds the whole value.
 */
export function lazyValue(container: ContainerNode, facet: ValueOrText): unknown {
  const snapshot = container.capture(facet) as Snapshot;
  const target = asPropertyBag(emptyContainerValue(container));
  let isBuilt = false;
  const buildWhole = (): typeof target => {
    if (!isBuilt) for (const [key, value] of Object.entries(snapshot() as object)) setOwnProperty(target, key, value);
    isBuilt = true;
    return target;
  };
  return new Proxy(target, {
    get: (_, key) => {
      if (isBuilt || typeof key === 'symbol' || container.capture(facet) !== snapshot) return buildWhole()[key];
      if (key === 'length' && Array.isArray(target)) return container.enabledCount;
      const child = container.enabledChild(key);
      // No child has this key. On an array it is a method such as `map`, which needs all the rows. On a group it is a
      // probe such as `then`, which needs no child.
      return child ? child.argument(facet) : (Array.isArray(target) ? buildWhole() : target)[key];
    },
    has: (_, key) => key in buildWhole(),
    ownKeys: () => Reflect.ownKeys(buildWhole()),
    getOwnPropertyDescriptor: (_, key) => Reflect.getOwnPropertyDescriptor(buildWhole(), key),
  });
}
