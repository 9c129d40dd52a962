import { nodeOf, type Node } from '../model/nodes/node.js';
import { nodeAt } from '../model/nodes/tree.js';
import type { AbstractControl } from '../model/types.js';
import { splitName } from '../shared/names.js';

/**
 * Finds the control that a rule on `node` means by `name`: a sibling, or else a child of the nearest group further out.
 */
export function findReferencedNode({ parent }: Node, name: string): Node | undefined {
  return parent && (parent.child(name) ?? nodeAt(parent, splitName(name)) ?? findReferencedNode(parent, name));
}

/**
 * Whether a rule on `control` can find a control called `name`. `context.get` cannot tell, because it gives `undefined`
 * both for a missing control and for text that did not parse.
 */
export const canFindControl = (name: string, control: AbstractControl): boolean =>
  !!findReferencedNode(nodeOf(control), name);
