import type { Node } from '../model/nodes/node.js';

const ERROR_SHOWN_SELECTOR = ':state(user-invalid)';

/**
 * Finds the invalid controls whose errors the page does not show yet, such as an empty required field that nobody has
 * visited. It looks at `root` and below.
 */
export function nodesWithUnshownErrors(root: Node, members: { node: Node; element: Element }[]): Set<Node> {
  const notShown = new Set<Node>();
  // Without `:state()` there is no telling, so every failure stays red.
  if (!CSS.supports(`selector(${ERROR_SHOWN_SELECTOR})`)) return notShown;
  const elements = new Map(members.map(({ node, element }) => [node, element]));
  // A group that only the model has, such as `customer` for `name="customer.vat"`, has no element to ask.
  const isShown = (node: Node): boolean => elements.get(node)?.matches(ERROR_SHOWN_SELECTOR) ?? node.errorsShown;
  root.walk((node) => {
    if (node.control.invalid && !isShown(node)) notShown.add(node);
  });
  return notShown;
}
