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

/** An object or an array, for a scope's value to be put into. */
export const emptyValue = (scope: Scope): object => (scope.kind === 'array' ? [] : {});

/** A new object or array of what `read` gives for each of `entries`: by default, the children in the value. */
export function assemble(
  scope: Scope,
  read: (child: Node) => unknown,
  entries: Iterable<[string | number, Node]> = scope.entries(),
): object {
  const result = emptyValue(scope);
  for (const [key, child] of entries) put(result, key, read(child));
  return result;
}

/** Puts a node and those below into use, or takes them out of it, which aborts their checks. Call it in a batch. */
export function setAttached(node: Node, attached: boolean): void {
  // A timer may not outlive the node's place, and the edit that it holds may not be lost.
  if (!attached && node.flags & DEBOUNCING) node.walk((each) => each.flags & DEBOUNCING && each.commit());
  node.walk((each) => {
    each.runner.setAttached(attached);
    each.visibility?.verifyReads();
  });
}

/** The person has left a field, or pressed Enter, so the checks with `updateOn: 'blur'` start. Call it in a batch. */
export function endTyping(node: Node): void {
  node.setting('untilBlur')?.forEach((runner) => runner.skipDebounce());
  topOf(node).configure({ untilBlur: undefined });
}
