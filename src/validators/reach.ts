import { nodeOf, type Node } from '../model/nodes/node.js';
import { find } from '../model/nodes/tree.js';
import type { AbstractControl } from '../model/types.js';
import { splitName } from '../shared/names.js';

/** The control that `context.get(name)` reads for `node`: a sibling, or else the nearest further out. */
export function findNear({ parent }: Node, name: string): Node | undefined {
  return parent && (parent.child(name) ?? find(parent, splitName(name)) ?? findNear(parent, name));
}

/** Whether `context.get(name)` finds a control. Its value alone does not tell, as unparsed text gives `undefined` too. */
export const isInReach = (name: string, control: AbstractControl): boolean => !!findNear(nodeOf(control), name);
