import type { Path } from '../../shared/types.js';
import { put } from '../../shared/values.js';
import { DEBOUNCING } from '../flags.js';
import { isScope, type Node, type Scope } from './node.js';

/** The node at a path of literal names below `node`. */
export function find(node: Node | undefined, path: Path): Node | undefined {
  return path.reduce((from, name) => (isScope(from) ? from.child(name) : undefined), node);
}

/** The outermost group around `node`, or else the node itself. */
export const topOf = (node: Node): Node => (node.parent ? topOf(node.parent) : node);

export const isWithin = (node: Node | undefined, ancestor: Node): boolean =>
  node === ancestor || (!!node && isWithin(node.parent, ancestor));

/** `[]` for an array node, and `{}` for a group node. */
export const emptyValue = (scope: Scope): object => (scope.kind === 'array' ? [] : {});

/** Builds a container's object or array by calling `read` on each child. `entries` defaults to the enabled children. */
export function assemble(
  scope: Scope,
  read: (child: Node) => unknown,
  entries: Iterable<[string | number, Node]> = scope.entries(),
): object {
  const result = emptyValue(scope);
  for (const [key, child] of entries) put(result, key, read(child));
  return result;
}

/**
 * Tells a node and its descendants that they were added to a form, or removed from it. Removal aborts their running
 * checks. Call this inside a batch.
 */
export function setAttached(node: Node, attached: boolean): void {
  // Commit a debounced edit now. Its timer must not fire after the removal, and the typed text must not be lost.
  if (!attached && node.flags & DEBOUNCING) node.walk((each) => each.flags & DEBOUNCING && each.commit());
  node.walk((each) => {
    each.runner.setAttached(attached);
    each.visibility?.verifyReads();
  });
}

/**
 * Starts the checks with `updateOn: 'blur'`, because the person has left a field or pressed Enter. Call this inside a
 * batch.
 */
export function endTyping(node: Node): void {
  node.setting('untilBlur')?.forEach((runner) => runner.skipDebounce());
  topOf(node).configure({ untilBlur: undefined });
}
