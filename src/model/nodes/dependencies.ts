import { logErrorOnce } from '../../shared/faults.js';
import { splitName } from '../../shared/names.js';
import type { Path } from '../../shared/types.js';
import { isContainer, type Node, type ValueSubscriber } from './node.js';
import type { ContainerNode } from './container.js';
import { rootOf } from './tree.js';

/** The groups to search, in order: the parent, each group further out, and last the control itself if it is a group. */
function groupsToSearch(node: Node): ContainerNode[] {
  const groups: ContainerNode[] = [];
  for (let group = node.parent; group; group = group.parent) groups.push(group);
  return isContainer(node) ? [...groups, node] : groups;
}

/**
 * Finds the control that a rule on `node` means by `path`, in the nearest group that has the path's first step.
 * `account.password` is tried as one literal name first, and then as two steps. `onStep` is told of each name that is
 * looked up.
 */
export function findReferencedNode(
  node: Node,
  path: Path,
  onStep?: (group: ContainerNode, name: string) => void,
): Node | undefined {
  const find = (steps: Path): Node | undefined => {
    for (const group of groupsToSearch(node)) {
      let found: Node | undefined = group;
      for (const name of steps) {
        if (isContainer(found)) onStep?.(found, String(name));
        found = isContainer(found) ? found.child(name) : undefined;
      }
      if (group.child(steps[0])) return found;
    }
    return undefined;
  };
  const segments = path.length === 1 ? splitName(path.join('.')) : [];
  return find(path) ?? (segments.length > 1 ? find(segments) : undefined);
}

/**
 * Implements `context.get` for one control. Finds the other control by name, and subscribes to that name, so that the
 * control's validators or condition run again when the value may have changed.
 */
export class Dependencies {
  readonly #node: Node;
  readonly #subscriber: ValueSubscriber;
  /** The subscriber sets that `#subscriber` was added to, so that `unsubscribe` can take it out again. */
  readonly #subscriptions = new Set<Set<ValueSubscriber>>();
  /** For each name that `get` was given: whether a control of that name was ever found. */
  readonly #wasFoundByName = new Map<string, boolean>();

  constructor(node: Node, subscriber: ValueSubscriber = node.runner) {
    this.#subscriber = subscriber;
    this.#node = node;
  }

  /** The value of the control at `path`. */
  read(path: Path): unknown {
    const name = path.join('.');
    // Subscribe at every step of the path. A group may gain the missing child later, and a change in a disabled child
    // is not passed up to its group's subscribers.
    const node = findReferencedNode(this.#node, path, (group, step) =>
      this.#subscriptions.add(group.dependentsOf(step).add(this.#subscriber)),
    );
    // A path with an index, such as `guests.4`, may rightly find nothing, so it is never reported as missing.
    this.#wasFoundByName.set(name, !!node || this.#wasFoundByName.get(name) || /(^|[.[])\d/.test(name));
    // A hidden control is not posted, so the server reads it as empty. The page must agree with the server.
    return node?.hidden ? null : node?.value;
  }

  unsubscribe(): void {
    for (const subscribers of this.#subscriptions) subscribers.delete(this.#subscriber);
    this.#subscriptions.clear();
  }

  /** Logs each name that `get` was given and that no control has ever had, since it is probably misspelt. */
  reportMissingNames(): void {
    for (const [name, found] of this.#wasFoundByName) {
      // A rule such as `min('strat')` throws an error that already names the missing field, so do not log the name
      // twice.
      const errors = Object.values(this.#node.errorStore.errors);
      if (found || errors.some(({ cause }) => `${cause}`.includes(`"${name}"`))) continue;
      const names = groupsToSearch(this.#node).flatMap((group) => [...group.children()].map((child) => child.name));
      const knownNames = names.filter((each) => typeof each === 'string').slice(0, 20);
      logErrorOnce(rootOf(this.#node), `A rule found no field named "${name}". Use one of: ${knownNames.join(', ')}.`);
    }
  }
}
