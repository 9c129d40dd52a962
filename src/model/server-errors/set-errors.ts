import { locate, type LocateOptions } from '../../http/locate.js';
import { batch } from '../batch.js';
import { versionOf } from '../interaction.js';
import type { Node } from '../nodes/node.js';
import { isWithin } from '../nodes/tree.js';
import { pageOf } from '../page.js';
import { targetsOf } from '../targets.js';
import { toError } from '../../shared/results.js';
import { equal } from '../../shared/values.js';
import { formsetsIn } from './django-rows.js';
import { inDoubtfulRows } from './rails-rows.js';

// No one reads more, and each one added costs as much as all those before it.
const MAX_PER_CONTROL = 100;

/** Gives the function that sets errors about what `root` holds now. That returns whether it has set any. */
export function errorSetter(root: Node, targets = targetsOf(root)): (errors: unknown, how?: LocateOptions) => boolean {
  const version = versionOf(root);
  const doubtful = new Set(inDoubtfulRows(targets));
  const formsets = formsetsIn(pageOf(root));
  return (errors, how) =>
    batch(() => {
      root.walk(({ errorStore }) =>
        errorStore.clearOutside(({ error, transient }) => transient || error.kind === 'server'),
      );
      const page = pageOf(root);
      const counts = new Map<Node, number>();
      for (const { target, key: given, kind, message } of errors ? locate(errors, targets, how, formsets) : []) {
        // The issues of `validateData`, which have a `kind`, count every row.
        const named = (!(doubtful.has(target!) && !kind) && target?.node) || root;
        if (!isWithin(named, root) || (named.kind === 'field' && !equal(target!.value, named.value))) continue;
        // No one could see or mend the error of a control that has no input, so it is the form's.
        const node = named.disabled || page?.hasInput(named) === false ? root : named;
        const count = (counts.get(node) ?? 0) + 1;
        if (count > MAX_PER_CONTROL) continue;
        counts.set(node, count);
        const key = typeof given === 'string' ? given : 'server';
        const error = toError(kind === 'unavailable' ? kind : 'server', { message });
        const transient = node === root || kind === 'unavailable';
        const taken = count > 1 && Object.hasOwn(node.errorStore.errors, key);
        node.showErrors();
        node.errorStore.addOutside(taken ? `${key}${count}` : key, { error, transient, version });
      }
      return counts.size > 0;
    });
}
