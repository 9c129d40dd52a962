import { followPath, pathStepsBelowScope } from '../../dom/bind/by-path.js';
import type { Member } from '../../dom/bind/member.js';
import { closestContainer } from '../../dom/bind/placement.js';
import type { Input } from '../../dom/input/adapters/adapter.js';
import { closestMember } from '../../dom/tree.js';
import type { Node } from '../../model/nodes/node.js';
import { nodeAt } from '../../model/nodes/tree.js';

/**
 * Whether a hidden input shares its name with a visible control. Rails puts one before a checkbox, to post "not
 * checked".
 */
const isFallbackInput = ({ type, name }: Input, container: Member): boolean =>
  type === 'hidden' &&
  !!container.element.querySelector(`:is(input,select)[name="${CSS.escape(name)}"]:not([type=hidden])`);

/**
 * Whether an input's name leads to a field of the author's model. A hidden input does not count if an `<fp-field>`
 * already binds that field, which `isTakenFromHiddenInput` tells.
 */
export function matchesModelField(
  input: Input,
  form: Member,
  isTakenFromHiddenInput: (node: Node) => boolean,
): boolean {
  const name = input.getAttribute('name');
  const around = closestMember(input);
  if (!name || !form.assigned || around?.kind === 'field') return false;
  const container = closestContainer(around) ?? form;
  const { node: scope, modelFirst, kind } = container;
  if (!modelFirst || isFallbackInput(input, container)) return false;

  const steps = pathStepsBelowScope(scope, name);
  let isInNewRow = false;
  const found =
    (kind === 'form' ? nodeAt(scope, [name]) : undefined) ??
    followPath(scope, steps, (array, index = 0) => {
      isInNewRow ||= !array.rows.length;
      return array.rows[index] ?? array.rows[0];
    }) ??
    (kind === 'group' ? nodeAt(scope, steps.slice(-1)) : undefined);
  return isInNewRow || (found?.kind === 'field' && !(input.type === 'hidden' && isTakenFromHiddenInput(found)));
}
