import { shared } from '../../shared/global.js';
import { copy } from '../../shared/values.js';
import { isArrayNode } from '../nodes/array.js';
import { isField } from '../nodes/field.js';
import type { Node } from '../nodes/node.js';

/** What a control held when the form was last submitted. */
export interface SentState {
  /** A field's value. */
  value?: unknown;
  /** The field was hidden, so its value was not sent. */
  hidden?: boolean;
  /** An array's rows. `enabledRows` are the rows that were actually sent. */
  rows?: readonly Node[];
  enabledRows?: readonly Node[];
}

/** What each control held at the last submit. The author's `markSaved` uses it up, and a reset deletes it. */
export const lastSentStateByNode = /* @__PURE__ */ shared('lastSent', () => new WeakMap<Node, SentState>());

export function rememberSentValues(form: Node): void {
  form.walk((node) => {
    if (isField(node)) lastSentStateByNode.set(node, { value: copy(node.value), hidden: node.hidden });
    else if (!isArrayNode(node)) lastSentStateByNode.set(node, {});
    else lastSentStateByNode.set(node, { rows: [...node.rows], enabledRows: node.rows.filter((row) => !row.disabled) });
  });
}

export function forgetSentValues(form: Node): void {
  form.walk((node) => lastSentStateByNode.delete(node));
}
