import { report } from '../../shared/faults.js';
import { splitName } from '../../shared/names.js';
import type { Path } from '../../shared/types.js';
import type { Lookup } from '../validation/host.js';
import { isScope, type Node, type Reader, type Scope } from './node.js';
import { topOf } from './tree.js';

/** Finds other controls' values for one control, and has its validators told when those may have changed. */
export class Dependencies implements Lookup {
  readonly #reader: Node;
  readonly #follower: Reader;
  readonly #followed = new Set<Set<Reader>>();
  /** Whether each name that was asked for has ever been there. */
  readonly #found = new Map<string, boolean>();

  constructor(reader: Node, follower: Reader = reader.runner) {
    this.#follower = follower;
    this.#reader = reader;
  }

  /** A name is literal first, and a flat one such as `account.password` second. */
  read(path: Path): unknown {
    const name = path.join('.');
    const flat = path.length === 1 ? splitName(name) : [];
    const node = this.#find(path) ?? (flat.length > 1 ? this.#find(flat) : undefined);
    // A row that is not there is no mistake.
    this.#found.set(name, !!node || this.#found.get(name) || /(^|[.[])\d/.test(name));
    // A hidden control is not posted, so it is empty here as it is on the server.
    return node?.hidden ? null : node?.value;
  }

  release(): void {
    for (const readers of this.#followed) readers.delete(this.#follower);
    this.#followed.clear();
  }

  reportMissing(): void {
    for (const [name, found] of this.#found) {
      // A bound that is blocked for want of the field has named it already.
      const errors = Object.values(this.#reader.errorStore.errors);
      if (found || errors.some(({ cause }) => `${cause}`.includes(`"${name}"`))) continue;
      const names = this.#scopes().flatMap((scope) => [...scope.children()].map((child) => child.name));
      const known = names.filter((each) => typeof each === 'string').slice(0, 20);
      report(topOf(this.#reader), `A rule found no field named "${name}". Use one of: ${known.join(', ')}.`);
    }
  }

  /** Where to look: among siblings, then outward, and last among a group's own children. */
  #scopes(): Scope[] {
    const scopes: Scope[] = [];
    for (let scope = this.#reader.parent; scope; scope = scope.parent) scopes.push(scope);
    return isScope(this.#reader) ? [...scopes, this.#reader] : scopes;
  }

  #find(path: Path): Node | undefined {
    for (const scope of this.#scopes()) {
      // Each step is followed: a group that lacks the name may gain it, and a disabled control's change goes no higher.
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
