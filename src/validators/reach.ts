import { findReferencedNode } from '../model/nodes/dependencies.js';
import { nodeOf } from '../model/nodes/node.js';
import type { AbstractControl } from '../model/types.js';

/**
 * Whether a rule on `control` can find a control called `name`. `context.get` cannot tell, because it gives `undefined`
 * both for a missing control and for text that did not parse.
 */
export const canFindControl = (name: string, control: AbstractControl): boolean =>
  !!findReferencedNode(nodeOf(control), [name]);
