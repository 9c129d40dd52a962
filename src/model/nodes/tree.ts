import type { Path } from '../../shared/types.js';
import { setOwnProperty } from '../../shared/values.js';
import { DEBOUNCING } from '../flags.js';
import { isContainer, type Node } from './node.js';
import type { ContainerNode } from './container.js';

/** The node at a path of literal names below `node`. */
export function nodeAt(node: Node | undefined, path: Path): Node | undefined {
  return path.reduce((from, name) => (isContainer(from) ? from.child(name) : undefined), node);
}

/** The outermost group around `node`, or else the node itself. */
export const rootOf = (node: Node): Node => (node.parent ? rootOf(node.parent) : node);

export const isWithin = (node: Node | undefined, ancestor: Node): boolean =>
  node === ancestor || (!!node && isWithin(node.parent, ancestor));

/** `[]` for an array node, and `{}` for a group node. */
export const emptyContainerValue = (container: ContainerNode): object => (container.kind === 'array' ? [] : {});

/** Builds a container's object or array by calling `read` on each child. `entries` defaults to the enabled children. */
export function mapChildren(
  container: ContainerNode,
  read: (child: Node) => unknown,
  entries: Iterable<[string | number, Node]> = container.entries(),
): object {
  const result = emptyContainerValue(container);
  for (const [key, child] of entries) setOwnProperty(result, key, read(child));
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
    each.visibility?.checkReads();
  });
}

/**
 * Starts the waiting checks with `updateOn: 'blur'` in the whole form of `node`, because the person has left a field or
 * pressed Enter. Call this inside a batch.
 */
export function startBlurChecksInForm(node: Node): void {
  node.setting('untilBlur')?.forEach((runner) => runner.skipDebounce());
  rootOf(node).configure({ untilBlur: undefined });
}
