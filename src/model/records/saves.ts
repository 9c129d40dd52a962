import { shared } from '../../shared/global.js';
import type { Node } from '../nodes/node.js';

/** The groups that `markSaved` has been called on. A draft, which has to tell a save from a `load`, takes them out again. */
export const markedSaved = /* @__PURE__ */ shared('markedSaved', () => new WeakSet<Node>());
