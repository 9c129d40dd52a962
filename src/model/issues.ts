import { messageFor } from '../messages/wording.js';
import type { Issue, Path } from '../shared/types.js';
import { isContainer, type Node } from './nodes/node.js';

/** Visits each node that has errors of its own, in order, with its path in the value. */
export function forEachWithOwnErrors(node: Node, visit: (node: Node, path: Path) => void, path: Path = []): void {
  if (node.errorStore.hasErrors) visit(node, path);
  if (!isContainer(node)) return;
  let index = 0;
  for (const child of node.children()) {
    const { name } = child;
    if (child.control.invalid) {
      forEachWithOwnErrors(
        child,
        visit,
        // A control with no name of its own (its name is a symbol) is reported under its group's path.
        typeof name === 'symbol' ? path : [...path, typeof name === 'string' ? name : index],
      );
    }
    if (!child.disabled) index++;
  }
}

/** Lists every error at or below `root`. `textOf` may return the page's own message for an error, which then wins. */
export function issuesOf(root: Node, textOf?: (node: Node, key: string) => string | undefined): Issue[] {
  const issues: Issue[] = [];
  forEachWithOwnErrors(root, (node, path) => {
    for (const [key, error] of Object.entries(node.errorStore.errors)) {
      const message = textOf?.(node, key) ?? messageFor(key, error, node.setting('lang'));
      issues.push({ path, key, kind: error.kind, message });
    }
  });
  return issues;
}
