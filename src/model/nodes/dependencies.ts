import { report } from '../../shared/faults.js';
import { splitName } from '../../shared/names.js';
import type { Path } from '../../shared/types.js';
import type { Lookup } from '../validation/host.js';
import { isScope, type Node, type Reader, type Scope } from './node.js';
import { topOf } from './tree.js';

/**
 * Implements `context.get` for one control. Finds the other control by name, and subscribes to that name, so that the
 * control's validators or condition run again when the value may have changed.
 */
export class Dependencies implements Lookup {
  readonly #reader: Node;
  readonly #follower: Reader;
  /** The subscriber sets that `#subscriber` was added to, so that `unsubscribe` can take it out again. */
  readonly #followed = new Set<Set<Reader>>();
  /** For each name that `get` was given: whether a control of that name was ever found. */
  readonly #found = new Map<string, boolean>();

  constructor(reader: Node, follower: Reader = reader.runner) {
    this.#follower = follower;
    this.#reader = reader;
  }

  /**
   * The value of the control at `path`. `account.password` is tried as one literal name first, and then as two steps.
   */
  read(path: Path): unknown {
    const name = path.join('.');
    const flat = path.length === 1 ? splitName(name) : [];
    const node = this.#find(path) ?? (flat.length > 1 ? this.#find(flat) : undefined);
    // A path with an index, such as `guests.4`, may rightly find nothing, so it is never reported as missing.
    this.#found.set(name, !!node || this.#found.get(name) || /(^|[.[])\d/.test(name));
    // A hidden control is not posted, so the server reads it as empty. The page must agree with the server.
    return node?.hidden ? null : node?.value;
  }

  release(): void {
    for (const readers of this.#followed) readers.delete(this.#follower);
    this.#followed.clear();
  }

  /** Logs each name that `get` was given and that no control has ever had, since it is probably misspelt. */
  reportMissing(): void {
    for (const [name, found] of this.#found) {
      // A rule such as `min('strat')` throws an error that already names the missing field, so do not log the name
      // twice.
      const errors = Object.values(this.#reader.errorStore.errors);
      if (found || errors.some(({ cause }) => `${cause}`.includes(`"${name}"`))) continue;
      const names = this.#scopes().flatMap((scope) => [...scope.children()].map((child) => child.name));
      const known = names.filter((each) => typeof each === 'string').slice(0, 20);
      report(topOf(this.#reader), `A rule found no field named "${name}". Use one of: ${known.join(', ')}.`);
    }
  }

  /**
   * The groups to search, in order: the parent, each group further out, and last the control itself if it is a group.
   */
  #scopes(): Scope[] {
    const scopes: Scope[] = [];
    for (let scope = this.#reader.parent; scope; scope = scope.parent) scopes.push(scope);
    return isScope(this.#reader) ? [...scopes, this.#reader] : scopes;
  }

  #find(path: Path): Node | undefined {
    for (const scope of this.#scopes()) {
      // Subscribe at every step of the path. A group may gain the missing child later, and a change in a disabled child
      // is not passed up to its group's subscribers.
      let found: Node | undefined = scope;
      for (const name of path) {
        if (isScope(found)) this.#followed.add(found.readersOf(String(name)).add(this.#follower));
        found = isScope(found) ? found.child(name) : undefined;
      }
      if (scope.child(path[0])) return found;
    }
    return undefined;
  }
}
