import { locateErrors, type LocateOptions } from '../../http/locate.js';
import { batch } from '../batch.js';
import { formChangeCountOf } from '../interaction.js';
import type { Node } from '../nodes/node.js';
import { isWithin } from '../nodes/tree.js';
import { pageOf } from '../page.js';
import { errorTargetsOf } from '../targets.js';
import { toError } from '../../shared/results.js';
import { equal } from '../../shared/values.js';
import { formsetsIn } from './django-rows.js';
import { targetsInAmbiguousRows } from './rails-rows.js';

// Nobody reads more errors than this on one control, and adding an error merges all the earlier errors again.
const MAX_ERRORS_PER_CONTROL = 100;

/** Implements `ErrorSetter`. The returned function shows a server's errors, and returns whether it has shown any. */
export function errorSetter(
  root: Node,
  targets = errorTargetsOf(root),
): (errors: unknown, options?: LocateOptions) => boolean {
  const version = formChangeCountOf(root);
  const doubtful = new Set(targetsInAmbiguousRows(targets));
  const formsets = formsetsIn(pageOf(root));
  return (errors, options) =>
    batch(() => {
      root.walk(({ errorStore }) =>
        errorStore.clearOutside(({ error, transient }) => transient || error.kind === 'server'),
      );
      const page = pageOf(root);
      const counts = new Map<Node, number>();
      for (const { target, key: given, kind, message } of errors
        ? locateErrors(errors, targets, options, formsets)
        : []) {
        // An error in a doubtful Rails row goes to the form. An issue from `validateData` has a `kind`, and its row
        // number is never in doubt.
        const namedNode = (!(doubtful.has(target!) && !kind) && target?.node) || root;
        if (!isWithin(namedNode, root) || (namedNode.kind === 'field' && !equal(target!.value, namedNode.value)))
          continue;
        // The person could not see or correct an error on a disabled control, or one with no input. Show it on the
        // form.
        const node = namedNode.disabled || page?.hasInput(namedNode) === false ? root : namedNode;
        const count = (counts.get(node) ?? 0) + 1;
        if (count > MAX_ERRORS_PER_CONTROL) continue;
        counts.set(node, count);
        const key = typeof given === 'string' ? given : 'server';
        const error = toError(kind === 'unavailable' ? kind : 'server', { message });
        const transient = node === root || kind === 'unavailable';
        const isKeyTaken = count > 1 && Object.hasOwn(node.errorStore.errors, key);
        node.showErrors();
        node.errorStore.addOutside(isKeyTaken ? `${key}${count}` : key, { error, transient, version });
      }
      return counts.size > 0;
    });
}
