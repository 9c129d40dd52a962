import { shared } from '../../shared/global.js';
import type { Node } from '../nodes/node.js';

/**
 * The nodes that `markSaved` was called on. Drafts use this to tell a save from a `load`, and then delete the entry.
 */
export const nodesMarkedSaved = /* @__PURE__ */ shared('markedSaved', () => new WeakSet<Node>());
